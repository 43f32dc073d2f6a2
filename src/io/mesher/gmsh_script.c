#include "io/mesher/gmsh_script.h"

#include "base/number.h"

enum { LEAST_SIDES_OF_CIRCLE = 12 };

typedef struct {
    GString *text;
    const Outline *outline;
    const OutlineCurves *curves;
    int n_points, n_lines;
} Script;

static NumberText scaled(const Script *script, double length)
{
    return number_short(SCRIPT_RESOLUTION * round(length / script->curves->extent / SCRIPT_RESOLUTION), 12);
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
GString *script_of_nested_shapes(const Outline *outline, const OutlineCurves *curves)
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
        if (outline->shapes[s].role == ROLE_HOLE)
            continue;
        g_string_append_printf(script.text, "Plane Surface(%d) = {%d", s + 1, s + 1);
        for (int hole = 0; hole < outline->n_shapes; hole++)
            if (enclosing[hole] == s)
                g_string_append_printf(script.text, ", %d", hole + 1);
        g_string_append_printf(script.text, "};\nPhysical Surface(%d) = {%d};\n", s + 1, s + 1);
    }
    return script.text;
}

bool is_plainly_nested(const Arrangement *arrangement)
{
    const Outline *outline = arrangement->outline;
    for (int s = 0; !arrangement->shapes_meet && s < outline->n_shapes; s++)
        if ((outline->shapes[s].role == ROLE_HOLE) != (outline_role_by_nesting(outline, s) == ROLE_HOLE))
            return false;
    return !arrangement->shapes_meet;
}

static void add_loop(GString *text, const Loop *loop, guint tag)
{
    g_string_append_printf(text, "Curve Loop(%u) = {", tag);
    for (guint i = 0; i < loop->steps->len; i++) {
        const int step = g_array_index(loop->steps, int, i);
        g_string_append_printf(text, "%s%s%d", i > 0 ? ", " : "", step % 2 == 0 ? "" : "-", step / 2 + 1);
    }
    g_string_append(text, "};\n");
}

/* Loop and surface i + 1 belong to loop i. */
static void add_surfaces(GString *text, const Outline *outline, const Loop *loops, int n_loops)
{
    g_autofree bool *has_surface = g_new0(bool, outline->n_shapes);
    for (int i = 0; i < n_loops; i++) {
        if (loops[i].outer != i)
            continue;
        g_string_append_printf(text, "Plane Surface(%d) = {%d", i + 1, i + 1);
        for (int hole = 0; hole < n_loops; hole++)
            if (hole != i && loops[hole].outer == i)
                g_string_append_printf(text, ", %d", hole + 1);
        g_string_append_printf(text, "};\nPhysical Surface(%d) %s {%d};\n", loops[i].shape + 1,
                               has_surface[loops[i].shape] ? "+=" : "=", i + 1);
        has_surface[loops[i].shape] = true;
    }
}

GString *script_of_loops(const Outline *outline, const OutlineCurves *curves, const Segments *segments,
                         const GArray *loops)
{
    Script script = {g_string_new(NULL), outline, curves};
    for (guint i = 0; i < segments->points->len; i++)
        add_point(&script, g_array_index(segments->points, Vec3, i), outline->mesh_size);
    for (guint i = 0; i < segments->segments->len; i++) {
        const int *ends = g_array_index(segments->segments, Segment, i).ends;
        g_string_append_printf(script.text, "Line(%d) = {%d, %d};\n", ++script.n_lines, ends[0] + 1,
                               ends[1] + 1);
    }
    g_string_append_printf(script.text, "Transfinite Curve {1:%d} = 2;\n", script.n_lines);
    for (guint i = 0; i < loops->len; i++)
        add_loop(script.text, &g_array_index(loops, Loop, i), i + 1);
    add_surfaces(script.text, outline, (const Loop *)loops->data, (int)loops->len);
    return script.text;
}
