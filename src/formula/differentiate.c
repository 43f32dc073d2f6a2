/* Symbolic derivatives. Terms with a factor 0 are dropped, so that ∂/∂y of sqrt(x) is 0 even at x = 0. */
#include "formula/tape.h"

static StepIndex add(Tape *tape, StepIndex a, StepIndex b)
{
    if (tape_is_number(tape, a, 0))
        return b;
    return tape_is_number(tape, b, 0) ? a : tape_binary(tape, OP_ADD, a, b);
}

static StepIndex subtract(Tape *tape, StepIndex a, StepIndex b)
{
    return tape_is_number(tape, b, 0) ? a : tape_binary(tape, OP_SUBTRACT, a, b);
}

static StepIndex multiply(Tape *tape, StepIndex a, StepIndex b)
{
    if (tape_is_number(tape, a, 0) || tape_is_number(tape, b, 1))
        return a;
    if (tape_is_number(tape, b, 0) || tape_is_number(tape, a, 1))
        return b;
    return tape_binary(tape, OP_MULTIPLY, a, b);
}

static StepIndex divide(Tape *tape, StepIndex a, StepIndex b)
{
    return tape_is_number(tape, a, 0) ? a : tape_binary(tape, OP_DIVIDE, a, b);
}

static StepIndex choose(Tape *tape, StepIndex condition, StepIndex a, StepIndex b)
{
    return a == b ? a : tape_push(tape, OP_IF, condition, a, b);
}

/* f′(a), where `value` is f(a). */
static StepIndex outer_derivative(Tape *tape, Operation f, StepIndex a, StepIndex value)
{
    const StepIndex zero = tape_number(tape, 0);
    const StepIndex one = tape_number(tape, 1);
    const StepIndex minus_one = tape_number(tape, -1);
    const StepIndex square = multiply(tape, a, a);
    switch (f) {
    case OP_NEGATE:
        return minus_one;
    case OP_SIN:
        return tape_unary(tape, OP_COS, a);
    case OP_COS:
        return tape_unary(tape, OP_NEGATE, tape_unary(tape, OP_SIN, a));
    case OP_TAN:
        return add(tape, one, multiply(tape, value, value));
    case OP_ASIN:
        return divide(tape, one, tape_unary(tape, OP_SQRT, subtract(tape, one, square)));
    case OP_ACOS:
        return divide(tape, minus_one, tape_unary(tape, OP_SQRT, subtract(tape, one, square)));
    case OP_ATAN:
        return divide(tape, one, add(tape, one, square));
    case OP_SINH:
        return tape_unary(tape, OP_COSH, a);
    case OP_COSH:
        return tape_unary(tape, OP_SINH, a);
    case OP_TANH:
        return subtract(tape, one, multiply(tape, value, value));
    case OP_ASINH:
        return divide(tape, one, tape_unary(tape, OP_SQRT, add(tape, square, one)));
    case OP_ACOSH:
        return divide(tape, one, tape_unary(tape, OP_SQRT, subtract(tape, square, one)));
    case OP_ATANH:
        return divide(tape, one, subtract(tape, one, square));
    case OP_ERF:
    case OP_ERFC:
        return multiply(tape, tape_number(tape, (f == OP_ERF ? 2 : -2) / sqrt(G_PI)),
                        tape_unary(tape, OP_EXP, tape_unary(tape, OP_NEGATE, square)));
    case OP_LOG2:
    case OP_LOG10:
        return divide(tape, tape_number(tape, 1 / (f == OP_LOG2 ? G_LN2 : G_LN10)), a);
    case OP_EXP:
        return value;
    case OP_LOG:
        return divide(tape, one, a);
    case OP_SQRT:
        return divide(tape, tape_number(tape, 0.5), value);
    case OP_ABS:
        return subtract(tape, tape_binary(tape, OP_GREATER, a, zero), tape_binary(tape, OP_LESS, a, zero));
    default:
        return zero;
    }
}

