/* The ways to choose J_min, and what a choice means. h is the largest cell diameter, L the longest side
 * of the bounding box. */
#pragma once

#include "base/range.h"
#include "fem/flatten.h"

typedef enum {
    PENALTY_EXPONENT,       /* J_min = L^d (h/L)^p */
    PENALTY_LOCAL_EXPONENT, /* the same with each facet's own diameter for h */
    PENALTY_FITTED,         /* J_min = J̄ η^(p−d): J̄ is the harmonic mean J of the facet's cells */
    PENALTY_JMIN,           /* as given */
    PENALTY_D,              /* J_min = (d−1)! |Γ| / D on each facet */
    N_PENALTY_MODES,
} PenaltyMode;

typedef struct {
    PenaltyMode mode;
    double value;    /* p, J_min or D */
    bool temper_all; /* the threshold applies to every cell, not only to flat and degenerate ones */
} Penalty;

/* What a penalty comes to on a mesh. The ranges are over the broken facets and the seams, or over all
 * facets if there are none. Contacts do not count. */
typedef struct {
    Range j_min, d;
    bool is_uniform; /* one J_min for all facets */
} PenaltySummary;

/* The share of the solution's size above which round-off counts as showing: six digits are printed. */
#define ROUND_OFF_SHOWS 1e-6
/* The same for the penalty's error, which is the distance from plain FEM. */
#define PENALTY_ERROR_SHOWS 0.1

/* p = d + 2 */
Penalty penalty_default(int dim);
/* The same p in the fitted mode. */
Penalty penalty_fitted(int dim);
bool penalty_equal(Penalty a, Penalty b);
/* Whether one gives the other by a change of its value alone. */
bool penalty_same_family(Penalty a, Penalty b);
bool penalty_is_exponent(Penalty penalty);
/* False if the value is out of range, or gives a J_min that a double cannot hold on this mesh. */
bool penalty_check(Penalty penalty, const Mesh *mesh, GError **error);

/* J_min where it is one value, else that of a facet of diameter h and of area h²/2 in 3D; in the fitted mode,
 * that between two cells of the mean size. */
double penalty_typical_j_min(Penalty penalty, const Mesh *mesh);
/* The same penalty, with J_min worked out once where it is one value. */
Penalty penalty_resolved(Penalty penalty, const FlatMesh *flat);
double penalty_facet_j_min(Penalty penalty, const Mesh *mesh, int facet);
/* The same for a facet that may be on one of `seams`, which may be NULL. In the exponent modes a seam takes
 * p − 1: it is one line, where broken facets are 1/h of them. */
double penalty_stitched_j_min(Penalty penalty, const Mesh *mesh, const Seams *seams, int facet);
/* For a tempered cell: in the per-facet modes, the largest J_min of its facets; in the fitted mode at least
 * that of its largest neighbour. */
double penalty_cell_j_min(Penalty penalty, const Mesh *mesh, int cell);
/* D = (d−1)! |Γ| / J_min */
double penalty_facet_d(const Mesh *mesh, int facet, double j_min);
PenaltySummary penalty_summarise(Penalty penalty, const FlatMesh *flat);

/* The p that gives the typical J_min. A mesh as coarse as h = L has none; it gets d + 2. */
double penalty_exponent(Penalty penalty, const Mesh *mesh);
/* The same mode, with the value whose exponent is p. */
Penalty penalty_at_exponent(Penalty penalty, const Mesh *mesh, double p);

/* The factor by which J_min changes when p rises by 1: h/L, or in the fitted mode η = min(0.1, N^(−1/d)). */
double penalty_base(Penalty penalty, const Mesh *mesh);
/* Where one cell is nearly as wide as the mesh, (h/L)^p hardly moves with p, or moves the wrong way. */
bool penalty_exponent_is_moot(Penalty penalty, const Mesh *mesh);

/* A forecast of the p at which round-off begins to show. A solve measures the real thing. */
double penalty_round_off_exponent(Penalty penalty, const Mesh *mesh);
/* The orders of convergence that theory gives for the exponent p. */
double penalty_expected_l2_order(int dim, double p);
double penalty_expected_h1_order(int dim, double p);

static inline bool penalty_is_uniform(Penalty penalty)
{
    return penalty.mode == PENALTY_EXPONENT || penalty.mode == PENALTY_JMIN;
}
