/* Conjugate gradients, preconditioned by a sweep over the blocks, a solve in the coarse spaces, and the sweep
 * backward. It takes a BlockMatrix, which only a symmetric system has. */
#pragma once

#include "base/progress.h"
#include "solver/blocks.h"
#include "solver/subspace.h"

typedef struct {
    const BlockMatrix *blocks; /* the matrix */
    const Subspace *coarse;    /* its index has an entry for each unknown */
    const Subspace *patches;   /* the same; may be NULL. Its correction is added to the coarse one */
    double stiffening;         /* the matrix within `patches` is this many times the one that was factored */
} TwoLevel;

typedef struct {
    double relative, absolute; /* every entry of x is wanted to relative · max |x| + absolute */
    int max_iterations;
} TwoLevelGoal;

typedef struct {
    bool has_converged; /* if not, x is of no use */
    int iterations;
    double error; /* the largest entry of the last correction, from the true residual */
} TwoLevelOutcome;

/* Improves x, which is in the order of the unknowns, like b. Gives up as soon as the goal is clearly out of
 * reach. False only when it is cancelled. */
bool two_level_solve(TwoLevel levels, const double *b, double *x, TwoLevelGoal goal, TwoLevelOutcome *outcome,
                     Progress *progress, GError **error);
