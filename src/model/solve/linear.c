#include "model/solve/linear.h"

#include "base/error.h"
#include "base/number.h"
#include "base/parallel.h"
#include "fem/compare/schemes.h"
#include "fem/fast/patches.h"
#include "model/solve/balance_floating.h"
#include "model/solve/budget.h"
#include "model/solve/discretisation.h"
#include "model/solve/summary.h"
#include "solver/two_level.h"
#include "solver/vector.h"

#include <glib/gi18n.h>

struct CoarseJob {
    Solution *solution;
    CoarseSpace *coarse; /* NULL after a failure */
    SideTask *task;
};

static void factor_coarse(void *data)
{
    CoarseJob *job = data;
    job->coarse = coarse_space_new(job->solution->data, NULL);
}

CoarseJob *coarse_job_start(Solution *solution)
{
    CoarseJob *job = g_new0(CoarseJob, 1);
    job->solution = solution;
    job->task = side_task_start(factor_coarse, job);
    return job;
}

void coarse_job_finish(CoarseJob *job)
{
    if (!job)
        return;
    side_task_finish(job->task);
    job->solution->coarse = job->coarse;
    g_free(job);
}

/* [n_nodes] the middle of the box around a cell that has the node. So cuts run between cells, and on a grid
 * along its lines. */
static PlanePoint *node_places(const FlatMesh *flat)
{
    PlanePoint *places = g_new0(PlanePoint, flat->n_nodes);
    for (int cell = 0; cell < flat->mesh->n_cells; cell++) {
        const Simplex simplex = mesh_cell_simplex(flat->mesh, cell);
        for (int k = 0; k < 2; k++) {
            Range extent = RANGE_EMPTY;
            for (int corner = 0; corner < 3; corner++)
                range_include(&extent, simplex.corners[corner].axis[k]);
            for (int corner = 0; corner < 3; corner++)
                places[flat_mesh_element(flat, cell)[corner]].axis[k] = (extent.low + extent.high) / 2;
        }
    }
    return places;
}

/* Without convection flat elements couple only copies of a vertex, and AMD makes better use of that. */
static Analysis *analysis_of(const Solution *solution, GError **error)
{
    const int dim = solution->flat->mesh->dim;
    if (dim != 2 || !solution->data->cells->velocity)
        return direct_analyse(solution->pattern, dim, error);
    g_autofree PlanePoint *places = node_places(solution->flat);
    return direct_analyse_in_plane(solution->pattern, places, error);
}

/* After a failure the solve analyses again, and tells the cause. */
static void analyse(void *data)
{
    Solution *solution = data;
    solution->analysis = analysis_of(solution, NULL);
}

LinearSystem *linear_assemble(Solution *solution)
{
    const bool analyses = !solution->analysis && !budget_prefers_two_level(solution->document);
    SideTask *task = analyses ? side_task_start(analyse, solution) : NULL;
    LinearSystem *system = discretisation_assemble(solution, solution->document->penalty);
    if (task)
        side_task_finish(task);
    return system;
}

static void reset_values(Solution *solution)
{
    g_free(solution->values);
    solution->values = g_memdup2(solution->data->fixed, solution->flat->n_nodes * sizeof(double));
}

static double share_of_size(const Solution *solution, double amount)
{
    const double size = vector_largest(solution->values, solution->flat->n_nodes);
    return size > 0 ? amount / size : 0;
}

/* Leaves `solved_by` alone if it gives up. It starts from zero, so that no earlier solve shows in the bits.
 */
static bool try_two_level(Solution *solution, const LinearSystem *system, CoarseJob **job, Progress *progress,
                          GError **error)
{
    /* Flat elements couple only copies of one vertex, so these blocks hold all the stiff entries. */
    g_autoptr(BlockMatrix) blocks =
        block_matrix_new(system, solution->flat->node_vertex, solution->flat->mesh->n_vertices);
    const bool is_soft = blocks && patch_space_pays(solution->flat, system);
    if ((*job || is_soft) && !progress_step(progress, _("Factorising"), 0, error))
        return false;
    g_autoptr(Subspace) patches = is_soft ? patch_space_new(solution->flat, system) : NULL;
    coarse_job_finish(g_steal_pointer(job));
    if (!blocks || !solution->coarse)
        return true;
    reset_values(solution);
    const TwoLevelGoal goal = {.relative = 1e-12, .max_iterations = budget_iterations(solution->document)};
    g_autoptr(Subspace) coarse = coarse_space_within(solution->coarse, solution->flat);
    const TwoLevel levels = {blocks, coarse, patches, .stiffening = 1};
    TwoLevelOutcome outcome;
    if (!progress_step(progress, _("Solving"), 0, error) ||
        !two_level_solve(levels, system->rhs, solution->values, goal, &outcome, progress, error))
        return false;
    solution->iterations = outcome.iterations;
    if (outcome.has_converged) {
        solution->solved_by = SOLVED_TWO_LEVEL;
        solution->round_off = share_of_size(solution, outcome.error);
        solution->residual = linear_system_residual(system, solution->values);
    }
    return true;
}

/* Once stiff entries have swallowed the soft ones whole, the factors pin every value and so also make any
 * correction look small. They then cannot even give back the constant 1 from A · 1. */
