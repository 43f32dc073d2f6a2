/* document → flat mesh → linear system → solution. The window, the command line and the figures all use this.
 */
#pragma once

#include "fem/direct.h"
#include "fem/norms.h"
#include "model/document.h"

typedef enum {
    PHASE_FLATTEN,
    PHASE_FORMULAS,
    PHASE_ASSEMBLE,
    PHASE_SOLVE,
    PHASE_NORMS,
    N_PHASES,
} Phase;

typedef struct {
    Document *document;

    /* Stages that a later solve may reuse. */
    FlatMesh *flat;
    NodeData *data;
    Sparsity *pattern;
    Analysis *analysis;

    double *values; /* [flat->n_nodes] u_h, fixed nodes included */
    Norms norms;
    PenaltySummary penalty;
    double residual;  /* ‖b − A u‖ / ‖b‖ */
    double round_off; /* the measured error of the solve, as a share of max |u_h|; 0 where it is negligible */
    int n_softened;   /* real cells whose J temper-all has raised */
    GPtrArray *warnings; /* of char *, translated */
    double seconds[N_PHASES];
} Solution;

DECLARE_SHARED(Solution, solution)

/* Redoes only the stages that differ from those of `previous`, which may be NULL. The result does not depend
 * on `previous`, to the last bit. */
Solution *solve(const Document *document, const Solution *previous, Progress *progress, GError **error);

/* The system whose solution this is. */
LinearSystem *solution_system(const Solution *solution);

/* As in JSON: "flatten". */
const char *phase_name(Phase phase);
double solution_seconds(const Solution *solution);
