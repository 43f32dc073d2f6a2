#include "model/solve/training.h"

#include "fem/fast/patches.h"
#include "fem/fast/split.h"
#include "model/solve/budget.h"
#include "solver/two_level.h"
#include "solver/vector.h"

#include <float.h>
#include <glib/gi18n.h>
#include <string.h>

/* A probe must be this much better than what is promised, to allow for the σ between probes. */
static const double probe_tolerance = SLIDER_MODEL_ACCURACY / 10;

typedef struct {
    const Solution *solution;
    const SplitSystem *split;
    Subspace *coarse;
    Subspace *patches; /* at σ = 1; made when it is first needed */
    Analysis *analysis;
    ReducedBasis *basis;
    double *r;         /* [n_unknowns] the load of u − u_FEM */
    double last_digit; /* of u */
    double stalled;    /* the two-level solver has given up at this σ, and would below it */
    Range sigmas;
    GArray *trusted;
    int n_probes, n_expected;
    Progress *progress;
    GError *error;
} Training;

static void training_clear(Training *training)
{
    subspace_free(training->coarse);
    subspace_free(training->patches);
    analysis_unref(training->analysis);
    reduced_basis_free(training->basis);
    g_free(training->r);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Training, training_clear)

static bool report(Training *training)
{
    const double fraction = fmin((double)training->n_probes++ / training->n_expected, 1);
    return !training->error &&
           progress_step(training->progress, _("Preparing the slider"), fraction, &training->error);
}

static bool improve_iteratively(Training *training, const LinearSystem *system, double sigma,
                                TwoLevelGoal goal, double *x)
{
    if (sigma <= training->stalled)
        return false;
    const FlatMesh *flat = training->solution->flat;
    const bool is_soft = patch_space_pays(flat, system);
    if (is_soft && !training->patches)
        training->patches = patch_space_new(flat, training->split->stiff);
    g_autoptr(BlockMatrix) blocks = block_matrix_new(system, flat->node_vertex, flat->mesh->n_vertices);
    const TwoLevel levels = {blocks, training->coarse, is_soft ? training->patches : NULL, sigma};
    /* Below the balance the coarse space alone sees only this share of a smooth error. */
    if (!levels.patches)
        goal.relative *= fmin(1, sigma / training->split->balance);
    Progress silent = {training->progress ? training->progress->cancellable : NULL};
    TwoLevelOutcome outcome = {0};
    if (blocks)
        two_level_solve(levels, training->r, x, goal, &outcome, &silent, &training->error);
    if (!outcome.has_converged && outcome.iterations > 0 && sigma < training->split->balance)
        training->stalled = sigma;
    return outcome.has_converged;
}

/* Iterative refinement, so that the factors' round-off does not count as an error of the model. */
static bool improve_directly(Training *training, const LinearSystem *system, TwoLevelGoal goal, double *x)
{
    const int n = system->pattern->size, most_steps = 5;
    if (!training->analysis)
        training->analysis = direct_analyse(system->pattern, training->solution->flat->mesh->dim, NULL);
    g_autoptr(Factors) factors = training->analysis ? direct_factor(training->analysis, system, NULL) : NULL;
    g_autofree double *defect = g_new0(double, n + 1);
    g_autofree double *correction = g_new0(double, n + 1);
    for (int step = 0; factors && step < most_steps; step++) {
        linear_system_defect(system, training->r, x, defect);
        direct_solve(factors, defect, correction);
        for (int i = 0; i < n; i++)
            x[i] += correction[i];
        if (vector_largest(correction, n) <= goal.relative * vector_largest(x, n) + goal.absolute)
            return true;
    }
    return false;
}

/* Turns `x` from the model's u − u_FEM into the true one. */
static bool improve(Training *training, double sigma, const double *guess, double *x)
{
    const Solution *solution = training->solution;
    const TwoLevelGoal goal = {probe_tolerance / 10, training->last_digit,
                               2 * budget_iterations(solution->document)};
    g_autoptr(LinearSystem) system = split_system_at(training->split, sigma);
    memcpy(x, guess, system->pattern->size * sizeof *x);
    if (improve_iteratively(training, system, sigma, goal, x))
        return true;
    memcpy(x, guess, system->pattern->size * sizeof *x);
    /* Far above the balance it is round-off that stops the iteration, and it would stop the factors too. */
    const double lost_to_round_off = 1e-4 / DBL_EPSILON;
    return !training->error && sigma < lost_to_round_off * training->split->balance &&
           improve_directly(training, system, goal, x);
}

static double largest_jump(const FlatMesh *flat, const double *values)
{
    double largest = 0;
    for (int element = flat->mesh->n_cells; element < flat->n_elements; element++) {
        const int *nodes = flat_mesh_element(flat, element);
        largest = MAX(largest, fabs(values[nodes[1]] - values[nodes[0]]));
    }
    return largest;
}

