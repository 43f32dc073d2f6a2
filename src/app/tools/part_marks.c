#include "app/tools/part_marks.h"

enum { MOST_FILLED = 2000 };

/* Of int: the facets that have one of the cells on just one side. With `toward`, those that face that way. */
static GArray *skin_of(const MeshPart *cells, const Vec3 *toward)
{
    const Mesh *mesh = cells->mesh;
    g_autofree bool *is_inside = g_new0(bool, mesh->n_cells);
    for (guint i = 0; i < cells->members->len; i++)
        is_inside[g_array_index(cells->members, int, i)] = true;
    GArray *skin = g_array_new(FALSE, FALSE, sizeof(int));
    for (int facet = 0; facet < mesh->n_facets; facet++) {
        const int *sides = mesh->facets[facet].cells;
        if (is_inside[sides[0]] != (sides[1] != NONE && is_inside[sides[1]]) &&
            (!toward || (vec3_dot(mesh_facet_normal(mesh, facet), *toward) > 0) == is_inside[sides[0]]))
            g_array_append_val(skin, facet);
    }
    return skin;
}

typedef struct {
    int ends[2];
} Edge;

static int compare_edges(gconstpointer first, gconstpointer second)
{
    const Edge *a = first, *b = second;
    return a->ends[0] != b->ends[0] ? a->ends[0] - b->ends[0] : a->ends[1] - b->ends[1];
}

/* The edges that belong to only one of these triangles. */
static void add_rim(Marks *marks, const Mesh *mesh, const GArray *faces)
{
    g_autoptr(GArray) edges = g_array_new(FALSE, FALSE, sizeof(Edge));
    for (guint i = 0; i < faces->len; i++) {
        const int *v = mesh->facets[g_array_index(faces, int, i)].vertices;
        g_array_append_vals(edges, (Edge[]){{{v[0], v[1]}}, {{v[0], v[2]}}, {{v[1], v[2]}}}, 3);
    }
    g_array_sort(edges, compare_edges);
    for (guint i = 0; i < edges->len; i++) {
        const Edge *edge = &g_array_index(edges, Edge, i);
        if ((i == 0 || compare_edges(edge, edge - 1) != 0) &&
            (i + 1 == edges->len || compare_edges(edge, edge + 1) != 0))
            marks_add_line(marks, TONE_PROPOSED, mesh->points[edge->ends[0]], mesh->points[edge->ends[1]]);
    }
}

static void add_facets(Marks *marks, const Mesh *mesh, const GArray *facets)
{
    for (guint i = 0; i < facets->len && (mesh->dim < 3 || facets->len <= MOST_FILLED); i++)
        (mesh->dim == 3 ? marks_add_tint : marks_add_simplex)(
            marks, TONE_PROPOSED, mesh_facet_simplex(mesh, g_array_index(facets, int, i)));
    if (mesh->dim == 3)
        add_rim(marks, mesh, facets);
}

void marks_add_part(Marks *marks, const MeshPart *part, const Projection *projection)
{
    const Mesh *mesh = part->mesh;
    const GArray *members = part->members;
    if (part->kind == GROUP_OF_FACETS) {
        add_facets(marks, mesh, members);
        return;
    }
    for (guint i = 0; mesh->dim < 3 && members->len <= MOST_FILLED && i < members->len; i++)
        marks_add_tint(marks, TONE_PROPOSED, mesh_cell_simplex(mesh, g_array_index(members, int, i)));
    g_autoptr(GArray) skin = skin_of(part, mesh->dim == 3 ? &projection->toward : NULL);
    add_facets(marks, mesh, skin);
}
