#include "fem/fast/coarse.h"

#include "fem/assemble.h"
#include "fem/temper.h"

static void coarse_space_clear(CoarseSpace *coarse)
{
    cell_data_unref(coarse->cells);
    painting_unref(coarse->painting);
    subspace_free(coarse->space);
}

DEFINE_SHARED(CoarseSpace, coarse_space)

static void number_unknowns(CoarseSpace *coarse)
{
    const Mesh *mesh = coarse->cells->mesh;
    g_autofree bool *is_fixed = g_new0(bool, mesh->n_vertices);
    for (int f = 0; f < mesh->n_facets; f++)
        if (mesh_facet_is_boundary(mesh, f) && !coarse->painting->is_neumann[f])
            for (int k = 0; k < mesh->dim; k++)
                is_fixed[mesh->facets[f].vertices[k]] = true;
    coarse->space = g_new0(Subspace, 1);
    coarse->space->index = g_new0(int, mesh->n_vertices);
    for (int v = 0; v < mesh->n_vertices; v++)
        if (!is_fixed[v])
            coarse->space->index[v] = coarse->space->size++;
    for (int v = 0; v < mesh->n_vertices; v++)
        if (is_fixed[v])
            coarse->space->index[v] = coarse->space->size;
}

/* A degenerate cell gets the default threshold, so that this serves every J_min. */
static ElementMatrix coarse_element(const CoarseSpace *coarse, int cell)
{
    const Mesh *mesh = coarse->cells->mesh;
    const Simplex simplex = mesh_cell_simplex(mesh, cell);
    const double j_min = cell_threshold(penalty_default(mesh->dim), mesh, cell);
    return tempered_element(&simplex, coarse->cells->alpha[cell], j_min);
}

static LinearSystem *assemble_coarse(const CoarseSpace *coarse)
{
    const Mesh *mesh = coarse->cells->mesh;
    const int n_corners = mesh->dim + 1;
    g_autofree int *elements = g_new0(int, mesh->n_cells *n_corners);
    for (int corner = 0; corner < mesh->n_cells * n_corners; corner++)
        elements[corner] = coarse->space->index[mesh->cells[corner]];
    const Cliques cells = {elements, mesh->n_cells, .stride = n_corners, .size = n_corners};
    g_autoptr(Sparsity) pattern = sparsity_new(coarse->space->size, &cells, 1);

    LinearSystem *system = linear_system_new(pattern);
    g_autofree double *zero = g_new0(double, coarse->space->size + 1);
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const ElementMatrix matrix = coarse_element(coarse, cell);
        linear_system_add_element(system, elements + cell * n_corners, n_corners, matrix.entries, zero);
    }
    return system;
}

CoarseSpace *coarse_space_new(const CellData *cells, const Painting *painting, GError **error)
{
    g_autoptr(CoarseSpace) coarse = g_atomic_rc_box_new0(CoarseSpace);
    coarse->cells = cell_data_ref(cells);
    coarse->painting = painting_ref(painting);
    number_unknowns(coarse);
    g_autoptr(LinearSystem) full = assemble_coarse(coarse);
    g_autoptr(LinearSystem) system = linear_system_without_zeros(full);
    g_clear_pointer(&full, linear_system_unref);
    g_autoptr(Analysis) analysis = direct_analyse(system->pattern, cells->mesh->dim, error);
    coarse->space->factors = analysis ? direct_factor(analysis, system, error) : NULL;
    return coarse->space->factors ? g_steal_pointer(&coarse) : NULL;
}

bool coarse_space_fits(const CoarseSpace *coarse, const CellData *cells, const Painting *painting)
{
    const Mesh *mesh = cells->mesh;
    if (!coarse || coarse->cells->mesh != mesh || !painting_same_neumann(coarse->painting, painting, mesh))
        return false;
    for (int cell = 0; coarse->cells != cells && cell < mesh->n_cells; cell++)
        if (coarse->cells->alpha[cell] != cells->alpha[cell])
            return false;
    return true;
}

void coarse_space_solve(const CoarseSpace *coarse, double *at_vertices)
{
    const int n_vertices = coarse->cells->mesh->n_vertices;
    g_autofree double *load = g_new0(double, coarse->space->size + 1);
    g_autofree double *solution = g_new0(double, coarse->space->size + 1);
    for (int v = 0; v < n_vertices; v++)
        load[coarse->space->index[v]] = at_vertices[v];
    direct_solve(coarse->space->factors, load, solution);
    for (int v = 0; v < n_vertices; v++)
        at_vertices[v] = solution[coarse->space->index[v]];
}

double *coarse_space_fem(const CoarseSpace *coarse, const NodeData *data)
{
    const FlatMesh *flat = data->flat;
    const Mesh *mesh = flat->mesh;
    const int n_corners = mesh->dim + 1;
    g_autofree double *g = g_new0(double, mesh->n_vertices);
    double *values = g_new0(double, mesh->n_vertices);
    for (int node = 0; node < flat->n_nodes; node++)
        values[flat->node_vertex[node]] += data->load[node];
    for (int node = flat->n_unknowns; node < flat->n_nodes; node++)
        g[flat->node_vertex[node]] = data->fixed[node];
    for (int corner = 0; corner < mesh->n_cells * n_corners; corner++) {
        if (g[mesh->cells[corner]] == 0)
            continue;
        const int cell = corner / n_corners;
        const ElementMatrix matrix = coarse_element(coarse, cell);
        for (int i = 0; i < n_corners; i++)
            values[mesh_cell(mesh, cell)[i]] -=
                matrix.entries[i][corner % n_corners] * g[mesh->cells[corner]];
    }
    coarse_space_solve(coarse, values);
    for (int v = 0; v < mesh->n_vertices; v++)
        values[v] += g[v];
    return values;
}
