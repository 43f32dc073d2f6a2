#include "io/write/listing.h"

#include "fem/thick/thicken.h"

#include <string.h>

/* Swapping the two coincident nodes turns a flat element and keeps them in front. */
static void orient(ListedElement *element, const Vec3 *points)
{
    Simplex simplex = {.n_corners = element->dim + 1};
    for (int k = 0; k < simplex.n_corners; k++)
        simplex.corners[k] = points[element->nodes[k]];
    if (simplex_map(&simplex).determinant < 0) {
        const int first = element->nodes[0];
        element->nodes[0] = element->nodes[1];
        element->nodes[1] = first;
    }
}

/* With no thickness, flat elements get the orientation that a little would make positive. */
static void list_elements(Listing *listing)
{
    const FlatMesh *flat = listing->flat;
    const int d = flat->mesh->dim;
    g_autofree Vec3 *opened = listing->thick_points ? NULL : thickened_points(flat, 0.1);
    for (int i = 0; i < flat->n_elements; i++) {
        ListedElement *element = &listing->elements[listing->count++];
        *element = (ListedElement){flat_mesh_is_flat(flat, i) ? FLAT_GROUP_FLAT : FLAT_GROUP_THICK, d};
        memcpy(element->nodes, flat_mesh_element(flat, i), (d + 1) * sizeof(int));
        if (element->group == FLAT_GROUP_FLAT)
            orient(element, listing->thick_points ? listing->thick_points : opened);
    }
}

/* A broken facet is listed by its fixed outer nodes, any other by those of its cell. */
static void list_boundary(Listing *listing, FlatGroup group)
{
    const FlatMesh *flat = listing->flat;
    const Mesh *mesh = flat->mesh;
    for (int f = 0, next_broken = 0; f < mesh->n_facets; f++) {
        const BrokenFacet *broken =
            painting_is_broken(flat->painting, mesh, f) ? &flat->broken[next_broken++] : NULL;
        if (!mesh_facet_is_boundary(mesh, f) ||
            facet_kind_is_natural(painting_facet_kind(flat->painting, mesh, f)) !=
                (group == FLAT_GROUP_NEUMANN))
            continue;
        const Facet *facet = &mesh->facets[f];
        ListedElement element = {group, mesh->dim - 1};
        for (int k = 0; k < mesh->dim; k++)
            element.nodes[k] =
                broken ? broken->plus[k] : flat_mesh_node_at(flat, facet->cells[0], facet->vertices[k]);
        listing->elements[listing->count++] = element;
    }
}

Listing listing_new(const FlatMesh *flat, const Vec3 *thick_points, const double *values)
{
    int n_boundary = 0;
    for (int f = 0; f < flat->mesh->n_facets; f++)
        n_boundary += mesh_facet_is_boundary(flat->mesh, f);
    Listing listing = {flat, thick_points, values, 0, g_new(ListedElement, flat->n_elements + n_boundary)};
    list_elements(&listing);
    list_boundary(&listing, FLAT_GROUP_DIRICHLET);
    list_boundary(&listing, FLAT_GROUP_NEUMANN);
    return listing;
}

void listing_clear(Listing *listing)
{
    g_free(listing->elements);
}
