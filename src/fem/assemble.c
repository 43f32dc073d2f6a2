/* One loop over thick and flat elements alike. There is no jump term and no facet integral: on a flat element
 * the matrix below *is* the DG penalty. */
#include "fem/assemble.h"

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

double facet_alpha(const CellData *cells, int facet)
{
    const int *sides = cells->mesh->facets[facet].cells;
    const double a = cells->alpha[sides[0]], b = sides[1] == NONE ? a : cells->alpha[sides[1]];
    return a == b ? a : 2 / (1 / a + 1 / b);
}

static double element_alpha(const NodeData *data, int element)
{
    return flat_mesh_is_flat(data->flat, element)
               ? facet_alpha(data->cells, flat_mesh_facet_of(data->flat, element))
               : data->cells->alpha[element];
}

ElementMatrix assemble_element(const NodeData *data, Penalty penalty, int element)
{
    const Simplex simplex = flat_mesh_simplex(data->flat, element);
    return tempered_element(&simplex, element_alpha(data, element),
                            element_threshold(penalty, data->flat, element));
}

LinearSystem *assemble(const NodeData *data, const Sparsity *pattern, Penalty penalty)
{
    const FlatMesh *flat = data->flat;
    const int n_corners = flat->mesh->dim + 1;
    penalty = penalty_resolved(penalty, flat->mesh);

    LinearSystem *system = linear_system_with_load(pattern, data->load);
    for (int element = 0; element < flat->n_elements; element++) {
        const int *nodes = flat_mesh_element(flat, element);
        const ElementMatrix matrix = assemble_element(data, penalty, element);
        linear_system_add_element(system, nodes, n_corners, matrix.entries, data->fixed);
    }
    return system;
}

/* A flat element's matrix is zero but for its two coincident nodes, and zeros are not stored. */
Sparsity *assemble_pattern(const FlatMesh *flat)
{
    const int n_corners = flat->mesh->dim + 1, n_cells = flat->mesh->n_cells;
    const Cliques sets[] = {
        {.nodes = flat->elements, .count = n_cells, .stride = n_corners, .size = n_corners},
        {.nodes = flat_mesh_element(flat, n_cells), .count = flat->n_flat, .stride = n_corners, .size = 2},
    };
    return sparsity_new(flat->n_unknowns, sets, G_N_ELEMENTS(sets));
}
