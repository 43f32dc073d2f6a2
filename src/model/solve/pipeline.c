#include "model/solve/pipeline.h"

#include "base/error.h"
#include "base/memory.h"
#include "base/number.h"
#include "fem/assemble.h"
#include "fem/schemes.h"

#include <glib/gi18n.h>

static void solution_clear(Solution *solution)
{
    document_unref(solution->document);
    flat_mesh_unref(solution->flat);
    node_data_unref(solution->data);
    sparsity_unref(solution->pattern);
    analysis_unref(solution->analysis);
    thick_mesh_unref(solution->thick);
    solution_unref(solution->flat_solution);
    g_free(solution->values);
    g_ptr_array_unref(solution->warnings);
}

DEFINE_SHARED(Solution, solution)

const char *phase_name(Phase phase)
{
    static const char *const names[N_PHASES] = {"flatten", "formulas", "assemble", "solve", "norms"};
    return names[phase];
}

const char *solved_by_name(SolvedBy solved_by)
{
    static const char *const names[N_SOLVED_BY] = {"direct", "two-level", "slider-model"};
    return names[solved_by];
}

double solution_seconds(const Solution *solution)
{
    double total = 0;
    for (Phase phase = 0; phase < N_PHASES; phase++)
        total += solution->seconds[phase];
    return total;
}

LinearSystem *solution_system(const Solution *solution)
{
    const Document *document = solution->document;
    if (solution->thick)
        return thick_mesh_assemble(solution->thick, solution->pattern, document->penalty);
    if (document->method.scheme != SCHEME_TFEM)
        return scheme_assemble(solution->data, solution->pattern, document->penalty, document->method.scheme);
    return assemble(solution->data, solution->pattern, document->penalty);
}

typedef struct {
    Solution *solution;
    const Solution *previous;
    LinearSystem *system;
    Progress *progress;
} Run;

static bool run_flatten(Run *run, GError **error)
{
    Solution *solution = run->solution;
    const Document *document = solution->document;
    const Solution *previous = run->previous;
    if (previous && previous->flat->mesh == document->mesh &&
        previous->flat->painting == document->painting) {
        solution->flat = flat_mesh_ref(previous->flat);
        if (document->method.beta == 0 && method_equal(document->method, previous->document->method)) {
            solution->pattern = sparsity_ref(previous->pattern);
            solution->analysis = analysis_ref(previous->analysis);
        }
        return true;
    }
    const double bytes_per_corner = 300;
    if (!memory_check(bytes_per_corner * document->mesh->n_cells * (document->mesh->dim + 1), error))
        return false;
    solution->flat = flatten(document->mesh, document->painting);
    return flat_mesh_check_anchored(solution->flat, error);
}

static bool run_formulas(Run *run, GError **error)
{
    Solution *solution = run->solution;
    const Document *document = solution->document;
    const NodeData *old = run->previous ? run->previous->data : NULL;
    const bool same_cells =
        old && old->cells->mesh == document->mesh && old->cells->problem == document->problem;
    if (same_cells && old->flat == solution->flat) {
        solution->data = node_data_ref(old);
        return true;
    }
    g_autoptr(CellData) cells = same_cells
                                    ? cell_data_ref(old->cells)
                                    : cell_data_new(document->mesh, document->problem, run->progress, error);
    solution->data = cells ? node_data_new(solution->flat, cells, error) : NULL;
    return solution->data != NULL;
}

static bool run_assemble(Run *run, GError **error)
{
    Solution *solution = run->solution;
    const Method method = solution->document->method;
    if (method.beta > 0) {
        solution->thick = thick_mesh_new(solution->data, method, run->progress, error);
        if (!solution->thick)
            return false;
        solution->points = solution->thick->mesh->points;
        solution->pattern = thick_mesh_pattern(solution->thick);
        g_autoptr(Document) flat = document_copy(solution->document);
        flat->method.beta = 0;
        solution->flat_solution = solve(flat, solution, run->progress, error);
        if (!solution->flat_solution)
            return false;
    }
    if (!solution->pattern)
        solution->pattern = method.scheme == SCHEME_TFEM ? assemble_pattern(solution->flat)
                                                         : scheme_pattern(solution->flat, method.scheme);
    run->system = solution_system(run->solution);
    return true;
}

static double largest_size(const double *values, int count)
{
    double largest = 0;
    for (int i = 0; i < count; i++)
        largest = MAX(largest, fabs(values[i]));
    return largest;
}

