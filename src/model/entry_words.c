#include "model/entry_words.h"

#include "fem/coefficients.h"

#include <glib/gi18n.h>

enum { MOST_CHARACTERS_OF_A_FORMULA = 18 };

static const ProblemField region_fields[] = {PROBLEM_DIFFUSION, PROBLEM_SOURCE, PROBLEM_REACTION};

char *text_shortened(const char *text, int most)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autoptr(GString) line = g_string_new(NULL);
    bool follows_space = false;
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        const gunichar letter = g_utf8_get_char(at);
        const bool is_space = g_unichar_isspace(letter) || g_unichar_iscntrl(letter);
        if (!is_space && follows_space && line->len > 0)
            g_string_append_c(line, ' ');
        if (!is_space)
            g_string_append_unichar(line, letter);
        follows_space = is_space;
    }
    if (g_utf8_strlen(line->str, -1) <= most)
        return g_strdup(line->str);
    g_autofree char *start = g_strchomp(g_utf8_substring(line->str, 0, most - 1));
    return g_strconcat(start, "…", NULL);
}

bool entry_is_insulated(const Problem *problem, int entry)
{
    if (entry == NONE || problem->entries[entry]->kind != ENTRY_NEUMANN)
        return false;
    const Formula *flux = problem_datum(problem, entry, PROBLEM_FLUX).formula;
    return flux && formula_is_zero(flux);
}

static void append_datum(GString *label, const Problem *problem, int entry, ProblemField field)
{
    const char *symbol = field == PROBLEM_DIRICHLET ? "u"
                         : field == PROBLEM_FLUX    ? "α ∂ₙu"
                                                    : problem_fields[field].symbol;
    const Datum datum = problem_datum(problem, entry, field);
    if (label->len > 0)
        g_string_append(label, ", ");
    if (!datum.formula) {
        /* Translators: a datum, such as u₀, that follows from the exact solution u. */
        g_string_append_printf(label, _("%s from u"), symbol);
        return;
    }
    const char *typed = problem_text(problem, datum.origin);
    g_autofree char *formula =
        text_shortened(typed ? typed : problem_fields[field].fallback, MOST_CHARACTERS_OF_A_FORMULA);
    g_string_append_printf(label, "%s = %s", symbol, formula);
}

static bool earlier_entry_gives(const Problem *problem, int entry, ProblemField field)
{
    for (int i = 0; i < entry; i++)
        if (problem->entries[i]->given[field])
            return true;
    return false;
}

static void append_region(GString *label, const Problem *problem, int entry)
{
    for (gsize i = 0; i < G_N_ELEMENTS(region_fields); i++)
        if (problem->entries[entry]->given[region_fields[i]])
            append_datum(label, problem, entry, region_fields[i]);
    if (label->len > 0)
        return;
    /* An earlier region's α holds where the two overlap, so no one value can be told. */
    if (earlier_entry_gives(problem, entry, PROBLEM_DIFFUSION))
        g_string_append(label, _("no data of its own"));
    else
        append_datum(label, problem, entry, PROBLEM_DIFFUSION);
}

char *entry_label(const Problem *problem, int entry)
{
    if (entry_is_insulated(problem, entry))
        return g_strdup(_("insulated"));
    const EntryKind kind = entry == NONE ? ENTRY_DIRICHLET : problem->entries[entry]->kind;
    GString *label = g_string_new(NULL);
    if (kind == ENTRY_REGION)
        append_region(label, problem, entry);
    for (ProblemField field = 0; kind != ENTRY_REGION && field < PROBLEM_WHERE; field++)
        if (entry_kind_has(kind, field))
            append_datum(label, problem, entry, field);
    return g_string_free(label, FALSE);
}

char *label_outside_regions(const Problem *problem)
{
    GString *label = g_string_new(NULL);
    for (gsize i = 0; i < G_N_ELEMENTS(region_fields); i++)
        if (earlier_entry_gives(problem, problem->n_entries, region_fields[i]))
            append_datum(label, problem, NONE, region_fields[i]);
    if (label->len == 0)
        append_datum(label, problem, NONE, PROBLEM_DIFFUSION);
    return g_string_free(label, FALSE);
}
