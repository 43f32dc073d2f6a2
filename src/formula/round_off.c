/* A running error bound: a step passes on the errors of its operands, and adds its own rounding. */
#include "formula/tape.h"

#include <float.h>

typedef struct {
    double value, error;
} Rounded;

static bool operation_rounds(Operation operation)
{
    return (operation >= OP_SIN && operation <= OP_SQRT) || (operation >= OP_ADD && operation <= OP_ATAN2) ||
           operation == OP_HYPOT;
}

/* How far the result moves when one operand does, to either side. A side outside the domain is left out. */
static double change_from(Operation operation, const Rounded *operands, int moved, double result)
{
    double change = NAN;
    for (int sign = -1; sign <= 1; sign += 2) {
        double values[3] = {operands[0].value, operands[1].value, operands[2].value};
        values[moved] += sign * operands[moved].error;
        change = fmax(change, fabs(operation_apply(operation, values[0], values[1], values[2]) - result));
    }
    return isnan(change) ? INFINITY : change;
}

static Rounded run_step(Step step, const Rounded *earlier, Vec3 point)
{
    const Operation operation = step.operation;
    const int arity = operation_arity(operation);
    if (arity == 0)
        return (Rounded){operation == OP_NUMBER ? step.number : point.axis[operation - OP_X], 0};

    Rounded operands[3] = {{0}};
    for (int k = 0; k < arity; k++)
        operands[k] = earlier[step.operands[k]];
    const double value = operation_apply(operation, operands[0].value, operands[1].value, operands[2].value);
    double error = operation_rounds(operation) ? DBL_EPSILON * fabs(value) : 0;
    for (int k = 0; k < arity; k++)
        error += change_from(operation, operands, k, value);
    return (Rounded){value, error};
}

double formula_round_off(const Formula *formula, Vec3 point)
{
    g_autofree Rounded *results = g_new0(Rounded, formula->n_steps);
    for (int s = 0; s < formula->n_steps; s++)
        results[s] = run_step(formula->steps[s], results, point);
    const Rounded last = results[formula->n_steps - 1];
    return isfinite(last.value) ? last.error : INFINITY;
}
