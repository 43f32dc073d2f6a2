/* Threads start in two places. base/job.c takes work off the main loop, which never waits, and uses GLib's
 * pools. Here the caller waits, on POSIX threads, because ThreadSanitizer cannot see GLib's locks. */
#include "base/parallel.h"

#include <pthread.h>

enum { MAX_THREADS = 8 };

/* The caller waits for the chunks that were taken, not for the helpers: on a busy machine one may start
 * only when all is over. So the last to leave frees this. */
typedef struct {
    Loop loop;
    pthread_mutex_t lock;
    pthread_cond_t all_finished;
    int n_chunks, n_taken, n_finished, n_members;
    bool is_stopped;
} Team;

static bool take_chunk(Team *team, Chunk *chunk)
{
    pthread_mutex_lock(&team->lock);
    const bool has_one = !team->is_stopped && team->n_taken < team->n_chunks;
    const int index = team->n_taken, begin = index * team->loop.chunk_size;
    team->n_taken += has_one;
    pthread_mutex_unlock(&team->lock);
    *chunk = (Chunk){index, begin, MIN(begin + team->loop.chunk_size, team->loop.count)};
    return has_one;
}

static void finish_chunk(Team *team, bool goes_on)
{
    pthread_mutex_lock(&team->lock);
    team->is_stopped = team->is_stopped || !goes_on;
    if (++team->n_finished == team->n_taken)
        pthread_cond_signal(&team->all_finished);
    pthread_mutex_unlock(&team->lock);
}

static void leave(Team *team, int n_leaving)
{
    pthread_mutex_lock(&team->lock);
    team->n_members -= n_leaving;
    const bool is_last = team->n_members == 0;
    pthread_mutex_unlock(&team->lock);
    if (!is_last)
        return;
    pthread_mutex_destroy(&team->lock);
    pthread_cond_destroy(&team->all_finished);
    g_free(team);
}

static void *help(void *data)
{
    Team *team = data;
    for (Chunk chunk; take_chunk(team, &chunk);)
        finish_chunk(team, team->loop.work(team->loop.context, chunk));
    leave(team, 1);
    return NULL;
}

bool parallel_for_reporting(Loop loop, Progress *progress, const char *phase, GError **error)
{
    const int n_chunks = loop_chunk_count(loop.count, loop.chunk_size);
    const int wanted = MIN(MAX_THREADS, n_chunks);
    const int n_threads = wanted > 1 ? MIN(wanted, (int)g_get_num_processors()) : 1;
    Team *team = g_new0(Team, 1);
    *team = (Team){.loop = loop, .n_chunks = n_chunks, .n_members = n_threads};
    pthread_mutex_init(&team->lock, NULL);
    pthread_cond_init(&team->all_finished, NULL);
    int n_not_started = 0;
    for (int i = 1; i < n_threads; i++) {
        pthread_t thread;
        if (pthread_create(&thread, NULL, help, team) == 0)
            pthread_detach(thread);
        else
            n_not_started++;
    }
    for (Chunk chunk; take_chunk(team, &chunk);)
        finish_chunk(team, progress_step(progress, phase, (double)chunk.index / n_chunks, error) &&
                               loop.work(loop.context, chunk));

    pthread_mutex_lock(&team->lock);
    while (team->n_finished < team->n_taken)
        pthread_cond_wait(&team->all_finished, &team->lock);
    const bool is_complete = !team->is_stopped;
    pthread_mutex_unlock(&team->lock);
    leave(team, 1 + n_not_started);
    return is_complete;
}

bool parallel_for(Loop loop)
{
    return parallel_for_reporting(loop, NULL, NULL, NULL);
}

struct SideTask {
    void (*work)(void *context);
    void *context;
    pthread_t thread;
    bool has_thread;
};

static void *run_side_task(void *data)
{
    const SideTask *task = data;
    task->work(task->context);
    return NULL;
}

SideTask *side_task_start(void (*work)(void *context), void *context)
{
    SideTask *task = g_new(SideTask, 1);
    *task = (SideTask){work, context};
    task->has_thread = pthread_create(&task->thread, NULL, run_side_task, task) == 0;
    return task;
}

void side_task_finish(SideTask *task)
{
    if (task->has_thread)
        pthread_join(task->thread, NULL);
    else
        run_side_task(task);
    g_free(task);
}
