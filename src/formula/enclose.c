/* Interval arithmetic on a tape. Rounding is not directed: the bounds guide a search, and prove nothing. */
#include "formula/tape.h"

static const Range anything = {-INFINITY, INFINITY}, undecided = {0, 1};

static Range between(double a, double b)
{
    return isnan(a) || isnan(b) ? anything : (Range){fmin(a, b), fmax(a, b)};
}

static Range hull(Range a, Range b)
{
    return (Range){fmin(a.low, b.low), fmax(a.high, b.high)};
}

static bool holds_zero(Range a)
{
    return a.low <= 0 && a.high >= 0;
}

static Range magnitude(Range a)
{
    return holds_zero(a) ? (Range){0, fmax(-a.low, a.high)} : between(fabs(a.low), fabs(a.high));
}

static Range at_ends(Operation monotone, Range a)
{
    return between(operation_apply(monotone, a.low, 0, 0), operation_apply(monotone, a.high, 0, 0));
}

/* For an operation that is monotone in each operand. 0 · ∞ is skipped: the other corners bound it. */
static Range at_corners(Operation operation, Range a, Range b)
{
    Range range = RANGE_EMPTY;
    for (int corner = 0; corner < 4; corner++) {
        const double value =
            operation_apply(operation, corner & 1 ? a.high : a.low, corner & 2 ? b.high : b.low, 0);
        range = hull(range, (Range){value, value});
    }
    return range.low <= range.high ? range : anything;
}

static Range clipped(Range a, double low, double high)
{
    return (Range){CLAMP(a.low, low, high), CLAMP(a.high, low, high)};
}

/* Whether `a` holds first + k · period for some whole k. */
static bool reaches(Range a, double first, double period)
{
    return ceil((a.low - first) / period) <= floor((a.high - first) / period);
}

static Range wave(Operation operation, Range a, double crest)
{
    const Range ends = at_ends(operation, a);
    return (Range){reaches(a, crest + G_PI, 2 * G_PI) ? -1 : ends.low,
                   reaches(a, crest, 2 * G_PI) ? 1 : ends.high};
}

static Range power(Range base, Range exponent)
{
    const double n = exponent.low;
    if (n != exponent.high || n != floor(n))
        return at_corners(OP_POWER, clipped(base, 0, INFINITY), exponent);
    if (fmod(n, 2) == 0)
        return at_corners(OP_POWER, magnitude(base), exponent);
    return n < 0 && holds_zero(base) ? anything : at_corners(OP_POWER, base, exponent);
}

static Range hypotenuse(Range a, Range b, Range c)
{
    return between(operation_apply(OP_HYPOT, a.low, b.low, c.low),
                   operation_apply(OP_HYPOT, a.high, b.high, c.high));
}

static Range angle(Range y, Range x)
{
    const bool meets_cut = x.high >= 0 && y.low < 0 && y.high >= -ANGLE_ROUND_OFF * x.high;
    return meets_cut ? (Range){0, 2 * G_PI} : at_corners(OP_ANGLE, y, x);
}

static Range truth(Range a)
{
    return (Range){!holds_zero(a), a.low != 0 || a.high != 0};
}

