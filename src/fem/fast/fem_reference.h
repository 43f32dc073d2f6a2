/* Plain FEM on the same mesh: what a solution tends to as J_min falls, and so the measure of the penalty's
 * error. Contacts stay broken in it. */
#pragma once

#include "fem/fast/coarse.h"

typedef struct {
    CellData *cells;
    double *corners;  /* [n_cells][dim + 1] u_FEM */
    double norm;      /* in L² */
    double variation; /* ‖u_FEM − its mean‖ */
    Outflows outflows;
} FemReference;

DECLARE_SHARED(FemReference, fem_reference)

/* One solve with the factors of `coarse`. NULL after a failure. */
FemReference *fem_reference_new(const NodeData *data, const CoarseSpace *coarse);

/* Whether fem_reference_new() would give the same again. False for NULL. */
bool fem_reference_fits(const FemReference *fem, const NodeData *data);

/* ‖u_h − u_FEM‖ over ‖u_FEM‖. It is infinite where u_FEM is 0 but for round-off, and u_h is not. */
double fem_reference_share(const FemReference *fem, double distance);
