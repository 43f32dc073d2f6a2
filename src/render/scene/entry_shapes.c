#include "render/scene/shape_builder.h"

enum { SPOTS_OF_AN_ENTRY = 240, MOST_SEGMENTS_MEASURED = 400 };

void entry_shapes_free(EntryShapes *shapes)
{
    for (int entry = NO_REGION; shapes && entry < shapes->n_entries; entry++) {
        g_ptr_array_unref(entry_shape(shapes, entry)->borders);
        g_array_unref(entry_shape(shapes, entry)->spots);
    }
    g_free(shapes ? shapes->all : NULL);
    g_free(shapes);
}

/* One end of an edge. */
typedef struct {
    int entry, vertex, edge;
} EdgeEnd;

static int by_entry_and_vertex(const void *first, const void *second)
{
    const EdgeEnd *a = first, *b = second;
    return a->entry != b->entry ? a->entry - b->entry : a->vertex - b->vertex;
}

typedef struct {
    const SceneBuilder *builder;
    const BorderEdge *edges;
    GArray *ends; /* of EdgeEnd, sorted */
    bool *is_used;
} Walk;

/* Takes the unused edge that goes on from `last`, or that leads to it, turned the same way. */
static bool step(Walk *walk, BorderEdge *last, bool is_forward)
{
    const EdgeEnd wanted = {last->entry, is_forward ? last->to : last->from};
    const EdgeEnd *ends = (const EdgeEnd *)walk->ends->data;
    guint i = 0;
    g_array_binary_search(walk->ends, &wanted, by_entry_and_vertex, &i);
    while (i > 0 && by_entry_and_vertex(&ends[i - 1], &wanted) == 0)
        i--;
    for (; i < walk->ends->len && by_entry_and_vertex(&ends[i], &wanted) == 0; i++) {
        BorderEdge edge = walk->edges[ends[i].edge];
        const bool runs_along = (is_forward ? edge.from : edge.to) == wanted.vertex;
        const bool turns_away = walk->builder->flat->mesh->dim == 3 && !edge.is_reversible &&
                                vec3_dot(edge.normal, last->normal) < 0.5;
        if (walk->is_used[ends[i].edge] || turns_away || !(runs_along || edge.is_reversible))
            continue;
        walk->is_used[ends[i].edge] = true;
        *last = edge;
        if (!runs_along) {
            last->from = edge.to;
            last->to = edge.from;
        }
        return true;
    }
    return false;
}

static void add_border_spot(const SceneBuilder *builder, GArray *border, const BorderEdge *edge, int vertex)
{
    const Mesh *mesh = builder->flat->mesh;
    double barycentric[MAX_CORNERS] = {0};
    barycentric[mesh_corner_of(mesh, edge->cell, vertex)] = 1;
    const Spot spot = {mesh->points[vertex], edge->normal,
                       builder->values ? field_value_inside(builder->values, edge->cell, barycentric) : 0};
    g_array_append_val(border, spot);
}

static GArray *border_through(Walk *walk, BorderEdge first)
{
    g_autoptr(GArray) before = g_array_new(FALSE, FALSE, sizeof(BorderEdge));
    g_array_append_val(before, first);
    for (BorderEdge edge = first; step(walk, &edge, false);)
        g_array_append_val(before, edge);

    GArray *border = g_array_new(FALSE, FALSE, sizeof(Spot));
    const BorderEdge *edges = (const BorderEdge *)before->data, *start = &edges[before->len - 1];
    add_border_spot(walk->builder, border, start, start->from);
    for (guint i = before->len; i-- > 0;)
        add_border_spot(walk->builder, border, &edges[i], edges[i].to);
    for (BorderEdge edge = first; step(walk, &edge, true);)
        add_border_spot(walk->builder, border, &edge, edge.to);
    return border;
}

