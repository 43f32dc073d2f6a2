#include "model/teach/matrix.h"

#include "fem/shown_numbers.h"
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

/* A stable counting sort of the nodes in `order`, by their keys below `n_keys`. */
static Ordering ordering_new(const int *order, int size, const int *keys, int n_keys)
{
    Ordering ordering = {g_new0(int, size + 1), g_new0(int, size + 1)};
    g_autofree int *next_row = g_new0(int, n_keys + 1);
    for (int node = 0; node < size; node++)
        next_row[keys[node] + 1]++;
    for (int key = 0; key < n_keys; key++)
        next_row[key + 1] += next_row[key];
    for (int i = 0; i < size; i++) {
        const int node = order ? order[i] : i;
        ordering.row_of[node] = next_row[keys[node]]++;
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

int matrix_node_number(const Matrix *matrix, int node)
{
    return matrix->has_file_numbers ? node : shown_node_number(matrix->solution->flat, node);
}

/* Both kinds of numbers already run cell by cell. */
static void find_orderings(Matrix *matrix, const FlatMesh *flat)
{
    Ordering *by_cell = &matrix->orderings[NUMBERED_BY_CELL],
             *by_vertex = &matrix->orderings[NUMBERED_BY_VERTEX];
    g_autofree int *keys = g_new0(int, matrix->size + 1);
    for (int node = 0; node < matrix->size; node++)
        keys[node] = matrix_node_number(matrix, node);
    *by_cell = ordering_new(NULL, matrix->size, keys, flat->n_nodes);
    by_cell->block_of = first_cells(flat);
    *by_vertex = ordering_new(by_cell->node_at, matrix->size, flat->node_vertex, flat->mesh->n_vertices);
    by_vertex->block_of = g_memdup2(flat->node_vertex, flat->n_nodes * sizeof(int));
}

static Matrix *matrix_of(const Solution *solution, bool has_file_numbers)
{
    const FlatMesh *flat = solution->flat;
    Matrix *matrix = g_atomic_rc_box_new0(Matrix);
    *matrix = (Matrix){solution_ref(solution), solution_system(solution), flat->n_unknowns,
                       .has_file_numbers = has_file_numbers};
    find_origins(matrix);
    find_orderings(matrix, flat);
    return matrix;
}

Matrix *matrix_new(const Solution *solution)
{
    return matrix_of(solution, false);
}

Matrix *matrix_new_as_in_files(const Solution *solution)
{
    return matrix_of(solution, true);
}

MatrixEntry matrix_entry(const Matrix *matrix, int row_node, int column_node)
{
    const Sparsity *pattern = matrix->system->pattern;
    const int i = sparsity_position(pattern, row_node, column_node);
    if (pattern->rows[i] != row_node)
        return (MatrixEntry){0, ENTRY_ZERO};
    return (MatrixEntry){matrix->system->matrix[i], matrix->origins[i]};
}
