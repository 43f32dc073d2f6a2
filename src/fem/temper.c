#include "fem/temper.h"

bool any_cell_is_tempered(Penalty penalty, const Mesh *mesh)
{
    return penalty.temper_all || mesh_has_degenerate_cell(mesh);
}

bool penalty_takes_part(Penalty penalty, const FlatMesh *flat)
{
    return flat_mesh_has_penalised_elements(flat) || penalty.temper_all;
}

bool cell_is_softened(Penalty penalty, const Mesh *mesh, int cell)
{
    if (!penalty.temper_all)
        return false;
    const Simplex simplex = mesh_cell_simplex(mesh, cell);
    const double beyond_round_off = 1 - 1e-12;
    return fabs(simplex_map(&simplex).determinant) <
               beyond_round_off * penalty_cell_j_min(penalty, mesh, cell) &&
           !mesh_cell_is_degenerate(mesh, cell);
}

int count_softened_cells(Penalty penalty, const Mesh *mesh)
{
    int count = 0;
    for (int cell = 0; penalty.temper_all && cell < mesh->n_cells; cell++)
        count += cell_is_softened(penalty, mesh, cell);
    return count;
}

bool penalties_soften_alike(Penalty a, Penalty b)
{
    return (!a.temper_all && !b.temper_all) || penalty_equal(a, b);
}
