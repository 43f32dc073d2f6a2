#include "model/solve/noise.h"

#include "base/number.h"

enum { MOST_SAMPLES = 64 };

/* As shares of max |u_h|. The greater is the accuracy of a preview. What a stiff penalty loses beyond that is
 * meant to be seen. */
#define LEAST_NOISE 1e-13
#define MOST_NOISE 1e-6

static double round_off_of(const Formula *formula, Vec3 point)
{
    const double round_off = formula ? formula_round_off(formula, point) : 0;
    return isfinite(round_off) ? round_off : 0;
}

/* A source f gives a u of about f / (α / L² + |b| / L + c). */
static double noise_from_sources(const CellData *cells)
{
    const Mesh *mesh = cells->mesh;
    double noise = 0;
    for (int cell = 0; cell < mesh->n_cells; cell += 1 + mesh->n_cells / MOST_SAMPLES) {
        const Coefficients *data = cell_data_coefficients(cells, cell);
        const Vec3 point = mesh_cell_centroid(mesh, cell);
        const double stiffness =
            (cells->alpha[cell] / mesh->extent + cell_data_speed(cells, cell)) / mesh->extent +
            fabs(formula_at(data->reaction.formula, point));
        noise = fmax(noise, stiffness > 0 ? round_off_of(data->source.formula, point) / stiffness : 0);
    }
    return noise;
}

/* g = sin(πx) is 10⁻¹⁶ at x = 1, and that may be all there is to u_h. */
static double noise_from_fixed_values(const Solution *solution)
{
    const FlatMesh *flat = solution->flat;
    const int step = 1 + (flat->n_nodes - flat->n_unknowns) / MOST_SAMPLES;
    double noise = 0;
    for (int node = flat->n_unknowns; node < flat->n_nodes; node += step) {
        const Datum g =
            problem_datum(solution->document->problem, flat_mesh_fixing_entry(flat, node), PROBLEM_DIRICHLET);
        noise = fmax(noise, round_off_of(g.formula, flat_mesh_point(flat, node)));
    }
    return noise;
}

double solution_noise(const Solution *solution)
{
    const double size = fmax(fabs(solution->norms.u_min), fabs(solution->norms.u_max));
    const double share =
        solution->is_preview ? MOST_NOISE : fmin(LEAST_NOISE + 4 * solution->round_off, MOST_NOISE);
    return share * size + 2 * (noise_from_sources(solution->data->cells) + noise_from_fixed_values(solution));
}

bool solution_is_constant(const Solution *solution)
{
    const Norms norms = solution->norms;
    return fmax(norms.u_max - norms.u_min, norms.max_jump) <= 2 * solution_noise(solution);
}

double range_simplest(Range range)
{
    const double middle = range.low + range_width(range) / 2;
    if (range.low <= 0 && range.high >= 0)
        return 0;
    for (int digits = 1; digits < 17; digits++) {
        const double rounded = g_ascii_strtod(number_short(middle, digits).text, NULL);
        if (rounded >= range.low && rounded <= range.high)
            return rounded;
    }
    return middle;
}
