/* Joins edges into the borders of entries. */
#include "render/scene/shape_builder.h"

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
