/* The data of −div(α grad u) + b·grad u + c u = f: the problem's own formulas, its parameters, and a list of
 * regions, boundary conditions and contacts. It knows no mesh. What no entry selects has the problem's own α,
 * f and c, and u = g on the boundary. */
#pragma once

#include "fem/entry.h"
#include "fem/velocity.h"

enum { PROBLEM_MAX_ENTRIES = 256, PROBLEM_MAX_PARAMETERS = 32 };

typedef struct {
    char *text[N_PROBLEM_FIELDS];     /* as typed; NULL where not given */
    Formula *given[N_PROBLEM_FIELDS]; /* NULL where not given; of the velocity, its first component */
    Velocity velocity;
    int n_entries;
    Entry **entries; /* [n_entries] a later one wins over an earlier one, a region field by field */
    int n_parameters;
    FormulaConstant parameters[PROBLEM_MAX_PARAMETERS];
    Range ranges[PROBLEM_MAX_PARAMETERS]; /* of their sliders */
} Problem;

DECLARE_SHARED(Problem, problem)

/* With nothing given. */
Problem *problem_new(void);

/* These give a changed copy. An error in a formula is a PROBLEM_ERROR. */

/* NULL or blank text takes the field away. */
Problem *problem_with(const Problem *problem, ProblemField field, const char *text, GError **error);
/* Replaces an entry, or with `index` = n_entries adds one. */
Problem *problem_with_entry(const Problem *problem, int index, const EntryText *text, GError **error);
Problem *problem_without_entry(const Problem *problem, int index);
Problem *problem_with_entry_moved(const Problem *problem, int from, int to);
/* Adds or changes a parameter. With RANGE_EMPTY it keeps its range, or gets a usual one. A range is widened
 * to hold the value. */
Problem *problem_with_parameter(const Problem *problem, const char *name, double value, Range range,
                                GError **error);
/* For one that no formula uses. */
Problem *problem_without_parameter(const Problem *problem, int index);

/* NONE if there is none. */
int problem_find_parameter(const Problem *problem, const char *name);
/* Whether any formula uses it. */
bool problem_uses_parameter(const Problem *problem, int index);
bool problem_has_entry(const Problem *problem, EntryKind kind);
/* Whether the problem or an entry gives the field. */
bool problem_gives(const Problem *problem, ProblemField field);
/* Whether their entries fall alike on any mesh. */
bool problem_same_selections(const Problem *a, const Problem *b);

/* Sets a PROBLEM_ERROR whose message begins by naming the entry, if there is one, and is false. */
bool problem_fail(const Problem *problem, FormulaOrigin origin, GError **error, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* How the parts of a formula that can be read in two ways were read, in translated sentences; NULL if it has
 * none. */
char *problem_readings(const Problem *problem, FormulaOrigin origin, int dim);

static inline bool problem_has_convection(const Problem *problem)
{
    return !velocity_is_zero(&problem->velocity);
}

static inline FormulaConstants problem_constants(const Problem *problem)
{
    return (FormulaConstants){problem->parameters, problem->n_parameters};
}

/* What was typed there, or NULL. */
static inline const char *problem_text(const Problem *problem, FormulaOrigin origin)
{
    return origin.entry >= 0                 ? problem->entries[origin.entry]->text[origin.field]
           : origin.field < N_PROBLEM_FIELDS ? problem->text[origin.field]
                                             : NULL;
}

static inline const Formula *problem_given(const Problem *problem, FormulaOrigin origin)
{
    return origin.entry >= 0                 ? problem->entries[origin.entry]->given[origin.field]
           : origin.field < N_PROBLEM_FIELDS ? problem->given[origin.field]
                                             : NULL;
}