static Range enclose_step(Step step, const Range *earlier, const Range box[3])
{
    const Operation operation = step.operation;
    const Range a = earlier[step.operands[0]], b = earlier[step.operands[1]], c = earlier[step.operands[2]];
    switch (operation) {
    case OP_NUMBER:
        return between(step.number, step.number);
    case OP_X:
    case OP_Y:
    case OP_Z:
        return box[operation - OP_X];
    case OP_NOT:
        return at_ends(operation, truth(a));
    case OP_SIN:
        return wave(operation, a, G_PI_2);
    case OP_COS:
        return wave(operation, a, 0);
    case OP_TAN:
        return reaches(a, G_PI_2, G_PI) ? anything : at_ends(operation, a);
    case OP_ASIN:
    case OP_ACOS:
    case OP_ATANH:
        return at_ends(operation, clipped(a, -1, 1));
    case OP_ACOSH:
        return at_ends(operation, clipped(a, 1, INFINITY));
    case OP_LOG:
    case OP_LOG2:
    case OP_LOG10:
    case OP_SQRT:
        return at_ends(operation, clipped(a, 0, INFINITY));
    case OP_ABS:
    case OP_COSH:
        return at_ends(operation, magnitude(a));
    case OP_MULTIPLY:
        return step.operands[0] == step.operands[1] ? power(a, (Range){2, 2}) : at_corners(operation, a, b);
    case OP_DIVIDE:
        return holds_zero(b) ? anything : at_corners(operation, a, b);
    case OP_POWER:
        return power(a, b);
    case OP_HYPOT:
        return hypotenuse(magnitude(a), magnitude(b), magnitude(c));
    case OP_ANGLE:
        return angle(a, b);
    case OP_ATAN2:
        return holds_zero(a) && b.low <= 0 ? (Range){-G_PI, G_PI} : at_corners(operation, a, b);
    case OP_EQUAL:
    case OP_NOT_EQUAL:
        return a.low <= b.high && b.low <= a.high ? undecided : at_corners(operation, a, b);
    case OP_AND:
    case OP_OR:
        return at_corners(operation, truth(a), truth(b));
    case OP_IF:
        return truth(a).low != 0 ? b : truth(a).high == 0 ? c : hull(b, c);
    default:
        return operation_arity(operation) == 1 ? at_ends(operation, a) : at_corners(operation, a, b);
    }
}

Range formula_enclose(const Formula *formula, Vec3 low, Vec3 high)
{
    const Range box[3] = {{low.x, high.x}, {low.y, high.y}, {low.z, high.z}};
    g_autofree Range *ranges = g_new0(Range, formula->n_steps);
    for (int i = 0; i < formula->n_steps; i++)
        ranges[i] = enclose_step(formula->steps[i], ranges, box);
    return ranges[formula->n_steps - 1];
}

static bool tests_equality(Operation operation)
{
    return operation == OP_LESS_EQUAL || operation == OP_GREATER_EQUAL || operation == OP_EQUAL ||
           operation == OP_NOT_EQUAL;
}

static bool takes_ties(Operation operation)
{
    return tests_equality(operation) || operation == OP_FLOOR || operation == OP_ANGLE;
}

/* Whether a step jumps within these ranges of its operands, and if so its value right at the jump. */
static bool find_tie(Operation operation, Range a, Range b, double *value)
{
    if (operation == OP_FLOOR) {
        *value = floor(a.high);
        return *value >= a.low && range_width(a) < 1;
    }
    if (operation == OP_ANGLE) {
        *value = 0;
        return b.low > 0 && a.low < 0 && a.high >= -ANGLE_ROUND_OFF * b.high;
    }
    *value = operation != OP_NOT_EQUAL;
    return tests_equality(operation) && a.low <= b.high && b.low <= a.high &&
           isfinite(range_width(a) + range_width(b));
}

/* < and > stay exact, since people write their own tolerance into them, as in x < 1e-14. */
double formula_at_inexact(const Formula *formula, Vec3 point, double round_off)
{
    bool may_tie = false;
    for (int i = 0; i < formula->n_steps; i++)
        may_tie = may_tie || takes_ties(formula->steps[i].operation);
    if (!may_tie)
        return formula_at(formula, point);

    Range box[3];
    for (int axis = 0; axis < 3; axis++)
        box[axis] = (Range){point.axis[axis] - round_off, point.axis[axis] + round_off};
    g_autofree Range *ranges = g_new0(Range, formula->n_steps);
    g_autofree double *values = g_new0(double, formula->n_steps);
    for (int i = 0; i < formula->n_steps; i++) {
        const Step step = formula->steps[i];
        const StepIndex *in = step.operands;
        double at_tie = 0;
        const bool is_tie = find_tie(step.operation, ranges[in[0]], ranges[in[1]], &at_tie);
        if (operation_arity(step.operation) == 0)
            values[i] = step.operation == OP_NUMBER ? step.number : point.axis[step.operation - OP_X];
        else if (is_tie && !isnan(values[in[0]]))
            values[i] = at_tie;
        else
            values[i] = operation_apply(step.operation, values[in[0]], values[in[1]], values[in[2]]);
        ranges[i] = is_tie || operation_compares(step.operation) ? between(values[i], values[i])
                                                                 : enclose_step(step, ranges, box);
    }
    return values[formula->n_steps - 1];
}
