/* Which exponents p are loose or good on one mesh: by theory, and by the penalty's error as measured there.
 */
#pragma once

#include "model/solve/sweep.h"

typedef enum {
    BAND_TOO_LOOSE, /* p ≤ d, or the penalty's error exceeds the solution */
    BAND_LOOSE,     /* p < d + 2, or it exceeds PENALTY_ERROR_SHOWS */
    BAND_OPTIMAL,
    BAND_LOCKING,     /* a seam is so stiff that it locks */
    BAND_OSCILLATING, /* an outflow layer is held so stiffly that FEM's oscillations come back */
    BAND_ROUND_OFF,
    N_BANDS,
} Band;

typedef struct {
    double start[N_BANDS];     /* the p at which each begins; the first is −∞. A band may be empty */
    bool convection_dominates; /* then p = d + 2 means nothing, and the optimal band is merely stable */
} Bands;

/* `sweep` and `solution` may be NULL; they belong to the document at some value of its penalty. */
Bands bands_of(const Document *document, const Sweep *sweep, const Solution *solution);

Band band_at(const Bands *bands, double p);
