/* Changes to a mesh by hand. None leaves an overlap, a hanging node, an unused vertex or a flat cell. */
#pragma once

#include "mesh/change.h"
#include "mesh/edit/cell_index.h"

/* With the fields of Edit that each reads. All but the flip work in 1D too; 3D has only EDIT_REFINE_ALL. */
typedef enum {
    /* points[0 … d], in any order. A point at a vertex is that vertex. */
    EDIT_ADD_CELL,
    /* points[0]. Inside the mesh it is inserted; outside, the mesh is extended to it. Within `radius` of an
     * edge it goes onto that edge. Flips then restore the Delaunay property around it. */
    EDIT_ADD_VERTEX,
    /* vertex, to points[0]. Vertices, cells and facets keep their numbers. */
    EDIT_MOVE_VERTEX,
    /* vertex. The gap is filled from the vertices around it. */
    EDIT_DELETE_VERTEX,
    /* cell */
    EDIT_DELETE_CELL,
    /* facet. The new edge takes after the old one. */
    EDIT_FLIP_EDGE,
    /* Halves the cells within `radius` of the segment from points[0] to points[1], or else `cells`. */
    EDIT_REFINE,
    EDIT_REFINE_ALL,
    /* Moves inner vertices where that improves the worst cell around them. Numbers are kept. */
    EDIT_SMOOTH,
} EditKind;

typedef struct {
    EditKind kind;
    int vertex, facet, cell; /* NONE is refused with a hint */
    Vec3 points[3];
    double radius;
    /* Of int, or NULL; may repeat. Gathering a stroke's cells here refines each once, however slow it is. */
    const GArray *cells;
    /* [n_facets] or NULL: facets that are not flipped unasked, and whose vertices smoothing leaves alone. */
    const bool *is_kept;
} Edit;

/* Starts as {0}, and may be filled again and again. Edits of the whole mesh leave both arrays empty. */
typedef struct {
    GArray *added, *removed; /* of Simplex */
    Vec3 point;              /* where an added or moved vertex lands */
} EditPreview;

void edit_preview_clear(EditPreview *preview);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(EditPreview, edit_preview_clear)

/* Quick enough for every hover. `preview` may be NULL; for a refused edit it shows what was attempted. */
bool edit_check(const CellIndex *index, const Edit *edit, EditPreview *preview, GError **error);

/* Succeeds exactly when edit_check() does. */
MeshChange *edit_apply(const CellIndex *index, const Edit *edit, GError **error);
