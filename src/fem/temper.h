/* Which elements are tempered, that is, have their J raised to J_min: flat elements, cells that are
 * degenerate to round-off, and with temper-all every cell. */
#pragma once

#include "fem/node_data.h"
#include "fem/penalty.h"

static inline bool cell_is_tempered(Penalty penalty, const Mesh *mesh, int cell)
{
    return penalty.temper_all || mesh_cell_is_degenerate(mesh, cell);
}

/* On a contact J_min is physics: whatever makes α D the conductance. The penalty sets it elsewhere. */
static inline double facet_j_min(const NodeData *data, Penalty penalty, int facet)
{
    const Mesh *mesh = data->flat->mesh;
    if (!placement_is_contact(data->cells->placement, facet))
        return penalty_stitched_j_min(penalty, mesh, flat_mesh_seams(data->flat), facet);
    return facet_alpha(data->cells, facet) * penalty_facet_d(mesh, facet, 1) /
           data->facets->conductance[facet];
}

/* α D: the flux through a broken facet over its jump. */
static inline double facet_conductance(const NodeData *data, Penalty penalty, int facet)
{
    return facet_alpha(data->cells, facet) *
           penalty_facet_d(data->flat->mesh, facet, facet_j_min(data, penalty, facet));
}

/* The J_min of a thick or flat element, whether it is tempered or not. */
static inline double element_j_min(const NodeData *data, Penalty penalty, int element)
{
    return flat_mesh_is_flat(data->flat, element)
               ? facet_j_min(data, penalty, flat_mesh_facet_of(data->flat, element))
               : penalty_cell_j_min(penalty, data->flat->mesh, element);
}

/* A threshold is what tempered_element() gets: J_min, or 0 for an element that is not tempered. */
static inline double cell_threshold(Penalty penalty, const Mesh *mesh, int cell)
{
    return cell_is_tempered(penalty, mesh, cell) ? penalty_cell_j_min(penalty, mesh, cell) : 0;
}

static inline double element_threshold(const NodeData *data, Penalty penalty, int element)
{
    return flat_mesh_is_flat(data->flat, element) ? element_j_min(data, penalty, element)
                                                  : cell_threshold(penalty, data->flat->mesh, element);
}

bool any_cell_is_tempered(Penalty penalty, const Mesh *mesh);
/* False for plain FEM: no flat elements but those of contacts, and no threshold on sound cells. */
bool penalty_takes_part(Penalty penalty, const FlatMesh *flat);

/* Whether temper-all raises the J of a cell that is not degenerate. */
bool cell_is_softened(Penalty penalty, const Mesh *mesh, int cell);
int count_softened_cells(Penalty penalty, const Mesh *mesh);
/* Whether the two are sure to soften the same cells of any mesh. */
bool penalties_soften_alike(Penalty a, Penalty b);
