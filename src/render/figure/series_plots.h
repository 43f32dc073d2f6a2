/* The plots of a study and of the two sweeps. Each takes unfinished results too, and keeps nothing of them.
 */
#pragma once

#include "model/solve/beta_sweep.h"
#include "model/solve/study.h"
#include "model/solve/sweep.h"
#include "render/figure/figure.h"

/* The L² and the broken H¹ error against h, with the slopes that theory gives. */
Drawable *study_plot(const Study *study);

/* The errors, the largest jump and the distance from FEM against J_min, with a marker at `present_j_min` if
 * that is positive. */
Drawable *sweep_plot(const Sweep *sweep, double present_j_min);

/* The distance from the flat solution against β, with a marker at `present_beta` if that is positive. */
Drawable *beta_sweep_plot(const BetaSweep *sweep, double present_beta);

/* Markup for Figure.parameters. For a sweep it is figure_mesh_parameters(). */
char *study_parameters(const Study *study);
