#include "fem/problem.h"

#include "base/error.h"
#include "base/number.h"
#include "mesh/mesh.h"

#include <float.h>
#include <glib/gi18n.h>
#include <string.h>

static void problem_clear(Problem *problem)
{
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++) {
        g_free(problem->text[field]);
        formula_unref(problem->given[field]);
    }
    for (int i = 0; i < problem->n_entries; i++)
        entry_unref(problem->entries[i]);
    g_free(problem->entries);
    velocity_clear(&problem->velocity);
    for (int i = 0; i < problem->n_parameters; i++)
        g_free(problem->parameters[i].name);
}

DEFINE_SHARED(Problem, problem)

Problem *problem_new(void)
{
    return g_atomic_rc_box_new0(Problem);
}

/* With room for one more entry. */
static Problem *problem_copy(const Problem *problem)
{
    Problem *copy = g_atomic_rc_box_new(Problem);
    *copy = *problem;
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++) {
        copy->text[field] = g_strdup(problem->text[field]);
        formula_ref(problem->given[field]);
    }
    copy->velocity = velocity_copy(&problem->velocity);
    copy->entries = g_new0(Entry *, problem->n_entries + 1);
    for (int i = 0; i < problem->n_entries; i++)
        copy->entries[i] = entry_ref(problem->entries[i]);
    for (int i = 0; i < problem->n_parameters; i++)
        copy->parameters[i].name = g_strdup(problem->parameters[i].name);
    return copy;
}

static Formula *parse_field(Problem *problem, ProblemField field, const char *text, GError **error)
{
    if (field != PROBLEM_VELOCITY)
        return text_is_blank(text) ? NULL : formula_parse_with(text, problem_constants(problem), error);
    if (text_is_blank(text))
        velocity_clear(&problem->velocity);
    else if (!velocity_parse(text, problem_constants(problem), &problem->velocity, error))
        return NULL;
    return formula_ref(problem->velocity.components[0]);
}

static bool set_field(Problem *problem, ProblemField field, const char *text, GError **error)
{
    g_autoptr(GError) cause = NULL;
    g_autoptr(Formula) formula = parse_field(problem, field, text, &cause);
    if (cause)
        return problem_fail(problem, (FormulaOrigin){NONE, field}, error, "%s", cause->message);
    SHARED_SET(formula, &problem->given[field], formula);
    char *copy = formula ? g_strdup(text) : NULL;
    g_free(problem->text[field]);
    problem->text[field] = copy;
    return true;
}

static bool set_entry(Problem *problem, int index, const EntryText *text, GError **error)
{
    g_autoptr(Entry) entry = entry_new(text, problem_constants(problem), index, error);
    if (entry)
        SHARED_SET(entry, &problem->entries[index], entry);
    return entry != NULL;
}

Problem *problem_with(const Problem *problem, ProblemField field, const char *text, GError **error)
{
    g_autoptr(Problem) changed = problem_copy(problem);
    return set_field(changed, field, text, error) ? g_steal_pointer(&changed) : NULL;
}

Problem *problem_with_entry(const Problem *problem, int index, const EntryText *text, GError **error)
{
    g_assert(index >= 0 && index <= problem->n_entries);
    if (index == PROBLEM_MAX_ENTRIES) {
        error_set(error, ERROR_LIMIT, _("A problem can have at most %d regions, conditions and contacts."),
                  PROBLEM_MAX_ENTRIES);
        return NULL;
    }
    g_autoptr(Problem) changed = problem_copy(problem);
    changed->n_entries = MAX(problem->n_entries, index + 1);
    return set_entry(changed, index, text, error) ? g_steal_pointer(&changed) : NULL;
}

Problem *problem_with_entry_moved(const Problem *problem, int from, int to)
{
    g_assert(MIN(from, to) >= 0 && MAX(from, to) < problem->n_entries);
    Problem *changed = problem_copy(problem);
    Entry *moved = changed->entries[from];
    const int step = from < to ? 1 : -1;
    for (int i = from; i != to; i += step)
        changed->entries[i] = changed->entries[i + step];
    changed->entries[to] = moved;
    return changed;
}

Problem *problem_without_entry(const Problem *problem, int index)
{
    Problem *changed = problem_with_entry_moved(problem, index, problem->n_entries - 1);
    entry_unref(changed->entries[--changed->n_entries]);
    return changed;
}

