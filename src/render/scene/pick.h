/* What can be seen of a surface at a place on the page. */
#pragma once

#include "render/scene/surface.h"

typedef struct {
    int element;  /* of the scene's flat mesh, or NONE */
    double value; /* NaN where it is only known to be round-off */
} Pick;

Pick pick_at(const Surface *surface, Point place);

/* The cell of a 1D solution at x, with u_h there. */
Pick pick_on_graph(const Solution *solution, double x);

/* The thick cells that are visible within `radius` of the segment, as an array of int with repeats. */
GArray *pick_cells_along(const Surface *surface, Point from, Point to, double radius);
