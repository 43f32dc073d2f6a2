#include "fem/node_data.h"

static void node_data_clear(NodeData *data)
{
    flat_mesh_unref(data->flat);
    cell_data_unref(data->cells);
    facet_data_unref(data->facets);
    floating_parts_unref(data->floating);
    g_free(data->load);
    g_free(data->fixed);
}

DEFINE_SHARED(NodeData, node_data)

/* Where a contact meets the boundary g may jump as u does, and each side takes its own limit. */
static double one_sided(const Formula *g, const Mesh *mesh, int facet, Vec3 point, double value)
{
    const Vec3 centroid = mesh_facet_centroid(mesh, facet);
    const double near = formula_at(g, vec3_lerp(point, centroid, 1e-8)),
                 far = formula_at(g, vec3_lerp(point, centroid, 2e-8));
    return fabs(near - value) > 1e3 * fabs(far - near) + 1e-12 * fabs(value) ? 2 * near - far : value;
}

static bool fix_dirichlet_nodes(NodeData *data, GError **error)
{
    const FlatMesh *flat = data->flat;
    const Mesh *mesh = flat->mesh;
    const Problem *problem = data->cells->problem;
    g_autofree bool *is_on_contact = painting_contact_vertices(flat->painting, mesh);
    for (int node = flat->n_unknowns; node < flat->n_nodes; node++) {
        const Datum g = problem_datum(problem, flat_mesh_fixing_entry(flat, node), PROBLEM_DIRICHLET);
        const Vec3 point = flat_mesh_point(flat, node);
        double *value = &data->fixed[node];
        *value = formula_at_inexact(g.formula, point, mesh_round_off(mesh));
        if (is_on_contact && is_on_contact[flat->node_vertex[node]])
            *value = one_sided(g.formula, mesh, flat_mesh_fixing_facet(flat, node), point, *value);
        if (!datum_check_values(problem, g, &point, value, 1, mesh->dim, error))
            return false;
    }
    return true;
}

double node_data_corner_load(const NodeData *data, int cell, int corner)
{
    const Mesh *mesh = data->cells->mesh;
    const double load = data->cells->load[cell * (mesh->dim + 1) + corner];
    if (data->floating->count == 0 || data->floating->cell_part[cell] == NONE)
        return load;
    const Simplex simplex = mesh_cell_simplex(mesh, cell);
    return load - data->floating->parts[data->floating->cell_part[cell]].excess * simplex_measure(&simplex) /
                      simplex.n_corners;
}

/* The load uses the true J, so flat elements carry none. */
static void add_loads(NodeData *data)
{
    const FlatMesh *flat = data->flat;
    const Mesh *mesh = flat->mesh;
    for (int cell = 0; cell < mesh->n_cells; cell++)
        for (int k = 0; k <= mesh->dim; k++)
            data->load[flat_mesh_element(flat, cell)[k]] += node_data_corner_load(data, cell, k);
    for (int i = 0; i < data->facets->n_natural; i++) {
        const NaturalFacet *natural = &data->facets->natural[i];
        const FacetNodes nodes = flat_mesh_facet_nodes(flat, natural->facet, 0);
        for (int k = 0; k < mesh->dim; k++)
            data->load[nodes.at[k]] += natural->load[k];
    }
}

NodeData *node_data_repainted(const NodeData *old, const FlatMesh *flat, double upwind, GError **error)
{
    g_autoptr(NodeData) data = g_atomic_rc_box_new0(NodeData);
    *data = (NodeData){flat_mesh_ref(flat),
                       cell_data_ref(old->cells),
                       facet_data_ref(old->facets),
                       floating_parts_ref(old->floating),
                       upwind,
                       g_new0(double, flat->n_nodes),
                       g_new0(double, flat->n_nodes)};
    add_loads(data);
    return fix_dirichlet_nodes(data, error) ? g_steal_pointer(&data) : NULL;
}

NodeData *node_data_new(const FlatMesh *flat, const CellData *cells, double upwind, GError **error)
{
    g_autoptr(CellData) held = cell_data_ref(cells);
    g_autoptr(FacetData) facets = facet_data_new(cells, error);
    g_autoptr(FloatingParts) floating = facets ? floating_parts_new(cells, facets, error) : NULL;
    if (!floating)
        return NULL;
    return node_data_repainted(&(NodeData){.cells = held, facets, floating}, flat, upwind, error);
}

void node_data_fix_means(const NodeData *data, WantedMean wanted, double *values)
{
    const FloatingParts *floating = data->floating;
    const FlatMesh *flat = data->flat;
    if (floating->count == 0)
        return;
    const int n = flat->mesh->dim + 1;
    g_autofree long double *integrals = g_new0(long double, floating->count);
    g_autofree int *node_part = g_new0(int, flat->n_nodes); /* plus 1 */
    for (int cell = 0; cell < flat->mesh->n_cells; cell++) {
        const int part = floating->cell_part[cell];
        const Simplex simplex = mesh_cell_simplex(flat->mesh, cell);
        for (int k = 0; part != NONE && k < n; k++) {
            integrals[part] += simplex_measure(&simplex) / n * values[flat_mesh_element(flat, cell)[k]];
            node_part[flat_mesh_element(flat, cell)[k]] = part + 1;
        }
    }
    for (int node = 0; node < flat->n_nodes; node++) {
        const FloatingPart *part = node_part[node] > 0 ? &floating->parts[node_part[node] - 1] : NULL;
        if (part && part->measure > 0)
            values[node] += (wanted == MEAN_ZERO ? 0 : part->mean) -
                            (double)(integrals[node_part[node] - 1] / part->measure);
    }
}
