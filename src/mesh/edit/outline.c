#include "mesh/edit/outline.h"

#include "base/error.h"
#include "base/memory.h"
#include "base/number.h"
#include "mesh/edit/arrangement.h"

#include <glib/gi18n.h>

static void outline_clear(Outline *outline)
{
    for (int i = 0; i < outline->n_shapes; i++)
        g_free(outline->shapes[i].points);
    g_free(outline->shapes);
}

DEFINE_SHARED(Outline, outline)

Outline *outline_new(double mesh_size)
{
    Outline *outline = g_atomic_rc_box_new0(Outline);
    outline->mesh_size = mesh_size;
    return outline;
}

static void append_copy(Outline *outline, const Shape *shape)
{
    Shape *copy = &outline->shapes[outline->n_shapes++];
    *copy = *shape;
    copy->points = g_new(Vec3, shape->n_points);
    for (int i = 0; i < shape->n_points; i++)
        copy->points[i] = vec3(shape->points[i].x, shape->points[i].y, 0);
}

/* A copy that has `shape`, or nothing if that is NULL, at `place`, which may be just beyond the end. */
static Outline *outline_spliced(const Outline *outline, int place, const Shape *shape)
{
    Outline *copy = outline_new(outline->mesh_size);
    copy->last_number = outline->last_number;
    copy->shapes = g_new(Shape, outline->n_shapes + 1);
    for (int i = 0; i <= outline->n_shapes; i++) {
        if (i == place && shape)
            append_copy(copy, shape);
        else if (i != place && i < outline->n_shapes)
            append_copy(copy, &outline->shapes[i]);
    }
    return copy;
}

Outline *outline_with_mesh_size(const Outline *outline, double mesh_size)
{
    Outline *copy = outline_spliced(outline, NONE, NULL);
    copy->mesh_size = mesh_size;
    return copy;
}

Outline *outline_with_shape(const Outline *outline, const Shape *shape)
{
    Shape added = *shape;
    added.number = outline->last_number + 1;
    if (added.role == ROLE_AUTOMATIC) {
        g_autoptr(Arrangement) arrangement = arrangement_new(outline, NULL);
        added.role = arrangement && arrangement_surrounds(arrangement, shape) ? ROLE_HOLE : ROLE_MATERIAL;
    }
    Outline *copy = outline_spliced(outline, outline->n_shapes, &added);
    copy->last_number = added.number;
    return copy;
}

Outline *outline_with_role(const Outline *outline, int place, ShapeRole role)
{
    g_return_val_if_fail(place >= 0 && place < outline->n_shapes && role != ROLE_AUTOMATIC, NULL);
    Outline *copy = outline_spliced(outline, NONE, NULL);
    copy->shapes[place].role = role;
    return copy;
}

Outline *outline_without_shape(const Outline *outline, int place)
{
    return outline_spliced(outline, place, NULL);
}

Outline *outline_with_point_moved(const Outline *outline, OutlineHandle handle, Vec3 to)
{
    g_return_val_if_fail(handle.shape >= 0 && handle.shape < outline->n_shapes, NULL);
    Shape moved = outline->shapes[handle.shape];
    g_autofree Vec3 *points = g_memdup2(moved.points, moved.n_points * sizeof(Vec3));
    if (moved.kind == SHAPE_CIRCLE && handle.point == 0)
        points[1] = vec3_add(to, vec3_sub(points[1], points[0]));
    points[handle.point] = to;
    moved.points = points;
    return outline_spliced(outline, handle.shape, &moved);
}

OutlineHandle outline_nearest_point(const Outline *outline, Vec3 point, double reach)
{
    OutlineHandle nearest = {NONE, NONE};
    for (int s = 0; s < outline->n_shapes; s++)
        for (int i = 0; i < outline->shapes[s].n_points; i++) {
            const double distance = vec3_distance(point, outline->shapes[s].points[i]);
            if (distance <= reach) {
                reach = distance;
                nearest = (OutlineHandle){s, i};
            }
        }
    return nearest;
}

int outline_nearest_shape(const Outline *outline, Vec3 point, double reach)
{
    int nearest = NONE;
    for (int s = 0; s < outline->n_shapes; s++)
        for (int i = 0; i < shape_count_curves(&outline->shapes[s]); i++) {
            const Curve curve = shape_curve(&outline->shapes[s], i);
            const double distance = vec3_distance(point, curve_nearest(&curve, point));
            if (distance <= reach) {
                reach = distance;
                nearest = s;
            }
        }
    return nearest;
}

/* Where shapes do not meet, any point of one tells whether it is inside another. */
static bool encloses(const Outline *outline, int outer, int inner)
{
    return outer != inner && shape_contains(&outline->shapes[outer], outline->shapes[inner].points[1]);
}

int outline_enclosing_shape(const Outline *outline, int place)
{
    int innermost = NONE;
    for (int s = 0; s < outline->n_shapes; s++)
        if (encloses(outline, s, place) && (innermost == NONE || encloses(outline, innermost, s)))
            innermost = s;
    return innermost;
}

ShapeRole outline_role_by_nesting(const Outline *outline, int place)
{
    bool is_hole = false;
    for (int s = 0; s < outline->n_shapes; s++)
        is_hole ^= encloses(outline, s, place);
    return is_hole ? ROLE_HOLE : ROLE_MATERIAL;
}

double outline_area(const Outline *outline)
{
    g_autoptr(Arrangement) arrangement = arrangement_new(outline, NULL);
    double area = 0;
    for (int s = 0; arrangement && s < outline->n_shapes; s++)
        area += arrangement->parts[s].area;
    return area;
}

/* Equilateral triangles, and one more for each edge on the boundary, which counts where the region is thin.
 */
double outline_cell_estimate(const Outline *outline)
{
    const double size = outline->mesh_size;
    double count = outline_area(outline) / (sqrt(3) / 4 * size * size);
    for (int s = 0; s < outline->n_shapes; s++)
        count += fmax(shape_perimeter(&outline->shapes[s]) / size, shape_count_curves(&outline->shapes[s]));
    return ceil(count);
}

bool mesh_size_check(double size, double n_cells, GError **error)
{
    const double mesher_bytes_per_cell = 1000;
    if (!(size > 0 && isfinite(size)))
        return fail(error, ERROR_MESH, _("The mesh size must be a positive number, but is %s."),
                    number_short(size, 6).text);
    return mesh_check_size(n_cells, error) && memory_check(mesher_bytes_per_cell * n_cells, error);
}

bool outline_check_mesh_size(const Outline *outline, GError **error)
{
    return mesh_size_check(outline->mesh_size, outline_cell_estimate(outline), error);
}
