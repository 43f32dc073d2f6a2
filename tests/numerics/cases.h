/* What the tests of the solvers share. */
#pragma once

#include "support/support.h"

typedef enum { CASE_UNIFORM, CASE_UNSTRUCTURED, CASE_GRADED, CASE_MIXED, CASE_RANDOM, N_CASES } Case;

/* On a unit box, with a Neumann side, an α that jumps a hundredfold, and an exact solution. */
Document *case_document(const char *mesh_name, Case kind);

/* The test solution of the paper. */
Document *wave_document(const char *mesh_name);

Solution *solve_with(const Document *document, SolverChoice solver, double p);

/* max |a − b| / max |b| over the nodes */
double relative_difference(const Solution *a, const Solution *b);
void assert_norms_close(Norms actual, Norms expected, double relative);

/* Cancels itself at the report with this number, and counts the reports that still follow. */
typedef struct {
    Progress progress;
    int reports_left;
} Countdown;

Countdown countdown_new(int reports);
void countdown_clear(Countdown *countdown);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Countdown, countdown_clear)
