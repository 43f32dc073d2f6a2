#include "formula/tape.h"

#include <string.h>

static void formula_clear(Formula *formula)
{
    g_free(formula->steps);
}

DEFINE_SHARED(Formula, formula)

bool formula_equal(const Formula *a, const Formula *b)
{
    if (!a || !b)
        return a == b;
    return a->n_steps == b->n_steps && memcmp(a->steps, b->steps, a->n_steps * sizeof(Step)) == 0;
}

bool formula_is_constant(const Formula *formula)
{
    return formula->steps[formula->n_steps - 1].operation == OP_NUMBER;
}

bool formula_compares(const Formula *formula)
{
    for (int i = 0; i < formula->n_steps; i++)
        if (operation_compares(formula->steps[i].operation))
            return true;
    return false;
}

bool formula_uses_axis(const Formula *formula, int axis)
{
    for (int i = 0; i < formula->n_steps; i++)
        if ((int)formula->steps[i].operation == OP_X + axis)
            return true;
    return false;
}

bool operation_compares(Operation operation)
{
    return operation >= OP_LESS && operation <= OP_NOT_EQUAL;
}

bool operation_is_condition(Operation operation)
{
    return operation_compares(operation) || operation == OP_NOT || operation == OP_AND || operation == OP_OR;
}

int operation_arity(Operation operation)
{
    return (operation >= OP_NEGATE) + (operation >= OP_ADD) + (operation >= OP_IF);
}

Tape tape_new(void)
{
    return (Tape){
        .steps = g_array_new(FALSE, FALSE, sizeof(Step)),
        .known = g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL),
    };
}

void tape_clear(Tape *tape)
{
    g_array_unref(tape->steps);
    g_hash_table_unref(tape->known);
}

Step tape_step(const Tape *tape, StepIndex index)
{
    return g_array_index(tape->steps, Step, index);
}

bool tape_is_number(const Tape *tape, StepIndex index, double number)
{
    const Step step = tape_step(tape, index);
    return step.operation == OP_NUMBER && step.number == number;
}

static StepIndex intern(Tape *tape, Step step)
{
    G_STATIC_ASSERT(sizeof step == 4 * sizeof(int) + sizeof(double)); /* no padding: its bytes are its key */
    g_autoptr(GBytes) key = g_bytes_new(&step, sizeof step);
    gpointer index = NULL;
    if (g_hash_table_lookup_extended(tape->known, key, NULL, &index))
        return GPOINTER_TO_INT(index);
    g_hash_table_insert(tape->known, g_bytes_ref(key), GINT_TO_POINTER(tape->steps->len));
    g_array_append_val(tape->steps, step);
    return (StepIndex)tape->steps->len - 1;
}

StepIndex tape_number(Tape *tape, double number)
{
    return intern(tape, (Step){.operation = OP_NUMBER, .number = number});
}

static StepIndex sum_of_squares(Tape *tape, Step hypot)
{
    StepIndex sum = tape_binary(tape, OP_MULTIPLY, hypot.operands[0], hypot.operands[0]);
    for (int k = 1; k < 3; k++)
        sum = tape_binary(tape, OP_ADD, sum,
                          tape_binary(tape, OP_MULTIPLY, hypot.operands[k], hypot.operands[k]));
    return sum;
}

StepIndex tape_push(Tape *tape, Operation operation, StepIndex a, StepIndex b, StepIndex c)
{
    if (operation == OP_POWER && tape_is_number(tape, b, 2))
        return tape_push(tape, OP_MULTIPLY, a, a, 0);
    /* An even power of r is a polynomial. Written as one, it has derivatives at the origin too. */
    if ((operation == OP_MULTIPLY || operation == OP_POWER) && tape_step(tape, a).operation == OP_HYPOT) {
        const Step exponent = tape_step(tape, b);
        if (operation == OP_MULTIPLY && a == b)
            return sum_of_squares(tape, tape_step(tape, a));
        if (operation == OP_POWER && exponent.operation == OP_NUMBER && fmod(exponent.number, 2) == 0) {
            const StepIndex square = sum_of_squares(tape, tape_step(tape, a));
            return tape_binary(tape, OP_POWER, square, tape_number(tape, exponent.number / 2));
        }
    }

    const Step step = {.operation = operation, .operands = {a, b, c}};
    const int arity = operation_arity(operation);
    double numbers[3] = {0};
    bool is_constant = arity > 0;
    for (int k = 0; k < arity; k++) {
        const Step operand = tape_step(tape, step.operands[k]);
        is_constant = is_constant && operand.operation == OP_NUMBER;
        numbers[k] = operand.number;
    }
    if (is_constant)
        return tape_number(tape, operation_apply(operation, numbers[0], numbers[1], numbers[2]));
    return intern(tape, step);
}

StepIndex tape_unary(Tape *tape, Operation operation, StepIndex a)
{
    return tape_push(tape, operation, a, 0, 0);
}

StepIndex tape_binary(Tape *tape, Operation operation, StepIndex a, StepIndex b)
{
    return tape_push(tape, operation, a, b, 0);
}

static Step renumber(Step step, const StepIndex *new_index)
{
    for (int k = 0; k < operation_arity(step.operation); k++)
        step.operands[k] = new_index[step.operands[k]];
    return step;
}

StepIndex tape_import(Tape *tape, const Formula *formula)
{
    g_autofree StepIndex *new_index = g_new0(StepIndex, formula->n_steps);
    for (int i = 0; i < formula->n_steps; i++)
        new_index[i] = intern(tape, renumber(formula->steps[i], new_index));
    return new_index[formula->n_steps - 1];
}

Formula *tape_finish(const Tape *tape, StepIndex result)
{
    g_autofree bool *is_needed = g_new0(bool, result + 1);
    is_needed[result] = true;
    for (StepIndex i = result; i >= 0; i--) {
        const Step step = tape_step(tape, i);
        for (int k = 0; is_needed[i] && k < operation_arity(step.operation); k++)
            is_needed[step.operands[k]] = true;
    }

    Formula *formula = g_atomic_rc_box_new0(Formula);
    formula->steps = g_new(Step, result + 1);
    g_autofree StepIndex *new_index = g_new0(StepIndex, result + 1);
    for (StepIndex i = 0; i <= result; i++) {
        if (!is_needed[i])
            continue;
        new_index[i] = formula->n_steps;
        formula->steps[formula->n_steps++] = renumber(tape_step(tape, i), new_index);
    }
    return formula;
}
