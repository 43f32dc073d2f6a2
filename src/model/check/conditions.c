#include "model/check/conditions.h"

#include "fem/quadrature.h"
#include "model/check/place.h"

#include <glib/gi18n.h>

static const Formula *with_comparison(const Document *document, ProblemField field)
{
    const Formula *formula = document->problem->given[field];
    return formula && formula_compares(formula) ? formula : NULL;
}

static bool is_source_zero(const CellData *cells)
{
    for (int corner = 0; corner < cells->mesh->n_cells * (cells->mesh->dim + 1); corner++)
        if (cells->load[corner] != 0)
            return false;
    return true;
}

static bool is_flux_zero(const Document *document, const Formula *flux)
{
    const Mesh *mesh = document->mesh;
    const Quadrature rule = quadrature_rule(mesh->dim - 1);
    for (int facet = 0; facet < mesh->n_facets; facet++)
        for (int q = 0; document->painting->is_neumann[facet] && q < rule.n_points; q++) {
            const Simplex simplex = mesh_facet_simplex(mesh, facet);
            if (formula_at_inexact(flux, simplex_point(&simplex, rule.barycentric[q]),
                                   mesh_round_off(mesh)) != 0)
                return false;
        }
    return painting_has_neumann(document->painting, mesh);
}

/* g at a Dirichlet vertex, and at those that share a facet with it. */
typedef struct {
    double own;
    Range neighbours;
} VertexValues;

/* Returns the range of g. Vertices off the Dirichlet boundary keep an empty range of neighbours. */
static Range read_dirichlet(const Document *document, const Formula *g, VertexValues *values)
{
    const Mesh *mesh = document->mesh;
    Range range = RANGE_EMPTY;
    for (int v = 0; v < mesh->n_vertices; v++)
        values[v] = (VertexValues){0, RANGE_EMPTY};
    for (int facet = 0; facet < mesh->n_facets; facet++) {
        if (!mesh_facet_is_boundary(mesh, facet) || document->painting->is_neumann[facet])
            continue;
        const int *vertices = mesh->facets[facet].vertices;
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
static bool is_material_missed(const Formula *alpha, const CellData *cells)
{
    const double far = MESH_MAX_COORDINATE, round_off = 1e-12;
    return cell_data_contrast(cells) < 1 + round_off &&
           range_width(formula_enclose(alpha, vec3(-far, -far, -far), vec3(far, far, far))) > 0;
}

static void warn_of_zero(const Document *document, ProblemField field, GPtrArray *warnings)
{
    warnings_add(warnings, WARNING_PROBLEM, CURE_NONE,
                 _("“%s” is 0 wherever it is used. Check its comparisons, and leave some room in them."),
                 document->problem->text[field]);
}

void report_missed_conditions(const Document *document, const CellData *cells, GPtrArray *warnings)
{
    const Formula *g = with_comparison(document, PROBLEM_DIRICHLET),
                  *flux = with_comparison(document, PROBLEM_FLUX);
    if (with_comparison(document, PROBLEM_SOURCE) && is_source_zero(cells))
        warn_of_zero(document, PROBLEM_SOURCE, warnings);
    const Formula *alpha = with_comparison(document, PROBLEM_DIFFUSION);
    if (alpha && is_material_missed(alpha, cells))
        warnings_add(warnings, WARNING_PROBLEM, CURE_NONE,
                     _("“%s” is %s in every cell. Check its comparisons against the mesh’s coordinates."),
                     document->problem->text[PROBLEM_DIFFUSION], number_short(cells->alpha[0], 6).text);
    if (flux && is_flux_zero(document, flux))
        warn_of_zero(document, PROBLEM_FLUX, warnings);
    if (g) {
        g_autofree VertexValues *values = g_new0(VertexValues, document->mesh->n_vertices);
        const Range range = read_dirichlet(document, g, values);
        const int spike = find_spikes(document->mesh, values, range);
        if (range.low == 0 && range.high == 0)
            warn_of_zero(document, PROBLEM_DIRICHLET, warnings);
        else if (spike != NONE)
            warnings_add(warnings, WARNING_PROBLEM, CURE_NONE,
                         _("g jumps up and down from vertex to vertex, as near %s. If it tests for a curved "
                           "side, leave some room: not all vertices lie on the curve."),
                         place_of(document->mesh, document->mesh->points[spike]).text);
    }
}
