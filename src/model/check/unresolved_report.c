#include "model/check/unresolved_report.h"

#include "fem/quadrature.h"
#include "model/check/boundary_bends.h"
#include "model/check/in_force.h"
#include "model/check/place.h"
#include "model/check/resolution.h"

#include <glib/gi18n.h>

static const double tolerated_share = 0.1;

/* The α that takes as large an f as diffusion and convection do together, for a u as wide as the mesh. */
static double effective_diffusion(const CellData *cells, int cell)
{
    return cells->alpha[cell] + cell_data_speed(cells, cell) * cells->mesh->extent / 4;
}

/* An f derived from a harmonic u is all round-off, which no mesh resolves. */
static double round_off_in_load(const CellData *cells, Datum source)
{
    const Mesh *mesh = cells->mesh;
    if (!datum_follows_from_exact(source))
        return 0;
    double flux = 0;
    for (int cell = 0; cell < mesh->n_cells; cell++)
        flux = fmax(flux, effective_diffusion(cells, cell) * vec3_length(cells->mean_gradient[cell]));
    return 1e-6 * flux * mesh->measure / mesh->extent;
}

/* ∫ |f| for a smooth bump as high as u. A steep layer's f is far larger but cancels, so that a small share of
 * it is enough to spoil u_h. Infinite where u is not known. */
static double load_of_a_bump(const CellData *cells)
{
    const Mesh *mesh = cells->mesh;
    if (!cells->projection)
        return INFINITY;
    Range u = RANGE_EMPTY;
    double largest_alpha = 0;
    for (int corner = 0; corner < mesh->n_cells * (mesh->dim + 1); corner++) {
        range_include(&u, cells->projection[corner]);
        largest_alpha = fmax(largest_alpha, effective_diffusion(cells, corner / (mesh->dim + 1)));
    }
    return 8 * largest_alpha * range_width(u) * pow(mesh->measure, 1 - 2.0 / mesh->dim);
}

static void check_source(const CellData *cells, int material, GPtrArray *warnings)
{
    const Mesh *mesh = cells->mesh;
    const Datum source = material_datum(cells, material, PROBLEM_SOURCE);
    g_autoptr(GArray) where = cells_sharing_datum(cells, material, PROBLEM_SOURCE);
    if (!where)
        return;
    Integrand integrand = {source.formula, mesh, where, .size = round_off_in_load(cells, source)};
    /* Close to a removable singularity, as of sin(r)/r, derivatives are all round-off too. */
    integrand.finest = datum_follows_from_exact(source) ? 1e-5 * mesh->extent : 0;
    for (int corner = 0; corner < mesh->n_cells * (mesh->dim + 1); corner++)
        integrand.size += fabs(cells->load[corner]);
    const double bump = load_of_a_bump(cells) + round_off_in_load(cells, source);
    const Unresolved unresolved =
        find_unresolved(&integrand, tolerated_share * fmin(1, bump / integrand.size));
    if (unresolved.round_off > tolerated_share * fmin(bump, integrand.size))
        warnings_add(warnings, WARNING_PROBLEM, CURE_NONE,
                     _("Round-off spoils the source f near %s. Write f, or the u that it follows from, "
                       "without a difference of nearly equal terms."),
                     place_of(mesh, unresolved.round_off_point).text);
    else if (unresolved.share > tolerated_share || unresolved.missed > tolerated_share * bump)
        warnings_add(warnings, WARNING_PROBLEM, CURE_NONE,
                     _("The mesh does not resolve the source f. Refine it near %s."),
                     place_of(mesh, unresolved.point).text);
}

/* A cell takes the mean of α, which loses a layer that conducts between its quadrature points, and
 * short-circuits one that resists. An α that tends to 0, as the radius does, has no layer. */
static void check_diffusion(const CellData *cells, int material, GPtrArray *warnings)
{
    const Mesh *mesh = cells->mesh;
    const Formula *alpha = material_datum(cells, material, PROBLEM_DIFFUSION).formula;
    g_autoptr(GArray) where = cells_sharing_datum(cells, material, PROBLEM_DIFFUSION);
    const Range bounds = where ? formula_enclose(alpha, mesh->low, mesh->high) : (Range){1, 1};
    const double most = 0.5;
    if (!where || !(bounds.low > 0 && isfinite(bounds.high)) || bounds.low > most * bounds.high)
        return;
    g_autoptr(Formula) resistance = formula_reciprocal(alpha);
    g_autofree double *resistances = g_new(double, mesh->n_cells);
    Integrand integrands[2] = {{alpha, mesh, where}, {resistance, mesh, where, .cell_means = resistances}};
    for (guint i = 0; i < where->len; i++) {
        const int cell = g_array_index(where, int, i);
        const Simplex simplex = mesh_cell_simplex(mesh, cell);
        resistances[cell] = 1 / cells->alpha[cell];
        integrands[0].size += simplex_measure(&simplex) * cells->alpha[cell];
        integrands[1].size += simplex_measure(&simplex) * resistances[cell];
    }
    for (int k = 0; k < 2; k++) {
        const Unresolved unresolved = find_unresolved(&integrands[k], most);
        if (unresolved.share > most) {
            warnings_add(warnings, WARNING_PROBLEM, CURE_NONE,
                         _("The mesh does not resolve the diffusion α. Refine it near %s."),
                         place_of(mesh, unresolved.point).text);
            return;
        }
    }
}