void shapes_add_borders(const SceneBuilder *builder, const GArray *edges)
{
    g_autoptr(GArray) ends = g_array_new(FALSE, FALSE, sizeof(EdgeEnd));
    g_autofree bool *is_used = g_new0(bool, edges->len + 1);
    Walk walk = {builder, (const BorderEdge *)edges->data, ends, is_used};
    for (int i = 0; i < (int)edges->len; i++) {
        const BorderEdge *edge = &walk.edges[i];
        g_array_append_vals(ends, (EdgeEnd[]){{edge->entry, edge->from, i}, {edge->entry, edge->to, i}}, 2);
    }
    g_array_sort(ends, by_entry_and_vertex);
    for (guint i = 0; i < edges->len; i++) {
        if (is_used[i])
            continue;
        is_used[i] = true;
        g_ptr_array_add(entry_shape(builder->scene->shapes, walk.edges[i].entry)->borders,
                        border_through(&walk, walk.edges[i]));
    }
}

static Vec3 area_vector(const Simplex *face)
{
    const Vec3 *p = face->corners;
    return vec3_scale(vec3_cross(vec3_sub(p[1], p[0]), vec3_sub(p[2], p[0])), 0.5);
}

/* In 3D, the faces that look along one half-axis count as one side. */
static Spot spot_on(const Mesh *mesh, const Simplex *face, Vec3 point)
{
    const Vec3 normal = mesh->dim == 3 ? vec3_unit(area_vector(face)) : vec3(0, 0, 0);
    const int axis = main_axis(normal);
    return (Spot){point, normal, .side = 2 * axis + (normal.axis[axis] > 0)};
}

static bool face_holds(const Simplex *face, Vec3 point)
{
    const Vec3 *p = face->corners, area = area_vector(face);
    const double squared = vec3_dot(area, area);
    for (int k = 0; k < 3; k++)
        if (!(vec3_dot(area, vec3_cross(vec3_sub(p[(k + 1) % 3], p[k]), vec3_sub(point, p[k]))) >
              -1e-9 * squared))
            return false;
    return fabs(vec3_dot(vec3_unit(area), vec3_sub(point, p[0]))) < 1e-3 * simplex_diameter(face);
}

static double distance_to_borders(const GPtrArray *borders, int stride, Vec3 point)
{
    double nearest = INFINITY;
    for (guint b = 0, counted = 0; b < borders->len; b++) {
        const GArray *border = borders->pdata[b];
        guint i = 1 + (stride - counted % stride) % stride;
        for (; i < border->len; i += stride) {
            const Vec3 from = g_array_index(border, Spot, i - 1).point;
            const Vec3 along = vec3_sub(g_array_index(border, Spot, i).point, from);
            const double t = vec3_dot(vec3_sub(point, from), along) / vec3_dot(along, along);
            nearest =
                fmin(nearest, vec3_distance(point, vec3_add(from, vec3_scale(along, fmin(fmax(t, 0), 1)))));
        }
        counted += border->len - 1;
    }
    return isfinite(nearest) ? nearest : 0;
}

/* What is gathered of one entry on one of the six sides. */
enum { N_SIDES = 6 };
typedef struct {
    double area;
    Vec3 moment;
    bool has_middle;
} SideSums;

typedef struct {
    double area, area_passed;
    SideSums sides[N_SIDES];
} Gathered;

static Vec3 middle_of(const SideSums *side)
{
    return vec3_scale(side->moment, 1 / side->area);
}

typedef struct {
    Spot spot;
    double merit;
} Ranked;

static int best_first(const void *first, const void *second)
{
    const Ranked *a = first, *b = second;
    return (a->merit < b->merit) - (a->merit > b->merit);
}

