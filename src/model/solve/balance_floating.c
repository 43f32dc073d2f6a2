#include "model/solve/balance_floating.h"

#include "base/number.h"

#include <glib/gi18n.h>

/* Data that balance exactly are off by the discretisation error here, and not just by that of quadrature. */
#define CONVECTED_BALANCE_TOLERANCE (10 * BALANCE_TOLERANCE)

/* [n_nodes] for f = 1 in the floating parts */
static double *unit_response(const NodeData *data, const Factors *factors)
{
    const FlatMesh *flat = data->flat;
    g_autofree double *load = g_new0(double, flat->n_nodes);
    for (int cell = 0; cell < flat->mesh->n_cells; cell++) {
        const Simplex simplex = mesh_cell_simplex(flat->mesh, cell);
        for (int k = 0; data->floating->cell_part[cell] != NONE && k < simplex.n_corners; k++)
            load[flat_mesh_element(flat, cell)[k]] += simplex_measure(&simplex) / simplex.n_corners;
    }
    double *response = g_new0(double, flat->n_nodes);
    direct_solve(factors, load, response);
    return response;
}

static bool check_excess(const NodeData *data, const FloatingPart *part, double excess, GError **error)
{
    const Problem *problem = data->cells->problem;
    const Mesh *mesh = data->flat->mesh;
    /* Data are checked against a u that is given, and balance if it holds. */
    if (isfinite(excess) && (problem->given[PROBLEM_EXACT] ||
                             fabs(excess) * part->measure <= CONVECTED_BALANCE_TOLERANCE * part->load_size))
        return true;
    return problem_fail(problem, (FormulaOrigin){NONE, PROBLEM_VELOCITY}, error,
                        _("The part of the mesh around %s has no Dirichlet or Robin boundary and no "
                          "reaction, and with this flow its source and flux do not balance. Give the side "
                          "where the flow enters a Dirichlet condition."),
                        number_point(mesh_cell_centroid(mesh, part->first_cell), mesh->dim).text);
}

bool balance_floating_parts(Solution *solution, const Factors *factors, GError **error)
{
    const NodeData *data = solution->data;
    const FlatMesh *flat = data->flat;
    g_autofree double *response = unit_response(data, factors);
    g_autofree double *excess = g_new0(double, data->floating->count);
    for (int i = 0; i < data->floating->count; i++) {
        const int node = flat_mesh_element(flat, data->floating->parts[i].first_cell)[0];
        excess[i] = solution->values[node] == 0 ? 0 : solution->values[node] / response[node];
        if (!check_excess(data, &data->floating->parts[i], excess[i], error))
            return false;
    }
    for (int corner = 0; corner < flat->mesh->n_cells * (flat->mesh->dim + 1); corner++) {
        const int part = data->floating->cell_part[corner / (flat->mesh->dim + 1)],
                  node = flat->elements[corner];
        if (part != NONE)
            solution->values[node] -= excess[part] * response[node];
        response[node] = 0; /* cells share nodes */
    }
    g_autoptr(FloatingParts) floating = floating_parts_with_excess(data->floating, flat->mesh, excess);
    const NodeData parts = {.cells = data->cells, data->facets, floating};
    g_autoptr(NodeData) balanced = node_data_repainted(&parts, flat, data->upwind, error);
    if (balanced)
        SHARED_SET(node_data, &solution->data, balanced);
    return balanced != NULL;
}
