/* What a solve gives, and the stages on the way to it. */
#pragma once

#include "fem/fast/fem_reference.h"
#include "fem/fluxes.h"
#include "fem/norms.h"
#include "fem/penalty_fit.h"
#include "fem/thick/finite_beta.h"
#include "model/check/diagnosis.h"

typedef enum {
    PHASE_FLATTEN,
    PHASE_FORMULAS,
    PHASE_ASSEMBLE,
    PHASE_CHECKS,
    PHASE_SOLVE,
    PHASE_NORMS,
    PHASE_PENALTY_ERROR,
    N_PHASES,
} Phase;

typedef enum { SOLVED_DIRECT, SOLVED_TWO_LEVEL, SOLVED_SLIDER_MODEL, N_SOLVED_BY } SolvedBy;

typedef struct Solution Solution;

struct Solution {
    Document *document;

    /* Stages that a later solve may reuse. */
    FlatMesh *flat;
    NodeData *data;
    Sparsity *pattern;
    Analysis *analysis;  /* NULL until the direct solver has run */
    CoarseSpace *coarse; /* NULL until the two-level solver or `fem` has needed it */
    FemReference *fem;   /* NULL until a penalty's error was measured */
    Diagnosis *diagnosis;
    bool fem_may_lock; /* on nearly flat cells */

    double *values; /* [flat->n_nodes] u_h, fixed nodes included */
    Norms norms;
    double peclet;  /* the largest of a cell; 0 without convection */
    PenaltyFit fit; /* with convection; else all 0 */
    Outflows outflows;
    double dg_imbalance; /* as in Imbalances; NaN in a preview and at a finite β */
    PenaltySummary penalty;
    double
        penalty_error; /* ‖u_h − u_FEM‖ / ‖u_FEM‖ in L², at β = 0; NaN if FEM is no reference or has failed */
    double residual;  /* ‖b − A u‖ / ‖b‖ */
    double round_off; /* the measured error of the solve, as a share of max |u_h|; 0 where it is negligible */
    int n_softened;   /* real cells whose J temper-all has raised */
    GPtrArray *warnings; /* of Warning: on this solve, apart from those of `diagnosis` */
    double seconds[N_PHASES];
    SolvedBy solved_by;
    int iterations;  /* of the two-level solver, also where it gave up */
    bool is_preview; /* from the slider's model: `residual` and `round_off` are not measured, and are 0 */

    /* At a real width β, else NULL. The norms are those of `values` carried back to the flat mesh. */
    ThickMesh *thick;
    const Vec3 *points;      /* [flat->n_nodes] where the nodes really lie */
    Solution *flat_solution; /* the same at β = 0 */
    double flat_distance;    /* the largest nodal difference from that */
};

DECLARE_SHARED(Solution, solution)

/* With nothing but its document, for the code that fills it in. */
Solution *solution_new(const Document *document);

/* Sets the norms, which have no errors if the diagnosis has found u wrong. */
void solution_set_norms(Solution *solution, Norms norms);
/* Of Warning: the diagnosis's, and then the solve's own. */
GPtrArray *solution_all_warnings(const Solution *solution);

/* As in JSON: "flatten". */
const char *phase_name(Phase phase);
const char *solved_by_name(SolvedBy solved_by);
double solution_seconds(const Solution *solution);
