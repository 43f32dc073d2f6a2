#include "model/check/in_force.h"

GArray *facets_with_datum(const CellData *cells, FormulaOrigin origin, ProblemField field)
{
    const FacetKind kind = field == PROBLEM_DIRICHLET ? FACET_DIRICHLET
                           : field == PROBLEM_FLUX    ? FACET_NEUMANN
                                                      : FACET_ROBIN;
    GArray *facets = g_array_new(FALSE, FALSE, sizeof(int));
    for (int facet = 0; facet < cells->mesh->n_facets; facet++) {
        if (placement_facet_kind(cells->placement, cells->mesh, facet) != kind)
            continue;
        const Datum datum =
            problem_datum(cells->problem, placement_facet_entry(cells->placement, facet), field);
        if (origin_code(datum.origin) == origin_code(origin))
            g_array_append_val(facets, facet);
    }
    return facets;
}

Datum material_datum(const CellData *cells, int material, ProblemField field)
{
    const Coefficients *coefficients = &g_array_index(cells->coefficients, Coefficients, material);
    return field == PROBLEM_SOURCE ? coefficients->source : coefficients->diffusion;
}

GArray *cells_sharing_datum(const CellData *cells, int material, ProblemField field)
{
    const Formula *formula = material_datum(cells, material, field).formula;
    if (formula_is_constant(formula))
        return NULL;
    for (int earlier = 0; earlier < material; earlier++)
        if (material_datum(cells, earlier, field).formula == formula)
            return NULL;
    g_autoptr(GArray) sharing = g_array_new(FALSE, FALSE, sizeof(int));
    for (int cell = 0; cell < cells->mesh->n_cells; cell++)
        if (material_datum(cells, placement_material(cells->placement, cell), field).formula == formula)
            g_array_append_val(sharing, cell);
    return sharing->len > 0 ? g_steal_pointer(&sharing) : NULL;
}
