/* What an outline's shapes leave in sight when they are laid on each other: the boundary of the domain, and
 * the interfaces between its materials. */
#pragma once

#include "mesh/edit/outline_edges.h"

/* Where a material is on top. */
typedef struct {
    double area, perimeter;
} MaterialPart;

typedef struct {
    const Outline *outline; /* not owned */
    int n_nodes, n_edges;
    Edge *edges; /* [n_edges] whose two sides differ. They meet only at nodes, and some nodes have none */
    MaterialPart *parts; /* [n_shapes] zero for a hole */
    int *stack;          /* [n_shapes] the shapes from the bottom up */
    bool shapes_meet;
    double tolerance; /* things this near each other touch */
} Arrangement;

/* NULL if shapes nearly touch, repeat each other or meet too often. It means nothing if one crosses itself.
 */
Arrangement *arrangement_new(const Outline *outline, GError **error);
void arrangement_free(Arrangement *arrangement);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Arrangement, arrangement_free)

/* The material or hole on top at a point that is on no curve, or NONE. */
int arrangement_shape_at(const Arrangement *arrangement, Vec3 point);
/* Whether a further shape would lie within the domain, clear of its boundary. */
bool arrangement_surrounds(const Arrangement *arrangement, const Shape *shape);
