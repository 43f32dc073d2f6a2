/* One loop over thick and flat elements alike. There is no jump term and no facet integral: on a flat element
 * the matrix below *is* the DG penalty. */
#include "fem/assemble.h"

#include "fem/convection.h"
#include "fem/temper.h"

/* K_ij = α (G_i · G_j) / (d! max(J, J_min)), with G_i = adj(F)ᵀ ĝ_i */
ElementMatrix tempered_element(const Simplex *simplex, double alpha, double j_min)
{
    const SimplexMap map = simplex_map(simplex);
    double J = fabs(map.determinant);
    ElementMatrix matrix = {.true_j = J};

    J = MAX(J, j_min); /* The one line that turns FEM into DG. */

    matrix.used_j = J;
    const double scale = alpha / (factorial(simplex->n_corners - 1) * J);
    for (int i = 0; i < simplex->n_corners; i++)
        for (int j = 0; j < simplex->n_corners; j++)
            matrix.entries[i][j] = scale * vec3_dot(map.gradients[i], map.gradients[j]);
    return matrix;
}

double element_alpha(const NodeData *data, int element)
{
    return flat_mesh_is_flat(data->flat, element)
               ? facet_alpha(data->cells, flat_mesh_facet_of(data->flat, element))
               : data->cells->alpha[element];
}

ElementMatrix assemble_element(const NodeData *data, Penalty penalty, int element)
{
    const Simplex simplex = flat_mesh_simplex(data->flat, element);
    return tempered_element(&simplex, element_alpha(data, element),
                            element_threshold(data, penalty, element));
}

/* A diffusion of θ |b·n| / 2 on an element whose thickness, 1/D, is 1. */
ElementMatrix upwind_element(const NodeData *data, int flat_element)
{
    const Simplex simplex = flat_mesh_simplex(data->flat, flat_element);
    const int facet = flat_mesh_facet_of(data->flat, flat_element);
    const double upwinding = facet_upwinding(data, facet);
    return tempered_element(&simplex, upwinding,
                            upwinding > 0 ? penalty_facet_d(data->flat->mesh, facet, 1) : 1);
}

/* ∫ c φ_i φ_j. Like the load it uses the true J, so flat elements have none. */
void add_reaction(LinearSystem *system, const CellData *cells, int cell, const int *nodes,
                  const double *fixed)
{
    const int n = cells->mesh->dim + 1;
    linear_system_add_dense(system, (DenseTerm){nodes, n, cells->reaction + (gsize)cell * n * n, .stride = n},
                            fixed);
    if (cells->has_negative_reaction)
        linear_system_allow_indefinite(system);
}

/* Each term is added by itself: summed into the diffusion first, a weak one would lose its digits. */
void add_element(LinearSystem *system, const NodeData *data, Penalty penalty, int element)
{
    const int *nodes = flat_mesh_element(data->flat, element);
    const int n_corners = data->flat->mesh->dim + 1;
    const bool is_flat = flat_mesh_is_flat(data->flat, element);

    const ElementMatrix diffusion = assemble_element(data, penalty, element);
    linear_system_add_element(system, nodes, n_corners, diffusion.entries, data->fixed);
    if (data->cells->reaction && !is_flat)
        add_reaction(system, data->cells, element, nodes, data->fixed);
    if (!data->cells->velocity || !element_is_convected(data, element))
        return;
    const ConvectionMatrix convection = element_convection(data, element);
    linear_system_add_element(system, nodes, n_corners, convection.entries, data->fixed);
    if (is_flat) {
        const ElementMatrix upwinding = upwind_element(data, element);
        linear_system_add_element(system, nodes, n_corners, upwinding.entries, data->fixed);
    }
}

/* ∫ robin φ_k φ_l; and for a floating part, a spring from its first node to 0. The part's load sums to 0, so
 * the spring stays slack, and only picks one of the solutions. */
void add_boundary_terms(LinearSystem *system, const NodeData *data)
{
    const FlatMesh *flat = data->flat;
    for (int i = 0; i < data->facets->n_natural; i++) {
        const NaturalFacet *natural = &data->facets->natural[i];
        const FacetNodes nodes = flat_mesh_facet_nodes(flat, natural->facet, 0);
        linear_system_add_dense(
            system, (DenseTerm){nodes.at, flat->mesh->dim, (const double *)natural->robin, .stride = MAX_DIM},
            data->fixed);
    }
    for (int i = 0; i < data->floating->count; i++) {
        const FloatingPart *part = &data->floating->parts[i];
        linear_system_add_dense(
            system, (DenseTerm){flat_mesh_element(flat, part->first_cell), 1, &part->spring, .stride = 1},
            data->fixed);
    }
}

LinearSystem *assemble(const NodeData *data, const Sparsity *pattern, Penalty penalty)
{
    penalty = penalty_resolved(penalty, data->flat);
    LinearSystem *system = linear_system_with_load(pattern, data->load);
    for (int element = 0; element < data->flat->n_elements; element++)
        add_element(system, data, penalty, element);
    add_boundary_terms(system, data);
    return system;
}

/* A flat element's diffusion matrix is zero but for its two coincident nodes, and zeros are not stored. On a
 * seam all three nodes are coupled. */
Sparsity *assemble_pattern(const NodeData *data)
{
    const FlatMesh *flat = data->flat;
    const int n_corners = flat->mesh->dim + 1, n_cells = flat->mesh->n_cells;
    const int *seam = flat_mesh_element(flat, flat->n_elements - flat->n_seam);
    const Cliques sets[] = {
        {.nodes = flat->elements, .count = n_cells, .stride = n_corners, .size = n_corners},
        {.nodes = flat_mesh_element(flat, n_cells),
         .count = flat->n_flat,
         .stride = n_corners,
         .size = data->cells->velocity ? n_corners : 2},
        {.nodes = seam, .count = flat->n_seam, .stride = n_corners, .size = n_corners},
    };
    return sparsity_new(flat->n_unknowns, sets, G_N_ELEMENTS(sets));
}
