/* A convergence study: one problem, for several exponents p, on ever finer meshes. */
#pragma once

#include "model/solve/reference.h"
#include "model/solve/summary.h"

enum { STUDY_MAX_LEVELS = 25, STUDY_MAX_EXPONENTS = 32 };

/* A value that does not exist is NaN. */
typedef struct {
    int curve;   /* the index of its exponent; the FEM curve comes last */
    bool is_fem; /* then p is NaN */
    double p;    /* where the penalty is held, the exponent that it amounts to on this level */
    int level;   /* 0 is the document's own mesh; each next one is refined uniformly */
    double l2_error, h1_error;
    double l2_rate, h1_rate; /* the slope against h, from the level before */
    double expected_l2_rate, expected_h1_rate;
    SolveSummary summary;
} StudyRow;

typedef struct {
    int n_curves, n_levels; /* as asked for; but with no diffusion plain FEM has no curve */
    /* With no exact solution the errors are distances from the reference on the finest level, and the rows of
     * that level have none. A curve's own finest solution would hide that it tends to the wrong limit. */
    bool compares_with_finest;
    ReferenceKind reference_kind;
    bool holds_penalty;
    bool has_locking;          /* the seams lock on some curve, which then has no expected orders */
    bool has_exact_curve;      /* the errors of some curve are round-off, from the coarsest level on */
    bool convection_dominates; /* on the finest level */
    bool exact_fails;          /* the errors are only distances from a u that is not the solution */
    GPtrArray *warnings;       /* of Warning: on the problem, as the finest level has it */
    char *note;                /* what the errors and the expected rates mean, translated; or NULL */
    int n_rows;                /* n_curves · n_levels in the end */
    StudyRow *rows;            /* [n_rows] by curve, then by level */
} Study;

DECLARE_SHARED(Study, study)

typedef struct {
    const double *exponents; /* [n_exponents] */
    int n_exponents;
    int n_levels;
    bool with_fem;
    /* May be NULL. Runs on the working thread after each row, coarse levels first; `so_far` may be kept. */
    void (*on_row)(const Study *so_far, void *user_data);
    void *user_data;
    bool holds_penalty; /* one curve, with the document's own J_min or D on every level, and no exponents */
} StudyRequest;

/* False if the request is beyond the limits or the memory. It is instant, and study_run() begins with it. */
bool study_check(const Document *document, const StudyRequest *request, GError **error);

/* Solves by the document's method, so SOLVER_DIRECT there lets round-off show on every level. */
Study *study_run(const Document *document, const StudyRequest *request, Progress *progress, GError **error);
