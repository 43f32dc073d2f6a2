#include "model/preset_formulas.h"

#include "base/number.h"

#include <string.h>

#define PEAK_START "exp(−40"

/* The mesh's box, in numbers that are short enough to read. */
typedef struct {
    int dim;
    Vec3 low, size;
    bool is_unit;
} Frame;

/* To so many digits of `size`. */
static double to_digits(double value, double size, int digits)
{
    const double step = pow(10, floor(log10(size * 1.001)) + 1 - digits);
    return g_ascii_strtod(number_short(round(value / step + 1e-9) * step, 14).text, NULL) + 0.0;
}

static double rounded(double value, double size)
{
    return to_digits(value, size, 3);
}

/* The middle of the box along an axis. */
static double middle_of(const Frame *frame, int axis)
{
    return to_digits(frame->low.axis[axis] + frame->size.axis[axis] / 2, frame->size.axis[axis], 4);
}

static Frame frame_of(const Mesh *mesh)
{
    Frame frame = {mesh->dim, vec3(0, 0, 0), vec3(1, 1, 1), true};
    for (int axis = 0; axis < mesh->dim; axis++) {
        const double low = mesh->low.axis[axis], size = mesh->high.axis[axis] - low;
        if (mesh->n_cells == 0 || !(size > 0))
            continue;
        frame.low.axis[axis] = rounded(low, size);
        frame.size.axis[axis] = rounded(size, size);
        frame.is_unit = frame.is_unit && frame.low.axis[axis] == 0 && frame.size.axis[axis] == 1;
    }
    return frame;
}

/* x, x/4, (x−2) or (x−2)/4: what a factor may stand before. */
static NumberText coordinate(int axis, double origin, double size)
{
    NumberText text = {{"xyz"[axis]}};
    if (origin != 0)
        g_snprintf(text.text, sizeof text.text, "(%c%s%s)", "xyz"[axis], origin > 0 ? "−" : "+",
                   number_short(fabs(origin), 14).text);
    if (size != 1) {
        g_strlcat(text.text, "/", sizeof text.text);
        g_strlcat(text.text, number_short(size, 14).text, sizeof text.text);
    }
    return text;
}

/* In `pattern`, X, Y and Z run from 0 to 1 across the box. */
static char *across_box(const char *pattern, const Frame *frame)
{
    GString *text = g_string_new(pattern);
    for (int axis = 0; axis < frame->dim; axis++)
        g_string_replace(text, (char[]){"XYZ"[axis], '\0'},
                         coordinate(axis, frame->low.axis[axis], frame->size.axis[axis]).text, 0);
    return g_string_free(text, FALSE);
}

/* The box's centre, or where that is in a hole, the nearest cell's. */
static Vec3 peak_centre(const Mesh *mesh, const Frame *frame)
{
    const Vec3 centre = vec3(middle_of(frame, 0), middle_of(frame, 1), middle_of(frame, 2));
    const Vec3 middle = vec3_lerp(mesh->low, mesh->high, 0.5);
    Vec3 nearest = centre;
    double least = INFINITY;
    for (int cell = 0; !frame->is_unit && cell < mesh->n_cells; cell++) {
        const Vec3 centroid = mesh_cell_centroid(mesh, cell);
        const double distance = vec3_distance(centroid, middle);
        for (int k = 0; k <= mesh->dim; k++)
            if (distance <= 1.001 * vec3_distance(centroid, mesh->points[mesh_cell(mesh, cell)[k]]))
                return centre;
        if (distance < least) {
            least = distance;
            for (int axis = 0; axis < mesh->dim; axis++)
                nearest.axis[axis] = rounded(centroid.axis[axis], frame->size.axis[axis]);
        }
    }
    return nearest;
}

