/* The shapes that a mesh was made from, kept so that they can be changed and meshed again. */
#pragma once

#include "base/shared.h"
#include "mesh/edit/shape.h"

/* Each shape lies on top of the earlier ones, but for those that it encloses. The domain is where a material
 * is on top. */
typedef struct {
    int n_shapes;
    Shape *shapes; /* [n_shapes] */
    double mesh_size;
    int last_number; /* the highest that a shape has had, so that none is used twice */
} Outline;

DECLARE_SHARED(Outline, outline)

enum { OUTLINE_MAX_SHAPES = 1000, OUTLINE_MAX_POINTS = 10000, OUTLINE_MAX_EDGES = 50000 };

/* These copy what they are given and check nothing, so that a refused outline can still be drawn. */
Outline *outline_new(double mesh_size);
Outline *outline_with_mesh_size(const Outline *outline, double mesh_size);
/* The shape gets the next number. If its role is automatic, it becomes a hole if it lies within the domain
 * and clear of its boundary, and else a material. */
Outline *outline_with_shape(const Outline *outline, const Shape *shape);
Outline *outline_with_role(const Outline *outline, int place, ShapeRole role);
Outline *outline_without_shape(const Outline *outline, int place);

typedef struct {
    int shape, point; /* both −1 for none */
} OutlineHandle;

/* A circle keeps its radius when its centre moves. */
Outline *outline_with_point_moved(const Outline *outline, OutlineHandle handle, Vec3 to);

/* The nearest point, and the shape with the nearest line or −1, if at most `reach` away. */
OutlineHandle outline_nearest_point(const Outline *outline, Vec3 point, double reach);
int outline_nearest_shape(const Outline *outline, Vec3 point, double reach);

/* A hole inside an odd number of other shapes, and else a material: the rule for files that give no role. */
ShapeRole outline_role_by_nesting(const Outline *outline, int place);

/* False if a shape has no area, crosses or touches itself, repeats another, or misses another by so little
 * that a sliver would be left. */
bool outline_check(const Outline *outline, GError **error);
/* The same with a polygon that is being drawn, given up to the point under the pointer. `outline` may be
 * NULL. */
bool outline_check_path(const Outline *outline, const Vec3 *path, int count, bool is_closed, GError **error);

/* The rest is for outlines that pass the check. */

/* The innermost shape around this one, or −1, where no shapes meet. */
int outline_enclosing_shape(const Outline *outline, int place);
double outline_area(const Outline *outline);
/* About how many triangles Gmsh will make. */
double outline_cell_estimate(const Outline *outline);
/* False unless the mesh size is positive and gives a mesh that fits. */
bool outline_check_mesh_size(const Outline *outline, GError **error);
/* The same for any mesher's run that will give about `n_cells`. */
bool mesh_size_check(double size, double n_cells, GError **error);
