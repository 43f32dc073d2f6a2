#include "fem/flatten.h"

#include "base/disjoint_sets.h"
#include "base/error.h"
#include "base/number.h"

#include <glib/gi18n.h>

static void flat_mesh_clear(FlatMesh *flat)
{
    mesh_unref(flat->mesh);
    painting_unref(flat->painting);
    g_free(flat->node_vertex);
    g_free(flat->elements);
    g_free(flat->flat_facet);
    g_free(flat->broken);
}

DEFINE_SHARED(FlatMesh, flat_mesh)

static int corner_at(const Mesh *mesh, int cell, int vertex)
{
    return cell * (mesh->dim + 1) + mesh_corner_of(mesh, cell, vertex);
}

/* Begin with one node per cell corner, and merge corners that meet across an unbroken facet. */
static int *merge_corners(const Mesh *mesh, const Painting *painting)
{
    int *sets = disjoint_sets_new(mesh->n_cells * (mesh->dim + 1));
    for (int f = 0; f < mesh->n_facets; f++) {
        const Facet *facet = &mesh->facets[f];
        if (mesh_facet_is_boundary(mesh, f) || painting_is_broken(painting, mesh, f))
            continue;
        for (int k = 0; k < mesh->dim; k++)
            disjoint_sets_merge(sets, corner_at(mesh, facet->cells[0], facet->vertices[k]),
                                corner_at(mesh, facet->cells[1], facet->vertices[k]));
    }
    return sets;
}

/* An unbroken Dirichlet facet fixes its cell's own nodes. */
static bool *find_fixed_corners(const Mesh *mesh, const Painting *painting, int *sets)
{
    bool *is_fixed = g_new0(bool, mesh->n_cells *(mesh->dim + 1) + 1);
    for (int f = 0; f < mesh->n_facets; f++) {
        const Facet *facet = &mesh->facets[f];
        if (!mesh_facet_is_boundary(mesh, f) || painting->is_neumann[f] ||
            painting_is_broken(painting, mesh, f))
            continue;
        for (int k = 0; k < mesh->dim; k++)
            is_fixed[disjoint_sets_find(sets, corner_at(mesh, facet->cells[0], facet->vertices[k]))] = true;
    }
    return is_fixed;
}

static int add_node(FlatMesh *flat, int vertex)
{
    flat->node_vertex[flat->n_nodes] = vertex;
    return flat->n_nodes++;
}

static void number_cell_nodes(FlatMesh *flat)
{
    const Mesh *mesh = flat->mesh;
    const int n_corners = mesh->n_cells * (mesh->dim + 1);
    g_autofree int *sets = merge_corners(mesh, flat->painting);
    g_autofree bool *is_fixed = find_fixed_corners(mesh, flat->painting, sets);

    for (int corner = 0; corner < n_corners; corner++)
        if (sets[corner] == corner && !is_fixed[corner])
            flat->elements[corner] = add_node(flat, mesh->cells[corner]);
    flat->n_unknowns = flat->n_nodes;
    for (int corner = 0; corner < n_corners; corner++)
        if (sets[corner] == corner && is_fixed[corner])
            flat->elements[corner] = add_node(flat, mesh->cells[corner]);
    for (int corner = 0; corner < n_corners; corner++)
        flat->elements[corner] = flat->elements[disjoint_sets_find(sets, corner)];
}

/* `outer_node` [n_vertices] remembers the fixed node outside each boundary vertex. */
static BrokenFacet break_facet(FlatMesh *flat, int f, int *outer_node)
{
    const Facet *facet = &flat->mesh->facets[f];
    BrokenFacet broken = {.facet = f};
    for (int k = 0; k < flat->mesh->dim; k++) {
        const int vertex = facet->vertices[k];
        if (facet->cells[1] == NONE && outer_node[vertex] == NONE)
            outer_node[vertex] = add_node(flat, vertex);
        broken.minus[k] = flat_mesh_node_at(flat, facet->cells[0], vertex);
        broken.plus[k] =
            facet->cells[1] == NONE ? outer_node[vertex] : flat_mesh_node_at(flat, facet->cells[1], vertex);
    }
    return broken;
}

/* For k = 0 … d−1 the simplex (p_0 … p_k, m_k … m_{d−1}), unless m_k = p_k: the tip of a cut. */
static void add_flat_elements(FlatMesh *flat, const BrokenFacet *broken)
{
    const int d = flat->mesh->dim;
    for (int k = 0; k < d; k++) {
        if (broken->minus[k] == broken->plus[k])
            continue;
        int *next = flat->elements + flat->n_elements++ * (d + 1);
        *next++ = broken->minus[k];
        *next++ = broken->plus[k];
        for (int j = 0; j < d; j++)
            if (j != k)
                *next++ = j < k ? broken->plus[j] : broken->minus[j];
        flat->flat_facet[flat->n_flat++] = broken->facet;
    }
}

FlatMesh *flatten(const Mesh *mesh, const Painting *painting)
{
    const int d = mesh->dim;
    int n_broken = 0;
    for (int f = 0; f < mesh->n_facets; f++)
        n_broken += painting_is_broken(painting, mesh, f);

    FlatMesh *flat = g_atomic_rc_box_new0(FlatMesh);
    flat->mesh = mesh_ref(mesh);
    flat->painting = painting_ref(painting);
    flat->n_elements = mesh->n_cells;
    flat->node_vertex = g_new(int, mesh->n_cells *(d + 1) + mesh->n_vertices);
    flat->elements = g_new(int, (gsize)(mesh->n_cells + d * n_broken) * (d + 1));
    flat->flat_facet = g_new(int, d *n_broken);
    flat->broken = g_new(BrokenFacet, n_broken);
    number_cell_nodes(flat);

    g_autofree int *outer_node = g_new(int, mesh->n_vertices);
    for (int v = 0; v < mesh->n_vertices; v++)
        outer_node[v] = NONE;
    for (int f = 0; f < mesh->n_facets; f++)
        if (painting_is_broken(painting, mesh, f)) {
            flat->broken[flat->n_broken] = break_facet(flat, f, outer_node);
            add_flat_elements(flat, &flat->broken[flat->n_broken++]);
        }
    flat->node_vertex = g_renew(int, flat->node_vertex, flat->n_nodes);
    return flat;
}

/* Broken or not, an inner facet couples its two cells; so the parts are those of the mesh itself. */
bool flat_mesh_check_anchored(const FlatMesh *flat, GError **error)
{
    const Mesh *mesh = flat->mesh;
    const int ground = 0;
    g_autofree int *sets = disjoint_sets_new(mesh->n_cells + 1);
    for (int f = 0; f < mesh->n_facets; f++) {
        const int *cells = mesh->facets[f].cells;
        if (!flat->painting->is_neumann[f])
            disjoint_sets_merge(sets, cells[0] + 1, cells[1] == NONE ? ground : cells[1] + 1);
    }
    for (int cell = 0; cell < mesh->n_cells; cell++)
        if (disjoint_sets_find(sets, cell + 1) != ground)
            return fail(error, ERROR_SOLVE,
                        _("The part of the mesh around %s has no Dirichlet boundary, so its solution is not "
                          "unique. Leave some of its boundary Dirichlet."),
                        number_point(mesh_cell_centroid(mesh, cell), mesh->dim).text);
    return true;
}
