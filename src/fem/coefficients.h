/* The formulas in force in a material or on a facet: given there, given for the whole problem, derived from
 * u, or the default. */
#pragma once

#include "fem/placement.h"

/* A formula in force. It is borrowed from its problem or from its Coefficients. */
typedef struct {
    const Formula
        *formula; /* NULL for a flux or an ambient value that follows from u: they need the normal */
    ProblemField field;
    FormulaOrigin origin; /* the exact solution, for one that follows from it */
} Datum;

/* For any field but f. `entry` may be NONE. */
Datum problem_datum(const Problem *problem, int entry, ProblemField field);

static inline bool datum_follows_from_exact(Datum datum)
{
    return datum.origin.field == PROBLEM_EXACT && datum.field != PROBLEM_EXACT;
}

/* False if one of `values`, taken at `points`, is not finite or has the wrong sign. */
bool datum_check_values(const Problem *problem, Datum datum, const Vec3 *points, const double *values,
                        int count, int dim, GError **error);

typedef struct {
    Datum diffusion, source, reaction;
    Formula *of_exact; /* −div(α grad u) + b·grad u + c u, whatever f is given; NULL without u */
} Coefficients;

/* Of Coefficients, for each of the placement's materials. They borrow from the problem. */
GArray *coefficients_new(const Problem *problem, const Placement *placement, int dim);

static inline const Coefficients *coefficients_in(const GArray *all, const Placement *placement, int cell)
{
    return &g_array_index(all, Coefficients, placement_material(placement, cell));
}

bool formula_is_zero(const Formula *formula);
