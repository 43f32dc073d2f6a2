#include "app/tools/index_keeper.h"

#include "base/job.h"

enum { MOST_CELLS_INDEXED_AT_ONCE = 20000 };

struct IndexKeeper {
    void (*ready)(GObject *owner);
    GObject *owner;
    JobSlot *slot;
    Mesh *followed;
    CellIndex *index; /* of that mesh, or NULL */
};

typedef struct {
    Job job;
    IndexKeeper *keeper;
    Mesh *mesh;
    CellIndex *index;
} IndexJob;

static void run(Job *job)
{
    ((IndexJob *)job)->index = cell_index_new(((IndexJob *)job)->mesh);
}

static void finish(Job *job)
{
    IndexKeeper *keeper = ((IndexJob *)job)->keeper;
    SHARED_SET(cell_index, &keeper->index, ((IndexJob *)job)->index);
    keeper->ready(keeper->owner);
}

static void clear(Job *job)
{
    mesh_unref(((IndexJob *)job)->mesh);
    cell_index_unref(((IndexJob *)job)->index);
}

IndexKeeper *index_keeper_new(void (*ready)(GObject *owner), GObject *owner)
{
    IndexKeeper *keeper = g_new(IndexKeeper, 1);
    *keeper = (IndexKeeper){ready, owner, job_slot_new(NULL)};
    return keeper;
}

void index_keeper_free(IndexKeeper *keeper)
{
    job_slot_free(keeper->slot);
    mesh_unref(keeper->followed);
    cell_index_unref(keeper->index);
    g_free(keeper);
}

void index_keeper_follow(IndexKeeper *keeper, const Mesh *mesh)
{
    if (keeper->followed == mesh)
        return;
    SHARED_SET(mesh, &keeper->followed, mesh);
    job_slot_cancel(keeper->slot);
    g_clear_pointer(&keeper->index, cell_index_unref);
    if (mesh->n_cells <= MOST_CELLS_INDEXED_AT_ONCE) {
        keeper->index = cell_index_new(mesh);
        return;
    }
    IndexJob *job = g_new0(IndexJob, 1);
    *job = (IndexJob){{.run = run, .finish = finish, .clear = clear}, keeper, mesh_ref(mesh)};
    job_slot_submit(keeper->slot, &job->job, JOB_INTERRUPTS);
}

const CellIndex *index_keeper_get(const IndexKeeper *keeper, const Mesh *mesh)
{
    return keeper->followed == mesh ? keeper->index : NULL;
}

bool index_keeper_is_busy(const IndexKeeper *keeper)
{
    return job_slot_is_busy(keeper->slot);
}
