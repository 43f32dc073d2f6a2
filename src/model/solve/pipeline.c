#include "model/solve/pipeline.h"

#include "base/error.h"
#include "base/memory.h"
#include "fem/temper.h"
#include "model/check/locking.h"
#include "model/document_settings.h"
#include "model/solve/balance_floating.h"
#include "model/solve/budget.h"
#include "model/solve/discretisation.h"
#include "model/solve/linear.h"
#include "model/solve/measure_fluxes.h"
#include "model/solve/summary.h"
#include "solver/runtime.h"

#include <glib/gi18n.h>

LinearSystem *solution_system(const Solution *solution)
{
    return discretisation_assemble(solution, solution->document->penalty);
}

typedef struct {
    Solution *solution;
    const Solution *previous;
    LinearSystem *system;
    CoarseJob *coarse_job;
    Progress *progress;
} Run;

/* For two documents with one flat mesh. */
static bool has_same_pattern(const Document *a, const Document *b)
{
    return !method_is_thick(a->method) && !method_is_thick(b->method) &&
           a->method.scheme == b->method.scheme &&
           problem_has_convection(a->problem) == problem_has_convection(b->problem);
}

static bool run_flatten(Run *run, G_GNUC_UNUSED GError **error)
{
    Solution *solution = run->solution;
    const Document *document = solution->document;
    const Solution *previous = run->previous;
    solution->fem_may_lock = previous && previous->flat->mesh == document->mesh
                                 ? previous->fem_may_lock
                                 : fem_may_lock(document->mesh);
    if (previous && previous->flat->mesh == document->mesh &&
        previous->flat->painting == document->painting) {
        solution->flat = flat_mesh_ref(previous->flat);
        if (has_same_pattern(document, previous->document)) {
            solution->pattern = sparsity_ref(previous->pattern);
            solution->analysis = analysis_ref(previous->analysis);
        }
        return true;
    }
    solution->flat = flatten(document->mesh, document->painting);
    return true;
}

static bool run_formulas(Run *run, GError **error)
{
    Solution *solution = run->solution;
    const Document *document = solution->document;
    const NodeData *old = run->previous ? run->previous->data : NULL;
    const Placement *placement = document_placement(document);
    const double upwind = document->method.upwind;
    if (old && old->cells->mesh == document->mesh && old->cells->problem == document->problem &&
        old->cells->placement == placement && !balance_is_solved_for(old)) {
        solution->data = old->flat == solution->flat && old->upwind == upwind
                             ? node_data_ref(old)
                             : node_data_repainted(old, solution->flat, upwind, error);
        return solution->data != NULL;
    }
    g_autoptr(CellData) cells =
        cell_data_new(document->mesh, document->problem, placement, run->progress, error);
    solution->data = cells ? node_data_new(solution->flat, cells, upwind, error) : NULL;
    return solution->data != NULL;
}

/* Plain FEM oscillates with convection, and locks on a seam or a band of nearly flat cells. */
static bool fem_is_fair(const Solution *solution)
{
    return !solution->data->cells->velocity && !solution->document->seams && !solution->fem_may_lock;
}

/* Without flat elements or tempered cells it is plain FEM, and at β > 0 the flat solution is measured. */
static bool needs_fem(const Solution *solution)
{
    return !solution->flat_solution && fem_is_fair(solution) &&
           penalty_takes_part(solution->document->penalty, solution->flat);
}

static bool run_assemble(Run *run, GError **error)
{
    Solution *solution = run->solution;
    if (!discretisation_prepare(solution, run->progress, error))
        return false;
    if (run->previous && fem_reference_fits(run->previous->fem, solution->data))
        solution->fem = fem_reference_ref(run->previous->fem);
    if (run->previous && !solution->data->cells->velocity &&
        coarse_space_fits(run->previous->coarse, solution->data))
        solution->coarse = coarse_space_ref(run->previous->coarse);
    else if (budget_prefers_two_level(solution->document) || (needs_fem(solution) && !solution->fem))
        run->coarse_job = coarse_job_start(solution);
    if (!solution->pattern)
        solution->pattern = discretisation_pattern(solution);
    run->system = linear_assemble(solution);
    return true;
}

static bool run_checks(Run *run, G_GNUC_UNUSED GError **error)
{
    Solution *solution = run->solution;
    solution->diagnosis =
        diagnose(solution->document, solution->data->cells, run->previous ? run->previous->diagnosis : NULL);
    return true;
}

static bool run_solve(Run *run, GError **error)
{
    return linear_solve(run->solution, run->system, &run->coarse_job, run->progress, error);
}

