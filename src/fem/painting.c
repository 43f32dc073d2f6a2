#include "fem/painting.h"

#include "base/error.h"
#include "base/number.h"
#include "formula/formula.h"

#include <glib/gi18n.h>
#include <string.h>

static void painting_clear(Painting *painting)
{
    g_free(painting->is_dg);
    g_free(painting->facet_rule);
    g_free(painting->is_neumann);
    g_free(painting->dg_formula);
    g_free(painting->neumann_formula);
}

DEFINE_SHARED(Painting, painting)

Painting *painting_new(const Mesh *mesh, bool is_dg)
{
    /* One spare entry each, so that the arrays of an empty mesh are not NULL. */
    Painting *painting = g_atomic_rc_box_new0(Painting);
    painting->is_dg = g_new0(bool, mesh->n_cells + 1);
    painting->facet_rule = g_new0(FacetRule, mesh->n_facets + 1);
    painting->is_neumann = g_new0(bool, mesh->n_facets + 1);
    for (int cell = 0; cell < mesh->n_cells; cell++)
        painting->is_dg[cell] = is_dg;
    return painting;
}

Painting *painting_copy(const Painting *painting, const Mesh *mesh)
{
    Painting *copy = g_atomic_rc_box_new0(Painting);
    copy->is_dg = g_memdup2(painting->is_dg, (mesh->n_cells + 1) * sizeof(bool));
    copy->facet_rule = g_memdup2(painting->facet_rule, (mesh->n_facets + 1) * sizeof(FacetRule));
    copy->is_neumann = g_memdup2(painting->is_neumann, (mesh->n_facets + 1) * sizeof(bool));
    copy->dg_formula = g_strdup(painting->dg_formula);
    copy->neumann_formula = g_strdup(painting->neumann_formula);
    return copy;
}

Painting *painting_inherit(const Painting *painting, const MeshChange *change)
{
    const Mesh *mesh = change->mesh;
    Painting *inherited = painting_new(mesh, true);
    for (int cell = 0; cell < mesh->n_cells; cell++)
        if (change->cell_parent[cell] != NONE)
            inherited->is_dg[cell] = painting->is_dg[change->cell_parent[cell]];
    for (int facet = 0; facet < mesh->n_facets; facet++) {
        const int parent = change->facet_parent[facet];
        if (parent == NONE)
            continue;
        inherited->facet_rule[facet] = painting->facet_rule[parent];
        inherited->is_neumann[facet] = painting->is_neumann[parent] && mesh_facet_is_boundary(mesh, facet);
    }
    return inherited;
}

void painting_set_cell(Painting *painting, int cell, bool is_dg)
{
    if (painting->is_dg[cell] != is_dg)
        g_clear_pointer(&painting->dg_formula, g_free);
    painting->is_dg[cell] = is_dg;
}

void painting_set_neumann(Painting *painting, int boundary_facet, bool is_neumann)
{
    if (painting->is_neumann[boundary_facet] != is_neumann)
        g_clear_pointer(&painting->neumann_formula, g_free);
    painting->is_neumann[boundary_facet] = is_neumann;
}

void painting_clear_facet_rules(Painting *painting, const Mesh *mesh)
{
    for (int facet = 0; facet < mesh->n_facets; facet++)
        painting->facet_rule[facet] = FACET_FOLLOWS_CELLS;
}

static Formula *parse_region(const char *where, GError **error)
{
    g_autofree char *word = g_strstrip(g_ascii_strdown(where, -1));
    return formula_parse(g_str_equal(word, "all") ? "1" : g_str_equal(word, "none") ? "0" : where, error);
}

static bool region_contains(const Formula *region, Vec3 point, const Mesh *mesh, bool *is_inside,
                            GError **error)
{
    const double value = formula_at_inexact(region, point, mesh_round_off(mesh));
    *is_inside = value != 0;
    return isfinite(value) || fail(error, ERROR_FORMULA, _("The formula has no finite value at %s."),
                                   number_point(point, mesh->dim).text);
}

static void remember_formula(char **slot, const Formula *region, const char *where)
{
    char *text = formula_is_constant(region) ? NULL : g_strdup(where);
    g_free(*slot);
    *slot = text;
}

bool painting_set_dg_where(Painting *painting, const Mesh *mesh, const char *where, GError **error)
{
    g_autoptr(Formula) region = parse_region(where, error);
    if (!region)
        return false;
    for (int cell = 0; cell < mesh->n_cells; cell++)
        if (!region_contains(region, mesh_cell_centroid(mesh, cell), mesh, &painting->is_dg[cell], error))
            return false;
    remember_formula(&painting->dg_formula, region, where);
    return true;
}

bool painting_set_neumann_where(Painting *painting, const Mesh *mesh, const char *where, GError **error)
{
    g_autoptr(Formula) region = parse_region(where, error);
    if (!region)
        return false;
    for (int facet = 0; facet < mesh->n_facets; facet++)
        if (mesh_facet_is_boundary(mesh, facet) &&
            !region_contains(region, mesh_facet_centroid(mesh, facet), mesh, &painting->is_neumann[facet],
                             error))
            return false;
    remember_formula(&painting->neumann_formula, region, where);
    return true;
}

bool painting_equal(const Painting *a, const Painting *b, const Mesh *mesh)
{
    return memcmp(a->is_dg, b->is_dg, mesh->n_cells * sizeof(bool)) == 0 &&
           memcmp(a->facet_rule, b->facet_rule, mesh->n_facets * sizeof(FacetRule)) == 0 &&
           painting_same_neumann(a, b, mesh);
}

bool painting_same_neumann(const Painting *a, const Painting *b, const Mesh *mesh)
{
    return a == b || memcmp(a->is_neumann, b->is_neumann, mesh->n_facets * sizeof(bool)) == 0;
}

bool painting_has_neumann(const Painting *painting, const Mesh *mesh)
{
    return memchr(painting->is_neumann, true, mesh->n_facets) != NULL;
}

int painting_count_dg(const Painting *painting, const Mesh *mesh)
{
    int count = 0;
    for (int cell = 0; cell < mesh->n_cells; cell++)
        count += painting->is_dg[cell];
    return count;
}