static bool is_negligible(const Training *training, const double *error, const double *truth)
{
    const FlatMesh *flat = training->solution->flat;
    const int n = flat->n_unknowns;
    const double noise_of_a_solve = 1000 * training->last_digit;
    return vector_largest(error, n) <= probe_tolerance * vector_largest(truth, n) + noise_of_a_solve &&
           largest_jump(flat, error) <= probe_tolerance * largest_jump(flat, truth) + training->last_digit;
}

typedef enum { PROBE_CONFIRMED, PROBE_LEARNED, PROBE_FAILED } Verdict;

static Verdict probe(Training *training, double sigma)
{
    const FlatMesh *flat = training->solution->flat;
    Coordinates coordinates;
    if (!report(training) || !reduced_basis_solve(training->basis, sigma, &coordinates))
        return PROBE_FAILED;
    g_autofree double *error = g_new0(double, flat->n_nodes);
    g_autofree double *truth = g_new0(double, flat->n_nodes);
    reduced_basis_expand(training->basis, &coordinates, 0, flat->n_unknowns, error);
    if (!improve(training, sigma, error, truth))
        return PROBE_FAILED;
    for (int node = 0; node < flat->n_unknowns; node++)
        error[node] -= truth[node];
    if (is_negligible(training, error, truth))
        return PROBE_CONFIRMED;
    return reduced_basis_add(training->basis, training->split, training->r, g_steal_pointer(&error))
               ? PROBE_LEARNED
               : PROBE_FAILED;
}

/* Between two σ where the model is right, its error is one hump, which leans toward the balance. A vector
 * that joins later can only lower the error's energy, so what is confirmed stays so. */
static void settle(Training *training, Range range)
{
    const double middle = sqrt(range.low) * sqrt(range.high), lean = 4;
    const double sigma =
        middle > training->split->balance ? fmin(middle, lean * range.low) : fmax(middle, range.high / lean);
    const Verdict verdict = probe(training, sigma);
    if (verdict == PROBE_CONFIRMED)
        g_array_append_val(training->trusted, range);
    if (verdict == PROBE_LEARNED) {
        settle(training, (Range){sigma, range.high});
        settle(training, (Range){range.low, sigma});
    }
}

/* The solution changes its shape near the balance, and only its size far from it. Soft systems take the most
 * iterations, so they come last, when the model gives a good start. */
static void march(Training *training)
{
    static const double landmarks[] = {1e8, 1e4, 100, 10, 2, 0.5, 0.1, 1e-2};
    const Range all = training->sigmas;
    const double too_near = 1.5;
    double stops[G_N_ELEMENTS(landmarks) + 2] = {all.high};
    int n_stops = 1;
    for (size_t i = 0; i < G_N_ELEMENTS(landmarks); i++) {
        const double sigma = landmarks[i] * training->split->balance;
        if (sigma > too_near * all.low && too_near * sigma < all.high)
            stops[n_stops++] = sigma;
    }
    stops[n_stops++] = all.low;

    bool is_known[G_N_ELEMENTS(stops)] = {false};
    training->n_expected = 2 * n_stops + 2;
    for (int i = 0; i < n_stops; i++)
        is_known[i] = probe(training, stops[i]) != PROBE_FAILED;
    for (int i = 1; i < n_stops; i++)
        if (is_known[i - 1] && is_known[i])
            settle(training, (Range){stops[i], stops[i - 1]});
}

ReducedBasis *training_run(const Solution *solution, const SplitSystem *split, Range sigmas, GArray *trusted,
                           Progress *progress, GError **error)
{
    if (!progress_step(progress, _("Preparing the slider"), 0, error))
        return NULL;
    const NodeData *data = solution->data;
    g_auto(Training) training = {solution, split, .sigmas = sigmas, .trusted = trusted, .progress = progress};
    training.analysis = analysis_ref(solution->analysis);
    g_autoptr(CoarseSpace) coarse =
        solution->coarse ? coarse_space_ref(solution->coarse) : coarse_space_new(data, NULL);
    if (!coarse)
        return NULL;
    training.coarse = coarse_space_within(coarse, data->flat);
    training.r = g_new0(double, data->flat->n_unknowns + 1);
    double *limit = split_system_limit(data, split, training.coarse, training.r);
    training.basis = limit ? reduced_basis_new(split, limit) : NULL;
    if (!training.basis)
        return NULL;
    training.last_digit = DBL_EPSILON * vector_largest(training.basis->limit, data->flat->n_nodes);
    march(&training);
    if (training.error) {
        g_propagate_error(error, training.error);
        return NULL;
    }
    /* The small matrices are complete, so the vectors may now lose the spring's constant. */
    node_data_fix_means(data, MEAN_OF_SOLUTION, training.basis->limit);
    for (int k = 0; k < training.basis->n_vectors; k++)
        node_data_fix_means(data, MEAN_ZERO, training.basis->vectors[k]);
    return g_steal_pointer(&training.basis);
}
