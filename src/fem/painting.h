/* Which cells of a mesh are DG, which facets are broken, and where the entries of the problem hold. */
#pragma once

#include "fem/placement.h"

typedef enum __attribute__((packed)) {
    FACET_FOLLOWS_CELLS, /* broken if a cell next to it is DG */
    FACET_BROKEN,
    FACET_JOINED,
} FacetRule;

typedef struct {
    bool *is_dg;           /* [n_cells] */
    FacetRule *facet_rule; /* [n_facets] */
    char *dg_formula;      /* that gave is_dg, or NULL. A convergence study applies it on each level */
    Placement *placement;  /* follows from the problem; the document keeps it up to date */
} Painting;

DECLARE_SHARED(Painting, painting)

Painting *painting_new(const Mesh *mesh, bool is_dg);
Painting *painting_copy(const Painting *painting, const Mesh *mesh);
/* Children take after their parents; a cell without one is DG. The formula and the placement are forgotten.
 */
Painting *painting_inherit(const Painting *painting, const MeshChange *change);

/* These change a painting that is not shared yet. After a failure it should be dropped. */
void painting_set_cell(Painting *painting, int cell, bool is_dg);
/* `where` is "all", "none", or a formula that is non-zero at the centroids meant. */
bool painting_set_dg_where(Painting *painting, const Mesh *mesh, const char *where,
                           FormulaConstants constants, GError **error);
void painting_clear_facet_rules(Painting *painting, const Mesh *mesh);

bool painting_equal(const Painting *a, const Painting *b, const Mesh *mesh);
int painting_count_dg(const Painting *painting, const Mesh *mesh);

/* [n_vertices], to be freed with g_free(): whether a contact touches the vertex. NULL without contacts. */
bool *painting_contact_vertices(const Painting *painting, const Mesh *mesh);

static inline FacetKind painting_facet_kind(const Painting *painting, const Mesh *mesh, int facet)
{
    return placement_facet_kind(painting->placement, mesh, facet);
}

static inline bool painting_has_dg_beside(const Painting *painting, const Mesh *mesh, int facet)
{
    const int *cells = mesh->facets[facet].cells;
    return painting->is_dg[cells[0]] || (cells[1] != NONE && painting->is_dg[cells[1]]);
}

/* Whether the facet gets flat elements. A contact always does, and a Neumann or Robin facet never. A seam
 * has triangles of its own, whatever the painting. */
static inline bool painting_is_broken(const Painting *painting, const Mesh *mesh, int facet)
{
    const FacetKind kind = painting_facet_kind(painting, mesh, facet);
    if (kind != FACET_INNER && kind != FACET_DIRICHLET)
        return kind == FACET_CONTACT;
    if (painting->facet_rule[facet] == FACET_FOLLOWS_CELLS)
        return painting_has_dg_beside(painting, mesh, facet);
    return painting->facet_rule[facet] == FACET_BROKEN;
}
