/* With convection or seams plain FEM is no reference, and a penalty can be too stiff as well as too loose.
 * These estimates come from the solution itself. */
#pragma once

#include "fem/node_data.h"
#include "fem/penalty.h"

/* The share of the solution's range from which an oscillation counts as showing. */
#define OSCILLATION_SHOWS 0.05

typedef struct {
    /* Where an outflow layer is thinner than the cells, what is forced out through the Dirichlet side has to
     * come back as an oscillation. This is that flux over |b·n| and the solution's range, in the mean square
     * over those sides. */
    double oscillation;
    Vec3 worst_place;
    bool is_worst_joined; /* no flat element lies there */
    double calm_exponent; /* the p at which α D is small beside |b·n| on all those sides; NaN if there are
                             none */
    /* Where the cells resolve the diffusion, the flat elements' share of its energy: about the penalty's
     * error. */
    double looseness;
    /* With no source, reaction or flux, u stays within the range of g. This is by what share of it u_h does
     * not. */
    double overshoot;
    double locking;          /* as seam_locking() */
    double locking_exponent; /* as seam_locking_exponent(), if the locking shows */
} PenaltyFit;

/* `products` [n_nodes] is A u at the fixed nodes. */
PenaltyFit penalty_fit_measure(const NodeData *data, Penalty penalty, const double *values,
                               const double *products, Range u);
