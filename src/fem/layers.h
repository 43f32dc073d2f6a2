/* Layers that are thinner than the cells, and how much they make the solution oscillate. */
#pragma once

#include "fem/penalty_fit.h"

/* Fills in the oscillation, its worst place and the calm exponent. The arguments are as for
 * penalty_fit_measure(). */
void layers_measure(PenaltyFit *fit, const NodeData *data, Penalty penalty, const double *values,
                    const double *products, Range u);
