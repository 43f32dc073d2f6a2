/* Loops shared out among the processor's cores. The chunks do not depend on how many cores there are, so
 * neither does a sum that is formed chunk by chunk. */
#pragma once

#include "base/progress.h"

typedef struct {
    int index;
    int begin, end;
} Chunk;

/* Returns false to have no further chunk started. All earlier ones are still finished. */
typedef bool (*ChunkWork)(void *context, Chunk chunk);

typedef struct {
    int count;
    int chunk_size; /* enough work to be worth a thread: a tenth of a millisecond or more */
    ChunkWork work;
    void *context;
} Loop;

static inline int loop_chunk_count(int count, int chunk_size)
{
    return (count + chunk_size - 1) / chunk_size;
}

/* False if some chunk returned false. */
bool parallel_for(Loop loop);
/* The same, reporting from the calling thread. Sets `error` only when it is cancelled. */
bool parallel_for_reporting(Loop loop, Progress *progress, const char *phase, GError **error);

/* One piece of work that runs beside its caller. */
typedef struct SideTask SideTask;
SideTask *side_task_start(void (*work)(void *context), void *context);
/* Returns when the work is done, and frees the task. If there was no thread for it, it is done here. */
void side_task_finish(SideTask *task);
