#include "solver/two_level.h"

#include "base/parallel.h"
#include "solver/vector.h"

#include <cblas.h>
#include <glib/gi18n.h>
#include <string.h>

typedef struct {
    TwoLevel levels;
    TwoLevelGoal goal;
    int n, iterations;
    double *b, *x, *r, *z, *p, *defect;                        /* [n], sorted by block */
    double *coarse_load, *on_coarse, *patch_load, *on_patches; /* [size + 1] of each subspace */
    int *coarse_index;                                         /* [n], sorted by block */
    Progress *progress;
} Solver;

typedef enum { GOAL_REACHED, GOAL_OUT_OF_REACH, CANCELLED } Ending;

static void solver_clear(Solver *solver)
{
    g_free(solver->b);
    g_free(solver->x);
    g_free(solver->r);
    g_free(solver->z);
    g_free(solver->p);
    g_free(solver->defect);
    g_free(solver->coarse_load);
    g_free(solver->coarse_index);
    g_free(solver->on_coarse);
    g_free(solver->on_patches);
    g_free(solver->patch_load);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Solver, solver_clear)

static void solve_on_coarse(Solver *solver)
{
    const Subspace *coarse = solver->levels.coarse;
    memset(solver->coarse_load, 0, (coarse->size + 1) * sizeof(double));
    for (int i = 0; i < solver->n; i++)
        solver->coarse_load[solver->coarse_index[i]] += solver->defect[i];
    direct_solve(coarse->factors, solver->coarse_load, solver->on_coarse);
}

static void solve_on_patches(Solver *solver)
{
    const Subspace *patches = solver->levels.patches;
    memset(solver->patch_load, 0, (patches->size + 1) * sizeof(double));
    for (int i = 0; i < solver->n; i++)
        solver->patch_load[patches->index[solver->levels.blocks->node[i]]] += solver->defect[i];
    direct_solve(patches->factors, solver->patch_load, solver->on_patches);
    cblas_dscal(patches->size, 1 / solver->levels.stiffening, solver->on_patches, 1);
}

static bool solve_in_space(void *solver, Chunk chunk)
{
    for (int space = chunk.begin; space < chunk.end; space++)
        (space == 0 ? solve_on_coarse : solve_on_patches)(solver);
    return true;
}

/* z ≈ A⁻¹ r */
static void precondition(Solver *solver)
{
    const BlockMatrix *blocks = solver->levels.blocks;
    const Subspace *patches = solver->levels.patches;
    memset(solver->z, 0, solver->n * sizeof(double));
    block_matrix_relax(blocks, solver->r, solver->z, SWEEP_FORWARD);
    block_matrix_defect(blocks, solver->r, solver->z, solver->defect);
    const int worth_two_threads = 50000;
    parallel_for((Loop){patches ? 2 : 1, solver->n < worth_two_threads ? 2 : 1, solve_in_space, solver});
    for (int i = 0; i < solver->n; i++)
        solver->z[i] += solver->on_coarse[solver->coarse_index[i]];
    for (int i = 0; patches && i < solver->n; i++)
        solver->z[i] += solver->on_patches[patches->index[blocks->node[i]]];
    block_matrix_relax(blocks, solver->r, solver->z, SWEEP_BACKWARD);
}

/* Forms r and z afresh from x, and returns max |z|. */
static double restart(Solver *solver)
{
    block_matrix_defect(solver->levels.blocks, solver->b, solver->x, solver->r);
    precondition(solver);
    return vector_largest(solver->z, solver->n);
}

static double tolerance(const Solver *solver)
{
    return solver->goal.relative * vector_largest(solver->x, solver->n) + solver->goal.absolute;
}

/* The sizes of the steps so far. */
typedef struct {
    int count;
    double largest, last, last_ratio;
} Steps;

/* What the steps still to come add up to, if they go on shrinking as the last ones did. */
static double record_step(Steps *steps, double size)
{
    const double ratio = steps->count > 0 ? size / steps->last : 0, too_good_to_trust = 1e-2, stagnant = 0.99;
    const double trusted =
        steps->count > 0 ? CLAMP(fmax(ratio, steps->last_ratio), too_good_to_trust, stagnant) : stagnant;
    *steps = (Steps){steps->count + 1, fmax(steps->largest, size), size, ratio};
    return size * trusted / (1 - trusted);
}

