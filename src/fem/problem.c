#include "fem/problem.h"

#include "base/number.h"

#include <glib/gi18n.h>

G_DEFINE_QUARK(problem_error, problem_error)

static const struct {
    const char *name;
    const char *fallback;
    const char *subject;
} fields[N_PROBLEM_FIELDS] = {
    [PROBLEM_EXACT] = {"exact", NULL, N_("The exact solution u, or a derivative of it,")},
    [PROBLEM_SOURCE] = {"source", "1", N_("The source f")},
    [PROBLEM_DIRICHLET] = {"dirichlet", "0", N_("The Dirichlet value g")},
    [PROBLEM_DIFFUSION] = {"diffusion", "1", N_("The diffusion α")},
    [PROBLEM_FLUX] = {"flux", "0", N_("The flux")},
};

static void problem_clear(Problem *problem)
{
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++) {
        g_free(problem->text[field]);
        formula_unref(problem->given[field]);
    }
}

DEFINE_SHARED(Problem, problem)

Problem *problem_new(void)
{
    return g_atomic_rc_box_new0(Problem);
}

static bool is_blank(const char *text)
{
    while (text && g_ascii_isspace(*text))
        text++;
    return !text || *text == '\0';
}

Problem *problem_with(const Problem *problem, ProblemField field, const char *text, GError **error)
{
    g_autoptr(Formula) formula = NULL;
    if (!is_blank(text)) {
        g_autoptr(GError) cause = NULL;
        formula = formula_parse(text, &cause);
        if (!formula) {
            g_set_error_literal(error, PROBLEM_ERROR, field, cause->message);
            return NULL;
        }
    }
    Problem *changed = problem_new();
    for (ProblemField other = 0; other < N_PROBLEM_FIELDS; other++) {
        changed->given[other] = formula_ref(other == field ? formula : problem->given[other]);
        if (changed->given[other])
            changed->text[other] = g_strdup(other == field ? text : problem->text[other]);
    }
    return changed;
}

const char *problem_field_name(ProblemField field)
{
    return fields[field].name;
}

Formula *problem_formula(const Problem *problem, ProblemField field, int dim)
{
    const Formula *exact = problem->given[PROBLEM_EXACT];
    if (problem->given[field] || field == PROBLEM_EXACT)
        return formula_ref(problem->given[field]);
    if (!exact || field == PROBLEM_DIFFUSION)
        return formula_parse(fields[field].fallback, NULL);
    if (field == PROBLEM_SOURCE) {
        g_autoptr(Formula) alpha = problem_formula(problem, PROBLEM_DIFFUSION, dim);
        return formula_diffusion_operator(alpha, exact, dim);
    }
    return field == PROBLEM_DIRICHLET ? formula_ref(exact) : NULL;
}

bool problem_check_values(const Problem *problem, ProblemField field, const Vec3 *points,
                          const double *values, int count, int dim, GError **error)
{
    for (int i = 0; i < count; i++) {
        if (!isfinite(values[i])) {
            const ProblemField culprit = problem->given[field] ? field : PROBLEM_EXACT;
            g_set_error(error, PROBLEM_ERROR, culprit, _("%s is not finite at %s."),
                        _(fields[culprit].subject), number_point(points[i], dim).text);
            return false;
        }
        if (field == PROBLEM_DIFFUSION && values[i] <= 0) {
            g_set_error(error, PROBLEM_ERROR, field, _("The diffusion α must be positive, but is %s at %s."),
                        number_short(values[i], 4).text, number_point(points[i], dim).text);
            return false;
        }
    }
    return true;
}
