/* Where a formula may fail to be smooth: each such place is a zero of one of its switches. */
#include "formula/tape.h"

typedef struct {
    Tape tape;
    GHashTable *listed; /* of StepIndex */
    GPtrArray *switches;
    int dim;
} Search;

static void add_switch(Search *search, StepIndex step)
{
    if (tape_step(&search->tape, step).operation != OP_NUMBER &&
        g_hash_table_add(search->listed, GINT_TO_POINTER(step)))
        g_ptr_array_add(search->switches, tape_finish(&search->tape, step));
}

/* An operand may touch 0 without crossing it, as in sqrt(x²). Its derivatives change sign there. */
static void add_zeros(Search *search, StepIndex step)
{
    add_switch(search, step);
    g_autoptr(Formula) operand = tape_finish(&search->tape, step);
    for (int axis = 0; axis < search->dim; axis++) {
        g_autoptr(Formula) slope = formula_derivative(operand, axis);
        add_switch(search, tape_import(&search->tape, slope));
    }
}

static bool is_whole_power(Step exponent)
{
    return exponent.operation == OP_NUMBER && exponent.number >= 0 &&
           exponent.number == floor(exponent.number);
}

static void add_switches_of(Search *search, StepIndex index)
{
    Tape *tape = &search->tape;
    const Step step = tape_step(tape, index);
    const StepIndex a = step.operands[0], b = step.operands[1];
    switch (step.operation) {
    case OP_ABS:
    case OP_ATAN2:
        add_switch(search, a);
        break;
    case OP_ANGLE:
        add_switch(search,
                   tape_binary(tape, OP_ADD, a,
                               tape_binary(tape, OP_MULTIPLY, tape_number(tape, ANGLE_ROUND_OFF), b)));
        break;
    case OP_FLOOR:
        add_switch(search,
                   tape_unary(tape, OP_SIN, tape_binary(tape, OP_MULTIPLY, tape_number(tape, G_PI), a)));
        break;
    case OP_HYPOT:
        add_zeros(search, tape_binary(tape, OP_MULTIPLY, index, index));
        break;
    case OP_TAN:
        add_switch(search, tape_push(tape, OP_COS, a, 0, 0));
        break;
    case OP_DIVIDE:
        add_zeros(search, b);
        break;
    case OP_POWER:
        if (!is_whole_power(tape_step(tape, b)))
            add_zeros(search, a);
        break;
    case OP_SQRT:
    case OP_LOG:
    case OP_LOG2:
    case OP_LOG10:
    case OP_ACOSH:
    case OP_ATANH:
    case OP_ASIN:
    case OP_ACOS:
        add_zeros(search, a);
        break;
    default:
        if (step.operation == OP_MIN || step.operation == OP_MAX || operation_compares(step.operation))
            add_switch(search, tape_push(tape, OP_SUBTRACT, a, b, 0));
    }
}

GPtrArray *formula_switches(const Formula *formula, int dim)
{
    Search search = {tape_new(), g_hash_table_new(NULL, NULL),
                     g_ptr_array_new_with_free_func((GDestroyNotify)formula_unref), dim};
    const StepIndex last = tape_import(&search.tape, formula);
    for (StepIndex i = 0; i <= last && search.switches->len < FORMULA_MAX_SWITCHES; i++)
        add_switches_of(&search, i);
    tape_clear(&search.tape);
    g_hash_table_unref(search.listed);
    return search.switches;
}
