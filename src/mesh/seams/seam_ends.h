/* Where a seam ends inside an edge, that edge is half seam and half boundary, and can be neither. */
#pragma once

#include "mesh/change.h"
#include "mesh/seams/seams.h"

/* The facets in which a seam ends. */
int seams_count_loose_ends(const Seams *seams, const Mesh *mesh);

/* Puts a vertex at such ends, and halves the cells there. A cell is halved only once, so ends may be left. */
MeshChange *seams_split_at_ends(const Seams *seams, const Mesh *mesh, GError **error);
