#include "model/solve/penalty_words.h"

#include "base/number.h"
#include "model/solve/bands.h"
#include "model/solve/expected_orders.h"

#include <glib/gi18n.h>

static void add_orders(GString *text, const Document *document, double p, const Diagnosis *diagnosis)
{
    const int dim = document->mesh->dim;
    const Orders best = diagnosis ? diagnosis->orders : (Orders){2, 1};
    if (isnan(best.l2))
        return;
    const double l2 = fmin(best.l2, penalty_expected_l2_order(dim, p));
    /* A u that is not known may be singular, as at a re-entrant corner. */
    const bool knows_u = document->problem->given[PROBLEM_EXACT] != NULL;
    if (l2 < best.l2)
        g_string_append_printf(text,
                               knows_u ? _(" Expect L² order %s, not %s.")
                                       : _(" If u is smooth, expect L² order %s, not %s."),
                               number_pretty(l2, 2).text, number_pretty(best.l2, 2).text);
    else
        g_string_append_printf(text,
                               knows_u ? _(" Expect L² order %s and H¹ order %s, as with FEM.")
                                       : _(" If u is smooth, expect L² order %s and H¹ order %s."),
                               number_pretty(best.l2, 2).text, number_pretty(best.h1, 2).text);
    if (diagnosis && diagnosis->orders_assume_smooth)
        g_string_append(text, _(" That holds for a smooth u, and this one is not."));
}

static const char *locking_words(void)
{
    return _("Past the least error: the seam begins to lock.");
}

static char *band_words(const Document *document, const Solution *solution)
{
    const double p = penalty_exponent(document->penalty, document->mesh);
    const bool is_current = solution && penalty_equal(solution->document->penalty, document->penalty) &&
                            scheme_tends_to_fem(document->method.scheme);
    const Bands bands = bands_of(document, NULL, solution);
    const Band band = band_at(&bands, p);
    if (p <= document->mesh->dim && band == BAND_TOO_LOOSE)
        return g_strdup(_("Too loose: the cells hardly hold together, and refining does not converge."));
    if (band == BAND_LOCKING)
        return g_strdup(locking_words());
    if (band == BAND_OPTIMAL && bands.start[BAND_LOCKING] < bands.start[BAND_OSCILLATING])
        return g_strdup(_("Near the least error. A looser seam gapes, and a stiffer one locks."));
    if (band == BAND_ROUND_OFF)
        return g_strdup(_("Very stiff: no more accurate, and round-off may begin to show."));

    const char *const names[] = {
        [BAND_TOO_LOOSE] = _("Too loose"), [BAND_LOOSE] = _("Loose"), [BAND_OPTIMAL] = _("Optimal")};
    GString *text = g_string_new(NULL);
    if (is_current && isfinite(solution->penalty_error)) {
        const SolveSummary summary = solution_summary(solution);
        g_autofree char *distance = summary_distance_from_fem(&summary);
        g_string_printf(text, _("%s: the solution is %s."), names[band], distance);
    } else {
        g_string_printf(text, "%s.", names[band]);
    }
    if (!document->seams || penalty_is_exponent(document->penalty))
        add_orders(text, document, p, solution ? solution->diagnosis : NULL);
    return g_string_free(text, FALSE);
}

static const char *convection_regime(const Document *document, const Solution *solution, const Bands *bands)
{
    if (!cell_data_has_diffusion(solution->data->cells))
        return document->method.upwind > 0
                   ? _("With no diffusion J_min has no effect: upwinding holds the cells together.")
                   : _("With no diffusion J_min has no effect, and the central flux damps no jump.");
    const Band band = band_at(bands, penalty_exponent(document->penalty, document->mesh));
    if (band == BAND_OSCILLATING)
        return _("Too stiff: the oscillations of FEM come back.");
    if (band == BAND_LOCKING)
        return locking_words();
    if (band < BAND_OPTIMAL && document->method.scheme != SCHEME_SIPG)
        return _("Loose: the cells pass on too little of the diffusion.");
    return isfinite(bands->start[BAND_OSCILLATING])
               ? _("Stable: the outflow layer is left as a jump. A stiffer penalty closes it, and "
                   "oscillates.")
               : _("Stable: convection dominates, and nothing oscillates at the outflow.");
}

static char *convection_words(const Document *document, const Solution *solution, const Sweep *sweep)
{
    const Bands bands = bands_of(document, sweep, solution);
    GString *text = g_string_new(convection_regime(document, solution, &bands));
    const SolveSummary summary = solution_summary(solution);
    const Orders orders = expected_orders(solution->diagnosis, solution->peclet, &summary,
                                          penalty_exponent(document->penalty, document->mesh));
    /* With a layer or a step there are no orders to speak of. */
    const bool is_smooth = solution->norms.has_errors && !solution->diagnosis->note_on_orders &&
                           !isfinite(bands.start[BAND_OSCILLATING]);
    if (summary.fit.overshoot > OSCILLATION_SHOWS)
        g_string_append_printf(text, _(" The solution leaves its data’s range by %s: DG has no limiter."),
                               number_percent(summary.fit.overshoot).text);
    else if (is_smooth && !isnan(orders.l2))
        g_string_append_printf(text, _(" Expect L² order %s."), number_pretty(orders.l2, 2).text);
    return g_string_free(text, FALSE);
}

char *penalty_words(const Document *document, const Solution *solution, const Sweep *sweep)
{
    if (solution && solution->flat->n_flat == 0)
        return g_strdup(document->penalty.temper_all
                            ? _("All FEM, but tempered: J_min softens every cell whose J is below it.")
                            : _("All FEM: there is no flat element, so J_min has no effect."));
    if (solution && !flat_mesh_has_penalised_elements(solution->flat) && !document->penalty.temper_all)
        return g_strdup(
            _("Only contacts have flat elements, and their conductance sets J_min. The slider has "
              "nothing to act on."));
    if (solution && solution->peclet > PECLET_DOMINATES)
        return convection_words(document, solution, sweep);
    if (!solution && problem_has_convection(document->problem))
        return g_strdup("");
    if (document->method.scheme == SCHEME_SIPG)
        return g_strdup(_("SIPG is consistent: any penalty large enough to be stable is optimal."));
    if (penalty_exponent_is_moot(document->penalty, document->mesh))
        return g_strdup(
            _("A cell is nearly as wide as the mesh, so p says little. The slider sets the penalty itself."));
    return band_words(document, solution);
}

/* The first so many in full, and the others in brief. */
static char *join_warnings(const GPtrArray *warnings, guint n_in_full)
{
    GString *text = g_string_new(NULL);
    for (guint i = 0; i < warnings->len; i++) {
        const Warning *warning = warnings->pdata[i];
        g_string_append_printf(text, i < n_in_full ? "%s%s" : "%s%s.", i > 0 ? " " : "",
                               i < n_in_full ? warning->text : warning->brief);
    }
    return g_string_free(text, FALSE);
}

GStrv warning_wordings(const GPtrArray *warnings)
{
    GStrv wordings = g_new0(char *, 5);
    wordings[0] = join_warnings(warnings, warnings->len);
    wordings[1] = join_warnings(warnings, 1);
    wordings[2] = join_warnings(warnings, 0);
    wordings[3] = g_strdup(((const Warning *)warnings->pdata[0])->brief);
    return wordings;
}