static bool run_norms(Run *run, GError **error)
{
    Solution *solution = run->solution;
    const Document *document = solution->document;
    const Norms norms = norms_compute(solution->data, solution->values);
    solution_set_norms(solution, norms);
    if (!isfinite(norms.integral + norms.jump_l2 + norms.l2_error + norms.h1_error + solution->residual))
        return fail(
            error, ERROR_SOLVE,
            _("The solution overflows floating point. Scale the data down, or choose a milder J_min."));
    measure_fluxes(solution, run->system);
    solution->penalty = penalty_summarise(document->penalty, solution->flat);
    solution->n_softened = count_softened_cells(document->penalty, document->mesh);
    for (int node = 0; solution->flat_solution && node < solution->flat->n_nodes; node++)
        solution->flat_distance = fmax(solution->flat_distance,
                                       fabs(solution->values[node] - solution->flat_solution->values[node]));
    return true;
}

static bool run_penalty_error(Run *run, G_GNUC_UNUSED GError **error)
{
    Solution *solution = run->solution;
    coarse_job_finish(g_steal_pointer(&run->coarse_job));
    if (!needs_fem(solution)) {
        solution->penalty_error = solution->flat_solution ? solution->flat_solution->penalty_error
                                  : fem_is_fair(solution) ? 0
                                                          : NAN;
        return true;
    }
    if (!solution->fem && solution->coarse)
        solution->fem = fem_reference_new(solution->data, solution->coarse);
    const FemReference *fem = solution->fem;
    solution->penalty_error =
        fem ? fem_reference_share(fem, norms_l2_distance(solution->flat, solution->values, fem->corners))
            : NAN;
    return true;
}

bool solve_check(const Document *document, GError **error)
{
    if (document->mesh->n_cells == 0)
        return fail(error, ERROR_MESH, _("The mesh has no cells yet. Draw some, or open a mesh."));
    if (document->seams && document->method.scheme != SCHEME_TFEM)
        return fail(
            error, ERROR_SOLVE,
            _("The scheme %s needs facets that match, and this mesh has seams. Only tfem joins them."),
            scheme_names[document->method.scheme]);
    return placement_check(document_placement(document), error) &&
           penalty_check(document->penalty, document->mesh, error) &&
           finite_beta_check(document->method, document->mesh, document->painting, error) &&
           memory_check(budget_bytes(document, 0), error);
}

bool solve_differs_only_in_penalty(const Document *a, const Document *b)
{
    return a->mesh == b->mesh && a->painting == b->painting && a->problem == b->problem &&
           method_equal(a->method, b->method);
}

/* The same document at β = 0, which a move of the β slider finds solved already. */
static Solution *solve_flat(const Document *document, const Solution *previous, Progress *progress,
                            GError **error)
{
    g_autoptr(Document) flat = document_copy(document);
    flat->method.beta = 0;
    if (previous && previous->flat_solution)
        previous = previous->flat_solution;
    if (previous && !previous->is_preview && solve_differs_only_in_penalty(previous->document, flat) &&
        penalty_equal(previous->document->penalty, flat->penalty))
        return solution_ref(previous);
    return solve(flat, previous, progress, error);
}

Solution *solve(const Document *document, const Solution *previous, Progress *progress, GError **error)
{
    static const struct {
        const char *label;
        bool (*run)(Run *run, GError **error);
    } phases[N_PHASES] = {
        [PHASE_FLATTEN] = {N_("Flattening"), run_flatten},
        [PHASE_FORMULAS] = {N_("Evaluating formulas"), run_formulas},
        [PHASE_ASSEMBLE] = {N_("Assembling"), run_assemble},
        [PHASE_CHECKS] = {N_("Checking the problem"), run_checks},
        [PHASE_SOLVE] = {N_("Solving"), run_solve},
        [PHASE_NORMS] = {N_("Measuring"), run_norms},
        [PHASE_PENALTY_ERROR] = {N_("Measuring"), run_penalty_error},
    };
    runtime_prepare();
    if (!solve_check(document, error))
        return NULL;
    g_autoptr(Solution) solution = solution_new(document);
    if (method_is_thick(document->method)) {
        previous = solution->flat_solution = solve_flat(document, previous, progress, error);
        if (!previous)
            return NULL;
    }

    Run run = {.solution = solution, .previous = previous, .progress = progress};
    bool is_well = true;
    for (Phase phase = 0; is_well && phase < N_PHASES; phase++) {
        const gint64 start = g_get_monotonic_time();
        is_well = progress_step(progress, _(phases[phase].label), 0, error) && phases[phase].run(&run, error);
        solution->seconds[phase] = (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
    }
    coarse_job_finish(run.coarse_job);
    linear_system_unref(run.system);
    if (!is_well)
        return NULL;
    const SolveSummary summary = solution_summary(solution);
    summary_warn(&summary, solution->warnings);
    return g_steal_pointer(&solution);
}
