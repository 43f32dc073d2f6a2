#include "model/equation.h"

#include "fem/coefficients.h"

#define NORMAL_FLUX "<i>α</i> ∂<i>u</i>/∂<i>n</i>"

/* The terms after the diffusion, each with its coefficient. */
static const struct {
    ProblemField field;
    const char *markup;
} optional_terms[] = {
    {PROBLEM_VELOCITY, "<i><b>b</b></i>·∇<i>u</i>"},
    {PROBLEM_REACTION, "<i>c</i>\u200a<i>u</i>"},
};

static bool is_given_as_nonzero(const Problem *problem, ProblemField field)
{
    for (int entry = NONE; entry < problem->n_entries; entry++) {
        const Formula *formula = problem_given(problem, (FormulaOrigin){entry, field});
        /* A term must not come and go as a slider passes 0. */
        const char *text = problem_text(problem, (FormulaOrigin){entry, field});
        for (int i = 0; formula && i < problem->n_parameters; i++)
            if (formula_mentions_constant(text, problem_constants(problem), i))
                return true;
        if (formula && !formula_is_zero(formula))
            return true;
    }
    return field == PROBLEM_VELOCITY && problem_has_convection(problem);
}

/* The default source is written out, since nobody has typed it. */
static const char *right_side(const Problem *problem)
{
    if (!problem->given[PROBLEM_EXACT] && !problem_gives(problem, PROBLEM_SOURCE))
        return problem_fields[PROBLEM_SOURCE].fallback;
    return problem->given[PROBLEM_SOURCE] && !is_given_as_nonzero(problem, PROBLEM_SOURCE) ? "0" : "<i>f</i>";
}

char *equation_markup(const Problem *problem)
{
    GString *markup = g_string_new("−∇·(<i>α</i>\u200a∇<i>u</i>)");
    for (size_t i = 0; i < G_N_ELEMENTS(optional_terms); i++)
        if (is_given_as_nonzero(problem, optional_terms[i].field))
            g_string_append_printf(markup, " + %s", optional_terms[i].markup);
    g_string_append_printf(markup, " = %s", right_side(problem));
    return g_string_free(markup, FALSE);
}

const char *condition_markup(EntryKind kind, bool is_insulated)
{
    static const char *const conditions[N_ENTRY_KINDS] = {
        [ENTRY_DIRICHLET] = "<i>u</i> = <i>g</i>",
        [ENTRY_NEUMANN] = NORMAL_FLUX " = <i>q</i>",
        [ENTRY_ROBIN] = NORMAL_FLUX " = <i>κ</i> (<i>u</i>₀ − <i>u</i>)",
        [ENTRY_CONTACT] = NORMAL_FLUX " = <i>γ</i> [<i>u</i>]",
    };
    return is_insulated ? NORMAL_FLUX " = 0" : conditions[kind];
}
