/* Finds facets by sorting the cells' sides: a counting sort on the smallest vertex, then a short sort. */
#include "mesh/facets.h"

#include "base/error.h"
#include "base/number.h"

#include <glib/gi18n.h>
#include <stdlib.h>

typedef struct {
    int vertices[MAX_DIM];
    int corner; /* cell · (d + 1) + the corner opposite */
} Side;

static void order_pair(int *a, int *b)
{
    const int low = MIN(*a, *b);
    *b = MAX(*a, *b);
    *a = low;
}

static void sort_vertices(int *vertices, int dim)
{
    if (dim >= 2)
        order_pair(&vertices[0], &vertices[1]);
    if (dim == 3) {
        order_pair(&vertices[1], &vertices[2]);
        order_pair(&vertices[0], &vertices[1]);
    }
}

static Side side_of(const Mesh *mesh, int cell, int opposite)
{
    Side side = {{NONE, NONE, NONE}, cell * (mesh->dim + 1) + opposite};
    for (int k = 0; k < mesh->dim; k++)
        side.vertices[k] = mesh_cell(mesh, cell)[k < opposite ? k : k + 1];
    sort_vertices(side.vertices, mesh->dim);
    return side;
}

/* For facets with the same first vertex. */
static int compare_vertices(const int *a, const int *b)
{
    return a[1] != b[1] ? a[1] - b[1] : a[2] - b[2];
}

static int compare_sides(const void *first, const void *second)
{
    const Side *a = first, *b = second;
    const int order = compare_vertices(a->vertices, b->vertices);
    return order != 0 ? order : a->corner - b->corner;
}

static void sort_sides(Side *sides, int count)
{
    const int longest_for_insertion = 48;
    if (count > longest_for_insertion) {
        qsort(sides, count, sizeof *sides, compare_sides);
        return;
    }
    for (int i = 1; i < count; i++) {
        const Side side = sides[i];
        int j = i;
        for (; j > 0 && compare_sides(&sides[j - 1], &side) > 0; j--)
            sides[j] = sides[j - 1];
        sides[j] = side;
    }
}

/* `end` [n_vertices + 1], zero on entry, gets the end of each vertex's run of sides. */
static Side *sides_by_first_vertex(const Mesh *mesh, int *end)
{
    for (int cell = 0; cell < mesh->n_cells; cell++)
        for (int k = 0; k <= mesh->dim; k++)
            end[side_of(mesh, cell, k).vertices[0] + 1]++;
    for (int v = 0; v < mesh->n_vertices; v++)
        end[v + 1] += end[v];

    Side *sides = g_new0(Side, mesh->n_cells * (mesh->dim + 1) + 1);
    for (int cell = 0; cell < mesh->n_cells; cell++)
        for (int k = 0; k <= mesh->dim; k++) {
            const Side side = side_of(mesh, cell, k);
            sides[end[side.vertices[0]]++] = side;
        }
    return sides;
}

static bool add_side(Mesh *mesh, const Side *side, bool is_new_facet, GError **error)
{
    const int cell = side->corner / (mesh->dim + 1);
    const int *v = side->vertices;
    if (is_new_facet)
        mesh->facets[mesh->n_facets++] = (Facet){{v[0], v[1], v[2]}, {cell, NONE}};
    else if (mesh_facet_is_boundary(mesh, mesh->n_facets - 1))
        mesh->facets[mesh->n_facets - 1].cells[1] = cell;
    else
        return fail(error, ERROR_MESH,
                    _("Three or more cells share the facet at %s, but a facet has only two sides. Remove the "
                      "overlapping cells."),
                    number_point(mesh_facet_centroid(mesh, mesh->n_facets - 1), mesh->dim).text);
    mesh->cell_facets[side->corner] = mesh->n_facets - 1;
    return true;
}

bool facets_build(Mesh *mesh, GError **error)
{
    const int n_sides = mesh->n_cells * (mesh->dim + 1);
    g_autofree int *end = g_new0(int, mesh->n_vertices + 1);
    g_autofree Side *sides = sides_by_first_vertex(mesh, end);

    mesh->facets = g_new(Facet, n_sides);
    mesh->cell_facets = g_new(int, n_sides);
    mesh->first_facet = g_new0(int, mesh->n_vertices + 1);
    for (int v = 0, start = 0; v < mesh->n_vertices; start = end[v++]) {
        sort_sides(sides + start, end[v] - start);
        for (int i = start; i < end[v]; i++) {
            const bool is_new = i == start || compare_vertices(sides[i].vertices, sides[i - 1].vertices) != 0;
            if (!add_side(mesh, &sides[i], is_new, error))
                return false;
        }
        mesh->first_facet[v + 1] = mesh->n_facets;
    }
    mesh->facets = g_renew(Facet, mesh->facets, mesh->n_facets);
    return true;
}

int mesh_find_facet(const Mesh *mesh, const int *vertices)
{
    int key[MAX_DIM] = {NONE, NONE, NONE};
    for (int k = 0; k < mesh->dim; k++) {
        if (vertices[k] < 0 || vertices[k] >= mesh->n_vertices)
            return NONE;
        key[k] = vertices[k];
    }
    sort_vertices(key, mesh->dim);

    int low = mesh->first_facet[key[0]], high = mesh->first_facet[key[0] + 1];
    while (low < high) {
        const int middle = low + (high - low) / 2;
        const int order = compare_vertices(mesh->facets[middle].vertices, key);
        if (order == 0)
            return middle;
        if (order < 0)
            low = middle + 1;
        else
            high = middle;
    }
    return NONE;
}
