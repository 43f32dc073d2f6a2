#include "app/state/settings.h"

#include "model/document_settings.h"

bool documents_differ_only_in_settings(const Document *a, const Document *b)
{
    return a->mesh == b->mesh && a->groups == b->groups && a->painting == b->painting &&
           a->outline == b->outline;
}

bool settings_equal(const Document *a, const Document *b)
{
    return a->problem == b->problem && penalty_equal(a->penalty, b->penalty) && document_members_equal(a, b);
}

bool entries_read_alike(const Entry *a, const Entry *b)
{
    for (ProblemField field = 0; field < N_ENTRY_FIELDS; field++)
        if (g_strcmp0(a->text[field], b->text[field]) != 0)
            return false;
    return a->kind == b->kind && a->selection == b->selection && a->is_neumann_mark == b->is_neumann_mark;
}

static bool have_same_lists(const Problem *a, const Problem *b)
{
    bool are_same = a->n_entries == b->n_entries && a->n_parameters == b->n_parameters;
    for (int i = 0; are_same && i < a->n_entries; i++)
        are_same = entries_read_alike(a->entries[i], b->entries[i]);
    for (int i = 0; are_same && i < a->n_parameters; i++)
        are_same = g_str_equal(a->parameters[i].name, b->parameters[i].name) &&
                   a->parameters[i].value == b->parameters[i].value && a->ranges[i].low == b->ranges[i].low &&
                   a->ranges[i].high == b->ranges[i].high;
    return are_same;
}

void settings_copy(Document *document, const Document *source)
{
    if (problem_same_selections(document->problem, source->problem))
        document_set_problem(document, source->problem);
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++)
        if (g_strcmp0(document->problem->text[field], source->problem->text[field]) != 0)
            document_set_formula(document, field, source->problem->text[field], NULL);
    document->penalty = source->penalty;
    document->method = source->method;
}

static Problem *merged_problem(const Problem *now, const Problem *before, const Problem *after)
{
    if (now == before)
        return problem_ref(after);
    const bool keeps_lists = have_same_lists(before, after);
    if (!keeps_lists && !have_same_lists(before, now))
        return NULL;
    Problem *merged = problem_ref(keeps_lists ? now : after);
    for (ProblemField field = 0; merged && field < N_PROBLEM_FIELDS; field++) {
        const char *text =
            (g_strcmp0(before->text[field], after->text[field]) != 0 ? after : now)->text[field];
        if (g_strcmp0(merged->text[field], text) == 0)
            continue;
        g_autoptr(Problem) old = merged;
        merged = problem_with(old, field, text, NULL);
    }
    return merged;
}

/* A value means nothing without its mode, but an exponent holds in each mode that takes one. */
static void copy_changed_penalty(Penalty *penalty, Penalty before, Penalty after)
{
    if (after.mode == before.mode && after.value == before.value)
        return;
    if (after.mode != before.mode || !penalty_is_exponent(after) || !penalty_is_exponent(*penalty))
        penalty->mode = after.mode;
    penalty->value = after.value;
}

bool settings_merge(Document *document, const Document *now, const Document *before, const Document *after)
{
    document->penalty = now->penalty;
    document->method = now->method;
    g_autoptr(Problem) problem = merged_problem(now->problem, before->problem, after->problem);
    if (problem)
        document_set_problem(document, problem);
    copy_changed_penalty(&document->penalty, before->penalty, after->penalty);
    for (const DocumentSetting *setting = document_settings; setting->name; setting++)
        if (setting->kind == SETTING_MEMBER && document_get(after, setting) != document_get(before, setting))
            document_set(document, setting, document_get(after, setting));
    return problem != NULL;
}

bool settings_copy_changed(Document *document, const Document *before, const Document *after)
{
    return settings_merge(document, document, before, after);
}