static void rank_spots(EntryShape *shape, const Gathered *gathered)
{
    guint n_segments = 0;
    for (guint b = 0; b < shape->borders->len; b++)
        n_segments += ((const GArray *)shape->borders->pdata[b])->len - 1;
    const int stride = 1 + (int)n_segments / MOST_SEGMENTS_MEASURED;
    g_autoptr(GArray) ranked = g_array_new(FALSE, FALSE, sizeof(Ranked));
    for (guint i = 0; i < shape->spots->len; i++) {
        const Spot spot = g_array_index(shape->spots, Spot, i);
        const Ranked own = {spot,
                            distance_to_borders(shape->borders, stride, spot.point) -
                                0.3 * vec3_distance(spot.point, middle_of(&gathered->sides[spot.side]))};
        g_array_append_val(ranked, own);
    }
    g_array_sort(ranked, best_first);
    for (guint i = 0; i < ranked->len; i++)
        g_array_index(shape->spots, Spot, i) = g_array_index(ranked, Ranked, i).spot;
}

/* The n-th of a sequence that fills a triangle evenly. */
static Vec3 scattered_point(const Simplex *face, guint n)
{
    const double s = fmod(0.3 + 0.7548776662 * n, 1), t = fmod(0.3 + 0.5698402910 * n, 1);
    return simplex_point(face, s + t < 1 ? (const double[]){0, s, t} : (const double[]){0, 1 - s, 1 - t});
}

void shapes_add_inner_spots(const SceneBuilder *builder, const GArray *faces)
{
    const Mesh *mesh = builder->flat->mesh;
    const EntryShapes *shapes = builder->scene->shapes;
    g_autofree Gathered *all = g_new0(Gathered, shapes->n_entries - NO_REGION);
    for (int pass = 0; pass < 2; pass++)
        for (guint i = 0; i < faces->len; i++) {
            const EntryFace *own = &g_array_index(faces, EntryFace, i);
            const Simplex face = mesh_simplex(mesh, own->vertices, 3);
            const double area = vec3_length(area_vector(&face));
            Gathered *gathered = &all[own->entry - NO_REGION];
            SideSums *side = &gathered->sides[spot_on(mesh, &face, face.corners[0]).side];
            if (!(area > 0))
                continue;
            if (pass == 0) {
                gathered->area += area;
                side->area += area;
                side->moment = vec3_add(side->moment, vec3_scale(simplex_centroid(&face), area));
                continue;
            }
            GArray *spots = entry_shape(shapes, own->entry)->spots;
            gathered->area_passed += area;
            while (spots->len < SPOTS_OF_AN_ENTRY * gathered->area_passed / gathered->area - 0.5)
                g_array_append_vals(spots, (Spot[]){spot_on(mesh, &face, scattered_point(&face, spots->len))},
                                    1);
            if (!side->has_middle && face_holds(&face, middle_of(side))) {
                g_array_append_vals(spots, (Spot[]){spot_on(mesh, &face, middle_of(side))}, 1);
                side->has_middle = true;
            }
        }
    for (int entry = NO_REGION; entry < shapes->n_entries; entry++)
        if (all[entry - NO_REGION].area > 0)
            rank_spots(entry_shape(shapes, entry), &all[entry - NO_REGION]);
}

void scene_add_entry_shapes(SceneBuilder *builder)
{
    const Mesh *mesh = builder->flat->mesh;
    const Placement *placement = builder->flat->painting->placement;
    EntryShapes *shapes = builder->scene->shapes = g_new(EntryShapes, 1);
    *shapes = (EntryShapes){placement->n_entries, g_new(EntryShape, placement->n_entries - NO_REGION)};
    for (int entry = NO_REGION; entry < shapes->n_entries; entry++)
        *entry_shape(shapes, entry) =
            (EntryShape){g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref),
                         g_array_new(FALSE, FALSE, sizeof(Spot))};
    for (int f = 0; f < mesh->n_facets; f++)
        if (placement_has_condition(placement, mesh, f))
            entry_shape(shapes, placement_facet_entry(placement, f))->is_held = true;
    for (int cell = 0; placement->cell_material && cell < mesh->n_cells; cell++)
        entry_shape(shapes, region_of(placement, cell))->is_held = true;

    if (mesh->dim == 1)
        shapes_add_of_intervals(builder);
    else if (mesh->dim == 2)
        shapes_add_of_triangles(builder);
    else
        shapes_add_of_tetrahedra(builder);
}