/* Parameters are folded into the formulas as numbers. */
static bool parse_again(Problem *problem, GError **error)
{
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++)
        if (!set_field(problem, field, problem->text[field], error))
            return false;
    for (int i = 0; i < problem->n_entries; i++) {
        const EntryText text = entry_as_typed(problem->entries[i]);
        if (!set_entry(problem, i, &text, error))
            return false;
    }
    return true;
}

/* A positive value is most often a coefficient, which varies by factors. */
static Range usual_range(double value)
{
    if (value > 0)
        return (Range){value / 10, value * 10};
    return value < 0 ? (Range){2 * value, -2 * value} : (Range){-1, 1};
}

Problem *problem_with_parameter(const Problem *problem, const char *name, double value, Range range,
                                GError **error)
{
    const double largest = 1e300;
    int index = problem_find_parameter(problem, name);
    if (!formula_check_constant_name(name, error))
        return NULL;
    if (index == NONE && problem->n_parameters == PROBLEM_MAX_PARAMETERS) {
        error_set(error, ERROR_LIMIT, _("A problem can have at most %d parameters."), PROBLEM_MAX_PARAMETERS);
        return NULL;
    }
    if (!(range.low < range.high))
        range = index == NONE ? usual_range(value) : problem->ranges[index];
    if (!(fabs(value) <= largest) || !isfinite(range_width(range))) {
        error_set(error, ERROR_LIMIT, _("The parameter %s is too large for floating point."), name);
        return NULL;
    }
    g_autoptr(Problem) changed = problem_copy(problem);
    if (index == NONE) {
        index = changed->n_parameters++;
        changed->parameters[index].name = g_strdup(name);
    }
    changed->parameters[index].value = value;
    range_include(&range, value);
    changed->ranges[index] = range;
    return parse_again(changed, error) ? g_steal_pointer(&changed) : NULL;
}

Problem *problem_without_parameter(const Problem *problem, int index)
{
    Problem *changed = problem_copy(problem);
    g_free(changed->parameters[index].name);
    changed->n_parameters--;
    for (int i = index; i < changed->n_parameters; i++) {
        changed->parameters[i] = changed->parameters[i + 1];
        changed->ranges[i] = changed->ranges[i + 1];
    }
    return changed;
}

int problem_find_parameter(const Problem *problem, const char *name)
{
    for (int i = 0; i < problem->n_parameters; i++)
        if (g_str_equal(problem->parameters[i].name, name))
            return i;
    return NONE;
}

bool problem_uses_parameter(const Problem *problem, int index)
{
    for (int entry = NONE; entry < problem->n_entries; entry++)
        for (ProblemField field = 0; field < N_ENTRY_FIELDS; field++) {
            const FormulaOrigin origin = {entry, field};
            if (problem_given(problem, origin) &&
                formula_mentions_constant(problem_text(problem, origin), problem_constants(problem), index))
                return true;
        }
    return false;
}

bool problem_has_entry(const Problem *problem, EntryKind kind)
{
    for (int i = 0; i < problem->n_entries; i++)
        if (problem->entries[i]->kind == kind)
            return true;
    return false;
}

bool problem_gives(const Problem *problem, ProblemField field)
{
    for (int entry = NONE; entry < problem->n_entries; entry++)
        if (problem_given(problem, (FormulaOrigin){entry, field}))
            return true;
    return false;
}

bool problem_same_selections(const Problem *a, const Problem *b)
{
    if (a->n_entries != b->n_entries)
        return false;
    for (int i = 0; i < a->n_entries; i++)
        if (!entry_same_selection(a->entries[i], b->entries[i]))
            return false;
    return true;
}

char *problem_readings(const Problem *problem, FormulaOrigin origin, int dim)
{
    const char *text = problem_text(problem, origin);
    if (!problem_given(problem, origin))
        return NULL;
    if (origin.field != PROBLEM_VELOCITY)
        return formula_readings_with(text, problem_constants(problem), dim);
    g_auto(GStrv) components = velocity_split(text);
    char *readings = NULL;
    for (char **component = components; *component && !readings; component++)
        readings = formula_readings_with(*component, problem_constants(problem), dim);
    return readings;
}

bool problem_fail(const Problem *problem, FormulaOrigin origin, GError **error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *message = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_set_error_literal(error, PROBLEM_ERROR, origin_code(origin), message);
    g_autofree char *title = origin.entry == NONE ? NULL : entry_title(problem->entries[origin.entry]);
    if (title)
        g_prefix_error(error, _("%s: "), title);
    return false;
}
