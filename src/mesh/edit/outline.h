/* The shapes that a mesh was made from, kept so that they can be changed and meshed again. */
#pragma once

#include "base/shared.h"
#include "mesh/edit/shape.h"

/* A shape inside an odd number of others is a hole. */
typedef struct {
    int n_shapes;
    Shape *shapes; /* [n_shapes] */
    double mesh_size;
} Outline;

DECLARE_SHARED(Outline, outline)

enum { OUTLINE_MAX_SHAPES = 1000, OUTLINE_MAX_POINTS = 10000 };

/* These copy what they are given and check nothing, so that a refused outline can still be drawn. */
Outline *outline_new(double mesh_size);
Outline *outline_with_mesh_size(const Outline *outline, double mesh_size);
Outline *outline_with_shape(const Outline *outline, const Shape *shape);
Outline *outline_without_shape(const Outline *outline, int place);

typedef struct {
    int shape, point; /* both −1 for none */
} OutlineHandle;

/* A circle keeps its radius when its centre moves. */
Outline *outline_with_point_moved(const Outline *outline, OutlineHandle handle, Vec3 to);

/* The nearest point, and the shape with the nearest line or −1, if at most `reach` away. */
OutlineHandle outline_nearest_point(const Outline *outline, Vec3 point, double reach);
int outline_nearest_shape(const Outline *outline, Vec3 point, double reach);

/* False if a shape has no area, or crosses or touches itself or another. Shapes touch if they are less than
 * 10⁻⁵ of the outline's size apart. */
bool outline_check(const Outline *outline, GError **error);
/* The same with a polygon that is being drawn, given up to the point under the pointer. `outline` may be
 * NULL. */
bool outline_check_path(const Outline *outline, const Vec3 *path, int count, bool is_closed, GError **error);

/* The rest is for outlines that pass the check. */

/* The innermost shape around this one, or −1. */
int outline_enclosing_shape(const Outline *outline, int place);
bool outline_shape_is_hole(const Outline *outline, int place);
double outline_area(const Outline *outline);
/* About how many triangles Gmsh will make. */
double outline_cell_estimate(const Outline *outline);
/* False unless the mesh size is positive and gives a mesh that fits. */
bool outline_check_mesh_size(const Outline *outline, GError **error);
/* The same for any mesher's run that will give about `n_cells`. */
bool mesh_size_check(double size, double n_cells, GError **error);
