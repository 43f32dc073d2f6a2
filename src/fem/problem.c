#include "fem/problem.h"

#include "base/number.h"

#include <glib/gi18n.h>

G_DEFINE_QUARK(problem_error, problem_error)

const ProblemFieldInfo problem_fields[N_PROBLEM_FIELDS] = {
    [PROBLEM_EXACT] = {"u", NULL, false, N_("Exact solution: gives f, g, the flux and the errors"),
                       N_("The exact solution u, or a derivative of it,"), N_("In the exact solution u:")},
    [PROBLEM_SOURCE] = {"f", "1", true, N_("Source f"), N_("The source f"), N_("In the source f:")},
    [PROBLEM_DIRICHLET] = {"g", "0", true, N_("Value on the Dirichlet boundary"), N_("The Dirichlet value g"),
                           N_("In the Dirichlet value g:")},
    [PROBLEM_DIFFUSION] = {"α", "1", false, N_("Diffusion α"), N_("The diffusion α"),
                           N_("In the diffusion α:")},
    [PROBLEM_FLUX] = {"q", "0", true, N_("Flux α ∂u/∂n on the Neumann boundary"), N_("The flux"),
                      N_("In the flux:")},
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

Formula *problem_formula(const Problem *problem, ProblemField field, int dim)
{
    const Formula *exact = problem->given[PROBLEM_EXACT];
    if (problem->given[field] || field == PROBLEM_EXACT)
        return formula_ref(problem->given[field]);
    if (!exact || !problem_fields[field].follows_from_exact)
        return formula_parse(problem_fields[field].fallback, NULL);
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
                        _(problem_fields[culprit].subject), number_point(points[i], dim).text);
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
