#include "io/project/project_entries.h"

#include "io/project/project_geometry.h"

#include <float.h>
#include <glib/gi18n.h>

static const char *const selection_keys[] = {[SELECT_BY_FORMULA] = "where", [SELECT_GROUP] = "group"};

void project_write_parameters(JsonLayout *out, const Problem *problem)
{
    json_layout_open(out, "parameters", '[');
    for (int i = 0; i < problem->n_parameters; i++) {
        json_layout_open(out, NULL, '{');
        json_layout_string(out, "name", problem->parameters[i].name);
        json_layout_number(out, "value", problem->parameters[i].value);
        json_layout_number(out, "low", problem->ranges[i].low);
        json_layout_number(out, "high", problem->ranges[i].high);
        json_layout_close(out, '}');
    }
    json_layout_close(out, ']');
}

void project_write_entries(JsonLayout *out, const Problem *problem)
{
    json_layout_open(out, "entries", '[');
    for (int i = 0; i < problem->n_entries; i++) {
        const Entry *entry = problem->entries[i];
        json_layout_open(out, NULL, '{');
        json_layout_string(out, "kind", entry_kind_names[entry->kind]);
        json_layout_string(out, selection_keys[entry->selection], entry_where(entry));
        for (ProblemField field = 0; field < PROBLEM_WHERE; field++)
            json_layout_string(out, problem_fields[field].key, entry->text[field]);
        if (entry->is_neumann_mark)
            json_layout_flag(out, "mark", true);
        json_layout_close(out, '}');
    }
    json_layout_close(out, ']');
}

static Range read_range(JsonValue object)
{
    if (!json_text_optional(object, "low").at && !json_text_optional(object, "high").at)
        return RANGE_EMPTY;
    const double low = json_text_number(json_text_required(object, "low"), -DBL_MAX, DBL_MAX);
    return (Range){low, json_text_number(json_text_required(object, "high"), low, DBL_MAX)};
}

void project_read_parameters(JsonValue list, Document *document)
{
    for (JsonValue item = json_text_first(list, '['); item.at; item = json_text_next(item)) {
        json_text_allow_keys(item, KEYS("name", "value", "low", "high"));
        g_autofree char *name = json_text_string(json_text_required(item, "name"));
        const double value = json_text_number(json_text_required(item, "value"), -DBL_MAX, DBL_MAX);
        const Range range = read_range(item);
        if (!list.source->error && problem_find_parameter(document->problem, name) != NONE)
            json_text_refuse(item, _("“%s” is given twice."), name);
        if (list.source->error)
            return;
        g_autoptr(GError) error = NULL;
        g_autoptr(Problem) problem = problem_with_parameter(document->problem, name, value, range, &error);
        if (problem)
            document_set_problem(document, problem);
        else
            json_text_refuse(item, "%s", error->message);
    }
}

/* NULL after a complaint. */
static Problem *with_entry(const Problem *problem, JsonValue object)
{
    EntryText entry = {json_text_choice(json_text_required(object, "kind"), entry_kind_names),
                       json_text_optional(object, "group").at ? SELECT_GROUP : SELECT_BY_FORMULA};
    entry.is_neumann_mark = entry.kind == ENTRY_NEUMANN && json_text_flag(json_text_optional(object, "mark"));
    g_autoptr(GPtrArray) texts = g_ptr_array_new_with_free_func(g_free);
    const char *keys[N_ENTRY_FIELDS + 3] = {"kind", "mark"};
    for (int field = 0, count = 2; field < N_ENTRY_FIELDS; field++) {
        if (!entry_kind_has(entry.kind, field))
            continue;
        const bool is_selection = field == PROBLEM_WHERE;
        const char *key = keys[count++] =
            is_selection ? selection_keys[entry.selection] : problem_fields[field].key;
        char *text = json_text_string((is_selection ? json_text_required : json_text_optional)(object, key));
        g_ptr_array_add(texts, text);
        entry.text[field] = text;
    }
    json_text_allow_keys(object, keys);
    if (object.source->error)
        return NULL;
    g_autoptr(GError) error = NULL;
    Problem *added = problem_with_entry(problem, problem->n_entries, &entry, &error);
    if (!added)
        json_text_refuse(error->domain == PROBLEM_ERROR
                             ? json_text_optional(object, problem_fields[origin_of_error(error).field].key)
                             : object,
                         "%s", error->message);
    return added;
}

/* A selection that is empty is no reason to lose the rest: the solver will say so. */
void project_read_entries(JsonValue list, Document *document)
{
    g_autoptr(Problem) problem = problem_ref(document->problem);
    for (JsonValue item = json_text_first(list, '['); item.at; item = json_text_next(item)) {
        g_autoptr(Problem) added = with_entry(problem, item);
        if (!added)
            return;
        SHARED_SET(problem, &problem, added);
    }
    document_set_problem(document, problem);
}
