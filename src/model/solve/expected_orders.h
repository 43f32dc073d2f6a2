/* The orders of convergence that theory gives for a method. */
#pragma once

#include "model/solve/summary.h"

/* Above this cell Péclet number FEM oscillates at a layer, and the advice for diffusion ends. */
#define PECLET_DOMINATES 1.0
/* Above this the diffusion hardly shows in the error. */
#define PECLET_PURE_TRANSPORT 1e3

/* For the method of `summary` at the exponent p, on meshes up to that of `diagnosis`, whose largest cell
 * Péclet number is `peclet`. NaN if there are none. */
Orders expected_orders(const Diagnosis *diagnosis, double peclet, const SolveSummary *summary, double p);
