/* Private to this folder: the part of the pipeline that measures what flows. */
#pragma once

#include "model/solve/solution.h"

/* Sets `outflows`, `dg_imbalance`, `peclet` and `fit` of a solution that has its values and norms. */
void measure_fluxes(Solution *solution, const LinearSystem *system);
