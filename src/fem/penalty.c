#include "fem/penalty.h"

#include "base/error.h"
#include "base/number.h"

#include <float.h>
#include <glib/gi18n.h>

Penalty penalty_default(int dim)
{
    return (Penalty){.mode = PENALTY_EXPONENT, .value = dim + 2};
}

Penalty penalty_fitted(int dim)
{
    return (Penalty){.mode = PENALTY_FITTED, .value = dim + 2};
}

bool penalty_equal(Penalty a, Penalty b)
{
    return a.mode == b.mode && a.value == b.value && a.temper_all == b.temper_all;
}

bool penalty_same_family(Penalty a, Penalty b)
{
    return a.temper_all == b.temper_all &&
           (a.mode == b.mode || (penalty_is_uniform(a) && penalty_is_uniform(b)));
}

bool penalty_is_exponent(Penalty penalty)
{
    return penalty.mode != PENALTY_JMIN && penalty.mode != PENALTY_D;
}

double penalty_base(Penalty penalty, const Mesh *mesh)
{
    const double coarsest = 0.1;
    return penalty.mode == PENALTY_FITTED ? fmin(coarsest, pow(mesh->n_cells, -1.0 / mesh->dim))
                                          : mesh->h / mesh->extent;
}

/* η^(p−d) */
static double fitted_factor(Penalty penalty, const Mesh *mesh)
{
    return pow(penalty_base(penalty, mesh), penalty.value - mesh->dim);
}

static double mean_jacobian(const Mesh *mesh)
{
    return factorial(mesh->dim) * mesh->measure / mesh->n_cells;
}

static double j_min_of_exponent(const Mesh *mesh, double h, double p)
{
    return pow(mesh->extent, mesh->dim) * pow(h / mesh->extent, p);
}

double penalty_typical_j_min(Penalty penalty, const Mesh *mesh)
{
    if (penalty.mode == PENALTY_FITTED)
        return mean_jacobian(mesh) * fitted_factor(penalty, mesh);
    if (penalty_is_exponent(penalty))
        return j_min_of_exponent(mesh, mesh->h, penalty.value);
    return penalty.mode == PENALTY_JMIN ? penalty.value : pow(mesh->h, mesh->dim - 1) / penalty.value;
}

Penalty penalty_resolved(Penalty penalty, const FlatMesh *flat)
{
    if (!penalty_is_uniform(penalty) || flat_mesh_seams(flat))
        return penalty;
    return (Penalty){PENALTY_JMIN, penalty_typical_j_min(penalty, flat->mesh), penalty.temper_all};
}

bool penalty_check(Penalty penalty, const Mesh *mesh, GError **error)
{
    if (!penalty_is_exponent(penalty) && !(penalty.value > 0))
        return fail(error, ERROR_SOLVE, _("%s must be positive, but is %s."),
                    penalty.mode == PENALTY_JMIN ? "J_min" : "D", number_short(penalty.value, 6).text);
    if (mesh->n_cells == 0)
        return true;
    const double widest_ratio = 1e100;
    const double j_min = penalty_typical_j_min(penalty, mesh);
    const double ratio = j_min / pow(mesh->h, mesh->dim);
    if (!(ratio >= 1 / widest_ratio && ratio <= widest_ratio))
        return fail(
            error, ERROR_SOLVE,
            _("J_min = %s is beyond what floating point can solve with on this mesh. Choose one nearer "
              "to %s, which is p = %d."),
            number_short(j_min, 3).text,
            number_short(penalty_typical_j_min(penalty_at_exponent(penalty, mesh, mesh->dim + 2), mesh), 3)
                .text,
            mesh->dim + 2);
    return true;
}

/* A point has no diameter: in 1D, the mean length of the cells next to it. */
static double facet_size(const Mesh *mesh, int facet)
{
    if (mesh->dim > 1) {
        const Simplex simplex = mesh_facet_simplex(mesh, facet);
        return simplex_diameter(&simplex);
    }
    const int *cells = mesh->facets[facet].cells;
    const Simplex first = mesh_cell_simplex(mesh, cells[0]);
    const Simplex second = mesh_cell_simplex(mesh, cells[1] == NONE ? cells[0] : cells[1]);
    return (simplex_measure(&first) + simplex_measure(&second)) / 2;
}

/* The harmonic mean. A degenerate cell does not count: its J is only round-off. */
static double jacobian_beside(const Mesh *mesh, const int cells[2])
{
    double inverses = 0;
    int count = 0;
    for (int side = 0; side < 2; side++) {
        const int cell = cells[side];
        if (cell == NONE || mesh_cell_is_degenerate(mesh, cell))
            continue;
        const Simplex simplex = mesh_cell_simplex(mesh, cell);
        inverses += 1 / fabs(simplex_map(&simplex).determinant);
        count++;
    }
    return count > 0 ? count / inverses : mean_jacobian(mesh);
}

double penalty_facet_d(const Mesh *mesh, int facet, double j_min)
{
    return factorial(mesh->dim - 1) * mesh_facet_measure(mesh, facet) / j_min;
}

