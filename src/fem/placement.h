/* Which entry of a problem holds in each cell and on each facet of a mesh. It does not depend on their data.
 */
#pragma once

#include "fem/problem.h"
#include "mesh/groups.h"
#include "mesh/seams/seams.h"

/* Cells that take their data from the same regions. NONE stands for the problem's own formula. */
typedef struct {
    int region; /* the last that selects them */
    int diffusion, source, reaction;
} Material;

typedef enum {
    FACET_INNER,
    FACET_DIRICHLET,
    FACET_NEUMANN,
    FACET_ROBIN,
    FACET_CONTACT,
    FACET_SEAM, /* it has one cell, but is no boundary. A contact may lie on it: see placement_is_contact() */
} FacetKind;

/* What became of one entry. */
typedef struct {
    FacetKind kind; /* of its facets */
    int n_selected; /* cells or facets */
    int n_held;     /* those of them that no later entry took; of a region, where any of its data hold */
} Placed;

typedef struct {
    int n_entries;
    Placed *entries; /* [n_entries] */
    int n_materials;
    Material *materials; /* [n_materials] the first is that of no region. Some may have no cell */
    int *cell_material;  /* [n_cells], or NULL without regions */
    gint16 *facet_entry; /* [n_facets] or NONE; NULL without conditions and contacts */
    Seams *seams;        /* NULL unless the mesh is stitched */
    GError *fault;       /* a PROBLEM_ERROR on the first selection that is empty or cannot be made, or NULL */
} Placement;

DECLARE_SHARED(Placement, placement)

/* Of a problem with no entries, on any mesh. */
Placement *placement_new_plain(void);
Placement *placement_new(const Mesh *mesh, const MeshGroups *groups, const Seams *seams,
                         const Problem *problem);
/* The materials alone, for cells that each take after one of `placement`'s. */
Placement *placement_of_children(const Placement *placement, const int *parents, int n_cells);

/* False, with its fault, if it has one. */
bool placement_check(const Placement *placement, GError **error);
bool placement_has(const Placement *placement, FacetKind kind);

static inline int placement_material(const Placement *placement, int cell)
{
    return placement->cell_material ? placement->cell_material[cell] : 0;
}

/* The last region that selects the cell, or NONE. */
static inline int placement_region(const Placement *placement, int cell)
{
    return placement->materials[placement_material(placement, cell)].region;
}

static inline int placement_facet_entry(const Placement *placement, int facet)
{
    return placement->facet_entry ? placement->facet_entry[facet] : NONE;
}

static inline bool placement_is_seam(const Placement *placement, int facet)
{
    return seams_facet(placement->seams, facet) != NULL;
}

/* Whether the facet is on the boundary of the domain, which a seam is not. */
static inline bool placement_is_boundary(const Placement *placement, const Mesh *mesh, int facet)
{
    return mesh_facet_is_boundary(mesh, facet) && !placement_is_seam(placement, facet);
}

static inline FacetKind placement_facet_kind(const Placement *placement, const Mesh *mesh, int facet)
{
    if (placement_is_seam(placement, facet))
        return FACET_SEAM;
    const int entry = placement_facet_entry(placement, facet);
    if (entry != NONE)
        return placement->entries[entry].kind;
    return mesh_facet_is_boundary(mesh, facet) ? FACET_DIRICHLET : FACET_INNER;
}

static inline bool placement_is_contact(const Placement *placement, int facet)
{
    const int entry = placement_facet_entry(placement, facet);
    return entry != NONE && placement->entries[entry].kind == FACET_CONTACT;
}

/* Whether a boundary condition or a contact holds on the facet. */
static inline bool placement_has_condition(const Placement *placement, const Mesh *mesh, int facet)
{
    return placement_is_boundary(placement, mesh, facet) || placement_is_contact(placement, facet);
}

/* Neumann or Robin: a condition on the flux, which needs no flat element and fixes no node. */
static inline bool facet_kind_is_natural(FacetKind kind)
{
    return kind == FACET_NEUMANN || kind == FACET_ROBIN;
}
