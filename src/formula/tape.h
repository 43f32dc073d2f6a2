/* Private to this folder. A formula is a tape: a list of steps, each working on the results of earlier
 * ones. Equal steps are stored once, so derivatives stay small and nothing is evaluated twice. */
#pragma once

#include "formula/formula.h"

typedef enum {
    /* no operands */
    OP_NUMBER,
    OP_X,
    OP_Y,
    OP_Z,
    /* one */
    OP_NEGATE,
    OP_NOT,
    OP_SIN,
    OP_COS,
    OP_TAN,
    OP_ASIN,
    OP_ACOS,
    OP_ATAN,
    OP_SINH,
    OP_COSH,
    OP_TANH,
    OP_ASINH,
    OP_ACOSH,
    OP_ATANH,
    OP_ERF,
    OP_ERFC,
    OP_EXP,
    OP_LOG,
    OP_LOG2,
    OP_LOG10,
    OP_SQRT,
    OP_ABS,
    OP_FLOOR,
    /* two */
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_POWER,
    OP_ANGLE, /* atan2, but in [0, 2π) */
    OP_ATAN2,
    OP_MIN,
    OP_MAX,
    OP_LESS,
    OP_LESS_EQUAL,
    OP_GREATER,
    OP_GREATER_EQUAL,
    OP_EQUAL,
    OP_NOT_EQUAL,
    OP_AND,
    OP_OR,
    /* three */
    OP_IF,
    OP_HYPOT,
} Operation;

/* A point that is less than this angle below the positive x axis is on it but for round-off: its angle is 0.
 */
#define ANGLE_ROUND_OFF 1e-12

typedef int StepIndex;

typedef struct {
    Operation operation;
    StepIndex operands[3]; /* unused ones are 0 */
    double number;         /* for OP_NUMBER */
} Step;

struct Formula {
    int n_steps;
    Step *steps; /* [n_steps]; the last gives the value */
};

typedef struct {
    GArray *steps;     /* of Step */
    GHashTable *known; /* Step → its index */
} Tape;

int operation_arity(Operation operation);
bool operation_compares(Operation operation);
/* Whether its value is always 0 or 1. */
bool operation_is_condition(Operation operation);
double operation_apply(Operation operation, double a, double b, double c);

Tape tape_new(void);
void tape_clear(Tape *tape);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Tape, tape_clear)

Step tape_step(const Tape *tape, StepIndex index);
bool tape_is_number(const Tape *tape, StepIndex index, double number);
StepIndex tape_number(Tape *tape, double number);
/* Adds a step, or its value if all operands are numbers. */
StepIndex tape_push(Tape *tape, Operation operation, StepIndex a, StepIndex b, StepIndex c);
StepIndex tape_unary(Tape *tape, Operation operation, StepIndex a);
StepIndex tape_binary(Tape *tape, Operation operation, StepIndex a, StepIndex b);
StepIndex tape_import(Tape *tape, const Formula *formula);
/* The steps that `result` needs, as a formula. */
Formula *tape_finish(const Tape *tape, StepIndex result);
