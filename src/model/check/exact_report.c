#include "model/check/exact_report.h"

#include "model/check/boundary_bends.h"
#include "model/check/exact.h"
#include "model/check/in_force.h"
#include "model/check/place.h"
#include "solver/vector.h"

#include <glib/gi18n.h>

/* What is round-off beside `scale` is shown as 0. */
static double cleaned(double value, double scale)
{
    return fabs(value) < 1e-5 * scale ? 0 : value;
}

typedef struct {
    NumberText place, wanted, given;
} MismatchText;

/* With enough digits to tell the two values apart. */
static MismatchText text_of(const Mesh *mesh, Mismatch mismatch)
{
    const double gap = fabs(mismatch.wanted - mismatch.given);
    const int digits = (int)fmin(3 + log10(fmax(fabs(mismatch.wanted) / gap, 1)), 15);
    return (MismatchText){place_of(mesh, mismatch.point), number_short(cleaned(mismatch.wanted, gap), digits),
                          number_short(cleaned(mismatch.given, gap), digits)};
}

static void describe_data(const Exact *exact, GString *faults)
{
    g_autofree double *bends = boundary_bends(exact->mesh);
    const Mismatch source = exact_check_source(exact), g = exact_check_dirichlet(exact, bends),
                   flux = exact_check_flux(exact, FACET_NEUMANN, bends),
                   robin = exact_check_flux(exact, FACET_ROBIN, bends);
    MismatchText text = text_of(exact->mesh, source);
    if (source.is_found)
        g_string_append_printf(faults, _(" It contradicts the source f: at %s it needs f = %s, not %s."),
                               text.place.text, text.wanted.text, text.given.text);
    text = text_of(exact->mesh, g);
    if (g.is_found && !g.follows_from_exact)
        g_string_append_printf(faults, _(" It contradicts the Dirichlet value g: at %s, u = %s but g = %s."),
                               text.place.text, text.wanted.text, text.given.text);
    else if (g.is_found)
        g_string_append_printf(faults,
                               _(" It jumps from %s to %s on reaching the boundary at %s, so give g too."),
                               text.wanted.text, text.given.text, text.place.text);
    text = text_of(exact->mesh, flux);
    if (flux.is_found)
        g_string_append_printf(faults, _(" It contradicts the Neumann flux: at %s, α ∂u/∂n = %s, not %s."),
                               text.place.text, text.wanted.text, text.given.text);
    text = text_of(exact->mesh, robin);
    if (robin.is_found)
        g_string_append_printf(faults, _(" It contradicts the Robin condition: at %s, α ∂u/∂n = %s, not %s."),
                               text.place.text, text.wanted.text, text.given.text);
    const bool is_slight = (g.is_found && fabs(g.wanted - g.given) < 0.05 * exact->variation) ||
                           (flux.is_found && fabs(flux.wanted - flux.given) < 0.2 * fabs(flux.wanted));
    if (is_slight && vector_largest(bends, exact->mesh->n_facets) > 0)
        g_string_append(faults, _(" Refining keeps the sides of a mesh file straight; if they stand for a "
                                  "curve, let g and the flux follow from u."));
}

static void describe_jumps(const Mesh *mesh, Jumps jumps, Singularity singularity, GString *faults)
{
    const MismatchText text = text_of(mesh, jumps.value.is_found  ? jumps.value
                                            : jumps.flux.is_found ? jumps.flux
                                                                  : jumps.contact);
    if (jumps.value.is_found)
        g_string_append_printf(faults, _(" It jumps from %s to %s at %s, inside the mesh."), text.wanted.text,
                               text.given.text, text.place.text);
    else if (jumps.flux.is_found)
        g_string_append_printf(faults,
                               _(" Its flux α ∂u/∂n jumps from %s to %s at %s, and no f can supply that."),
                               text.wanted.text, text.given.text, text.place.text);
    else if (jumps.contact.is_found)
        g_string_append_printf(
            faults,
            _(" It contradicts the contact: at %s, α ∂u/∂n = %s, but the conductance times the jump is %s."),
            text.place.text, text.wanted.text, text.given.text);
    else if (singularity.is_point_source)
        g_string_append_printf(faults, _(" It has a point source at %s, and no f can supply that."),
                               place_of(mesh, singularity.point).text);
}

static bool gives_data(const Problem *problem)
{
    return problem_gives(problem, PROBLEM_SOURCE) || problem_gives(problem, PROBLEM_DIRICHLET) ||
           problem_gives(problem, PROBLEM_FLUX) || problem_gives(problem, PROBLEM_AMBIENT);
}

