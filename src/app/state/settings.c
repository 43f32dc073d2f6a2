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

void settings_copy(Document *document, const Document *source)
{
    document_set_problem(document, source->problem);
    document->penalty = source->penalty;
    document->method = source->method;
}

static void copy_changed_formulas(Document *document, const Problem *before, const Problem *after)
{
    if (document->problem == before) {
        document_set_problem(document, after);
        return;
    }
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++)
        if (g_strcmp0(before->text[field], after->text[field]) != 0)
            document_set_formula(document, field, after->text[field], NULL);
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

void settings_copy_changed(Document *document, const Document *before, const Document *after)
{
    copy_changed_formulas(document, before->problem, after->problem);
    copy_changed_penalty(&document->penalty, before->penalty, after->penalty);
    for (const DocumentSetting *setting = document_settings; setting->name; setting++)
        if (setting->kind == SETTING_MEMBER && document_get(after, setting) != document_get(before, setting))
            document_set(document, setting, document_get(after, setting));
}
