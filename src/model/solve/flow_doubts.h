/* When the flow through a side is far from the true one, though the picture looks right. */
#pragma once

#include "model/solve/solution.h"

typedef struct {
    /* Two Dirichlet conditions give different values at `clash`, so that the true flow is infinite. */
    bool has_clash;
    Vec3 clash;
    /* Flat elements are resistances in series. The most by which they change the flow through a side, as a
     * share of plain FEM's largest; 0 where FEM is no reference. */
    double penalty_share;
    /* With seams or convection, an estimate of that: their share of the diffusion's energy. */
    double loose_share;
} FlowDoubts;

FlowDoubts flow_doubts(const Solution *solution);

/* Translated, with the cure. NULL if there is nothing worth telling. */
char *flow_doubts_words(FlowDoubts doubts, const Mesh *mesh);
