/* Grows the slider model's basis. A probe at one σ = 1 / J_min solves for real,
 * starting from the model's answer; the correction is the model's error, and joins the basis if it matters.
 */
#pragma once

#include "model/solve/solution.h"
#include "solver/reduced.h"

/* Where a model covers a penalty, its values and its jumps are each right to about this share. */
#define SLIDER_MODEL_ACCURACY 1e-6

/* Appends to `trusted` each Range within `sigmas` that the basis was found to serve. NULL with an error if it
 * is cancelled, and without one if the system is not definite or the coarse space cannot be factored. */
ReducedBasis *training_run(const Solution *solution, const SplitSystem *split, Range sigmas, GArray *trusted,
                           Progress *progress, GError **error);
