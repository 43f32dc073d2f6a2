/* A solution on a 2D mesh along a straight line: one linear piece for each cell that is crossed. */
#pragma once

#include "model/solve/pipeline.h"

typedef struct {
    int cell;
    double distance[2]; /* of its two ends, from the line's start */
    double value[2];
    double fem_value[2]; /* NaN without a FEM solution */
} CutPiece;

typedef struct {
    Vec3 from, to;
    Formula *exact; /* may be NULL */
    int n_pieces;
    CutPiece *pieces; /* [n_pieces] by increasing distance */
} LineCut;

DECLARE_SHARED(LineCut, line_cut)

/* `fem` is on the same mesh, or NULL. A line that runs along an edge takes the cell on its left. */
LineCut *line_cut_new(const Solution *solution, const Solution *fem, Vec3 from, Vec3 to);

Vec3 line_cut_point(const LineCut *cut, double distance);
/* Whether the piece begins where the one before it ends, rather than after a hole. */
bool line_cut_goes_on(const LineCut *cut, int piece);
