/* The numbers that describe a solution, without its mesh: a plain value for reports, tables and plots. */
#pragma once

#include "model/solve/pipeline.h"

typedef struct {
    int dim, n_cells, n_vertices;
    double measure, h;
    int n_dg_cells, n_flat, n_unknowns;
    Method method;
    bool temper_all;
    /* The rest is as in Solution. */
    PenaltySummary penalty;
    Norms norms;
    double residual, round_off, flat_distance;
    int n_softened;
    SolvedBy solved_by;
    int iterations;
    double seconds[N_PHASES];
} Figures;

Figures solution_figures(const Solution *solution);

/* What the user should be told: an array of char *, translated. */
GPtrArray *figures_warnings(const Figures *figures);
