/* How to solve, apart from J_min. */
#pragma once

#include <stdbool.h>

typedef enum { SCHEME_TFEM, SCHEME_TRAPEZOID, SCHEME_BZ, SCHEME_WOPSIP, SCHEME_SIPG, N_SCHEMES } Scheme;

typedef enum { SOLVER_AUTO, SOLVER_DIRECT, N_SOLVER_CHOICES } SolverChoice;

typedef struct {
    Scheme scheme;
    SolverChoice solver;
    double beta;     /* the real width of the thin elements; 0 is flat */
    bool fill_holes; /* at β > 0: triangles in the vertex holes */
    double upwind;   /* θ, with convection: 1 is the upwind flux, and 0 the central one */
} Method;

/* TFEM-DG on flat elements, by the fastest way. */
#define METHOD_DEFAULT ((Method){.upwind = 1})

/* As on the command line and in files. Both lists end with NULL. */
extern const char *const scheme_names[N_SCHEMES + 1];
extern const char *const solver_names[N_SOLVER_CHOICES + 1];

typedef enum {
    DISCRETISATION_FLAT,   /* TFEM-DG: one loop over cells and flat elements */
    DISCRETISATION_THICK,  /* plain FEM on shrunk cells and thin elements of real width β */
    DISCRETISATION_FACETS, /* a classical DG scheme, assembled over facets */
    N_DISCRETISATIONS,
} Discretisation;

static inline Discretisation method_discretisation(Method method)
{
    if (method.beta > 0)
        return DISCRETISATION_THICK;
    return method.scheme == SCHEME_TFEM ? DISCRETISATION_FLAT : DISCRETISATION_FACETS;
}

static inline bool method_is_thick(Method method)
{
    return method_discretisation(method) == DISCRETISATION_THICK;
}

/* Whether the distance from plain FEM is the penalty's doing. SIPG needs no stiff penalty, and WOPSIP tends
 * to Crouzeix–Raviart elements. */
static inline bool scheme_tends_to_fem(Scheme scheme)
{
    return scheme != SCHEME_SIPG && scheme != SCHEME_WOPSIP;
}
