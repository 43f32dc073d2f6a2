/* The shapes of entries on a 1D or a 2D mesh. */
#include "render/scene/shape_builder.h"

enum { MOST_SIDES_WITH_SPOTS = 8 };

/* A border that turns by more than about 35° has a corner there. */
#define LEAST_COSINE_ALONG_A_SIDE 0.82

static void add_line(EntryShape *shape, const Vec3 *points, int count, Vec3 normal)
{
    GArray *border = g_array_new(FALSE, FALSE, sizeof(Spot));
    for (int i = 0; i < count; i++)
        g_array_append_vals(border, &(Spot){points[i], normal}, 1);
    g_ptr_array_add(shape->borders, border);
    shape->is_one_side = shape->borders->len == 1;
}

/* Labels stand above the bars. */
static void add_spot_on_bars(EntryShape *shape, double x, double top, Vec3 normal)
{
    if (shape->spots->len < MOST_SIDES_WITH_SPOTS)
        g_array_append_vals(shape->spots, &(Spot){vec3(x, top, 0), normal, .side = (int)shape->spots->len},
                            1);
}

typedef struct {
    int entry;
    Range x;
} Run;

static int from_left_to_right(const void *first, const void *second)
{
    const Run *a = first, *b = second;
    return (a->x.low > b->x.low) - (a->x.low < b->x.low);
}

static void add_regions_of_intervals(const SceneBuilder *builder, double top)
{
    const Mesh *mesh = builder->flat->mesh;
    g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(Run));
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const Simplex ends = mesh_cell_simplex(mesh, cell);
        const Run own = {region_of(builder->flat->painting->placement, cell),
                         {ends.corners[0].x, ends.corners[1].x}};
        g_array_append_val(cells, own);
    }
    g_array_sort(cells, from_left_to_right);
    const Run *sorted = (const Run *)cells->data;
    for (guint i = 0; i < cells->len;) {
        Run run = sorted[i++];
        for (; i < cells->len && sorted[i].entry == run.entry && sorted[i].x.low == run.x.high; i++)
            run.x.high = sorted[i].x.high;
        const double left = run.x.low, right = run.x.high;
        const Vec3 frame[] = {vec3(left, top, 0), vec3(right, top, 0), vec3(right, -top, 0),
                              vec3(left, -top, 0), vec3(left, top, 0)};
        EntryShape *shape = entry_shape(builder->scene->shapes, run.entry);
        add_line(shape, frame, G_N_ELEMENTS(frame), vec3(0, 0, 0));
        add_spot_on_bars(shape, (left + right) / 2, top, vec3(0, 0, 0));
    }
}

void shapes_add_of_intervals(const SceneBuilder *builder)
{
    const Mesh *mesh = builder->flat->mesh;
    const Placement *placement = builder->flat->painting->placement;
    const double top = builder->scene->box.high.y;
    for (int f = 0; f < mesh->n_facets; f++) {
        if (placement_facet_kind(placement, mesh, f) == FACET_INNER)
            continue;
        const Vec3 normal = mesh_facet_normal(mesh, f);
        const double x = mesh_facet_centroid(mesh, f).x, start = normal.x * top;
        EntryShape *shape = entry_shape(builder->scene->shapes, placement_facet_entry(placement, f));
        add_line(shape, (const Vec3[]){vec3(x, start, 0), vec3(x, -start, 0)}, 2, normal);
        add_spot_on_bars(shape, x, top, normal);
    }
    if (placement->cell_material)
        add_regions_of_intervals(builder, top);
}

/* A run of a border from corner to corner. On a closed border it may pass the end. */
typedef struct {
    const GArray *border;
    guint first, count; /* of segments */
    double length;
} Side;

/* The two spots of a side's n-th segment. */
static const Spot *segment_of(const Side *side, guint n)
{
    return &g_array_index(side->border, Spot, (side->first + n) % (side->border->len - 1));
}

static double segment_length(const Spot *ends)
{
    return vec3_distance(ends[0].point, ends[1].point);
}

static bool has_corner_between(const Spot *before, const Spot *after)
{
    return vec3_dot(vec3_unit(vec3_sub(before[1].point, before[0].point)),
                    vec3_unit(vec3_sub(after[1].point, after[0].point))) < LEAST_COSINE_ALONG_A_SIDE;
}

static void add_sides(GArray *sides, const GArray *border)
{
    const Spot *spots = (const Spot *)border->data;
    const guint n = border->len - 1, first_side = sides->len;
    for (guint i = 0; i < n; i++) {
        if (i == 0 || has_corner_between(&spots[i - 1], &spots[i]))
            g_array_append_vals(sides, &(Side){border, i}, 1);
        Side *side = &g_array_index(sides, Side, sides->len - 1);
        side->count++;
        side->length += segment_length(&spots[i]);
    }
    const bool goes_on =
        vec3_distance(spots[0].point, spots[n].point) == 0 && !has_corner_between(&spots[n - 1], spots);
    if (goes_on && sides->len > first_side + 1) {
        Side *first = &g_array_index(sides, Side, first_side);
        const Side last = g_array_index(sides, Side, sides->len - 1);
        *first = (Side){border, last.first, last.count + first->count, last.length + first->length};
        g_array_set_size(sides, sides->len - 1);
    }
}

