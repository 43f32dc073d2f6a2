/* MatrixMarket. Both triangles are written, so the file is the very matrix that was solved. */
#include "io/write/writers.h"

void write_mtx_matrix(Output *out, const LinearSystem *system)
{
    const Sparsity *pattern = system->pattern;
    int n_nonzero = 0;
    for (int i = 0; i < sparsity_count(pattern); i++)
        n_nonzero += system->matrix[i] != 0;
    g_string_append_printf(out->text, "%%%%MatrixMarket matrix coordinate real general\n%d %d %d\n",
                           pattern->size, pattern->size, n_nonzero);
    for (int column = 0; output_goes_on(out, column, pattern->size); column++)
        for (int i = pattern->start[column]; i < pattern->start[column + 1]; i++)
            if (system->matrix[i] != 0) {
                output_integer(out, pattern->rows[i] + 1, ' ');
                output_integer(out, column + 1, ' ');
                output_real(out, system->matrix[i], '\n');
            }
}

void write_mtx_rhs(Output *out, const LinearSystem *system)
{
    g_string_append_printf(out->text, "%%%%MatrixMarket matrix array real general\n%d 1\n",
                           system->pattern->size);
    for (int row = 0; output_goes_on(out, row, system->pattern->size); row++)
        output_real(out, system->rhs[row], '\n');
}