static char *peak(const Mesh *mesh, const Frame *frame)
{
    const Vec3 centre = peak_centre(mesh, frame);
    GString *text = g_string_new(mesh->dim > 1 ? PEAK_START "(" : PEAK_START);
    for (int axis = 0; axis < mesh->dim; axis++) {
        const double size = frame->size.axis[axis];
        g_string_append_printf(text, size == 1 ? "%s%s²" : "%s(%s)²", axis > 0 ? " + " : "",
                               coordinate(axis, centre.axis[axis], size).text);
    }
    return g_string_free(g_string_append(text, mesh->dim > 1 ? "))" : ")"), FALSE);
}

static char *two_materials(const Frame *frame)
{
    const double middle = middle_of(frame, 0);
    return g_strdup_printf("if(x < %s%s, 1, 10)", middle < 0 ? "−" : "", number_short(fabs(middle), 14).text);
}

/* The angle round a corner has a branch cut, a ray that must stay outside the mesh. */
typedef struct {
    Vec3 point;
    int cut; /* its direction, in eighths of a turn from the x axis */
} Corner;

enum { CUT_WEST = 4, CUT_SOUTH_EAST = 7, N_CUTS = 8 };

static Vec3 direction_of(int cut)
{
    return vec3(round(cos(cut * G_PI / 4)), round(sin(cut * G_PI / 4)), 0);
}

static double cross(Vec3 a, Vec3 b)
{
    return a.x * b.y - a.y * b.x;
}

static bool cut_stays_outside(const Mesh *mesh, Corner corner)
{
    const Vec3 along = direction_of(corner.cut);
    const double slack = 1e-9 * mesh->extent;
    for (const Facet *facet = mesh->facets; facet < mesh->facets + mesh->n_facets; facet++) {
        const Vec3 a = vec3_sub(mesh->points[facet->vertices[0]], corner.point),
                   b = vec3_sub(mesh->points[facet->vertices[1]], corner.point);
        const double left = cross(along, a), right = cross(along, b);
        if (fmin(left, right) > slack || fmax(left, right) < -slack)
            continue;
        const double part =
            fabs(left - right) > slack ? left / (left - right) : vec3_dot(b, along) > vec3_dot(a, along);
        if (vec3_dot(vec3_lerp(a, b, part), along) > slack)
            return false;
    }
    return true;
}

/* The vertex of a 2D mesh where the boundary turns in most sharply, or NONE, and its outward direction. */
static int re_entrant_vertex(const Mesh *mesh, Vec3 *outward)
{
    g_autofree double *angles = g_new0(double, mesh->n_vertices);
    g_autofree Vec3 *normals = g_new0(Vec3, mesh->n_vertices);
    for (int cell = 0; cell < mesh->n_cells; cell++)
        for (int k = 0; k < 3; k++) {
            const int *vertices = mesh_cell(mesh, cell);
            const Vec3 at = mesh->points[vertices[k]], a = vec3_sub(mesh->points[vertices[(k + 1) % 3]], at),
                       b = vec3_sub(mesh->points[vertices[(k + 2) % 3]], at);
            angles[vertices[k]] += atan2(fabs(cross(a, b)), vec3_dot(a, b));
        }
    int sharpest = NONE;
    double widest = 1.25 * G_PI;
    for (int facet = 0; facet < mesh->n_facets; facet++)
        for (int k = 0; k < 2 && mesh_facet_is_boundary(mesh, facet); k++) {
            const int vertex = mesh->facets[facet].vertices[k];
            normals[vertex] = vec3_add(normals[vertex], mesh_facet_normal(mesh, facet));
            if (angles[vertex] > widest + 1e-9) {
                widest = angles[vertex];
                sharpest = vertex;
            }
        }
    *outward = sharpest == NONE ? vec3(0, 0, 0) : normals[sharpest];
    return sharpest;
}

/* A vertex seen from above, to eleven digits. A singularity any further off would lie outside the mesh, where
 * u counts as smooth although no mesh within reach has the orders of a smooth u. */
static Vec3 place_of(const Mesh *mesh, int vertex)
{
    const Vec3 point = mesh->points[vertex];
    return vec3(to_digits(point.x, mesh->extent, 11), to_digits(point.y, mesh->extent, 11), 0);
}

