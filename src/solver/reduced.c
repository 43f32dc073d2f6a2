#include "solver/reduced.h"

#include <cblas.h>
#include <math.h>
#include <string.h>

/* LAPACK's Cholesky solver; OpenBLAS has no header for it. */
void dposv_(const char *triangle, const blasint *n, const blasint *n_columns, double *a, const blasint *lda,
            double *b, const blasint *ldb, blasint *status, size_t triangle_length);

ReducedBasis *reduced_basis_new(const SplitSystem *split, double *limit)
{
    if (!linear_system_is_definite(split->soft) || !linear_system_is_definite(split->stiff)) {
        g_free(limit);
        return NULL;
    }
    ReducedBasis *basis = g_new0(ReducedBasis, 1);
    basis->size = split->soft->pattern->size;
    basis->limit = limit;
    return basis;
}

void reduced_basis_free(ReducedBasis *basis)
{
    if (!basis)
        return;
    for (int k = 0; k < basis->n_vectors; k++)
        g_free(basis->vectors[k]);
    g_free(basis->limit);
    g_free(basis);
}

/* Gram–Schmidt, twice over, and normalisation. `soft` and `stiff` are scratch space. */
static bool orthonormalise(const ReducedBasis *basis, const SplitSystem *split, double *vector, double *soft,
                           double *stiff)
{
    const int n = basis->size;
    double energies[3];
    for (int pass = 0; pass < 3; pass++) {
        linear_system_multiply(split->soft, vector, soft);
        linear_system_multiply(split->stiff, vector, stiff);
        cblas_daxpy(n, split->balance, stiff, 1, soft, 1);
        energies[pass] = cblas_ddot(n, vector, 1, soft, 1);
        for (int k = 0; pass < 2 && k < basis->n_vectors; k++)
            cblas_daxpy(n, -cblas_ddot(n, basis->vectors[k], 1, soft, 1), basis->vectors[k], 1, vector, 1);
    }
    const double only_noise = 1e-24;
    cblas_dscal(n, 1 / sqrt(energies[2]), vector, 1);
    return energies[2] > only_noise * energies[0] && isnormal(energies[2]);
}

bool reduced_basis_add(ReducedBasis *basis, const SplitSystem *split, const double *r, double *vector)
{
    const int n = basis->size, last = basis->n_vectors;
    g_autofree double *soft = g_new(double, n);
    g_autofree double *stiff = g_new(double, n);
    if (last == REDUCED_MAX_VECTORS || !orthonormalise(basis, split, vector, soft, stiff)) {
        g_free(vector);
        return false;
    }
    basis->vectors[basis->n_vectors++] = vector;
    linear_system_multiply(split->soft, vector, soft);
    linear_system_multiply(split->stiff, vector, stiff);
    for (int k = 0; k <= last; k++) {
        basis->soft[k][last] = basis->soft[last][k] = cblas_ddot(n, basis->vectors[k], 1, soft, 1);
        basis->stiff[k][last] = basis->stiff[last][k] = cblas_ddot(n, basis->vectors[k], 1, stiff, 1);
    }
    basis->load[last] = cblas_ddot(n, vector, 1, r, 1);
    return true;
}

bool reduced_basis_solve(const ReducedBasis *basis, double sigma, Coordinates *coordinates)
{
    const blasint n = basis->n_vectors, one = 1, stride = REDUCED_MAX_VECTORS;
    double matrix[REDUCED_MAX_VECTORS][REDUCED_MAX_VECTORS];
    for (int i = 0; i < n; i++)
        for (int j = 0; j < n; j++)
            matrix[i][j] = basis->soft[i][j] + sigma * basis->stiff[i][j];
    memcpy(coordinates->y, basis->load, sizeof basis->load);
    blasint status = 0;
    dposv_("L", &n, &one, &matrix[0][0], &stride, coordinates->y, &stride, &status, 1);
    return status == 0;
}

/* Memory sets the pace, so each vector is read once and four at a time. */
void reduced_basis_expand(const ReducedBasis *basis, const Coordinates *coordinates, int begin, int end,
                          double *restrict values)
{
    int k = 0;
    for (; k + 4 <= basis->n_vectors; k += 4) {
        const double *y = coordinates->y + k;
        double *const *v = basis->vectors + k;
        for (int i = begin; i < end; i++)
            values[i] += (y[0] * v[0][i] + y[1] * v[1][i]) + (y[2] * v[2][i] + y[3] * v[3][i]);
    }
    for (; k < basis->n_vectors; k++)
        for (int i = begin; i < end; i++)
            values[i] += coordinates->y[k] * basis->vectors[k][i];
}
