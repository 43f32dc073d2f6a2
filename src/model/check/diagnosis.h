/* Whether the problem as posed is likely to be the one that was meant. None of it depends on J_min. */
#pragma once

#include "fem/cell_data.h"
#include "model/document.h"
#include "model/warning.h"

/* Of convergence. */
typedef struct {
    double l2, h1;
} Orders;

typedef struct {
    CellData *cells;
    Painting *painting;
    GPtrArray *warnings; /* of Warning */
    bool exact_fails;    /* a u is given, and does not solve the problem: distances from it are no errors */
    bool is_singular;    /* u holds, but its second derivatives grow as r^(−1/2) or faster */
    /* What u allows: 2 and 1, but less at a singular corner. NaN if u fails. */
    Orders orders;
    /* Where u is not smooth, what that means for the orders, translated; else NULL. */
    char *note_on_orders;
    bool orders_assume_smooth; /* u is not smooth, and its own orders are not known */
} Diagnosis;

DECLARE_SHARED(Diagnosis, diagnosis)

/* `cells` are the document's. Gives `previous` again, which may be NULL, if it still applies. */
Diagnosis *diagnose(const Document *document, const CellData *cells, const Diagnosis *previous);

/* The part that needs no problem: selections that have no effect or can be misread, and gaps left open. */
void diagnose_painting(const Document *document, GPtrArray *warnings);
