/* The numbers that describe a solution, without its mesh: a plain value for reports, tables and plots. */
#pragma once

#include "model/solve/solution.h"

typedef enum {
    ROUND_OFF_FROM_PENALTY,
    ROUND_OFF_FROM_CONTRAST,
    ROUND_OFF_FROM_MESH,
    ROUND_OFF_FROM_CONVECTION,
    ROUND_OFF_FROM_RESONANCE,
    ROUND_OFF_FROM_STIFF_CONTACT,
    ROUND_OFF_FROM_WEAK_TIE,
    ROUND_OFF_FROM_INFLOW,
} RoundOffCause;

/* What is most to blame, should the solve lose digits. The solution needs only its `data`. */
RoundOffCause round_off_cause(const Solution *solution);
/* The cause and its cure, where that lies in the conditions; else NULL. */
const char *conditions_cure(RoundOffCause cause);
/* What to do about a matrix that convection, or else a negative reaction, has made singular or nearly so. */
const char *indefinite_cure(bool has_convection);

typedef struct {
    int dim, n_cells, n_vertices;
    double measure, h;
    int n_dg_cells, n_flat, n_unknowns;
    int n_held[PROBLEM_MAX_ENTRIES]; /* the cells or facets of each entry */
    bool has_penalised_elements;     /* flat ones, apart from those of contacts */
    double peclet;                   /* the largest of a cell; 0 without convection */
    Method method;
    Penalty chosen_penalty;
    bool exact_fails; /* the norms hold distances from a u that is not the solution */
    double offset;    /* ‖u_FEM‖ over ‖u_FEM − its mean‖; 1 where that is not known */
    RoundOffCause round_off_cause;
    double contrast; /* of α; both are worked out only where round-off shows */
    /* The rest is as in Solution. */
    PenaltySummary penalty;
    Norms norms;
    PenaltyFit fit;
    Outflows outflows;
    double dg_imbalance, penalty_error, residual, round_off, flat_distance;
    int n_softened;
    SolvedBy solved_by;
    int iterations;
    double seconds[N_PHASES];
} SolveSummary;

SolveSummary solution_summary(const Solution *solution);

/* The penalty's error as it is judged. Beside a large constant, such as 300 K, any error looks small; then
 * half the solution's variation counts as PENALTY_ERROR_SHOWS. */
double summary_penalty_effect(const SolveSummary *summary);
/* The penalty's error is that of the flat solution, so at a real width its words end in "at β = 0". */
char *words_at_zero_width(const char *words, Method method);
/* "13 % away from plain FEM", translated. */
char *summary_distance_from_fem(const SolveSummary *summary);

/* Adds what the user should be told of this one solve to an array of Warning. */
void summary_warn(const SolveSummary *summary, GPtrArray *warnings);
