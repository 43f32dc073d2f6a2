/* An entry in a problem's list: a selection of cells or facets, and the data that hold there. */
#pragma once

#include "fem/fields.h"

typedef enum {
    ENTRY_REGION, /* cells with their own α, f or c */
    ENTRY_DIRICHLET,
    ENTRY_NEUMANN,
    ENTRY_ROBIN,
    ENTRY_CONTACT, /* inner facets across which u really jumps */
    N_ENTRY_KINDS,
} EntryKind;

/* As in files and JSON. Ends with NULL. */
extern const char *const entry_kind_names[N_ENTRY_KINDS + 1];

typedef enum {
    SELECT_BY_FORMULA, /* "all", or a formula that is not 0 at the centroids */
    SELECT_GROUP,      /* by name, or else by number. What is picked by hand is a group too */
} SelectionKind;

/* An entry as it is typed. It borrows its texts. */
typedef struct {
    EntryKind kind;
    SelectionKind selection;
    const char *text[N_ENTRY_FIELDS]; /* NULL or blank where not given; that of PROBLEM_WHERE always is */
    /* From --neumann or --neumann-group: such an entry may select nothing, and the option replaces it. */
    bool is_neumann_mark;
} EntryText;

typedef struct {
    EntryKind kind;
    SelectionKind selection;
    char *text[N_ENTRY_FIELDS];     /* NULL where not given */
    Formula *given[N_ENTRY_FIELDS]; /* the same; a group has no formula */
    bool is_neumann_mark;
} Entry;

DECLARE_SHARED(Entry, entry)

/* Leaves out the fields that the kind does not have. `index` is only for the FormulaOrigin of an error. */
Entry *entry_new(const EntryText *text, FormulaConstants constants, int index, GError **error);
/* To be changed, and given to entry_new(). */
EntryText entry_as_typed(const Entry *entry);

bool entry_kind_has(EntryKind kind, ProblemField field);
/* Whether the two select alike, and give the same fields there. */
bool entry_same_selection(const Entry *a, const Entry *b);
/* "Region “x > 0.5”", translated. */
char *entry_title(const Entry *entry);

/* "all", "none" or a formula. */
Formula *selection_formula_parse(const char *where, FormulaConstants constants, GError **error);
bool text_is_blank(const char *text);

static inline bool entry_kind_is_boundary(EntryKind kind)
{
    return kind != ENTRY_REGION && kind != ENTRY_CONTACT;
}

static inline const char *entry_where(const Entry *entry)
{
    return entry->text[PROBLEM_WHERE];
}
