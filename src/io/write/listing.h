/* A flat mesh as files list it: thick cells, flat elements, the boundary by its kind, seams, and the inner
 * facets that are in a group or a contact. */
#pragma once

#include "fem/flatten.h"
#include "io/read/flat_names.h"
#include "model/document.h"

typedef struct {
    FlatGroup group;
    int dim;
    int facet;              /* that it is or lies on; NONE for a cell */
    int nodes[MAX_CORNERS]; /* the first dim + 1 */
} ListedElement;

typedef struct {
    const Document *document;
    const FlatMesh *flat;
    const Vec3 *thick_points; /* [n_nodes], or NULL if the nodes lie at their vertices */
    const double *values;     /* [n_nodes] u_h, or NULL */
    int count;
    ListedElement *elements; /* [count] group by group */
} Listing;

/* Borrows its arguments. */
Listing listing_new(const Document *document, const FlatMesh *flat, const Vec3 *thick_points,
                    const double *values);
void listing_clear(Listing *listing);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Listing, listing_clear)

/* Whether element `index` is the first of its group. */
static inline bool listing_begins_group(const Listing *listing, int index)
{
    return index == 0 || listing->elements[index - 1].group != listing->elements[index].group;
}

static inline Vec3 listing_point(const Listing *listing, int node)
{
    return listing->thick_points ? listing->thick_points[node] : flat_mesh_point(listing->flat, node);
}
