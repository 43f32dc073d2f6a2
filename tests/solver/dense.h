/* A small system kept twice: by the solver, and as a dense matrix of long doubles to check it against.
 * It is a chain of links with two nodes each. Joints tie one link to the next, and both ends to fixed nodes.
 */
#pragma once

#include "solver/terms.h"

enum { N_LINKS = 20, SIZE = 2 * N_LINKS, N_NODES = SIZE + 2 };

/* The size of each kind of term. */
typedef struct {
    double diffusion, reaction, convection; /* on the links */
    double joints;
    double load;
} Terms;

typedef struct {
    LinearSystem *system;
    long double matrix[SIZE][SIZE], rhs[SIZE];
} Twin;

Twin *twin_new(Terms terms);
void twin_free(Twin *twin);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Twin, twin_free)

/* The nodes SIZE and SIZE + 1 are fixed. */
extern const double fixed_values[N_NODES];

void twin_add(Twin *twin, int a, int b, const double entries[4]);

/* By Gaussian elimination with partial pivoting. */
void dense_solve(const Twin *twin, double x[SIZE]);
/* max |x − expected| / max |expected| */
double relative_error(const double x[SIZE], const double expected[SIZE]);
/* Of the solver's product with an irregular vector. */
double product_error(const LinearSystem *system, const Twin *twin);