static bool are_factors_useless(const LinearSystem *system, const Factors *factors)
{
    const int n = system->pattern->size;
    g_autofree double *vector = g_new0(double, n + 1);
    g_autofree double *product = g_new(double, n + 1);
    for (int i = 0; i < n; i++)
        vector[i] = 1;
    linear_system_multiply(system, vector, product);
    direct_solve(factors, product, vector);
    for (int i = 0; i < n; i++)
        if (!(fabs(vector[i] - 1) < 0.5))
            return true;
    return false;
}

typedef struct {
    const LinearSystem *system;
    const Factors *factors;
    bool are_useless;
} FactorCheck;

static void check_factors(void *data)
{
    FactorCheck *check = data;
    check->are_useless = vector_largest(check->system->rhs, check->system->pattern->size) > 0 &&
                         are_factors_useless(check->system, check->factors);
}

/* One step of iterative refinement tells the error. It is not applied: the loss is part of what is shown. */
static double measure_round_off(const Solution *solution, const LinearSystem *system, const Factors *factors)
{
    const int n = solution->flat->n_unknowns;
    g_autofree double *defect = g_new(double, n + 1);
    g_autofree double *correction = g_new0(double, n + 1);
    linear_system_defect(system, system->rhs, solution->values, defect);
    direct_solve(factors, defect, correction);
    return share_of_size(solution, vector_largest(correction, n));
}

/* `factors` may be NULL. Those made with pivoting cannot tell. */
static bool is_positive_definite(const Solution *solution, const LinearSystem *system, const Factors *factors)
{
    if (!factors || linear_system_is_definite(system))
        return factors && direct_is_positive_definite(factors);
    g_autoptr(LinearSystem) symmetric = linear_system_symmetric_part(system);
    g_autoptr(Factors) unpivoted = direct_factor(solution->analysis, symmetric, NULL);
    return unpivoted && direct_is_positive_definite(unpivoted);
}

/* SIPG loses stability by passing through a singular matrix, so that is the same fault. */
static Factors *factor_stably(const Solution *solution, const LinearSystem *system, GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autoptr(Factors) factors = direct_factor(solution->analysis, system, &cause);
    const bool is_definite = linear_system_is_definite(system);
    if (solution->document->method.scheme == SCHEME_SIPG &&
        (factors || g_error_matches(cause, FLATDG_ERROR, ERROR_SOLVE)) &&
        !sipg_check_penalty(solution->data, solution->document->penalty, NULL) &&
        !is_positive_definite(solution, system, factors) &&
        !sipg_check_penalty(solution->data, solution->document->penalty, error))
        return NULL;
    const char *cure =
        g_error_matches(cause, FLATDG_ERROR, ERROR_SOLVE) ? conditions_cure(round_off_cause(solution)) : NULL;
    if (cure)
        error_set(error, ERROR_SOLVE, _("The matrix is singular. %s"), cure);
    else if (g_error_matches(cause, FLATDG_ERROR, ERROR_SOLVE) && !is_definite)
        error_set(error, ERROR_SOLVE, _("The matrix is singular. %s"),
                  indefinite_cure(solution->data->cells->velocity != NULL));
    else if (g_error_matches(cause, FLATDG_ERROR, ERROR_SOLVE) &&
             round_off_cause(solution) == ROUND_OFF_FROM_CONTRAST)
        error_set(error, ERROR_SOLVE,
                  _("The matrix is singular to working precision, because α varies by a factor of %s. Lessen "
                    "that contrast."),
                  number_pretty(cell_data_contrast(solution->data->cells), 1).text);
    else if (!factors)
        g_propagate_error(error, g_steal_pointer(&cause));
    return g_steal_pointer(&factors);
}

static bool solve_directly(Solution *solution, const LinearSystem *system, Progress *progress, GError **error)
{
    if (!progress_step(progress, _("Factorising"), 0, error))
        return false;
    if (!solution->analysis)
        solution->analysis = analysis_of(solution, error);
    if (!solution->analysis || !progress_step(progress, _("Factorising"), 0, error))
        return false;
    g_autoptr(Factors) factors = factor_stably(solution, system, error);
    if (!factors || !progress_step(progress, _("Solving"), 0, error))
        return false;
    reset_values(solution);
    FactorCheck check = {system, factors};
    SideTask *checking = side_task_start(check_factors, &check);
    direct_solve(factors, system->rhs, solution->values);
    const double round_off = measure_round_off(solution, system, factors);
    side_task_finish(checking);
    solution->round_off = fmax(round_off, check.are_useless);
    solution->residual = linear_system_residual(system, solution->values);
    if (balance_is_solved_for(solution->data) && !balance_floating_parts(solution, factors, error))
        return false;
    const bool is_on_the_brink =
        solution->document->method.scheme == SCHEME_SIPG && solution->round_off > ROUND_OFF_SHOWS;
    return !is_on_the_brink || sipg_check_penalty(solution->data, solution->document->penalty, error);
}

bool linear_solve(Solution *solution, const LinearSystem *system, CoarseJob **job, Progress *progress,
                  GError **error)
{
    solution->solved_by = SOLVED_DIRECT;
    if (linear_system_is_definite(system) && budget_prefers_two_level(solution->document) &&
        !try_two_level(solution, system, job, progress, error))
        return false;
    if (solution->solved_by == SOLVED_DIRECT && !solve_directly(solution, system, progress, error))
        return false;
    node_data_fix_means(solution->data, MEAN_OF_SOLUTION, solution->values);
    return true;
}
