#include "mesh/sides.h"

/* A turn by more than SHARP is a corner; a hexagon has corners and a 12-gon is round. Between straight
 * stretches a turn by KINK is one too. */
#define SHARP (40 * G_PI / 180)
#define KINK (18 * G_PI / 180)
#define STRAIGHT 1e-6

/* Where facets meet: a vertex in 2D, an edge in 3D. It is `facet` without its vertex `apex`. */
typedef struct {
    int facet, apex;
} Ridge;

static bool has_vertex(const Mesh *mesh, int facet, int vertex)
{
    for (int k = 0; k < mesh->dim; k++)
        if (mesh->facets[facet].vertices[k] == vertex)
            return true;
    return false;
}

/* The same ridge, as part of the other facet that `cell` has at it. */
static Ridge across_cell(const Mesh *mesh, Ridge ridge, int cell)
{
    Ridge next = {mesh_cell_facets(mesh, cell)[mesh_corner_of(mesh, cell, ridge.apex)], NONE};
    for (int k = 0; k <= mesh->dim; k++)
        if (!has_vertex(mesh, ridge.facet, mesh_cell(mesh, cell)[k]))
            next.apex = mesh_cell(mesh, cell)[k];
    return next;
}

/* Fills `fan`, of Ridge, with the other facets at the ridge. For a boundary facet the last is the next one on
 * the boundary. */
static void find_fan(const Mesh *mesh, Ridge start, GArray *fan)
{
    g_array_set_size(fan, 0);
    for (int side = 0; side < 2; side++) {
        Ridge ridge = start;
        for (int cell = mesh->facets[start.facet].cells[side]; cell != NONE;) {
            ridge = across_cell(mesh, ridge, cell);
            if (ridge.facet == start.facet)
                return;
            g_array_append_val(fan, ridge);
            const int *cells = mesh->facets[ridge.facet].cells;
            cell = cells[cells[0] == cell];
        }
    }
}

/* From the ridge into its facet, at a right angle to the ridge. */
static Vec3 away_from(const Mesh *mesh, Ridge ridge)
{
    Vec3 ends[MAX_DIM] = {0};
    int count = 0;
    for (int k = 0; k < mesh->dim; k++)
        if (mesh->facets[ridge.facet].vertices[k] != ridge.apex)
            ends[count++] = mesh->points[mesh->facets[ridge.facet].vertices[k]];
    const Vec3 away = vec3_sub(mesh->points[ridge.apex], ends[0]), along = vec3_sub(ends[1], ends[0]);
    return count == 1 ? away
                      : vec3_sub(away, vec3_scale(along, vec3_dot(away, along) / vec3_dot(along, along)));
}

/* 0 where b goes straight on from a. NaN for a facet without measure. */
static double turn(const Mesh *mesh, Ridge a, Ridge b)
{
    const Vec3 back = away_from(mesh, a), on = away_from(mesh, b);
    const Vec3 sum = vec3_add(vec3_scale(back, 1 / vec3_length(back)), vec3_scale(on, 1 / vec3_length(on)));
    return 2 * asin(vec3_length(sum) / 2 * (1 - 1e-15));
}

/* In 2D: the turn of the boundary at the other end of the ridge's edge. */
static double turn_beyond(const Mesh *mesh, Ridge ridge)
{
    const int *ends = mesh->facets[ridge.facet].vertices;
    const Ridge other = {ridge.facet, ends[ends[0] == ridge.apex]};
    g_autoptr(GArray) fan = g_array_new(FALSE, FALSE, sizeof(Ridge));
    find_fan(mesh, other, fan);
    return turn(mesh, other, g_array_index(fan, Ridge, fan->len - 1));
}

typedef struct {
    const Mesh *mesh;
    CellLabel label;
    gconstpointer data;
} Walk;

static bool is_same_side(const Walk *walk, Ridge from, Ridge to)
{
    const Mesh *mesh = walk->mesh;
    if (!mesh_facet_is_boundary(mesh, to.facet))
        return false;
    const double angle = turn(mesh, from, to);
    if (!(angle <= SHARP) || angle < KINK || mesh->dim == 3)
        return angle <= SHARP;
    const double before = turn_beyond(mesh, from), after = turn_beyond(mesh, to);
    return (before > angle / 4 && before <= SHARP) || (after > angle / 4 && after <= SHARP);
}

static bool is_straight_on(const Walk *walk, Ridge from, Ridge to)
{
    return !mesh_facet_is_boundary(walk->mesh, to.facet) && turn(walk->mesh, from, to) < STRAIGHT;
}

static bool parts_the_same(const Walk *walk, Ridge from, Ridge to)
{
    if (mesh_facet_is_boundary(walk->mesh, to.facet))
        return false;
    int a[2], b[2];
    for (int side = 0; side < 2; side++) {
        a[side] = walk->label(walk->mesh->facets[from.facet].cells[side], walk->data);
        b[side] = walk->label(walk->mesh->facets[to.facet].cells[side], walk->data);
    }
    return (a[0] == b[0] && a[1] == b[1]) || (a[0] == b[1] && a[1] == b[0]);
}

static int compare_ints(gconstpointer a, gconstpointer b)
{
    return *(const int *)a - *(const int *)b;
}

static GArray *grow(const Walk *walk, int first, bool (*goes_on)(const Walk *walk, Ridge from, Ridge to))
{
    const Mesh *mesh = walk->mesh;
    GArray *run = g_array_new(FALSE, FALSE, sizeof(int));
    g_autoptr(GArray) fan = g_array_new(FALSE, FALSE, sizeof(Ridge));
    g_autofree bool *is_taken = g_new0(bool, mesh->n_facets);
    g_array_append_val(run, first);
    is_taken[first] = true;
    for (guint i = 0; mesh->dim > 1 && i < run->len; i++)
        for (int k = 0; k < mesh->dim; k++) {
            const int facet = g_array_index(run, int, i);
            const Ridge from = {facet, mesh->facets[facet].vertices[k]};
            find_fan(mesh, from, fan);
            for (guint j = 0; j < fan->len; j++) {
                const Ridge to = g_array_index(fan, Ridge, j);
                if (is_taken[to.facet] || !goes_on(walk, from, to))
                    continue;
                is_taken[to.facet] = true;
                g_array_append_val(run, to.facet);
            }
        }
    g_array_sort(run, compare_ints);
    return run;
}

GArray *mesh_side(const Mesh *mesh, int facet)
{
    return grow(&(Walk){mesh}, facet, is_same_side);
}

GArray *mesh_straight_run(const Mesh *mesh, int facet)
{
    return grow(&(Walk){mesh}, facet, is_straight_on);
}

GArray *mesh_interface(const Mesh *mesh, int facet, CellLabel label, gconstpointer data)
{
    return grow(&(Walk){mesh, label, data}, facet, parts_the_same);
}