static Ending iterate(Solver *solver, GError **error)
{
    const int n = solver->n, settled_after = 25;
    Steps steps = {0};
    memset(solver->p, 0, n * sizeof(double));
    for (double last_rz = INFINITY;; precondition(solver)) {
        const double rz = cblas_ddot(n, solver->r, 1, solver->z, 1), beta = rz / last_rz;
        if (vector_largest(solver->z, n) == 0)
            return GOAL_REACHED;
        for (int i = 0; i < n; i++)
            solver->p[i] = solver->z[i] + beta * solver->p[i];
        double *product = solver->z;
        block_matrix_multiply(solver->levels.blocks, solver->p, product);
        const double alpha = rz / cblas_ddot(n, solver->p, 1, product, 1);
        if (!(rz > 0 && alpha > 0 && isfinite(alpha)))
            return GOAL_OUT_OF_REACH;
        cblas_daxpy(n, alpha, solver->p, 1, solver->x, 1);
        cblas_daxpy(n, -alpha, product, 1, solver->r, 1);
        last_rz = rz;
        solver->iterations++;

        const double wanted = tolerance(solver);
        if (record_step(&steps, alpha * vector_largest(solver->p, n)) <= wanted)
            return GOAL_REACHED;
        const double gained = log(steps.largest / steps.last) / log(steps.largest / wanted);
        const double fraction = steps.last > wanted ? gained : 1;
        if (solver->iterations >= solver->goal.max_iterations ||
            (steps.count >= settled_after && steps.count > fraction * solver->goal.max_iterations))
            return GOAL_OUT_OF_REACH;
        if (!progress_step(solver->progress, _("Solving"), fraction, error))
            return CANCELLED;
    }
}

bool two_level_solve(TwoLevel levels, const double *b, double *x, TwoLevelGoal goal, TwoLevelOutcome *outcome,
                     Progress *progress, GError **error)
{
    const BlockMatrix *blocks = levels.blocks;
    const int n = blocks->size, most_restarts = 3;
    g_auto(Solver) solver = {levels, goal, n, .progress = progress};
    double **vectors[] = {&solver.b, &solver.x, &solver.r, &solver.z, &solver.p, &solver.defect};
    for (size_t i = 0; i < G_N_ELEMENTS(vectors); i++)
        *vectors[i] = g_new0(double, n + 1);
    solver.coarse_index = g_new0(int, n + 1);
    solver.coarse_load = g_new0(double, levels.coarse->size + 1);
    solver.on_coarse = g_new0(double, levels.coarse->size + 1);
    if (levels.patches) {
        solver.on_patches = g_new0(double, levels.patches->size + 1);
        solver.patch_load = g_new0(double, levels.patches->size + 1);
    }
    for (int i = 0; i < n; i++) {
        solver.coarse_index[i] = levels.coarse->index[blocks->node[i]];
        solver.b[i] = b[blocks->node[i]];
        solver.x[i] = x[blocks->node[i]];
    }

    /* The recurrence for r drifts, so only the true residual is believed. */
    *outcome = (TwoLevelOutcome){.error = restart(&solver)};
    outcome->has_converged = outcome->error <= tolerance(&solver);
    Ending ending = GOAL_REACHED;
    for (int i = 0; i < most_restarts && !outcome->has_converged && ending == GOAL_REACHED; i++) {
        ending = iterate(&solver, error);
        if (ending == GOAL_REACHED)
            outcome->error = restart(&solver);
        const double slack = 10;
        outcome->has_converged = ending == GOAL_REACHED && outcome->error <= slack * tolerance(&solver);
    }
    outcome->iterations = solver.iterations;
    for (int i = 0; i < n; i++)
        x[blocks->node[i]] = solver.x[i] + solver.z[i];
    return ending != CANCELLED;
}
