/* The data of −div(α grad u) = f, with u = g on the Dirichlet boundary and α ∂ₙu = flux on the rest. */
#pragma once

#include "formula/formula.h"

typedef enum {
    PROBLEM_EXACT,     /* u */
    PROBLEM_SOURCE,    /* f: from u, else 1 */
    PROBLEM_DIRICHLET, /* g: u, else 0 */
    PROBLEM_DIFFUSION, /* α: 1 */
    PROBLEM_FLUX,      /* from u, else 0 */
    N_PROBLEM_FIELDS,
} ProblemField;

/* What a field is, and the words for it, untranslated. */
typedef struct {
    const char *symbol;
    const char *fallback;    /* the formula where none is given and none follows from u; NULL for u */
    bool follows_from_exact; /* where u is given and the field is not */
    const char *description;
    const char *subject; /* begins "… is not finite" */
    const char *place;   /* goes before a remark on the formula */
} ProblemFieldInfo;

extern const ProblemFieldInfo problem_fields[N_PROBLEM_FIELDS];

/* The code of such an error is the ProblemField at fault, so it can be shown where that was typed. */
#define PROBLEM_ERROR (problem_error_quark())
GQuark problem_error_quark(void);

typedef struct {
    char *text[N_PROBLEM_FIELDS];     /* as typed; NULL where not given */
    Formula *given[N_PROBLEM_FIELDS]; /* NULL where not given */
} Problem;

DECLARE_SHARED(Problem, problem)

/* With nothing given. */
Problem *problem_new(void);
/* A copy with one field changed. NULL or blank text takes the field away. */
Problem *problem_with(const Problem *problem, ProblemField field, const char *text, GError **error);

/* The formula in force: given, derived or default. NULL for a u that is not given, and for a flux that
 * follows from u, since that depends on the normal. */
Formula *problem_formula(const Problem *problem, ProblemField field, int dim);

/* False if one of `values`, taken by `field` at `points`, is not finite, or is an α ≤ 0. */
bool problem_check_values(const Problem *problem, ProblemField field, const Vec3 *points,
                          const double *values, int count, int dim, GError **error);
