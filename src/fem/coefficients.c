#include "fem/coefficients.h"

#include "base/number.h"

#include <glib/gi18n.h>

bool formula_is_zero(const Formula *formula)
{
    return formula_is_constant(formula) && formula_at(formula, vec3(0, 0, 0)) == 0;
}

Datum problem_datum(const Problem *problem, int entry, ProblemField field)
{
    const FormulaOrigin own = {entry, field}, common = {NONE, field};
    const Formula *exact = problem->given[PROBLEM_EXACT];
    if (problem_given(problem, own))
        return (Datum){problem_given(problem, own), field, own};
    if (problem_given(problem, common))
        return (Datum){problem_given(problem, common), field, common};
    if (exact && problem_fields[field].follows_from_exact)
        return (Datum){field == PROBLEM_DIRICHLET ? exact : NULL, field, {NONE, PROBLEM_EXACT}};
    return (Datum){field_fallback(field), field, field < N_PROBLEM_FIELDS ? common : own};
}

bool datum_check_values(const Problem *problem, Datum datum, const Vec3 *points, const double *values,
                        int count, int dim, GError **error)
{
    const bool may_vanish = datum.field == PROBLEM_DIFFUSION && problem_has_convection(problem);
    const Sign sign = may_vanish ? SIGN_NOT_NEGATIVE : problem_fields[datum.field].sign;
    for (int i = 0; i < count; i++) {
        if (!isfinite(values[i]))
            return problem_fail(problem, datum.origin, error, _("%s is not finite at %s."),
                                _(problem_fields[datum.origin.field].subject),
                                number_point(points[i], dim).text);
        if ((sign == SIGN_POSITIVE && values[i] <= 0) || (sign == SIGN_NOT_NEGATIVE && values[i] < 0))
            return problem_fail(problem, datum.origin, error,
                                sign == SIGN_POSITIVE ? _("%s must be positive, but is %s at %s.")
                                                      : _("%s must be 0 or more, but is %s at %s."),
                                _(problem_fields[datum.field].subject), number_short(values[i], 4).text,
                                number_point(points[i], dim).text);
    }
    return true;
}

static void add_product(Formula **sum, const Formula *a, const Formula *b)
{
    if (formula_is_zero(a))
        return;
    g_autoptr(Formula) product = formula_product(a, b);
    g_autoptr(Formula) larger = formula_sum(*sum, product);
    SHARED_SET(formula, sum, larger);
}

static Formula *apply_operator(const Coefficients *coefficients, const Velocity *velocity, const Formula *u,
                               int dim)
{
    Formula *sum = formula_diffusion_operator(coefficients->diffusion.formula, u, dim);
    add_product(&sum, coefficients->reaction.formula, u);
    for (int axis = 0; axis < MIN(velocity->count, dim); axis++) {
        g_autoptr(Formula) slope = formula_derivative(u, axis);
        add_product(&sum, velocity->components[axis], slope);
    }
    return sum;
}

static void coefficients_clear(void *coefficients)
{
    formula_unref(((Coefficients *)coefficients)->of_exact);
}

GArray *coefficients_new(const Problem *problem, const Placement *placement, int dim)
{
    const Formula *exact = problem->given[PROBLEM_EXACT];
    GArray *all = g_array_sized_new(FALSE, FALSE, sizeof(Coefficients), placement->n_materials);
    g_array_set_clear_func(all, coefficients_clear);
    for (int i = 0; i < placement->n_materials; i++) {
        const Material material = placement->materials[i];
        Coefficients coefficients = {problem_datum(problem, material.diffusion, PROBLEM_DIFFUSION),
                                     problem_datum(problem, material.source, PROBLEM_SOURCE),
                                     problem_datum(problem, material.reaction, PROBLEM_REACTION)};
        coefficients.of_exact = exact ? apply_operator(&coefficients, &problem->velocity, exact, dim) : NULL;
        if (datum_follows_from_exact(coefficients.source))
            coefficients.source.formula = coefficients.of_exact;
        g_array_append_val(all, coefficients);
    }
    return all;
}
