/* A penalty sweep: one mesh, at evenly spaced exponents p. */
#pragma once

#include "model/solve/reference.h"
#include "model/solve/slider_model.h"
#include "model/solve/summary.h"

enum { SWEEP_USUAL_COUNT = 31, SWEEP_MAX_COUNT = 2000 };

typedef struct {
    double p;
    double j_min;    /* the typical one, where the facets differ */
    double distance; /* from the sweep's reference, in L² */
    SolveSummary summary;
} SweepRow;

typedef struct {
    ReferenceKind reference_kind;
    /* On the same mesh. With seams, distances are from that on the refined mesh, and so estimate the error;
     * they are NaN if that is too large to solve. */
    SolveSummary reference;
    Diagnosis *diagnosis;
    int n_rows;
    SweepRow *rows; /* [n_rows] from `from` to `to` */
    /* An exponent with no solution, as where SIPG is unstable, has no row. This says why, or is NULL. */
    char *warning;
} Sweep;

DECLARE_SHARED(Sweep, sweep)

/* In L²: from u where that is known, and else from the reference. */
static inline double sweep_row_error(const SweepRow *row)
{
    return row->summary.norms.has_errors ? row->summary.norms.l2_error : row->distance;
}

typedef struct {
    double from, to;
    int count;
    /* Either may be NULL. They save time if they belong to this document at some penalty. */
    const Solution *previous;
    const SliderModel *model;
    /* May be NULL. Runs on the working thread after each row; `so_far` may be kept. */
    void (*on_row)(const Sweep *so_far, void *user_data);
    void *user_data;
} SweepRequest;

/* Rows come from a slider model where one is given or pays off, and is accurate; otherwise from real solves.
 * With SOLVER_DIRECT no model is built. Fails if no exponent has a solution. */
Sweep *sweep_run(const Document *document, const SweepRequest *request, Progress *progress, GError **error);

/* The same from solutions that are at hand: of one document, at `count` ≥ 1 rising exponents. */
Sweep *sweep_of_solutions(const Solution *const *solutions, int count, Progress *progress, GError **error);