static int longest_first(const void *first, const void *second)
{
    const double a = ((const Side *)first)->length, b = ((const Side *)second)->length;
    return (a < 0.999 * b) - (b < 0.999 * a);
}

static Spot spot_along(const Side *side, double part)
{
    double left = part * side->length;
    guint n = 0;
    for (; n + 1 < side->count && left > segment_length(segment_of(side, n)); n++)
        left -= segment_length(segment_of(side, n));
    const Spot *ends = segment_of(side, n);
    const double t = segment_length(ends) > 0 ? left / segment_length(ends) : 0;
    return (Spot){vec3_lerp(ends[0].point, ends[1].point, t), ends[1].normal,
                  ends[0].value + t * (ends[1].value - ends[0].value)};
}

/* On its longer sides, from the middle outward. */
static void add_spots_on_sides(EntryShape *shape)
{
    static const double parts[] = {0.5, 0.375, 0.625, 0.25, 0.75, 0.125, 0.875};
    g_autoptr(GArray) all = g_array_new(FALSE, FALSE, sizeof(Side));
    for (guint b = 0; b < shape->borders->len; b++)
        add_sides(all, shape->borders->pdata[b]);
    g_array_sort(all, longest_first);
    const Side *sides = (const Side *)all->data;
    shape->is_one_side = all->len == 1;
    for (guint s = 0; s < MIN(all->len, MOST_SIDES_WITH_SPOTS) && sides[s].length >= 0.3 * sides[0].length;
         s++)
        for (gsize i = 0; i < G_N_ELEMENTS(parts); i++) {
            Spot spot = spot_along(&sides[s], parts[i]);
            spot.side = (int)s;
            g_array_append_val(shape->spots, spot);
        }
}

/* Clockwise round the cell. */
static void add_edge(GArray *edges, const Mesh *mesh, int f, int side, int entry, bool is_reversible)
{
    const int cell = mesh->facets[f].cells[side], *corners = mesh_cell(mesh, cell);
    int k = 0;
    while (mesh_cell_facets(mesh, cell)[k] != f)
        k++;
    const BorderEdge edge = {entry, corners[(k + 2) % 3],       corners[(k + 1) % 3],
                             cell,  mesh_facet_normal(mesh, f), is_reversible};
    g_array_append_val(edges, edge);
}

static void add_regions_of_triangles(const SceneBuilder *builder)
{
    const Mesh *mesh = builder->flat->mesh;
    const Placement *placement = builder->flat->painting->placement;
    g_autoptr(GArray) edges = g_array_new(FALSE, FALSE, sizeof(BorderEdge));
    for (int f = 0; f < mesh->n_facets; f++) {
        const int *cells = mesh->facets[f].cells;
        if (cells[1] != NONE && region_of(placement, cells[0]) == region_of(placement, cells[1]))
            continue;
        for (int side = 0; side < 2 && cells[side] != NONE; side++)
            add_edge(edges, mesh, f, side, region_of(placement, cells[side]), false);
    }
    shapes_add_borders(builder, edges);

    g_autoptr(GArray) faces = g_array_sized_new(FALSE, FALSE, sizeof(EntryFace), mesh->n_cells);
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const int *corners = mesh_cell(mesh, cell);
        const EntryFace face = {region_of(placement, cell), {corners[0], corners[1], corners[2]}};
        g_array_append_val(faces, face);
    }
    shapes_add_inner_spots(builder, faces);
}

void shapes_add_of_triangles(const SceneBuilder *builder)
{
    const Mesh *mesh = builder->flat->mesh;
    const Placement *placement = builder->flat->painting->placement;
    g_autoptr(GArray) edges = g_array_new(FALSE, FALSE, sizeof(BorderEdge));
    /* A contact on a seam is drawn along one of its two sides. */
    for (int f = 0; f < mesh->n_facets; f++)
        if (placement_has_condition(placement, mesh, f) &&
            !(placement_is_seam(placement, f) &&
              seams_cell_beyond(placement->seams, mesh, f) < mesh->facets[f].cells[0]))
            add_edge(edges, mesh, f, 0, placement_facet_entry(placement, f),
                     placement_is_contact(placement, f));
    shapes_add_borders(builder, edges);
    for (int entry = NONE; entry < placement->n_entries; entry++)
        add_spots_on_sides(entry_shape(builder->scene->shapes, entry));
    if (placement->cell_material && !builder->values)
        add_regions_of_triangles(builder);
}