/* One step of iterative refinement tells the error. It is not applied: the loss is part of what is shown. */
static double measure_round_off(const Solution *solution, const LinearSystem *system, const Factors *factors)
{
    const int n = solution->flat->n_unknowns;
    g_autofree double *residual = g_new(double, n + 1);
    g_autofree double *correction = g_new0(double, n + 1);
    linear_system_defect(system, system->rhs, solution->values, residual);
    direct_solve(factors, residual, correction);
    const double size = largest_size(solution->values, solution->flat->n_nodes);
    return size > 0 ? largest_size(correction, n) / size : 0;
}

static bool run_solve(Run *run, GError **error)
{
    Solution *solution = run->solution;
    if (!solution->analysis)
        solution->analysis = direct_analyse(solution->pattern, solution->flat->mesh->dim, error);
    g_autoptr(Factors) factors =
        solution->analysis ? direct_factor(solution->analysis, run->system, error) : NULL;
    if (!factors)
        return false;
    if (solution->document->method.scheme == SCHEME_SIPG && !direct_is_positive_definite(factors) &&
        !sipg_check_penalty(solution->data, solution->document->penalty, error))
        return false;
    solution->values = g_memdup2(solution->data->fixed, solution->flat->n_nodes * sizeof(double));
    direct_solve(factors, run->system->rhs, solution->values);
    solution->residual = linear_system_residual(run->system, solution->values);
    solution->round_off = measure_round_off(solution, run->system, factors);
    for (int node = 0; solution->thick && node < solution->flat->n_nodes; node++)
        solution->flat_distance = fmax(solution->flat_distance,
                                       fabs(solution->values[node] - solution->flat_solution->values[node]));
    return true;
}

static void add_warnings(Solution *solution)
{
    if (solution->round_off > ROUND_OFF_SHOWS)
        g_ptr_array_add(
            solution->warnings,
            g_strdup_printf(_("Round-off shows: the solution is off by about %s of its size. Bring "
                              "J_min nearer to p = %d."),
                            number_pretty(fmin(solution->round_off, 1), 1).text,
                            solution->flat->mesh->dim + 2));
    if (solution->n_softened > 0)
        g_ptr_array_add(solution->warnings,
                        g_strdup_printf(ngettext("Temper-all softens %d real cell, whose J is below J_min.",
                                                 "Temper-all softens %d real cells, whose J is below J_min.",
                                                 solution->n_softened),
                                        solution->n_softened));
}

static bool run_norms(Run *run, GError **error)
{
    Solution *solution = run->solution;
    const Document *document = solution->document;
    const Norms norms = solution->norms = norms_compute(solution->data, solution->values);
    if (!isfinite(norms.integral + norms.jump_l2 + norms.l2_error + norms.h1_error + solution->residual))
        return fail(
            error, ERROR_SOLVE,
            _("The solution overflows floating point. Scale the data down, or choose a milder J_min."));
    solution->penalty = penalty_summarise(document->penalty, solution->flat);
    for (int cell = 0; document->penalty.temper_all && cell < document->mesh->n_cells; cell++)
        solution->n_softened += penalty_softens_cell(document->penalty, document->mesh, cell);
    add_warnings(solution);
    return true;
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
        [PHASE_SOLVE] = {N_("Solving"), run_solve},
        [PHASE_NORMS] = {N_("Measuring"), run_norms},
    };
    if (document->mesh->n_cells == 0) {
        error_set(error, ERROR_MESH, _("The mesh has no cells yet. Draw some, or open a mesh."));
        return NULL;
    }
    g_autoptr(Solution) solution = g_atomic_rc_box_new0(Solution);
    solution->document = document_ref(document);
    solution->warnings = g_ptr_array_new_with_free_func(g_free);

    Run run = {.solution = solution, .previous = previous, .progress = progress};
    bool is_well = penalty_check(document->penalty, document->mesh, error) &&
                   finite_beta_check(document->method, document->mesh, document->painting, error);
    for (Phase phase = 0; is_well && phase < N_PHASES; phase++) {
        const gint64 start = g_get_monotonic_time();
        is_well = progress_step(progress, _(phases[phase].label), 0, error) && phases[phase].run(&run, error);
        solution->seconds[phase] = (double)(g_get_monotonic_time() - start) / G_USEC_PER_SEC;
    }
    linear_system_unref(run.system);
    return is_well ? g_steal_pointer(&solution) : NULL;
}
