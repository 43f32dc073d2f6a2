/* Adding to a system. A term is any small matrix on a few nodes. Each is examined as it is added, so the
 * system always knows its symmetry and its row sums, and no caller has to declare them.
 *
 * A row sum or an asymmetry that is only the round-off of the term's largest entry counts as 0. So a weak
 * reaction keeps all its digits beside a stiff diffusion only if the two are added as separate terms.
 *
 * Nodes from the system's size on are fixed to their entry of `fixed`: their rows are kept apart, and their
 * columns move to the right-hand side. The pattern must hold every entry that is not 0. */
#pragma once

#include "solver/sparse.h"

enum { TERM_MAX_NODES = 10 };

typedef struct {
    const int *nodes;
    int size;
    const double *entries; /* by rows, `stride` apart */
    int stride;
} DenseTerm;

void linear_system_add_dense(LinearSystem *system, DenseTerm term, const double *fixed);

typedef struct {
    int row, column; /* positions in the term's `nodes` */
    double value;
} TermEntry;

typedef struct {
    const int *nodes;
    int size;                 /* at most TERM_MAX_NODES */
    const TermEntry *entries; /* added in this order; those at one place add up */
    int count;
    double magnitude; /* where the entries are differences of larger numbers, the size of those; else 0 */
} ListedTerm;

void linear_system_add_listed(LinearSystem *system, ListedTerm term, const double *fixed);