static bool has_vertex_at_origin(const Mesh *mesh)
{
    for (int vertex = 0; vertex < mesh->n_vertices; vertex++)
        if (hypot(mesh->points[vertex].x, mesh->points[vertex].y) < 1e-11 * mesh->extent)
            return true;
    return false;
}

/* The origin of a unit box, or else a re-entrant corner. If no cut can leave from there, the leftmost vertex.
 */
static Corner corner_of(const Mesh *mesh, const Frame *frame)
{
    if (mesh->n_cells == 0 || (frame->is_unit && has_vertex_at_origin(mesh)))
        return (Corner){.cut = CUT_SOUTH_EAST};
    Vec3 outward;
    const int vertex = mesh->dim == 2 ? re_entrant_vertex(mesh, &outward) : NONE;
    for (int i = 0; vertex != NONE && i < 3; i++) {
        const int cut = (int)round(atan2(outward.y, outward.x) / (G_PI / 4)) + (i == 2 ? -1 : i);
        const Corner corner = {place_of(mesh, vertex), (cut + N_CUTS) % N_CUTS};
        if (cut_stays_outside(mesh, corner))
            return corner;
    }
    const Vec3 *left = mesh->points;
    for (const Vec3 *point = mesh->points; point < mesh->points + mesh->n_vertices; point++)
        if (point->x < left->x || (point->x == left->x && point->y < left->y))
            left = point;
    return (Corner){place_of(mesh, (int)(left - mesh->points)), CUT_WEST};
}

static char *corner_singularity(const Mesh *mesh, const Frame *frame)
{
    /* The arguments of atan2 for each cut: across it, and against it. */
    static const char *const angles[N_CUTS] = {"Y, −X", "X−Y, −X−Y", "X, −Y", "X+Y, X−Y",
                                               "Y, X",  "Y−X, X+Y",  "X, Y",  "−X−Y, Y−X"};
    const Corner corner = corner_of(mesh, frame);
    const Frame from_corner = {MIN(mesh->dim, 2), corner.point, vec3(1, 1, 1)};
    if (mesh->dim == 1)
        return across_box(corner.point.x == 0 ? "abs(X)^(7/4)" : "absX^(7/4)", &from_corner);
    g_autofree char *pattern = g_strdup_printf("(X² + Y²)^(1/3) cos(2/3 atan2(%s))", angles[corner.cut]);
    return across_box(pattern, &from_corner);
}

char *preset_formula(Preset preset, const Mesh *mesh)
{
    static const char *const patterns[N_PRESETS][MAX_DIM] = {
        [PRESET_HEAT] = {"0", "0", "0"},
        [PRESET_WAVE] = {"cos(2πX)", "cos(2πX) sin(2πY)", "cos(2πX) sin(2πY) cos(2πZ)"},
        [PRESET_BUMP] = {"sin(πX)", "sin(πX) sin(πY)", "sin(πX) sin(πY) sin(πZ)"},
        [PRESET_LINEAR] = {"1 + X", "1 + X + 2Y", "1 + X + 2Y + 3Z"},
    };
    const Frame frame = frame_of(mesh);
    switch (preset) {
    case PRESET_UNIT_SOURCE:
        return NULL;
    case PRESET_PEAK:
        return peak(mesh, &frame);
    case PRESET_TWO_MATERIALS:
        return two_materials(&frame);
    case PRESET_CORNER:
        return corner_singularity(mesh, &frame);
    default:
        return across_box(patterns[preset][mesh->dim - 1], &frame);
    }
}

bool preset_may_have_formula(Preset preset, const char *text)
{
    if (preset == PRESET_PEAK)
        return text && g_str_has_prefix(text, PEAK_START);
    return preset != PRESET_CORNER || (text && (strstr(text, "cos(2/3 atan2(") || strstr(text, ")^(7/4)")));
}