/* With the values that the solver reads on the integrand's facets. */
static Range measure_on_facets(Integrand *integrand)
{
    const Quadrature rule = quadrature_rule(integrand->mesh->dim - 1);
    const bool at_vertices = integrand->is_read_at_vertices;
    Range seen = RANGE_EMPTY;
    for (guint i = 0; i < integrand->members->len; i++) {
        const Simplex facet = mesh_facet_simplex(integrand->mesh, g_array_index(integrand->members, int, i));
        for (int q = 0; q < (at_vertices ? facet.n_corners : rule.n_points); q++) {
            const Vec3 point = at_vertices ? facet.corners[q] : simplex_point(&facet, rule.barycentric[q]);
            const double value = formula_at(integrand->formula, point);
            integrand->size += simplex_measure(&facet) *
                               (at_vertices ? 1.0 / facet.n_corners : rule.weights[q]) * fabs(value);
            range_include(&seen, value);
        }
    }
    return seen;
}

/* g is only interpolated, which is coarse for any g: it counts as missed only if it leaves the range seen by
 * far. Between the vertices of a curved boundary it has no meaning. */
static void check_boundary(const CellData *cells, FormulaOrigin origin, GPtrArray *warnings)
{
    const Mesh *mesh = cells->mesh;
    const Formula *formula = problem_given(cells->problem, origin);
    if (!formula || formula_is_constant(formula))
        return;
    const bool is_flux = origin.field != PROBLEM_DIRICHLET;
    g_autofree double *bends = boundary_bends(mesh);
    g_autoptr(GArray) facets = g_array_new(FALSE, FALSE, sizeof(int));
    g_autoptr(GArray) all = facets_with_datum(cells, origin, origin.field);
    for (guint i = 0; i < all->len; i++)
        if (is_flux || bends[g_array_index(all, int, i)] == 0)
            g_array_append_val(facets, g_array_index(all, int, i));
    Integrand integrand = {formula, mesh, facets, .is_on_facets = true, .is_read_at_vertices = !is_flux};
    const Range seen = measure_on_facets(&integrand);
    const Unresolved unresolved = find_unresolved(&integrand, tolerated_share);

    /* A formula such as sin(πx) is all round-off on a side. */
    const Range bounds = formula_enclose(formula, mesh->low, mesh->high);
    const double round_off = isfinite(range_width(bounds)) ? 1e-9 * range_width(bounds) : 0;
    const double beyond = fmax(unresolved.values.high - seen.high, seen.low - unresolved.values.low);
    const bool is_missed =
        is_flux ? range_width(unresolved.values) > round_off : beyond > range_width(seen) + round_off;
    if (unresolved.share > tolerated_share && is_missed)
        warnings_add(warnings, WARNING_PROBLEM, CURE_NONE,
                     is_flux ? _("The mesh does not resolve the flux. Refine it near %s.")
                             : _("The mesh does not resolve the Dirichlet value g. Refine it near %s."),
                     place_of(mesh, unresolved.point).text);
}

void report_unresolved(const CellData *cells, Diagnosis *diagnosis)
{
    GPtrArray *warnings = diagnosis->warnings;
    for (int material = 0; material < cells->placement->n_materials; material++) {
        /* No mesh resolves the f of a singular u, and a study says what that means. */
        if (!diagnosis->is_singular)
            check_source(cells, material, warnings);
        check_diffusion(cells, material, warnings);
    }
    for (int entry = NONE; entry < cells->problem->n_entries; entry++) {
        check_boundary(cells, (FormulaOrigin){entry, PROBLEM_DIRICHLET}, warnings);
        check_boundary(cells, (FormulaOrigin){entry, PROBLEM_FLUX}, warnings);
        check_boundary(cells, (FormulaOrigin){entry, PROBLEM_AMBIENT}, warnings);
    }
}
