#include "fem/painting.h"

#include "fem/selection.h"

#include <string.h>

static void painting_clear(Painting *painting)
{
    g_free(painting->is_dg);
    g_free(painting->facet_rule);
    g_free(painting->dg_formula);
    placement_unref(painting->placement);
}

DEFINE_SHARED(Painting, painting)

Painting *painting_new(const Mesh *mesh, bool is_dg)
{
    /* One spare entry each, so that the arrays of an empty mesh are not NULL. */
    Painting *painting = g_atomic_rc_box_new0(Painting);
    painting->is_dg = g_new0(bool, mesh->n_cells + 1);
    painting->facet_rule = g_new0(FacetRule, mesh->n_facets + 1);
    painting->placement = placement_new_plain();
    for (int cell = 0; cell < mesh->n_cells; cell++)
        painting->is_dg[cell] = is_dg;
    return painting;
}

Painting *painting_copy(const Painting *painting, const Mesh *mesh)
{
    Painting *copy = g_atomic_rc_box_new0(Painting);
    copy->is_dg = g_memdup2(painting->is_dg, (mesh->n_cells + 1) * sizeof(bool));
    copy->facet_rule = g_memdup2(painting->facet_rule, (mesh->n_facets + 1) * sizeof(FacetRule));
    copy->dg_formula = g_strdup(painting->dg_formula);
    copy->placement = placement_ref(painting->placement);
    return copy;
}

Painting *painting_inherit(const Painting *painting, const MeshChange *change)
{
    const Mesh *mesh = change->mesh;
    Painting *inherited = painting_new(mesh, true);
    for (int cell = 0; cell < mesh->n_cells; cell++)
        if (change->cell_parent[cell] != NONE)
            inherited->is_dg[cell] = painting->is_dg[change->cell_parent[cell]];
    for (int facet = 0; facet < mesh->n_facets; facet++)
        if (change->facet_parent[facet] != NONE)
            inherited->facet_rule[facet] = painting->facet_rule[change->facet_parent[facet]];
    return inherited;
}

void painting_set_cell(Painting *painting, int cell, bool is_dg)
{
    if (painting->is_dg[cell] != is_dg)
        g_clear_pointer(&painting->dg_formula, g_free);
    painting->is_dg[cell] = is_dg;
}

void painting_clear_facet_rules(Painting *painting, const Mesh *mesh)
{
    for (int facet = 0; facet < mesh->n_facets; facet++)
        painting->facet_rule[facet] = FACET_FOLLOWS_CELLS;
}

bool painting_set_dg_where(Painting *painting, const Mesh *mesh, const char *where,
                           FormulaConstants constants, GError **error)
{
    g_autoptr(Formula) formula = selection_formula_parse(where, constants, error);
    if (!formula)
        return false;
    for (int cell = 0; cell < mesh->n_cells; cell++)
        if (!selection_test(formula, mesh_cell_centroid(mesh, cell), mesh, &painting->is_dg[cell], error))
            return false;
    char *text = formula_is_constant(formula) ? NULL : g_strdup(where);
    g_free(painting->dg_formula);
    painting->dg_formula = text;
    return true;
}

bool painting_equal(const Painting *a, const Painting *b, const Mesh *mesh)
{
    return memcmp(a->is_dg, b->is_dg, mesh->n_cells * sizeof(bool)) == 0 &&
           memcmp(a->facet_rule, b->facet_rule, mesh->n_facets * sizeof(FacetRule)) == 0;
}

bool *painting_contact_vertices(const Painting *painting, const Mesh *mesh)
{
    if (!placement_has(painting->placement, FACET_CONTACT))
        return NULL;
    bool *is_touched = g_new0(bool, mesh->n_vertices);
    for (int facet = 0; facet < mesh->n_facets; facet++)
        for (int k = 0; k < mesh->dim && placement_is_contact(painting->placement, facet); k++)
            is_touched[mesh->facets[facet].vertices[k]] = true;
    return is_touched;
}

int painting_count_dg(const Painting *painting, const Mesh *mesh)
{
    int count = 0;
    for (int cell = 0; cell < mesh->n_cells; cell++)
        count += painting->is_dg[cell];
    return count;
}
