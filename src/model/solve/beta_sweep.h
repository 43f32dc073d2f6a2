/* How the solution at real width tends to the flat one: real solves at values of β evenly spaced on a
 * logarithmic scale. */
#pragma once

#include "model/solve/summary.h"

enum { BETA_SWEEP_MAX_COUNT = 200 };

typedef struct {
    double beta;
    double flat_distance; /* the largest nodal difference from the flat solution */
    double rate;          /* its slope against β from the row before; NaN in the first */
    SolveSummary summary;
} BetaSweepRow;

typedef struct {
    bool fill_holes;
    int n_rows;
    BetaSweepRow *rows; /* [n_rows] from `from` to `to` */
} BetaSweep;

DECLARE_SHARED(BetaSweep, beta_sweep)

typedef struct {
    double from, to; /* positive, and at most finite_beta_limit() */
    int count;
    /* May be NULL. Runs on the working thread after each row; `so_far` may be kept. */
    void (*on_row)(const BetaSweep *so_far, void *user_data);
    void *user_data;
} BetaSweepRequest;

/* Four decades, down from the largest power of ten that the mesh has room for. */
BetaSweepRequest beta_sweep_usual_request(const Mesh *mesh);

/* The document's own β is ignored; its `fill_holes` counts. */
BetaSweep *beta_sweep_run(const Document *document, const BetaSweepRequest *request, Progress *progress,
                          GError **error);
