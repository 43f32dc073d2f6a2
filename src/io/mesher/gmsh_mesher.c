/* Gmsh sees the outline moved and scaled into the unit square, and rounded, so that neither its tolerances
 * nor the mesh depend on the origin or the unit of length. */
#include "io/mesher/gmsh_mesher.h"

#include "base/error.h"
#include "base/number.h"
#include "io/mesher/gmsh_process.h"
#include "mesh/edit/outline_curves.h"
#include "mesh/edit/plane.h"

#include <glib/gi18n.h>

#define RESOLUTION 1e-10
enum { LEAST_SIDES_OF_CIRCLE = 12 };

typedef struct {
    GString *text;
    const Outline *outline;
    const OutlineCurves *curves;
    int n_points, n_lines;
} Script;

static NumberText scaled(const Script *script, double length)
{
    return number_short(RESOLUTION * round(length / script->curves->extent / RESOLUTION), 12);
}

static int add_point(Script *script, Vec3 point, double size)
{
    const Vec3 offset = vec3_sub(point, script->curves->low);
    /* A little more, lest round-off cut a side of ten sizes into eleven. */
    size = fmin(size, 2 * script->curves->extent) * (1 + 1e-6);
    g_string_append_printf(script->text, "Point(%d) = {%s, %s, 0, %s};\n", ++script->n_points,
                           scaled(script, offset.x).text, scaled(script, offset.y).text,
                           scaled(script, size).text);
    return script->n_points;
}

/* A chord c lies c² / 8r inside its arc. That must be well short of any shape inside the circle. */
static double chord_length(const Script *script, int place)
{
    const Shape *shape = &script->outline->shapes[place];
    const Curve circle = shape_curve(shape, 0);
    const double radius = vec3_distance(circle.a, circle.b);
    double chord = fmin(script->outline->mesh_size, 2 * G_PI * radius / LEAST_SIDES_OF_CIRCLE);
    for (int i = 0; i < script->curves->count; i++) {
        const OutlineCurve *other = &script->curves->curves[i];
        if (other->shape != place && shape_contains(shape, other->curve.b))
            chord = fmin(chord, 2 * sqrt(radius * curve_distance(&circle, &other->curve)));
    }
    return chord;
}

/* In four arcs, since Gmsh's must be less than half a turn. */
static void add_circle(Script *script, int place)
{
    const Vec3 *p = script->outline->shapes[place].points;
    const double radius = vec3_distance(p[0], p[1]), size = chord_length(script, place);
    const int centre = add_point(script, p[0], size);
    for (int k = 0; k < 4; k++)
        add_point(script,
                  vec3_add(p[0], vec3(radius * ((k == 0) - (k == 2)), radius * ((k == 1) - (k == 3)), 0)),
                  size);
    for (int k = 0; k < 4; k++)
        g_string_append_printf(script->text, "Circle(%d) = {%d, %d, %d};\n", ++script->n_lines,
                               centre + 1 + k, centre, centre + 1 + (k + 1) % 4);
}

static void add_polygon(Script *script, const Shape *shape)
{
    const int count = shape_count_curves(shape), first = script->n_points + 1;
    for (int i = 0; i < count; i++)
        add_point(script, shape_curve(shape, i).a, script->outline->mesh_size);
    for (int i = 0; i < count; i++)
        g_string_append_printf(script->text, "Line(%d) = {%d, %d};\n", ++script->n_lines, first + i,
                               first + (i + 1) % count);
}

/* Loop and surface s + 1 belong to shape s. */
static GString *outline_script(const Outline *outline, const OutlineCurves *curves)
{
    Script script = {g_string_new(NULL), outline, curves};
    g_autofree int *enclosing = g_new(int, outline->n_shapes);
    for (int s = 0; s < outline->n_shapes; s++) {
        const int first_line = script.n_lines + 1;
        if (outline->shapes[s].kind == SHAPE_CIRCLE)
            add_circle(&script, s);
        else
            add_polygon(&script, &outline->shapes[s]);
        g_string_append_printf(script.text, "Curve Loop(%d) = {%d:%d};\n", s + 1, first_line, script.n_lines);
        enclosing[s] = outline_enclosing_shape(outline, s);
    }
    for (int s = 0; s < outline->n_shapes; s++) {
        if (outline_shape_is_hole(outline, s))
            continue;
        g_string_append_printf(script.text, "Plane Surface(%d) = {%d", s + 1, s + 1);
        for (int hole = 0; hole < outline->n_shapes; hole++)
            if (enclosing[hole] == s)
                g_string_append_printf(script.text, ", %d", hole + 1);
        g_string_append(script.text, "};\n");
    }
    return script.text;
}

static bool check_sound(const Mesh *mesh, GError **error)
{
    for (int cell = 0; cell < mesh->n_cells; cell++)
        if (mesh_cell_is_degenerate(mesh, cell))
            return fail(
                error, ERROR_MESH,
                _("The cells near %s would be lost in round-off. Use a larger mesh size, or draw nearer "
                  "to the origin."),
                number_point(mesh_cell_centroid(mesh, cell), mesh->dim).text);
    return true;
}

static Mesh *put_in_place(const Mesh *unit, const OutlineCurves *curves, GError **error)
{
    Vec3 *points = g_new(Vec3, unit->n_vertices);
    for (int v = 0; v < unit->n_vertices; v++)
        points[v] = vec3_add(curves->low, vec3_scale(unit->points[v], curves->extent));
    const double reach = 100 * RESOLUTION * curves->extent + round_off_near(&curves->low, 1) / 16;
    for (int facet = 0; facet < unit->n_facets; facet++)
        for (int k = 0; k < 2 && mesh_facet_is_boundary(unit, facet); k++) {
            Vec3 *point = &points[unit->facets[facet].vertices[k]];
            *point = outline_curves_snap(curves, *point, reach);
        }
    g_autoptr(Mesh) mesh =
        mesh_new(2, points, unit->n_vertices, g_memdup2(unit->cells, sizeof(int[3]) * unit->n_cells),
                 unit->n_cells, error);
    return mesh && check_sound(mesh, error) ? g_steal_pointer(&mesh) : NULL;
}

Mesh *gmsh_mesh_outline(const Outline *outline, Progress *progress, GError **error)
{
    if (outline->n_shapes == 0)
        return mesh_new_empty(2);
    if (!outline_check(outline, error) || !outline_check_mesh_size(outline, error))
        return NULL;
    g_auto(OutlineCurves) curves = outline_curves_new(outline);
    g_autoptr(GString) script = outline_script(outline, &curves);
    g_autoptr(Mesh) unit = gmsh_run(script, 2, progress, error);
    return unit ? put_in_place(unit, &curves, error) : NULL;
}

Mesh *gmsh_mesh_unit_box(int dim, double size, Progress *progress, GError **error)
{
    g_return_val_if_fail(dim == 2 || dim == 3, NULL);
    const Outline square = {1, &(Shape){SHAPE_RECTANGLE, 2, (Vec3[]){vec3(0, 0, 0), vec3(1, 1, 0)}}, size};
    if (dim == 2)
        return gmsh_mesh_outline(&square, progress, error);

    const double tetrahedra_per_size_cubed = 4.6;
    if (!mesh_size_check(size, ceil(tetrahedra_per_size_cubed / pow(size, 3)), error))
        return NULL;
    g_auto(OutlineCurves) curves = outline_curves_new(&square);
    g_autoptr(GString) script = outline_script(&square, &curves);
    g_string_append(script, "Extrude {0, 0, 1} {Surface{1};}\n");
    return gmsh_run(script, 3, progress, error);
}
