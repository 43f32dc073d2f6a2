/* Private to this folder: a point that a search has found, with no more digits than it takes to find it
 * again. */
#pragma once

#include "base/number.h"
#include "mesh/mesh.h"

static inline NumberText place_of(const Mesh *mesh, Vec3 point)
{
    const double step = pow(10, floor(log10(mesh->extent)) - 3);
    for (int axis = 0; axis < mesh->dim; axis++)
        point.axis[axis] = round(point.axis[axis] / step) * step + 0.0;
    return number_point(point, mesh->dim);
}
