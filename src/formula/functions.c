/* Most functions are written in terms of a few operations, and so inherit derivatives, bounds and switches.
 */
#include "formula/functions.h"

#include <limits.h>
#include <string.h>

enum { MANY = INT_MAX };

static StepIndex with_number(Tape *tape, Operation operation, StepIndex a, double number)
{
    return tape_binary(tape, operation, a, tape_number(tape, number));
}

static StepIndex reciprocal(Tape *tape, StepIndex a)
{
    return tape_binary(tape, OP_DIVIDE, tape_number(tape, 1), a);
}

/* With ≥ and ≤, so that formula_at_inexact() takes a near 0 as 0. */
static StepIndex sign_of(Tape *tape, StepIndex a)
{
    const StepIndex above = with_number(tape, OP_GREATER_EQUAL, a, 0);
    return tape_binary(tape, OP_SUBTRACT, above, with_number(tape, OP_LESS_EQUAL, a, 0));
}

static StepIndex identity(Call call)
{
    return call.a[0];
}

static StepIndex sign(Call call)
{
    return sign_of(call.tape, call.a[0]);
}

/* At 0 it is the second argument, as in NumPy, or else ½, as in MATLAB. */
static StepIndex heaviside(Call call)
{
    const StepIndex is_zero = with_number(call.tape, OP_EQUAL, call.a[0], 0);
    const StepIndex at_zero = call.count == 2 ? call.a[1] : tape_number(call.tape, 0.5);
    return tape_push(call.tape, OP_IF, is_zero, at_zero, with_number(call.tape, OP_GREATER, call.a[0], 0));
}

static StepIndex unit_step(Call call)
{
    return with_number(call.tape, OP_GREATER_EQUAL, call.a[0], 0);
}

static StepIndex ceiling(Call call)
{
    const StepIndex below = tape_unary(call.tape, OP_FLOOR, tape_unary(call.tape, OP_NEGATE, call.a[0]));
    return tape_binary(call.tape, OP_SUBTRACT, tape_number(call.tape, 0), below);
}

static StepIndex towards_zero(Call call)
{
    const StepIndex whole = tape_unary(call.tape, OP_FLOOR, tape_unary(call.tape, OP_ABS, call.a[0]));
    return tape_binary(call.tape, OP_MULTIPLY, sign_of(call.tape, call.a[0]), whole);
}

/* a − b floor(a/b), with the sign of b */
static StepIndex modulo(Call call)
{
    const StepIndex whole =
        tape_unary(call.tape, OP_FLOOR, tape_binary(call.tape, OP_DIVIDE, call.a[0], call.a[1]));
    return tape_binary(call.tape, OP_SUBTRACT, call.a[0],
                       tape_binary(call.tape, OP_MULTIPLY, call.a[1], whole));
}

/* a − b trunc(a/b), with the sign of a */
static StepIndex c_modulo(Call call)
{
    const StepIndex quotient = tape_binary(call.tape, OP_DIVIDE, call.a[0], call.a[1]);
    const StepIndex whole = towards_zero((Call){call.tape, &quotient, 1});
    return tape_binary(call.tape, OP_SUBTRACT, call.a[0],
                       tape_binary(call.tape, OP_MULTIPLY, call.a[1], whole));
}

static StepIndex hypotenuse(Call call)
{
    return tape_push(call.tape, OP_HYPOT, call.a[0], call.a[1],
                     call.count == 3 ? call.a[2] : tape_number(call.tape, 0));
}

static StepIndex square(Call call)
{
    return with_number(call.tape, OP_POWER, call.a[0], 2);
}

/* An odd root of a negative number is real. */
static StepIndex root_of(Tape *tape, StepIndex a, StepIndex degree)
{
    const Step n = tape_step(tape, degree);
    if (n.operation != OP_NUMBER || fmod(n.number, 2) != 1)
        return tape_binary(tape, OP_POWER, a, reciprocal(tape, degree));
    const StepIndex size = tape_binary(tape, OP_POWER, tape_unary(tape, OP_ABS, a), reciprocal(tape, degree));
    return tape_binary(tape, OP_MULTIPLY, sign_of(tape, a), size);
}

/* With one argument, the cube root. */
static StepIndex root(Call call)
{
    return root_of(call.tape, call.a[0], call.count == 2 ? call.a[1] : tape_number(call.tape, 3));
}

static StepIndex latex_root(Call call)
{
    return root_of(call.tape, call.a[1], call.a[0]);
}

static StepIndex clip(Call call)
{
    return tape_binary(call.tape, OP_MIN, tape_binary(call.tape, OP_MAX, call.a[0], call.a[1]), call.a[2]);
}

static StepIndex is_within(Tape *tape, StepIndex a, StepIndex b, StepIndex tolerance)
{
    const StepIndex distance = tape_unary(tape, OP_ABS, tape_binary(tape, OP_SUBTRACT, a, b));
    return tape_binary(tape, OP_LESS_EQUAL, distance, tolerance);
}

static StepIndex near(Call call)
{
    return is_within(call.tape, call.a[0], call.a[1],
                     call.count == 3 ? call.a[2] : tape_number(call.tape, DOLFIN_EPS));
}

/* With NumPy's tolerances. */
static StepIndex is_close(Call call)
{
    const StepIndex relative =
        with_number(call.tape, OP_MULTIPLY, tape_unary(call.tape, OP_ABS, call.a[1]), 1e-5);
    return is_within(call.tape, call.a[0], call.a[1], with_number(call.tape, OP_ADD, relative, 1e-8));
}

