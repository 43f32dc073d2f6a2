/* Keeps a spatial index of a mesh that changes. That of a large mesh is built on a worker. */
#pragma once

#include "mesh/edit/cell_index.h"

#include <glib-object.h>

typedef struct IndexKeeper IndexKeeper;

/* `ready` is called when a worker has finished one. */
IndexKeeper *index_keeper_new(void (*ready)(GObject *owner), GObject *owner);
void index_keeper_free(IndexKeeper *keeper);

void index_keeper_follow(IndexKeeper *keeper, const Mesh *mesh);
/* NULL while there is none for this mesh. */
const CellIndex *index_keeper_get(const IndexKeeper *keeper, const Mesh *mesh);
bool index_keeper_is_busy(const IndexKeeper *keeper);
