/* Where the regions, conditions and contacts of a problem lie in a scene: the lines to mark, and places for
 * labels. They follow the mesh itself, also where its cells are drawn shrunk. */
#pragma once

#include "base/vec3.h"

#include <glib.h>
#include <stdbool.h>

/* Stands for an entry, like NONE for the rest of the boundary: the cells that no region selects. */
enum { NO_REGION = -2 };

typedef struct {
    Vec3 point;
    Vec3 normal;  /* out of the mesh, or across a contact; 0 inside a 2D region */
    double value; /* of the scene's field there */
    int side;     /* spots on one side share this number */
} Spot;

typedef struct {
    /* Of GArray of Spot. A spot's normal is that of the segment that ends at it. A condition's mark goes to
     * the left of the line, which is out of the mesh or, in 3D, into the face. A region lies to the right. */
    GPtrArray *borders;
    GArray *spots;    /* of Spot: places on it, the best first. In 3D, on what the cut leaves of it */
    bool is_held;     /* by some cell or facet, in sight or not */
    bool is_one_side; /* all of it is one side without corners */
} EntryShape;

typedef struct {
    int n_entries;
    EntryShape *all; /* [n_entries + 2] */
} EntryShapes;

void entry_shapes_free(EntryShapes *shapes);

/* `entry` may be NONE or NO_REGION. */
static inline EntryShape *entry_shape(const EntryShapes *shapes, int entry)
{
    return &shapes->all[entry - NO_REGION];
}