/* ArcTan[x, y] */
static StepIndex mathematica_arctan(Call call)
{
    return call.count == 1 ? tape_unary(call.tape, OP_ATAN, call.a[0])
                           : tape_binary(call.tape, OP_ATAN2, call.a[1], call.a[0]);
}

/* Log[base, x] */
static StepIndex mathematica_log(Call call)
{
    const StepIndex natural = tape_unary(call.tape, OP_LOG, call.a[call.count - 1]);
    return call.count == 1
               ? natural
               : tape_binary(call.tape, OP_DIVIDE, natural, tape_unary(call.tape, OP_LOG, call.a[0]));
}

static StepIndex one_over(Call call)
{
    return reciprocal(call.tape, call.a[0]);
}

/* A name that ends in [ is meant only before that bracket. */
static const Function functions[] = {
    {"sin", 1, 1, OP_SIN},
    {"cos", 1, 1, OP_COS},
    {"tan", 1, 1, OP_TAN},
    {"csc", 1, 1, OP_SIN, one_over},
    {"sec", 1, 1, OP_COS, one_over},
    {"cot", 1, 1, OP_TAN, one_over},
    {"asin arcsin", 1, 1, OP_ASIN},
    {"acos arccos", 1, 1, OP_ACOS},
    {"atan arctan", 1, 1, OP_ATAN},
    {"atan2 arctan2 atan_2", 2, 2, OP_ATAN2},
    {"arctan[", 1, 2, .expand = mathematica_arctan},
    {"sinh", 1, 1, OP_SINH},
    {"cosh", 1, 1, OP_COSH},
    {"tanh", 1, 1, OP_TANH},
    {"csch", 1, 1, OP_SINH, one_over},
    {"sech", 1, 1, OP_COSH, one_over},
    {"coth", 1, 1, OP_TANH, one_over},
    {"asinh arcsinh arsinh", 1, 1, OP_ASINH},
    {"acosh arccosh arcosh", 1, 1, OP_ACOSH},
    {"atanh arctanh artanh", 1, 1, OP_ATANH},
    {"exp", 1, 1, OP_EXP},
    {"log ln", 1, 1, OP_LOG},
    {"log[", 1, 2, .expand = mathematica_log},
    {"log10 log_10", 1, 1, OP_LOG10},
    {"log2 log_2", 1, 1, OP_LOG2},
    {"erf", 1, 1, OP_ERF},
    {"erfc", 1, 1, OP_ERFC},
    {"pow power", 2, 2, OP_POWER},
    {"square", 1, 1, .expand = square},
    {"sqrt", 1, 1, OP_SQRT},
    {"cbrt cuberoot", 1, 1, .expand = root},
    {"nthroot surd", 2, 2, .expand = root},
    {"\\sqrt[", 2, 2, .expand = latex_root},
    {"\\frac", 2, 2, OP_DIVIDE},
    {"hypot", 2, 3, .expand = hypotenuse},
    {"abs fabs absolute", 1, 1, OP_ABS},
    {"sign sgn", 1, 1, .expand = sign},
    {"heaviside", 1, 2, .expand = heaviside},
    {"heavisidetheta", 1, 1, .expand = heaviside},
    {"unitstep", 1, 1, .expand = unit_step},
    {"floor", 1, 1, OP_FLOOR},
    {"ceil ceiling", 1, 1, .expand = ceiling},
    {"trunc fix", 1, 1, .expand = towards_zero},
    {"mod", 2, 2, .expand = modulo},
    {"fmod rem", 2, 2, .expand = c_modulo},
    {"min minimum fmin min_value", 2, MANY, OP_MIN},
    {"max maximum fmax max_value", 2, MANY, OP_MAX},
    {"clip clamp", 3, 3, .expand = clip},
    {"if where conditional ifelse", 3, 3, OP_IF},
    {"constant boole", 1, 1, .expand = identity},
    {"near", 2, 3, .expand = near},
    {"isclose", 2, 2, .expand = is_close},
    {"lt", 2, 2, OP_LESS},
    {"le", 2, 2, OP_LESS_EQUAL},
    {"gt", 2, 2, OP_GREATER},
    {"ge", 2, 2, OP_GREATER_EQUAL},
    {"eq", 2, 2, OP_EQUAL},
    {"ne", 2, 2, OP_NOT_EQUAL},
    {"logical_and", 2, MANY, OP_AND},
    {"logical_or", 2, MANY, OP_OR},
    {"logical_not", 1, 1, OP_NOT},
};

const Function *function_named(const char *name)
{
    const size_t length = strlen(name);
    for (size_t i = 0; i < G_N_ELEMENTS(functions); i++)
        for (const char *word = functions[i].names; *word; word += *word == ' ') {
            const size_t size = strcspn(word, " ");
            if (size == length && (size == 2 ? strncmp : g_ascii_strncasecmp)(word, name, size) == 0)
                return &functions[i];
            word += size;
        }
    return NULL;
}

bool function_is_condition(const Function *function)
{
    return operation_is_condition(function->operation) || function->expand == near ||
           function->expand == is_close;
}

StepIndex function_push(const Function *function, Call call)
{
    if (function->operation == OP_NUMBER)
        return function->expand(call);
    const int arity = operation_arity(function->operation);
    StepIndex result = tape_push(call.tape, function->operation, call.a[0], arity > 1 ? call.a[1] : 0,
                                 arity > 2 ? call.a[2] : 0);
    for (int k = arity; k < call.count; k++)
        result = tape_binary(call.tape, function->operation, result, call.a[k]);
    return function->expand ? function->expand((Call){call.tape, &result, 1}) : result;
}
