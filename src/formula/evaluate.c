/* Runs a tape on a batch of points, one step at a time, so the inner loops are simple and vectorise. */
#include "formula/tape.h"

enum { BATCH = 64 };

/* An undefined operand must not turn silently into "false" or into the other operand. */
static double unless_undefined(double a, double b, double value)
{
    return isnan(a) || isnan(b) ? NAN : value;
}

static double apply_unary(Operation operation, double a)
{
    static double (*const functions[])(double) = {
        [OP_SIN] = sin,     [OP_COS] = cos,   [OP_TAN] = tan,   [OP_ASIN] = asin,   [OP_ACOS] = acos,
        [OP_ATAN] = atan,   [OP_SINH] = sinh, [OP_COSH] = cosh, [OP_TANH] = tanh,   [OP_EXP] = exp,
        [OP_LOG] = log,     [OP_SQRT] = sqrt, [OP_ABS] = fabs,  [OP_ASINH] = asinh, [OP_ACOSH] = acosh,
        [OP_ATANH] = atanh, [OP_ERF] = erf,   [OP_ERFC] = erfc, [OP_LOG2] = log2,   [OP_LOG10] = log10,
        [OP_FLOOR] = floor,
    };
    if (operation == OP_NEGATE)
        return -a;
    if (operation == OP_NOT)
        return unless_undefined(a, a, a == 0);
    return functions[operation](a);
}

/* Adding 0 turns −0 into 0, which atan2() tells apart. */
static double angle(double y, double x)
{
    const double signed_angle = atan2(y + 0.0, x + 0.0);
    if (signed_angle < -ANGLE_ROUND_OFF)
        return signed_angle + 2 * G_PI;
    return signed_angle < 0 ? 0 : signed_angle;
}

double operation_apply(Operation operation, double a, double b, double c)
{
    switch (operation) {
    case OP_ADD:
        return a + b;
    case OP_SUBTRACT:
        return a - b;
    case OP_MULTIPLY:
        return a * b;
    case OP_DIVIDE:
        return a / b;
    case OP_POWER:
        return pow(a, b);
    case OP_ANGLE:
        return angle(a, b);
    case OP_HYPOT:
        return c == 0 ? hypot(a, b) : hypot(hypot(a, b), c);
    case OP_ATAN2:
        return atan2(a, b);
    case OP_MIN:
        return unless_undefined(a, b, fmin(a, b));
    case OP_MAX:
        return unless_undefined(a, b, fmax(a, b));
    case OP_LESS:
        return unless_undefined(a, b, a < b);
    case OP_LESS_EQUAL:
        return unless_undefined(a, b, a <= b);
    case OP_GREATER:
        return unless_undefined(a, b, a > b);
    case OP_GREATER_EQUAL:
        return unless_undefined(a, b, a >= b);
    case OP_EQUAL:
        return unless_undefined(a, b, a == b);
    case OP_NOT_EQUAL:
        return unless_undefined(a, b, a != b);
    case OP_AND:
        return a == 0 ? 0 : unless_undefined(a, b, b != 0);
    case OP_OR:
        return a != 0 && !isnan(a) ? 1 : unless_undefined(a, b, b != 0);
    case OP_IF:
        return unless_undefined(a, a, a != 0 ? b : c);
    default:
        return apply_unary(operation, a);
    }
}

static void run_step(Step step, const double *registers, const Vec3 *points, int count, double *out)
{
    const double *a = registers + step.operands[0] * BATCH;
    const double *b = registers + step.operands[1] * BATCH;
    const double *c = registers + step.operands[2] * BATCH;
    switch (step.operation) {
    case OP_NUMBER:
        for (int i = 0; i < count; i++)
            out[i] = step.number;
        break;
    case OP_X:
    case OP_Y:
    case OP_Z:
        for (int i = 0; i < count; i++)
            out[i] = points[i].axis[step.operation - OP_X];
        break;
    case OP_ADD:
        for (int i = 0; i < count; i++)
            out[i] = a[i] + b[i];
        break;
    case OP_SUBTRACT:
        for (int i = 0; i < count; i++)
            out[i] = a[i] - b[i];
        break;
    case OP_MULTIPLY:
        for (int i = 0; i < count; i++)
            out[i] = a[i] * b[i];
        break;
    default:
        for (int i = 0; i < count; i++)
            out[i] = operation_apply(step.operation, a[i], b[i], c[i]);
    }
}

void formula_evaluate(const Formula *formula, const Vec3 *points, int count, double *values)
{
    const int last = formula->n_steps - 1;
    g_autofree double *registers = g_new(double, formula->n_steps *BATCH); /* [n_steps][BATCH] */
    for (int start = 0; start < count; start += BATCH) {
        const int size = MIN(BATCH, count - start);
        for (int s = 0; s <= last; s++)
            run_step(formula->steps[s], registers, points + start, size,
                     s == last ? values + start : registers + s * BATCH);
    }
}

double formula_at(const Formula *formula, Vec3 point)
{
    double value = NAN;
    formula_evaluate(formula, &point, 1, &value);
    return value;
}
