#include "fem/convection.h"

/* C_ij = s Σ_k (b_k · G_j) (1 + δ_ik) / (d+2)! */
ConvectionMatrix convection_matrix(const Simplex *simplex, const Vec3 *velocities, double sign)
{
    const SimplexMap map = simplex_map(simplex);
    const double scale = sign / factorial(simplex->n_corners + 1);
    Vec3 sum = vec3(0, 0, 0);
    for (int k = 0; k < simplex->n_corners; k++)
        sum = vec3_add(sum, velocities[k]);
    ConvectionMatrix matrix = {{{0}}};
    for (int i = 0; i < simplex->n_corners; i++)
        for (int j = 0; j < simplex->n_corners; j++)
            matrix.entries[i][j] = scale * vec3_dot(vec3_add(sum, velocities[i]), map.gradients[j]);
    return matrix;
}

/* What is only the round-off of a flow along the facet counts as 0. */
double facet_normal_velocity(const CellData *cells, int facet)
{
    const Mesh *mesh = cells->mesh;
    Vec3 mean = vec3(0, 0, 0);
    for (int k = 0; k < mesh->dim; k++)
        mean = vec3_add(mean, vec3_scale(cells->velocity[mesh->facets[facet].vertices[k]], 1.0 / mesh->dim));
    const double across = vec3_dot(mean, cells->normals[facet]);
    return fabs(across) > 1e-12 * vec3_length(mean) ? across : 0;
}

bool element_is_convected(const NodeData *data, int element)
{
    if (!data->cells->velocity || !flat_mesh_is_flat(data->flat, element))
        return data->cells->velocity != NULL;
    const int facet = flat_mesh_facet_of(data->flat, element);
    return painting_facet_kind(data->flat->painting, data->flat->mesh, facet) != FACET_DIRICHLET ||
           facet_normal_velocity(data->cells, facet) <= 0;
}

/* The sign that det F would have with a little thickness. The basis function of p_k, the second node, then
 * rises along the normal, and G_1 is det F times its gradient. A seam's triangles are anticlockwise. */
static double flat_element_sign(const NodeData *data, int element, const Simplex *simplex)
{
    if (flat_mesh_is_seam(data->flat, element))
        return 1;
    const Vec3 normal = data->cells->normals[flat_mesh_facet_of(data->flat, element)];
    return vec3_dot(simplex_map(simplex).gradients[1], normal) < 0 ? -1 : 1;
}

ConvectionMatrix element_convection(const NodeData *data, int element)
{
    const FlatMesh *flat = data->flat;
    const Simplex simplex = flat_mesh_simplex(flat, element);
    Vec3 velocities[MAX_CORNERS] = {{{0}}};
    for (int k = 0; k < simplex.n_corners; k++)
        velocities[k] = data->cells->velocity[flat->node_vertex[flat_mesh_element(flat, element)[k]]];
    return convection_matrix(&simplex, velocities,
                             flat_mesh_is_flat(flat, element) ? flat_element_sign(data, element, &simplex)
                                                              : 1);
}

double facet_upwind_weight(const NodeData *data, int facet)
{
    return placement_is_contact(data->cells->placement, facet) ? 1 : data->upwind;
}

double facet_upwinding(const NodeData *data, int facet)
{
    return facet_upwind_weight(data, facet) * fabs(facet_normal_velocity(data->cells, facet)) / 2;
}

double cell_peclet(const CellData *cells, int cell)
{
    const Simplex simplex = mesh_cell_simplex(cells->mesh, cell);
    const double speed = cell_data_speed(cells, cell);
    return speed > 0 ? speed * simplex_diameter(&simplex) / (2 * cells->alpha[cell]) : 0;
}

double largest_peclet(const CellData *cells)
{
    double largest = 0;
    for (int cell = 0; cells->velocity && cell < cells->mesh->n_cells; cell++)
        largest = fmax(largest, cell_peclet(cells, cell));
    return largest;
}
