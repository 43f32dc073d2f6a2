/* What enters and leaves the domain: the outflows sum to `source` − `absorbed` − `carried`. */
#pragma once

#include "model/solve/solution.h"

/* A value that is only round-off is 0. */
typedef struct {
    Outflows outflows;
    double source;   /* ∫ f */
    double absorbed; /* ∫ c u_h */
    double carried;  /* ∫ b·grad u_h, flat elements included: what the others leave over */
} FlowBalance;

FlowBalance flow_balance(const Solution *solution);
/* Its `outflows` alone. */
Outflows solution_outflows_rounded(const Solution *solution);
/* Their sum over the sides where the net flow is outward. */
double solution_total_outflow(const Solution *solution);
