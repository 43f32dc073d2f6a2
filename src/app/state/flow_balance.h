/* What enters and leaves the domain: the outflows sum to `source` − `absorbed` − `carried`. */
#pragma once

#include "model/solve/solution.h"

/* A value that is only round-off is 0. */
typedef struct {
    Outflows outflows;
    bool has_rest;   /* some of the boundary has the problem's own g */
    double source;   /* ∫ f */
    double absorbed; /* ∫ c u_h */
    double carried;  /* ∫ b·grad u_h, flat elements included: what the others leave over */
} FlowBalance;

FlowBalance flow_balance(const Solution *solution);

/* Whether a solve has failed only because source and flux do not balance. It may integrate the data again. */
bool fails_to_balance(const Document *document, const GError *error, Progress *progress);
