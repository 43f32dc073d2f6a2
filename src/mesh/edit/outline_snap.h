/* Moves a point that is placed by hand so that a shape which nearly touches another does touch it. */
#pragma once

#include "mesh/edit/outline.h"

typedef struct {
    const Outline *outline; /* may be NULL */
    int ignored;            /* the shape that is being changed, or −1 */
    Vec3 pointer;
    Vec3 on_grid; /* where the point goes if nothing is near it or the pointer */
    double reach;
} Snap;

/* The place for one of the shape's points, which may be the next that it is to get. A corner goes to
 * another's corner or centre, to a crossing or onto a curve, and a rectangle's also in line with corners. A
 * circle becomes tangent to a curve, or passes through a corner. */
Vec3 outline_snap(const Snap *snap, const Shape *shape, int point);

/* A circle that nearly touches in two or three places is moved and resized to touch in all. A centre that
 * lies on a curve or at another centre stays. */
void outline_fit_circle(const Snap *snap, Vec3 *centre, Vec3 *rim);
