/* Entries and parameters as the command line and lessons spell them. */
#include "base/error.h"
#include "model/entries.h"

#include <glib/gi18n.h>
#include <string.h>

const char *const entry_list_names[N_ENTRY_LISTS] = {"region", "boundary", "contact"};

static const char *const examples[N_ENTRY_LISTS] = {"x>0.5: diffusion=10; source=0", "left: dirichlet=1",
                                                    "x==0.5: conductance=4"};
static const char *const keys_of_list[N_ENTRY_LISTS] = {
    "diffusion, source, reaction", "dirichlet, neumann, robin, ambient, insulated", "conductance"};

/* The kind of entry in the list that has this key, or N_ENTRY_KINDS. */
static EntryKind look_up(EntryList list, const char *key, ProblemField *field)
{
    for (EntryKind kind = 0; kind < N_ENTRY_KINDS; kind++)
        for (*field = 0; entry_list_of(kind) == list && *field < PROBLEM_WHERE; (*field)++)
            if (entry_kind_has(kind, *field) && g_ascii_strcasecmp(key, problem_fields[*field].key) == 0)
                return kind;
    return N_ENTRY_KINDS;
}

/* A group's name or a formula may have colons too. The one that counts is the last before the first “key=”,
 * or else the last of all. */
static const char *find_colon(const char *text)
{
    g_autoptr(GRegex) regex = g_regex_new(":\\s*[A-Za-z_]+\\s*(=(?!=)|;|$)", G_REGEX_RAW, 0, NULL);
    g_autoptr(GMatchInfo) match = NULL;
    int start = 0;
    if (g_regex_match(regex, text, 0, &match) && g_match_info_fetch_pos(match, 0, &start, NULL))
        return text + start;
    return strrchr(text, ':');
}

/* Cuts `item` in two, and leaves `entry` pointing into it. */
static bool read_item(char *item, EntryList list, EntryText *entry, GError **error)
{
    char *equals = strchr(item, '=');
    if (equals)
        *equals = '\0';
    const char *key = g_strstrip(item), *value = equals ? g_strstrip(equals + 1) : "";
    const bool is_insulated = list == LIST_BOUNDARY && !equals && g_ascii_strcasecmp(key, "insulated") == 0;
    ProblemField field = PROBLEM_WHERE;
    const EntryKind kind = look_up(list, is_insulated ? "neumann" : key, &field);
    if (kind == N_ENTRY_KINDS)
        return fail(error, ERROR_USAGE, _("“%s” is not one of: %s."), key, keys_of_list[list]);
    if (entry->text[field])
        return fail(error, ERROR_USAGE, _("“%s” is given twice."), key);
    if (entry->kind != N_ENTRY_KINDS && entry->kind != kind)
        return fail(error, ERROR_USAGE,
                    _("A side has one condition: dirichlet, neumann, or robin with ambient."));
    entry->kind = kind;
    entry->text[field] = is_insulated ? "0" : value;
    return true;
}

bool document_add_entry_from_text(Document *document, EntryList list, const char *text, GError **error)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    const char *colon = find_colon(valid);
    g_auto(GStrv) items = g_strsplit(colon ? colon + 1 : "", ";", -1);
    EntryText entry = {N_ENTRY_KINDS};
    for (char **item = items; *item; item++)
        if (!text_is_blank(*item) && !read_item(*item, list, &entry, error))
            return false;
    if (!colon || entry.kind == N_ENTRY_KINDS)
        return fail(error, ERROR_USAGE, _("Say where, and after a colon what holds there, as in “%s”."),
                    examples[list]);
    const ProblemField needed = entry.kind == ENTRY_ROBIN ? PROBLEM_ROBIN : PROBLEM_CONDUCTANCE;
    if (entry_kind_has(entry.kind, needed) && text_is_blank(entry.text[needed]))
        return fail(error, ERROR_USAGE, _("Give “%s” a value."), problem_fields[needed].key);

    g_autofree char *where = g_strstrip(g_strndup(valid, colon - valid));
    entry.text[PROBLEM_WHERE] = where;
    g_autoptr(GError) cause = NULL;
    if (document_read_selection(document, entry.kind, where, &entry.selection, &cause) &&
        document_set_entry(document, document->problem->n_entries, &entry, &cause))
        return true;
    if (cause->domain == PROBLEM_ERROR)
        g_prefix_error(&cause, "%s ", _(problem_fields[origin_of_error(cause).field].place));
    g_propagate_error(error, g_steal_pointer(&cause));
    return false;
}

bool document_set_parameter_from_text(Document *document, const char *text, GError **error)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_auto(GStrv) parts = g_strsplit(valid, "=", 2);
    if (g_strv_length(parts) != 2)
        return fail(error, ERROR_USAGE, _("Give a name and a value, as in “%s”."), "k=10");
    g_autoptr(Formula) value = formula_parse_with(parts[1], problem_constants(document->problem), error);
    if (!value)
        return false;
    if (!formula_is_constant(value) || !isfinite(formula_at(value, vec3(0, 0, 0))))
        return fail(error, ERROR_FORMULA, _("A parameter is a finite number, the same everywhere."));
    return document_set_parameter(document, g_strstrip(parts[0]), formula_at(value, vec3(0, 0, 0)),
                                  RANGE_EMPTY, error);
}
