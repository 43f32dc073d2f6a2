/* Conjugate gradients on the flat-element matrix, preconditioned by a sweep over the vertex blocks, a solve
 * in the coarse space, and the sweep backward. The stiffer the flat elements, the faster it converges. */
#pragma once

#include "fem/fast/coarse.h"
#include "fem/fast/patches.h"
#include "fem/fast/vertex_blocks.h"

typedef struct {
    const VertexBlocks *blocks; /* the matrix */
    const CoarseSpace *coarse;
    const PatchSpace *patches; /* may be NULL; its correction is added to the coarse one */
    double stiffening;         /* how many times stiffer flat elements are than when `patches` was made */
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

/* Improves x, which is in the order of the nodes, like b. Gives up as soon as the goal is clearly out of
 * reach. False only when it is cancelled. */
bool two_level_solve(TwoLevel levels, const double *b, double *x, TwoLevelGoal goal, TwoLevelOutcome *outcome,
                     Progress *progress, GError **error);
