#include "model/solve/flux_field.h"

#include "model/solve/discretisation.h"
#include "model/solve/noise.h"

#include <glib/gi18n.h>

Vec3 solution_flux(const Solution *solution, int cell)
{
    const ThickMesh *thick = solution->thick;
    if (!thick)
        return cell_flux(solution->data, solution->values, cell);
    double corners[MAX_CORNERS] = {0};
    for (int k = 0; k <= thick->mesh->dim; k++)
        corners[k] = solution->values[mesh_cell(thick->mesh, cell)[k]];
    return vec3_scale(linear_gradient(thick->mesh, cell, corners), -thick->cells->alpha[cell]);
}

const char *solution_lacks_imbalances(const Solution *solution)
{
    if (solution->thick)
        return _("The flux imbalance is defined for flat elements only. Set the width β to 0.");
    if (solution->is_preview)
        return _("A preview is too rough to show the flux imbalance. It appears after the full solve.");
    return NULL;
}

/* With nodes of its own, its balance is one of the equations solved. */
static bool must_balance(const FlatMesh *flat, int cell)
{
    const Mesh *mesh = flat->mesh;
    for (int k = 0; k <= mesh->dim; k++) {
        const int f = mesh_cell_facets(mesh, cell)[k];
        if (!painting_is_broken(flat->painting, mesh, f) &&
            !facet_kind_is_natural(painting_facet_kind(flat->painting, mesh, f)))
            return false;
    }
    return true;
}

static double power_of_ten_above(double value)
{
    return pow(10, ceil(log10(value)));
}

ImbalanceSizes imbalance_sizes(const Solution *solution)
{
    const Mesh *mesh = solution->flat->mesh;
    double *sizes = discretisation_imbalances(solution).of_cell;
    const CellData *cells = solution->data->cells;
    const double size_of_u = fmax(fabs(solution->norms.u_min), fabs(solution->norms.u_max));
    const double noise = solution_noise(solution);
    double largest = 0, round_off = 0;
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const Simplex simplex = mesh_cell_simplex(mesh, cell);
        const double diameter = simplex_diameter(&simplex), across = pow(diameter, mesh->dim - 1);
        const double speed = cell_data_speed(cells, cell);
        const double of_noise = noise * (cells->alpha[cell] / diameter + speed) * across;
        const double flux = vec3_length(solution_flux(solution, cell)) + speed * size_of_u;
        sizes[cell] = fabs(sizes[cell]);
        round_off = fmax(round_off, must_balance(solution->flat, cell) ? sizes[cell] : of_noise);
        largest = fmax(largest, fmax(sizes[cell], across * flux));
    }
    /* Where nothing flows, the scale is set by round-off alone. */
    const double depth = 1e12, least_depth = 100;
    const double high = power_of_ten_above(fmax(fmax(largest, least_depth * round_off), 1e-200));
    const Range range = largest > 0 || round_off > 0
                            ? (Range){power_of_ten_above(fmax(round_off, 0.5 * high / depth)), high}
                            : (Range){1 / depth, 1};
    for (int cell = 0; cell < mesh->n_cells; cell++)
        sizes[cell] = fmax(sizes[cell], range.low);
    return (ImbalanceSizes){sizes, range};
}
