/* Formulas in x, y and z: parse, differentiate, evaluate. */
#pragma once

#include "base/range.h"
#include "base/shared.h"
#include "base/vec3.h"

enum { FORMULA_MAX_LENGTH = 4000, FORMULA_MAX_DEPTH = 100, FORMULA_MAX_SWITCHES = 64 };

typedef struct Formula Formula;
DECLARE_SHARED(Formula, formula)

/* The user's named parameters. */
typedef struct {
    char *name;
    double value;
} FormulaConstant;

typedef struct {
    const FormulaConstant *items;
    int count;
} FormulaConstants;

/* An error's message starts with the column, counted in characters from 1. */
Formula *formula_parse(const char *text, GError **error);
/* The constants' values are folded in as numbers. */
Formula *formula_parse_with(const char *text, FormulaConstants constants, GError **error);

/* How the parts of `text` that can be read in two ways were read, in translated sentences; NULL if it has
 * none. */
char *formula_readings(const char *text, int dim);
char *formula_readings_with(const char *text, FormulaConstants constants, int dim);

/* The error says why the name cannot be a parameter's. */
bool formula_check_constant_name(const char *name, GError **error);
/* Whether the text uses constants.items[index]. It need not parse. */
bool formula_mentions_constant(const char *text, FormulaConstants constants, int index);
/* The first unknown name, if the text would parse with its unknown names as parameters; else NULL. */
char *formula_unknown_name(const char *text, FormulaConstants constants);

/* ∂f/∂x, ∂f/∂y or ∂f/∂z. Piecewise formulas are differentiated piece by piece. */
Formula *formula_derivative(const Formula *formula, int axis);

Formula *formula_sum(const Formula *a, const Formula *b);
Formula *formula_product(const Formula *a, const Formula *b);
/* 1/f */
Formula *formula_reciprocal(const Formula *formula);

/* ∂(α ∂u) along one axis. */
Formula *formula_diffusion_term(const Formula *alpha, const Formula *u, int axis);
/* −div(α grad u) in `dim` dimensions. */
Formula *formula_diffusion_operator(const Formula *alpha, const Formula *u, int dim);

/* Whether they have the same steps. Either may be NULL. */
bool formula_equal(const Formula *a, const Formula *b);
bool formula_is_constant(const Formula *formula);
bool formula_compares(const Formula *formula);
bool formula_uses_axis(const Formula *formula, int axis);

/* Of Formula: functions that change sign where this one may jump or kink. None means that it is smooth. The
 * list ends at about FORMULA_MAX_SWITCHES. */
GPtrArray *formula_switches(const Formula *formula, int dim);

/* Many points at once cost far less each. A value that is not defined comes out as NaN or ±∞. */
void formula_evaluate(const Formula *formula, const Vec3 *points, int count, double *values);
double formula_at(const Formula *formula, Vec3 point);
/* At a point whose coordinates may be off by `round_off`: ==, <=, >= and != take a near tie as a tie, and so
 * do floor and theta at their jumps. */
double formula_at_inexact(const Formula *formula, Vec3 point, double round_off);
/* About the most that rounding can have changed its value at a point; ∞ where that is not finite. */
double formula_round_off(const Formula *formula, Vec3 point);
/* A range that holds all its values in a box. It may be much too wide, but shrinks with the box. */
Range formula_enclose(const Formula *formula, Vec3 low, Vec3 high);