static bool comes_from_exact(const CellData *cells, ProblemField field)
{
    g_autoptr(GArray) facets = facets_with_datum(cells, (FormulaOrigin){NONE, PROBLEM_EXACT}, field);
    return facets->len > 0;
}

/* A u that was left over from another problem goes on shaping this one. */
static void describe_derived(const CellData *cells, GString *faults)
{
    if (!gives_data(cells->problem))
        return;
    bool is_source_derived = false;
    for (int cell = 0; cell < cells->mesh->n_cells && !is_source_derived; cell++)
        is_source_derived = datum_follows_from_exact(cell_data_coefficients(cells, cell)->source);
    if (is_source_derived)
        g_string_append(faults, _(" The source still comes from u."));
    if (comes_from_exact(cells, PROBLEM_DIRICHLET))
        g_string_append(faults, _(" The Dirichlet value still comes from u."));
    if (comes_from_exact(cells, PROBLEM_FLUX))
        g_string_append(faults, _(" The Neumann flux still comes from u."));
    if (comes_from_exact(cells, PROBLEM_AMBIENT))
        g_string_append(faults, _(" The ambient value still comes from u."));
}

static void note_orders(const Mesh *mesh, Jumps jumps, Singularity singularity, Diagnosis *diagnosis)
{
    if (jumps.is_step_carried) {
        diagnosis->note_on_orders =
            g_strdup_printf(_("u jumps along a streamline, near %s. The expected orders are those of a "
                              "smooth u, and it will not reach them."),
                            place_of(mesh, jumps.step).text);
    } else if (jumps.kinks_in_cells) {
        diagnosis->note_on_orders = g_strdup_printf(_("u has a kink inside cells, near %s. The expected "
                                                      "orders are those of a smooth u; for them, the "
                                                      "mesh must follow the kink."),
                                                    place_of(mesh, jumps.kink).text);
    } else if (singularity.is_found && isnan(singularity.orders.l2)) {
        diagnosis->note_on_orders = g_strdup_printf(
            _("u is singular at %s. The expected orders are those of a smooth u, and it may not reach them."),
            place_of(mesh, singularity.point).text);
    } else if (singularity.is_found) {
        diagnosis->orders = singularity.orders;
        diagnosis->note_on_orders = g_strdup_printf(_("u is singular at %s, so the orders to expect are at "
                                                      "most %s and %s. Those of a smooth u are 2 and 1."),
                                                    place_of(mesh, singularity.point).text,
                                                    number_short(singularity.orders.l2, 3).text,
                                                    number_short(singularity.orders.h1, 3).text);
        return;
    } else if (jumps.source_jumps_in_cells) {
        diagnosis->note_on_orders =
            g_strdup_printf(_("f jumps inside cells, near %s. The expected orders are those of a smooth u; "
                              "for them, the mesh must follow the jump."),
                            place_of(mesh, jumps.source_jump).text);
    }
    diagnosis->orders_assume_smooth = diagnosis->note_on_orders != NULL;
}

static bool is_smooth(const Formula *formula, int dim)
{
    g_autoptr(GPtrArray) switches = formula ? formula_switches(formula, dim) : NULL;
    return !switches || switches->len == 0;
}

void report_on_exact(const CellData *cells, Diagnosis *diagnosis)
{
    const Mesh *mesh = cells->mesh;
    const Problem *problem = cells->problem;
    const bool is_u_smooth = is_smooth(problem->given[PROBLEM_EXACT], mesh->dim);
    if (is_u_smooth && is_smooth(problem->given[PROBLEM_DIFFUSION], mesh->dim) && !gives_data(problem) &&
        !problem_has_entry(problem, ENTRY_REGION) && !problem_has_entry(problem, ENTRY_CONTACT))
        return;

    g_auto(Exact) exact = exact_new(cells);
    const Jumps jumps = exact_find_jumps(&exact);
    const Singularity singularity = is_u_smooth ? (Singularity){0} : exact_find_singularity(&exact);
    g_autoptr(GString) faults = g_string_new(NULL);
    describe_data(&exact, faults);
    describe_jumps(mesh, jumps, singularity, faults);
    diagnosis->exact_fails = faults->len > 0;
    if (!diagnosis->exact_fails) {
        diagnosis->is_singular = singularity.is_found && !singularity.is_in_h2;
        note_orders(mesh, jumps, singularity, diagnosis);
        return;
    }
    describe_derived(cells, faults);
    diagnosis->orders = (Orders){NAN, NAN};
    warnings_add(diagnosis->warnings, WARNING_PROBLEM, CURE_DROP_EXACT, "%s%s",
                 _("The exact solution u does not solve this problem."), faults->str);
}
