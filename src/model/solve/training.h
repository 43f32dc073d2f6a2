/* Private to this folder: grows the slider model's basis. A probe at one σ = 1 / J_min solves for real,
 * starting from the model's answer; the correction is the model's error, and joins the basis if it matters.
 */
#pragma once

#include "fem/fast/reduced.h"
#include "model/solve/pipeline.h"

/* Appends to `trusted` each Range within `sigmas` that the basis was found to serve. NULL with an error if it
 * is cancelled, and without one if the coarse space cannot be factored. */
ReducedBasis *training_run(const Solution *solution, Range sigmas, GArray *trusted, Progress *progress,
                           GError **error);
