#include "model/check/conditions.h"

#include "fem/quadrature.h"
#include "model/check/in_force.h"
#include "model/check/place.h"

#include <glib/gi18n.h>

static bool is_source_zero(const CellData *cells, const GArray *where)
{
    const int n = cells->mesh->dim + 1;
    for (guint i = 0; i < where->len; i++)
        for (int k = 0; k < n; k++)
            if (cells->load[g_array_index(where, int, i) * n + k] != 0)
                return false;
    return true;
}

static bool is_flux_zero(const Mesh *mesh, const GArray *facets, const Formula *flux)
{
    const Quadrature rule = quadrature_rule(mesh->dim - 1);
    for (guint i = 0; i < facets->len; i++)
        for (int q = 0; q < rule.n_points; q++) {
            const Simplex simplex = mesh_facet_simplex(mesh, g_array_index(facets, int, i));
            if (formula_at_inexact(flux, simplex_point(&simplex, rule.barycentric[q]),
                                   mesh_round_off(mesh)) != 0)
                return false;
        }
    return facets->len > 0;
}

/* g at a Dirichlet vertex, and at those that share a facet with it. */
typedef struct {
    double own;
    Range neighbours;
} VertexValues;

/* Returns the range of g. Vertices off the Dirichlet boundary keep an empty range of neighbours. */
static Range read_dirichlet(const Mesh *mesh, const GArray *facets, const Formula *g, VertexValues *values)
{
    Range range = RANGE_EMPTY;
    for (int v = 0; v < mesh->n_vertices; v++)
        values[v] = (VertexValues){0, RANGE_EMPTY};
    for (guint i = 0; i < facets->len; i++) {
        const int *vertices = mesh->facets[g_array_index(facets, int, i)].vertices;
        for (int k = 0; k < mesh->dim; k++) {
            const double value = formula_at_inexact(g, mesh->points[vertices[k]], mesh_round_off(mesh));
            values[vertices[k]].own = value;
            range_include(&range, value);
            for (int other = 1; other < mesh->dim; other++)
                range_include(&values[vertices[(k + other) % mesh->dim]].neighbours, value);
        }
    }
    return range;
}

/* On a refined polygon, r >= 1 holds only at the old vertices. Returns one such vertex, or NONE. */
static int find_spikes(const Mesh *mesh, const VertexValues *values, Range range)
{
    const int more_than_corners = 9;
    int count = 0, last = NONE;
    for (int v = 0; v < mesh->n_vertices; v++) {
        const Range around = values[v].neighbours;
        const double gap = fmax(values[v].own - around.high, around.low - values[v].own);
        if (isfinite(gap) && gap > range_width(range) / 2) {
            count++;
            last = v;
        }
    }
    return count >= more_than_corners ? last : NONE;
}

/* Whether α varies somewhere, but not on the mesh: its second material lies outside, as in other units. */
static bool is_material_missed(const Formula *alpha, const CellData *cells, const GArray *where)
{
    const double far = MESH_MAX_COORDINATE, round_off = 1e-12;
    Range means = RANGE_EMPTY;
    for (guint i = 0; i < where->len; i++)
        range_include(&means, cells->alpha[g_array_index(where, int, i)]);
    return means.high < (1 + round_off) * means.low &&
           range_width(formula_enclose(alpha, vec3(-far, -far, -far), vec3(far, far, far))) > 0;
}

static void warn_of_zero(const Problem *problem, FormulaOrigin origin, GPtrArray *warnings)
{
    warnings_add(warnings, WARNING_PROBLEM, CURE_NONE,
                 _("“%s” is 0 wherever it is used. Check its comparisons, and leave some room in them."),
                 problem_text(problem, origin));
}

static void check_in_cells(const CellData *cells, int material, ProblemField field, GPtrArray *warnings)
{
    const Datum datum = material_datum(cells, material, field);
    g_autoptr(GArray) where =
        formula_compares(datum.formula) ? cells_sharing_datum(cells, material, field) : NULL;
    if (where && field == PROBLEM_SOURCE && is_source_zero(cells, where))
        warn_of_zero(cells->problem, datum.origin, warnings);
    if (where && field == PROBLEM_DIFFUSION && is_material_missed(datum.formula, cells, where))
        warnings_add(warnings, WARNING_PROBLEM, CURE_NONE,
                     _("“%s” is %s in every cell. Check its comparisons against the mesh’s coordinates."),
                     problem_text(cells->problem, datum.origin),
                     number_short(cells->alpha[g_array_index(where, int, 0)], 6).text);
}

static void check_on_boundary(const CellData *cells, FormulaOrigin origin, GPtrArray *warnings)
{
    const Mesh *mesh = cells->mesh;
    const Formula *formula = problem_given(cells->problem, origin);
    if (!formula || !formula_compares(formula))
        return;
    g_autoptr(GArray) facets = facets_with_datum(cells, origin, origin.field);
    if (origin.field != PROBLEM_DIRICHLET) {
        if (is_flux_zero(mesh, facets, formula))
            warn_of_zero(cells->problem, origin, warnings);
        return;
    }
    g_autofree VertexValues *values = g_new0(VertexValues, mesh->n_vertices);
    const Range range = read_dirichlet(mesh, facets, formula, values);
    const int spike = find_spikes(mesh, values, range);
    if (range.low == 0 && range.high == 0)
        warn_of_zero(cells->problem, origin, warnings);
    else if (spike != NONE)
        warnings_add(warnings, WARNING_PROBLEM, CURE_NONE,
                     _("g jumps up and down from vertex to vertex, as near %s. If it tests for a curved "
                       "side, leave some room: not all vertices lie on the curve."),
                     place_of(mesh, mesh->points[spike]).text);
}

void report_missed_conditions(const CellData *cells, GPtrArray *warnings)
{
    for (int material = 0; material < cells->placement->n_materials; material++) {
        check_in_cells(cells, material, PROBLEM_SOURCE, warnings);
        check_in_cells(cells, material, PROBLEM_DIFFUSION, warnings);
    }
    for (int entry = NONE; entry < cells->problem->n_entries; entry++) {
        check_on_boundary(cells, (FormulaOrigin){entry, PROBLEM_FLUX}, warnings);
        check_on_boundary(cells, (FormulaOrigin){entry, PROBLEM_AMBIENT}, warnings);
        check_on_boundary(cells, (FormulaOrigin){entry, PROBLEM_DIRICHLET}, warnings);
    }
}
