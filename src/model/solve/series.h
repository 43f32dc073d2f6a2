/* Private to this folder: what a study and the two sweeps share while they run many solves. */
#pragma once

#include "model/solve/pipeline.h"

/* Passes on the progress of one step as a part of the whole series. */
typedef struct {
    Progress progress;
    Progress *outer;
    double start;
} PartProgress;

/* `start` is how much of the whole is done before this step. */
PartProgress part_progress(Progress *outer, double start);

/* Solves with *latest as `previous`, and puts the result in its place. */
bool series_solve(const Document *document, Solution **latest, Progress *progress, GError **error);

/* A copy with the penalty moved to the exponent p. */
Document *series_at_exponent(const Document *document, double p);
/* A copy that is plain FEM, with the same Neumann boundary. */
Document *series_fem(const Document *document);

/* log(before / after) / log(ratio), or NaN where that is not finite. */
double series_slope(double before, double after, double ratio);
