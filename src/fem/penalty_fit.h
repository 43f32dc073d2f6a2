/* With convection or seams plain FEM is no reference, and a penalty can be too stiff as well as too loose.
 * These estimates come from the solution itself. */
#pragma once

#include "fem/node_data.h"
#include "fem/penalty.h"

/* The share of the solution's range from which an oscillation counts as showing. */
#define OSCILLATION_SHOWS 0.05
/* Upwind DG on a sound problem stays well below this overshoot, and this share of upwinding. */
#define WILD_SHARE 0.5

/* What holds a layer: a Dirichlet side or a far more diffusive cell, with or without flat elements; or a
 * condition that no penalty changes. */
typedef enum { LAYER_BROKEN, LAYER_JOINED, LAYER_AT_NATURAL_SIDE, LAYER_AT_CONTACT } LayerKind;

typedef struct {
    /* Where a layer is thinner than the cells, what is forced out through the facet there has to
     * come back as an oscillation. This is that flux over |b·n| and the solution's range, in the mean square
     * over those sides. */
    double oscillation;
    Vec3 worst_place;
    LayerKind worst_kind;
    double calm_exponent; /* the p at which α D is small beside |b·n| on all those sides; NaN if there are
                             none */
    /* Where the cells resolve the diffusion, the flat elements' share of its energy: about the penalty's
     * error. */
    double looseness;
    /* With no source, reaction or flux, u stays within the range of g. This is by what share of it u_h does
     * not. */
    double overshoot;
    /* What upwinding dissipates, over what the source and the inflow bring. It is near 1 on closed
     * streamlines. */
    double upwind_share;
    double locking;          /* as seam_locking() */
    double locking_exponent; /* as seam_locking_exponent(), if the locking shows */
} PenaltyFit;

/* `products` [n_nodes] is A u at the fixed nodes, and `peclet` the largest of a cell. */
PenaltyFit penalty_fit_measure(const NodeData *data, Penalty penalty, const double *values,
                               const double *products, Range u, double peclet);
