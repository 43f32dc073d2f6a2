/* Which cells of a mesh are DG, which facets are broken, and where the boundary is Neumann. */
#pragma once

#include "mesh/change.h"

typedef enum __attribute__((packed)) {
    FACET_FOLLOWS_CELLS, /* broken if a cell next to it is DG */
    FACET_BROKEN,
    FACET_JOINED,
} FacetRule;

typedef struct {
    bool *is_dg;           /* [n_cells] */
    FacetRule *facet_rule; /* [n_facets] */
    bool *is_neumann;      /* [n_facets]; only ever true on the boundary */
    /* The formulas that gave is_dg and is_neumann, or NULL. A convergence study applies them on each level.
     */
    char *dg_formula, *neumann_formula;
} Painting;

DECLARE_SHARED(Painting, painting)

Painting *painting_new(const Mesh *mesh, bool is_dg);
Painting *painting_copy(const Painting *painting, const Mesh *mesh);
/* Children take after their parents; a cell without one is DG. The formulas are forgotten. */
Painting *painting_inherit(const Painting *painting, const MeshChange *change);

/* These change a painting that is not shared yet. After a failure it should be dropped. */
void painting_set_cell(Painting *painting, int cell, bool is_dg);
void painting_set_neumann(Painting *painting, int boundary_facet, bool is_neumann);
/* `where` is "all", "none", or a formula that is non-zero at the centroids meant. */
bool painting_set_dg_where(Painting *painting, const Mesh *mesh, const char *where, GError **error);
bool painting_set_neumann_where(Painting *painting, const Mesh *mesh, const char *where, GError **error);
void painting_clear_facet_rules(Painting *painting, const Mesh *mesh);

bool painting_equal(const Painting *a, const Painting *b, const Mesh *mesh);
bool painting_same_neumann(const Painting *a, const Painting *b, const Mesh *mesh);
bool painting_has_neumann(const Painting *painting, const Mesh *mesh);
int painting_count_dg(const Painting *painting, const Mesh *mesh);

static inline bool painting_has_dg_beside(const Painting *painting, const Mesh *mesh, int facet)
{
    const int *cells = mesh->facets[facet].cells;
    return painting->is_dg[cells[0]] || (cells[1] != NONE && painting->is_dg[cells[1]]);
}

/* Whether the facet gets flat elements. A Neumann facet never does. */
static inline bool painting_is_broken(const Painting *painting, const Mesh *mesh, int facet)
{
    if (painting->is_neumann[facet])
        return false;
    if (painting->facet_rule[facet] == FACET_FOLLOWS_CELLS)
        return painting_has_dg_beside(painting, mesh, facet);
    return painting->facet_rule[facet] == FACET_BROKEN;
}