double penalty_facet_j_min(Penalty penalty, const Mesh *mesh, int facet)
{
    if (penalty_is_uniform(penalty))
        return penalty_typical_j_min(penalty, mesh);
    if (penalty.mode == PENALTY_FITTED)
        return jacobian_beside(mesh, mesh->facets[facet].cells) * fitted_factor(penalty, mesh);
    const double j_min = penalty.mode == PENALTY_D
                             ? factorial(mesh->dim - 1) * mesh_facet_measure(mesh, facet) / penalty.value
                             : j_min_of_exponent(mesh, facet_size(mesh, facet), penalty.value);
    /* A facet of a degenerate cell may have no size at all. */
    return j_min > 0 ? j_min : penalty_typical_j_min(penalty, mesh);
}

double penalty_stitched_j_min(Penalty penalty, const Mesh *mesh, const Seams *seams, int facet)
{
    if (!seams_facet(seams, facet) || !penalty_is_exponent(penalty))
        return penalty_facet_j_min(penalty, mesh, facet);
    penalty.value -= 1;
    const int cells[] = {mesh->facets[facet].cells[0], seams_cell_beyond(seams, mesh, facet)};
    return penalty.mode == PENALTY_FITTED ? jacobian_beside(mesh, cells) * fitted_factor(penalty, mesh)
                                          : penalty_facet_j_min(penalty, mesh, facet);
}

/* The harmonic mean would sink with the J of a nearly flat cell, and so never raise it. */
static double largest_jacobian_around(const Mesh *mesh, int cell)
{
    double largest = 0;
    for (int k = 0; k <= mesh->dim; k++) {
        const int *sides = mesh->facets[mesh_cell_facets(mesh, cell)[k]].cells;
        const int beyond[] = {sides[0] == cell ? sides[1] : sides[0], NONE};
        if (beyond[0] != NONE && !mesh_cell_is_degenerate(mesh, beyond[0]))
            largest = fmax(largest, jacobian_beside(mesh, beyond));
    }
    return largest;
}

double penalty_cell_j_min(Penalty penalty, const Mesh *mesh, int cell)
{
    double largest = penalty.mode == PENALTY_FITTED
                         ? largest_jacobian_around(mesh, cell) * fitted_factor(penalty, mesh)
                         : 0;
    for (int k = 0; k <= mesh->dim; k++)
        largest = fmax(largest, penalty_facet_j_min(penalty, mesh, mesh_cell_facets(mesh, cell)[k]));
    return largest;
}

PenaltySummary penalty_summarise(Penalty penalty, const FlatMesh *flat)
{
    const Mesh *mesh = flat->mesh;
    const Seams *seams = flat_mesh_seams(flat);
    penalty = penalty_resolved(penalty, flat);
    PenaltySummary summary = {{INFINITY, 0}, {INFINITY, 0}};
    const bool is_used = flat_mesh_has_penalised_elements(flat);
    for (int i = 0; i < (is_used ? flat->n_broken + flat->n_seam : mesh->n_facets); i++) {
        const int facet = !is_used             ? i
                          : i < flat->n_broken ? flat->broken[i].facet
                                               : flat->flat_facet[flat->n_flat - 1 - (i - flat->n_broken)];
        if (placement_is_contact(flat->painting->placement, facet))
            continue;
        const double j_min = penalty_stitched_j_min(penalty, mesh, seams, facet);
        range_include(&summary.j_min, j_min);
        range_include(&summary.d, penalty_facet_d(mesh, facet, j_min));
    }
    summary.is_uniform = summary.j_min.high <= summary.j_min.low * (1 + 1e-12);
    return summary;
}

double penalty_exponent(Penalty penalty, const Mesh *mesh)
{
    if (penalty_is_exponent(penalty))
        return penalty.value;
    const double p = log(penalty_typical_j_min(penalty, mesh) / pow(mesh->extent, mesh->dim)) /
                     log(mesh->h / mesh->extent);
    return isfinite(p) ? p : mesh->dim + 2;
}

Penalty penalty_at_exponent(Penalty penalty, const Mesh *mesh, double p)
{
    const double j_min = j_min_of_exponent(mesh, mesh->h, p);
    if (penalty_is_exponent(penalty))
        penalty.value = p;
    else
        penalty.value = penalty.mode == PENALTY_JMIN ? j_min : pow(mesh->h, mesh->dim - 1) / j_min;
    return penalty;
}

/* With b the base, flat elements are b^(d−p) times stiffer than cells, and the cells' own condition number is
 * about b⁻² / 20. So the relative error of a solve is near ε b^(d−2−p) / 20. */
double penalty_round_off_exponent(Penalty penalty, const Mesh *mesh)
{
    const double base = penalty_base(penalty, mesh);
    return base < 1 ? mesh->dim - 2 - log(20 * ROUND_OFF_SHOWS / DBL_EPSILON) / log(base) : INFINITY;
}

double penalty_expected_l2_order(int dim, double p)
{
    return CLAMP(p - dim, 0, 2);
}

double penalty_expected_h1_order(int dim, double p)
{
    return CLAMP(p - dim, 0, 1);
}

bool penalty_exponent_is_moot(Penalty penalty, const Mesh *mesh)
{
    return mesh->n_cells > 0 && penalty_base(penalty, mesh) > 0.8;
}
