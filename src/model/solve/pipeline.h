/* document → flat mesh → linear system → solution. The window, the command line and the figures all use this.
 */
#pragma once

#include "fem/fast/fem_reference.h"
#include "fem/norms.h"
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

    double *values; /* [flat->n_nodes] u_h, fixed nodes included */
    Norms norms;
    PenaltySummary penalty;
    double penalty_error; /* ‖u_h − u_FEM‖ / ‖u_FEM‖ in L², at β = 0; NaN if FEM has failed */
    double residual;      /* ‖b − A u‖ / ‖b‖ */
    double round_off; /* the measured error of the solve, as a share of max |u_h|; 0 where it is negligible */
    int n_softened;   /* real cells whose J temper-all has raised */
    GPtrArray *warnings; /* of Warning: on this solve, apart from those of `diagnosis` */
    double seconds[N_PHASES];
    SolvedBy solved_by;
    int iterations;  /* of the two-level solver, also where it gave up */
    bool is_preview; /* from the slider's model: `residual` and `round_off` are not measured, and are 0 */

    /* At a finite thickness β, else NULL. The norms are those of `values` carried back to the flat mesh. */
    ThickMesh *thick;
    const Vec3 *points;      /* [flat->n_nodes] where the nodes really lie */
    Solution *flat_solution; /* the same at β = 0 */
    double flat_distance;    /* the largest nodal difference from that */
};

DECLARE_SHARED(Solution, solution)

/* With nothing but its document, for the code that fills it in. */
Solution *solution_new(const Document *document);

/* What solve() begins with: false if the document has no cells, has a penalty or a β that is out of range, or
 * would not fit in memory. */
bool solve_check(const Document *document, GError **error);

/* Whether the two share their mesh, painting and problem, and have the same method. */
bool solve_differs_only_in_penalty(const Document *a, const Document *b);

/* Redoes only the stages that differ from those of `previous`, which may be NULL. The result does not depend
 * on `previous`, to the last bit. */
Solution *solve(const Document *document, const Solution *previous, Progress *progress, GError **error);

/* Sets the norms, which have no errors if the diagnosis has found u wrong. */
void solution_set_norms(Solution *solution, Norms norms);
/* Of Warning: the diagnosis's, and then the solve's own. */
GPtrArray *solution_all_warnings(const Solution *solution);

/* The system whose solution this is. */
LinearSystem *solution_system(const Solution *solution);

/* As in JSON: "flatten". */
const char *phase_name(Phase phase);
const char *solved_by_name(SolvedBy solved_by);
double solution_seconds(const Solution *solution);
