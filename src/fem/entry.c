#include "fem/entry.h"

#include <glib/gi18n.h>

const char *const entry_kind_names[N_ENTRY_KINDS + 1] = {"region", "dirichlet", "neumann", "robin",
                                                         "contact"};

static void entry_clear(Entry *entry)
{
    for (ProblemField field = 0; field < N_ENTRY_FIELDS; field++) {
        g_free(entry->text[field]);
        formula_unref(entry->given[field]);
    }
}

DEFINE_SHARED(Entry, entry)

bool text_is_blank(const char *text)
{
    while (text && g_ascii_isspace(*text))
        text++;
    return !text || *text == '\0';
}

Formula *selection_formula_parse(const char *where, FormulaConstants constants, GError **error)
{
    g_autofree char *word = g_strstrip(g_ascii_strdown(where, -1));
    return formula_parse_with(g_str_equal(word, "all")    ? "1"
                              : g_str_equal(word, "none") ? "0"
                                                          : where,
                              constants, error);
}

bool entry_kind_has(EntryKind kind, ProblemField field)
{
    switch (field) {
    case PROBLEM_DIFFUSION:
    case PROBLEM_SOURCE:
    case PROBLEM_REACTION:
        return kind == ENTRY_REGION;
    case PROBLEM_DIRICHLET:
        return kind == ENTRY_DIRICHLET;
    case PROBLEM_FLUX:
        return kind == ENTRY_NEUMANN;
    case PROBLEM_ROBIN:
    case PROBLEM_AMBIENT:
        return kind == ENTRY_ROBIN;
    case PROBLEM_CONDUCTANCE:
        return kind == ENTRY_CONTACT;
    default:
        return field == PROBLEM_WHERE;
    }
}

Entry *entry_new(const EntryText *text, FormulaConstants constants, int index, GError **error)
{
    g_autoptr(Entry) entry = g_atomic_rc_box_new0(Entry);
    *entry = (Entry){text->kind, text->selection, .is_neumann_mark = text->is_neumann_mark};
    for (ProblemField field = 0; field <= PROBLEM_WHERE; field++) {
        const bool is_selection = field == PROBLEM_WHERE;
        if (!is_selection && (!entry_kind_has(text->kind, field) || text_is_blank(text->text[field])))
            continue;
        entry->text[field] = g_strdup(text->text[field] ? text->text[field] : "");
        if (is_selection && text->selection == SELECT_GROUP)
            continue;
        g_autoptr(GError) cause = NULL;
        entry->given[field] = (is_selection ? selection_formula_parse
                                            : formula_parse_with)(entry->text[field], constants, &cause);
        if (!entry->given[field]) {
            g_set_error_literal(error, PROBLEM_ERROR, origin_code((FormulaOrigin){index, field}),
                                cause->message);
            return NULL;
        }
    }
    return g_steal_pointer(&entry);
}

EntryText entry_as_typed(const Entry *entry)
{
    EntryText text = {entry->kind, entry->selection, .is_neumann_mark = entry->is_neumann_mark};
    for (ProblemField field = 0; field < N_ENTRY_FIELDS; field++)
        text.text[field] = entry->text[field];
    return text;
}

bool entry_same_selection(const Entry *a, const Entry *b)
{
    for (ProblemField field = 0; a->kind == ENTRY_REGION && field < N_PROBLEM_FIELDS; field++)
        if (!a->given[field] != !b->given[field])
            return false;
    return a->kind == b->kind && a->is_neumann_mark == b->is_neumann_mark &&
           g_str_equal(entry_where(a), entry_where(b)) &&
           formula_equal(a->given[PROBLEM_WHERE], b->given[PROBLEM_WHERE]);
}

char *entry_title(const Entry *entry)
{
    return g_strdup_printf(entry->kind == ENTRY_REGION    ? _("Region “%s”")
                           : entry->kind == ENTRY_CONTACT ? _("Contact “%s”")
                                                          : _("Boundary “%s”"),
                           entry_where(entry));
}
