/* Private to this folder: the functions that a formula may call, under all their names. */
#pragma once

#include "formula/tape.h"

#define DOLFIN_EPS 3e-16

typedef struct {
    Tape *tape;
    const StepIndex *a; /* [count] the arguments */
    int count;
} Call;

typedef struct {
    const char *names; /* separated by spaces */
    int least, most;   /* arguments */
    /* It is `operation`, then `expand` of the result. Either may be left out. */
    Operation operation;
    StepIndex (*expand)(Call call);
} Function;

/* In any case of letters, but for names of two letters, which are left to parameters such as Le. */
const Function *function_named(const char *name);
/* Whether its value is always 0 or 1. */
bool function_is_condition(const Function *function);
StepIndex function_push(const Function *function, Call call);
