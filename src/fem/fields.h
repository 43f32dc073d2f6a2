/* The formulas that a problem can be given, and how an error tells which of them is at fault. */
#pragma once

#include "formula/formula.h"

typedef enum {
    PROBLEM_EXACT,     /* u */
    PROBLEM_SOURCE,    /* f: from u, else 1 */
    PROBLEM_DIRICHLET, /* g: u, else 0 */
    PROBLEM_DIFFUSION, /* α: 1 */
    PROBLEM_FLUX,      /* α ∂ₙu: from u, else 0 */
    PROBLEM_REACTION,  /* c: 0 */
    PROBLEM_VELOCITY,  /* b: 0. Its text lists the components */
    N_PROBLEM_FIELDS,
    /* Only an entry has the rest. */
    PROBLEM_ROBIN = N_PROBLEM_FIELDS, /* α ∂ₙu = robin (ambient − u) */
    PROBLEM_AMBIENT,                  /* from u, else 0 */
    PROBLEM_CONDUCTANCE,              /* flux = conductance [u] */
    PROBLEM_WHERE,                    /* the entry's selection, if that is a formula */
    N_ENTRY_FIELDS,
} ProblemField;

typedef enum { SIGN_ANY, SIGN_NOT_NEGATIVE, SIGN_POSITIVE } Sign;

/* What a field is, and the words for it, untranslated. */
typedef struct {
    const char *key; /* in an entry: on the command line, in a lesson and in a project */
    const char *symbol;
    const char *fallback;    /* the formula where none is given and none follows from u; NULL for u */
    bool follows_from_exact; /* where u is given and the field is not */
    const char *description;
    const char *subject; /* begins "… is not finite" */
    const char *place;   /* goes before a remark on the formula */
    Sign sign;           /* that its values must have */
} ProblemFieldInfo;

extern const ProblemFieldInfo problem_fields[N_ENTRY_FIELDS];

/* The field's fallback, parsed once and never freed. */
const Formula *field_fallback(ProblemField field);

/* Where a formula was typed. */
typedef struct {
    int entry; /* NONE for the problem's own */
    ProblemField field;
} FormulaOrigin;

/* The code of such an error is a FormulaOrigin, so it can be shown where that was typed. */
#define PROBLEM_ERROR (problem_error_quark())
GQuark problem_error_quark(void);

static inline int origin_code(FormulaOrigin origin)
{
    return (origin.entry + 1) * N_ENTRY_FIELDS + (int)origin.field;
}

static inline FormulaOrigin origin_of_error(const GError *error)
{
    return (FormulaOrigin){error->code / N_ENTRY_FIELDS - 1, error->code % N_ENTRY_FIELDS};
}
