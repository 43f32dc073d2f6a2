/* Private to this folder: the checks of an exact solution u. They look at formulas, not at u_h. */
#pragma once

#include "model/check/diagnosis.h"

/* The share by which two formulas may differ and still be the same: constants get typed as 3.1416. */
#define EXACT_TOLERANCE 1e-4

/* u, sampled at irregular points of the mesh. */
typedef struct {
    const Mesh *mesh;
    const Problem *problem;
    const CellData *data;
    const Formula *u;
    Formula *slopes[MAX_DIM];
    int n_samples;
    int *cells;       /* [n_samples] */
    Vec3 *points;     /* [n_samples] */
    double variation; /* max u − min u, but never lost in the round-off of u */
    double mean_flux; /* of |α grad u|, likewise */
} Exact;

Exact exact_new(const CellData *data);
void exact_clear(Exact *exact);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Exact, exact_clear)

Vec3 exact_gradient(const Exact *exact, Vec3 point);
/* With the formula of a cell's material, which may be read outside that cell. */
double exact_alpha(const Exact *exact, int cell, Vec3 point);
/* Likewise, but a region that is a formula is tested at the point itself. */
double exact_alpha_as_posed(const Exact *exact, int cell, Vec3 point);
/* Whether a region's formula parts the point from the centroid of its cell, so that u is another material's
 * there. */
bool exact_is_astray(const Exact *exact, int cell, Vec3 point);
/* α grad u, with the α of the cell's material */
Vec3 exact_flux(const Exact *exact, int cell, Vec3 point);
/* Fills `values` [n_samples], each from the formula of its cell's material. `formulas` has one for each;
 * where that is NULL the value is NaN. */
void exact_sample(const Exact *exact, const Formula *const *formulas, double *values);
/* The mean of values at the samples, over the mesh. Those that are not finite are left out. */
double exact_mean(const Exact *exact, const double *values);
/* The n-th of a sequence of inner points that avoid the lines on which people put interfaces. */
Vec3 irregular_point(const Simplex *simplex, int n);

/* The worst place of one kind of fault. */
typedef struct {
    bool is_found;
    Vec3 point;
    double wanted, given;    /* what u asks for and what the problem has; or the values on two sides */
    bool follows_from_exact; /* what the problem has */
} Mismatch;

/* Returns whether this one is the worst so far. */
static inline bool mismatch_keep_worst(Mismatch *worst, Vec3 point, double wanted, double given)
{
    const bool is_worst = !worst->is_found || fabs(wanted - given) > fabs(worst->wanted - worst->given);
    if (is_worst)
        *worst = (Mismatch){true, point, wanted, given};
    return is_worst;
}

/* Against −div(α grad u) + c u; against u on the Dirichlet boundary; against α ∂ₙu on the Neumann or the
 * Robin boundary. */
Mismatch exact_check_source(const Exact *exact);
Mismatch exact_check_dirichlet(const Exact *exact, const double *bends);
Mismatch exact_check_flux(const Exact *exact, FacetKind kind, const double *bends);

/* Inside the mesh. Derivatives taken piece by piece miss these, so the f derived from u is not enough. */
typedef struct {
    Mismatch value, flux; /* of u and of α ∂ₙu */
    Mismatch contact;     /* α ∂ₙu against conductance · [u] */
    bool kinks_in_cells;  /* grad u jumps elsewhere than on facets */
    bool source_jumps_in_cells;
    bool alpha_jumps;     /* on any surface that was looked at */
    bool is_step_carried; /* by pure transport, where u may jump */
    Vec3 kink, source_jump, step;
} Jumps;

Jumps exact_find_jumps(const Exact *exact);

/* A place near which the second derivatives grow as those of r^exponent do. */
typedef struct {
    bool is_found;
    Vec3 point;
    double exponent;
    bool is_in_h2;        /* all the same: only the quadrature of f costs order */
    bool is_point_source; /* off the Dirichlet boundary, and so strong that f would need a Dirac delta */
    Orders orders;        /* NaN where theory is not simple */
} Singularity;

Singularity exact_find_singularity(const Exact *exact);
