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
        *element = flat_mesh_is_flat(flat, i)
                       ? (ListedElement){FLAT_GROUP_FLAT, d, flat_mesh_facet_of(flat, i)}
                       : (ListedElement){FLAT_GROUP_THICK, d, NONE};
        memcpy(element->nodes, flat_mesh_element(flat, i), (d + 1) * sizeof(int));
        if (element->group == FLAT_GROUP_FLAT && !flat_mesh_is_seam(flat, i))
            orient(element, listing->thick_points ? listing->thick_points : opened);
    }
}

/* [n_facets] the group of each, or 0 for one that is not listed. */
static FlatGroup *group_facets(const Document *document)
{
    static const FlatGroup of_kind[] = {[FACET_DIRICHLET] = FLAT_GROUP_DIRICHLET,
                                        [FACET_NEUMANN] = FLAT_GROUP_NEUMANN,
                                        [FACET_ROBIN] = FLAT_GROUP_ROBIN,
                                        [FACET_CONTACT] = FLAT_GROUP_INNER,
                                        [FACET_SEAM] = FLAT_GROUP_SEAM};
    const Mesh *mesh = document->mesh;
    FlatGroup *groups = g_new0(FlatGroup, mesh->n_facets);
    for (int f = 0; f < mesh->n_facets; f++)
        groups[f] = of_kind[painting_facet_kind(document->painting, mesh, f)];
    for (int g = 0; g < document->groups->count; g++) {
        const MeshGroup *group = &document->groups->groups[g];
        for (int m = 0; group->kind == GROUP_OF_FACETS && m < group->n_members; m++)
            if (!mesh_facet_is_boundary(mesh, group->members[m]))
                groups[group->members[m]] = FLAT_GROUP_INNER;
    }
    return groups;
}

/* A broken Dirichlet facet is listed by its fixed outer nodes, any other by those of its first cell. */
static void list_facets(Listing *listing, const FlatGroup *facet_groups, FlatGroup group)
{
    const FlatMesh *flat = listing->flat;
    const Mesh *mesh = flat->mesh;
    for (int f = 0, next_broken = 0; f < mesh->n_facets; f++) {
        const BrokenFacet *broken =
            painting_is_broken(flat->painting, mesh, f) ? &flat->broken[next_broken++] : NULL;
        if (facet_groups[f] != group)
            continue;
        const FacetNodes own = flat_mesh_facet_nodes(flat, f, 0);
        ListedElement element = {group, mesh->dim - 1, f};
        for (int k = 0; k < mesh->dim; k++)
            element.nodes[k] = broken && group == FLAT_GROUP_DIRICHLET ? broken->plus[k] : own.at[k];
        listing->elements[listing->count++] = element;
    }
}

Listing listing_new(const Document *document, const FlatMesh *flat, const Vec3 *thick_points,
                    const double *values)
{
    g_autofree FlatGroup *facet_groups = group_facets(document);
    int count = flat->n_elements;
    for (int f = 0; f < flat->mesh->n_facets; f++)
        count += facet_groups[f] != 0;
    Listing listing = {document, flat, thick_points, values, 0, g_new(ListedElement, count)};
    list_elements(&listing);
    for (FlatGroup group = FLAT_GROUP_DIRICHLET; group <= FLAT_GROUP_SEAM; group++)
        list_facets(&listing, facet_groups, group);
    return listing;
}

void listing_clear(Listing *listing)
{
    g_free(listing->elements);
}
