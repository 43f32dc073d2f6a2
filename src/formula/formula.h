/* Formulas in x, y and z: parse, differentiate, evaluate. */
#pragma once

#include "base/shared.h"
#include "base/vec3.h"

enum { FORMULA_MAX_LENGTH = 4000, FORMULA_MAX_DEPTH = 100 };

typedef struct Formula Formula;
DECLARE_SHARED(Formula, formula)

/* An error's message starts with the column, counted in characters from 1. */
Formula *formula_parse(const char *text, GError **error);

/* ∂f/∂x, ∂f/∂y or ∂f/∂z. Piecewise formulas are differentiated piece by piece. */
Formula *formula_derivative(const Formula *formula, int axis);

/* −div(α grad u) in `dim` dimensions. */
Formula *formula_diffusion_operator(const Formula *alpha, const Formula *u, int dim);

bool formula_is_constant(const Formula *formula);

/* Many points at once cost far less each. A value that is not defined comes out as NaN or ±∞. */
void formula_evaluate(const Formula *formula, const Vec3 *points, int count, double *values);
double formula_at(const Formula *formula, Vec3 point);
