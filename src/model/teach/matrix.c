#include "model/teach/matrix.h"

#include "model/solve/discretisation.h"

static void matrix_clear(Matrix *matrix)
{
    solution_unref(matrix->solution);
    linear_system_unref(matrix->system);
    g_free(matrix->origins);
    for (Numbering numbering = 0; numbering < N_NUMBERINGS; numbering++) {
        g_free(matrix->orderings[numbering].node_at);
        g_free(matrix->orderings[numbering].row_of);
        g_free(matrix->orderings[numbering].block_of);
    }
}

DEFINE_SHARED(Matrix, matrix)

/* What the cells alone do not explain comes from the flat elements. */
static void find_origins(Matrix *matrix)
{
    const Solution *solution = matrix->solution;
    g_autoptr(LinearSystem) cells = discretisation_assemble_cells(solution);
    const double round_off = 1e-13;
    matrix->origins = g_new0(EntryOrigin, sparsity_count(solution->pattern) + 1);
    for (int i = 0; i < sparsity_count(solution->pattern); i++) {
        const double whole = matrix->system->matrix[i], thick = cells->matrix[i];
        if (whole == 0)
            continue;
        matrix->n_nonzeros++;
        matrix->origins[i] = thick == 0                                      ? ENTRY_FLAT
                             : fabs(whole - thick) > round_off * fabs(thick) ? ENTRY_BOTH
                                                                             : ENTRY_THICK;
    }
}

/* A counting sort. Takes over `block_of`. */
static Ordering ordering_new(int *block_of, int size, int n_blocks)
{
    Ordering ordering = {g_new0(int, size + 1), g_new0(int, size + 1)};
    ordering.block_of = block_of;
    g_autofree int *next_row = g_new0(int, n_blocks + 1);
    for (int node = 0; node < size; node++)
        next_row[block_of[node] + 1]++;
    for (int block = 0; block < n_blocks; block++)
        next_row[block + 1] += next_row[block];
    for (int node = 0; node < size; node++) {
        ordering.row_of[node] = next_row[block_of[node]]++;
        ordering.node_at[ordering.row_of[node]] = node;
    }
    return ordering;
}

static int *first_cells(const FlatMesh *flat)
{
    int *cell_of = g_new0(int, flat->n_nodes + 1);
    for (int cell = flat->mesh->n_cells - 1; cell >= 0; cell--)
        for (int k = 0; k <= flat->mesh->dim; k++)
            cell_of[flat_mesh_element(flat, cell)[k]] = cell;
    return cell_of;
}

Matrix *matrix_new(const Solution *solution)
{
    const FlatMesh *flat = solution->flat;
    Matrix *matrix = g_atomic_rc_box_new0(Matrix);
    *matrix = (Matrix){solution_ref(solution), solution_system(solution), flat->n_unknowns};
    find_origins(matrix);
    matrix->orderings[NUMBERED_BY_CELL] = ordering_new(first_cells(flat), matrix->size, flat->mesh->n_cells);
    matrix->orderings[NUMBERED_BY_VERTEX] = ordering_new(
        g_memdup2(flat->node_vertex, flat->n_nodes * sizeof(int)), matrix->size, flat->mesh->n_vertices);
    return matrix;
}

MatrixEntry matrix_entry(const Matrix *matrix, int row_node, int column_node)
{
    const Sparsity *pattern = matrix->system->pattern;
    const int i = sparsity_position(pattern, row_node, column_node);
    if (pattern->rows[i] != row_node)
        return (MatrixEntry){0, ENTRY_ZERO};
    return (MatrixEntry){matrix->system->matrix[i], matrix->origins[i]};
}