/* (a^b)′ = b a^(b−1) a′ + a^b log(a) b′ */
static StepIndex power_rule(Tape *tape, StepIndex value, StepIndex a, StepIndex b, StepIndex da, StepIndex db)
{
    const StepIndex lowered = tape_binary(tape, OP_POWER, a, subtract(tape, b, tape_number(tape, 1)));
    return add(tape, multiply(tape, multiply(tape, b, lowered), da),
               multiply(tape, multiply(tape, value, tape_unary(tape, OP_LOG, a)), db));
}

/* `derivative` holds the derivatives of all earlier steps. */
static StepIndex differentiate_step(Tape *tape, StepIndex value, const StepIndex *derivative, int axis)
{
    const Step step = tape_step(tape, value);
    const StepIndex a = step.operands[0], b = step.operands[1], c = step.operands[2];
    const StepIndex da = derivative[a], db = derivative[b], dc = derivative[c];
    if (operation_arity(step.operation) == 0)
        return tape_number(tape, (int)step.operation == OP_X + axis);
    if (operation_arity(step.operation) == 1)
        return multiply(tape, outer_derivative(tape, step.operation, a, value), da);

    switch (step.operation) {
    case OP_ADD:
        return add(tape, da, db);
    case OP_SUBTRACT:
        return subtract(tape, da, db);
    case OP_MULTIPLY:
        return add(tape, multiply(tape, da, b), multiply(tape, a, db));
    case OP_DIVIDE:
        return divide(tape, subtract(tape, da, multiply(tape, value, db)), b);
    case OP_POWER:
        return power_rule(tape, value, a, b, da, db);
    case OP_HYPOT:
        return divide(
            tape, add(tape, add(tape, multiply(tape, a, da), multiply(tape, b, db)), multiply(tape, c, dc)),
            value);
    case OP_ANGLE:
    case OP_ATAN2:
        return divide(tape, subtract(tape, multiply(tape, b, da), multiply(tape, a, db)),
                      add(tape, multiply(tape, a, a), multiply(tape, b, b)));
    case OP_MIN:
        return choose(tape, tape_binary(tape, OP_LESS_EQUAL, a, b), da, db);
    case OP_MAX:
        return choose(tape, tape_binary(tape, OP_GREATER_EQUAL, a, b), da, db);
    case OP_IF:
        return choose(tape, a, db, dc);
    default:
        return tape_number(tape, 0);
    }
}

Formula *formula_derivative(const Formula *formula, int axis)
{
    g_auto(Tape) tape = tape_new();
    const StepIndex value = tape_import(&tape, formula);
    g_autofree StepIndex *derivative = g_new0(StepIndex, value + 1);
    for (StepIndex i = 0; i <= value; i++)
        derivative[i] = differentiate_step(&tape, i, derivative, axis);
    return tape_finish(&tape, derivative[value]);
}

Formula *formula_sum(const Formula *a, const Formula *b)
{
    g_auto(Tape) tape = tape_new();
    const StepIndex first = tape_import(&tape, a), second = tape_import(&tape, b);
    return tape_finish(&tape, add(&tape, first, second));
}

Formula *formula_product(const Formula *a, const Formula *b)
{
    g_auto(Tape) tape = tape_new();
    const StepIndex first = tape_import(&tape, a), second = tape_import(&tape, b);
    return tape_finish(&tape, multiply(&tape, first, second));
}

Formula *formula_reciprocal(const Formula *formula)
{
    g_auto(Tape) tape = tape_new();
    const StepIndex value = tape_import(&tape, formula);
    return tape_finish(&tape, divide(&tape, tape_number(&tape, 1), value));
}

Formula *formula_diffusion_term(const Formula *alpha, const Formula *u, int axis)
{
    g_autoptr(Formula) slope = formula_derivative(u, axis);
    g_autoptr(Formula) flux = formula_product(alpha, slope);
    return formula_derivative(flux, axis);
}

Formula *formula_diffusion_operator(const Formula *alpha, const Formula *u, int dim)
{
    g_auto(Tape) tape = tape_new();
    StepIndex sum = tape_number(&tape, 0);
    for (int axis = 0; axis < dim; axis++) {
        g_autoptr(Formula) term = formula_diffusion_term(alpha, u, axis);
        sum = subtract(&tape, sum, tape_import(&tape, term));
    }
    return tape_finish(&tape, sum);
}
