#include "solver/dense.h"

#include "solver/vector.h"

#include <string.h>

const double fixed_values[N_NODES] = {[SIZE] = 2, [SIZE + 1] = -1};

void twin_add(Twin *twin, int a, int b, const double entries[4])
{
    const int nodes[] = {a, b};
    linear_system_add_dense(twin->system, (DenseTerm){nodes, 2, entries, .stride = 2}, fixed_values);
    for (int i = 0; i < 2; i++)
        for (int j = 0; nodes[i] < SIZE && j < 2; j++)
            if (nodes[j] < SIZE)
                twin->matrix[nodes[i]][nodes[j]] += entries[2 * i + j];
            else
                twin->rhs[nodes[i]] -= entries[2 * i + j] * fixed_values[nodes[j]];
}

Twin *twin_new(Terms terms)
{
    int chain[N_NODES] = {[0] = SIZE, [N_NODES - 1] = SIZE + 1};
    double load[SIZE];
    Twin *twin = g_new0(Twin, 1);
    for (int node = 0; node < SIZE; node++) {
        chain[node + 1] = node;
        twin->rhs[node] = load[node] = terms.load * (1 + cos(node));
    }
    g_autoptr(Sparsity) pattern =
        sparsity_new(SIZE, &(Cliques){chain, N_NODES - 1, .stride = 1, .size = 2}, 1);
    twin->system = linear_system_with_load(pattern, load);
    for (int i = 0; i + 1 < N_NODES; i++) {
        const bool is_joint = i % 2 == 0;
        const double k = (is_joint ? terms.joints : terms.diffusion) * (2 + sin(i));
        const double m = terms.reaction, v = terms.convection;
        twin_add(twin, chain[i], chain[i + 1], (double[]){k, -k, -k, k});
        if (!is_joint) {
            twin_add(twin, chain[i], chain[i + 1], (double[]){2 * m, m, m, 2 * m});
            twin_add(twin, chain[i], chain[i + 1], (double[]){-v, v, -v, v});
        }
    }
    return twin;
}

void twin_free(Twin *twin)
{
    linear_system_unref(twin->system);
    g_free(twin);
}

void dense_solve(const Twin *twin, double x[SIZE])
{
    long double rows[SIZE][SIZE + 1], pivot_row[SIZE + 1];
    for (int i = 0; i < SIZE; i++) {
        memcpy(rows[i], twin->matrix[i], sizeof twin->matrix[i]);
        rows[i][SIZE] = twin->rhs[i];
    }
    for (int k = 0; k < SIZE; k++) {
        int pivot = k;
        for (int i = k; i < SIZE; i++)
            pivot = fabsl(rows[i][k]) > fabsl(rows[pivot][k]) ? i : pivot;
        memcpy(pivot_row, rows[pivot], sizeof pivot_row);
        memmove(rows[pivot], rows[k], sizeof pivot_row);
        memcpy(rows[k], pivot_row, sizeof pivot_row);
        for (int i = 0; i < SIZE; i++)
            for (int j = SIZE; i != k && j >= k; j--)
                rows[i][j] -= rows[i][k] / pivot_row[k] * pivot_row[j];
    }
    for (int i = 0; i < SIZE; i++)
        x[i] = (double)(rows[i][SIZE] / rows[i][i]);
}

double relative_error(const double x[SIZE], const double expected[SIZE])
{
    double error[SIZE];
    for (int i = 0; i < SIZE; i++)
        error[i] = x[i] - expected[i];
    return vector_largest(error, SIZE) / vector_largest(expected, SIZE);
}

double product_error(const LinearSystem *system, const Twin *twin)
{
    double x[SIZE], product[SIZE], expected[SIZE];
    for (int i = 0; i < SIZE; i++)
        x[i] = 1 + sin(i * i);
    linear_system_multiply(system, x, product);
    for (int i = 0; i < SIZE; i++) {
        long double sum = 0;
        for (int j = 0; j < SIZE; j++)
            sum += twin->matrix[i][j] * x[j];
        expected[i] = (double)sum;
    }
    return relative_error(product, expected);
}
