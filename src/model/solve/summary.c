#include "model/solve/summary.h"

#include "base/number.h"
#include "fem/convection.h"
#include "fem/seam_locking.h"
#include "fem/temper.h"
#include "model/solve/conditioning.h"

#include <glib/gi18n.h>
#include <string.h>

RoundOffCause round_off_cause(const Solution *solution)
{
    const Penalty penalty = solution->document->penalty;
    const Mesh *mesh = solution->document->mesh;
    const Penalty usual = penalty_at_exponent(penalty, mesh, mesh->dim + 2);
    const double ratio = penalty_typical_j_min(penalty, mesh) / penalty_typical_j_min(usual, mesh);
    const bool has_penalty = penalty_takes_part(penalty, solution->flat);
    const double from_usual = has_penalty ? fmax(ratio, 1 / ratio) : 1, negligible = 3, mild_contrast = 1e3;
    const double contrast = cell_data_contrast(solution->data->cells),
                 contacts = conditioning_of_contacts(solution->data),
                 ties = conditioning_of_ties(solution->data);
    /* A penalty at p = d + 2 is itself about (L/h)² times stiffer than the cells. */
    const double usual_stiffness = has_penalty ? pow(mesh->extent / mesh->h, 2) : 1;
    if (contacts > fmax(fmax(from_usual * usual_stiffness, mild_contrast), fmax(contrast, ties)))
        return ROUND_OFF_FROM_STIFF_CONTACT;
    if (ties > fmax(fmax(from_usual, mild_contrast), contrast))
        return ROUND_OFF_FROM_WEAK_TIE;
    if (contrast > fmax(from_usual, mild_contrast))
        return ROUND_OFF_FROM_CONTRAST;
    if (from_usual < mild_contrast && largest_peclet(solution->data->cells) > 1)
        return ROUND_OFF_FROM_CONVECTION;
    if (from_usual < mild_contrast && conditioning_of_inflow(solution->data) > mild_contrast)
        return ROUND_OFF_FROM_INFLOW;
    if (from_usual < mild_contrast && solution->data->cells->has_negative_reaction)
        return ROUND_OFF_FROM_RESONANCE;
    return from_usual > negligible ? ROUND_OFF_FROM_PENALTY : ROUND_OFF_FROM_MESH;
}

const char *conditions_cure(RoundOffCause cause)
{
    if (cause == ROUND_OFF_FROM_STIFF_CONTACT)
        return _("A contact is too stiff. Remove it, or lower its conductance.");
    if (cause == ROUND_OFF_FROM_WEAK_TIE)
        return _(
            "Only a tiny Robin coefficient, reaction or conductance holds u. Raise it, or add a Dirichlet "
            "side.");
    return cause == ROUND_OFF_FROM_INFLOW
               ? _("The flow enters where there is no Dirichlet value. Give that side one.")
               : NULL;
}

const char *indefinite_cure(bool has_convection)
{
    return has_convection ? _("With so little diffusion, the cells must be DG with upwinding, and the flow "
                              "must come from a Dirichlet side.")
                          : _("The negative reaction is close to an eigenvalue. Change it a little.");
}

/* Below a millionth of its size, a solution counts as constant. */
static double offset_of(const Solution *solution)
{
    const FemReference *fem = (solution->flat_solution ? solution->flat_solution : solution)->fem;
    return fem && fem->norm > 0 ? fem->norm / fmax(fem->variation, 1e-6 * fem->norm) : 1;
}

SolveSummary solution_summary(const Solution *solution)
{
    const Document *document = solution->document;
    const Mesh *mesh = document->mesh;
    SolveSummary summary = {
        .dim = mesh->dim,
        .n_cells = mesh->n_cells,
        .n_vertices = mesh->n_vertices,
        .measure = mesh->measure,
        .h = mesh->h,
        .n_dg_cells = painting_count_dg(document->painting, mesh),
        .n_flat = solution->flat->n_flat,
        .n_unknowns = solution->flat->n_unknowns,
        .has_penalised_elements = flat_mesh_has_penalised_elements(solution->flat),
        .peclet = solution->peclet,
        .method = document->method,
        .chosen_penalty = document->penalty,
        .exact_fails = solution->diagnosis->exact_fails,
        .offset = offset_of(solution),
        .penalty = solution->penalty,
        .norms = solution->norms,
        .fit = solution->fit,
        .outflows = solution->outflows,
        .dg_imbalance = solution->dg_imbalance,
        .penalty_error = solution->penalty_error,
        .residual = solution->residual,
        .round_off = solution->round_off,
        .flat_distance = solution->flat_distance,
        .n_softened = solution->n_softened,
        .solved_by = solution->solved_by,
        .iterations = solution->iterations,
    };
    if (summary.round_off > ROUND_OFF_SHOWS) {
        summary.round_off_cause = round_off_cause(solution);
        summary.contrast = cell_data_contrast(solution->data->cells);
    }
    for (int i = 0; i < document->problem->n_entries; i++)
        summary.n_held[i] = document_placement(document)->entries[i].n_held;
    memcpy(summary.seconds, solution->seconds, sizeof summary.seconds);
    return summary;
}

static const double harmless_offset = 0.5 / PENALTY_ERROR_SHOWS;

double summary_penalty_effect(const SolveSummary *summary)
{
    return summary->penalty_error * fmax(1, summary->offset / harmless_offset);
}

static char *distance_from_fem(const SolveSummary *summary)
{
    if (summary->offset > harmless_offset && summary->penalty_error <= PENALTY_ERROR_SHOWS) {
        const double share = summary->penalty_error * summary->offset;
        return share < MANY_TIMES ? g_strdup_printf(_("away from plain FEM by %s of its variation"),
                                                    number_percent(share).text)
                                  : g_strdup_printf(_("away from plain FEM by %s times its variation"),
                                                    number_times(share).text);
    }
    /* By the triangle inequality, the ratio of the sizes is within 1 of the relative distance. */
    if (summary->penalty_error >= MANY_TIMES)
        return g_strdup_printf(_("about %s times as large as plain FEM’s"),
                               number_times(summary->penalty_error).text);
    return g_strdup_printf(_("%s away from plain FEM"), number_percent(summary->penalty_error).text);
}

char *words_at_zero_width(const char *words, Method method)
{
    return method.beta > 0 ? g_strdup_printf(_("%s at β = 0"), words) : g_strdup(words);
}

char *summary_distance_from_fem(const SolveSummary *summary)
{
    g_autofree char *distance = distance_from_fem(summary);
    return words_at_zero_width(distance, summary->method);
}

static char *round_off_cure(const SolveSummary *summary)
{
    if (conditions_cure(summary->round_off_cause))
        return g_strdup(conditions_cure(summary->round_off_cause));
    if (summary->round_off_cause == ROUND_OFF_FROM_CONTRAST)
        return g_strdup_printf(_("The cause is the contrast in α, a factor of %s. Lessen it."),
                               number_pretty(summary->contrast, 1).text);
    if (summary->round_off_cause == ROUND_OFF_FROM_CONVECTION ||
        summary->round_off_cause == ROUND_OFF_FROM_RESONANCE)
        return g_strdup(indefinite_cure(summary->round_off_cause == ROUND_OFF_FROM_CONVECTION));
    if (summary->round_off_cause == ROUND_OFF_FROM_PENALTY)
        return g_strdup_printf(_("Bring J_min nearer to p = %d."), summary->dim + 2);
    return g_strdup(summary->has_penalised_elements
                        ? _("The cells are very small or very thin. Lower p, or use a coarser mesh.")
                        : _("The cells are very small or very thin. Use a coarser mesh."));
}

static void warn_of_round_off(const SolveSummary *summary, GPtrArray *warnings)
{
    g_autofree char *cure = round_off_cure(summary);
    if (summary->round_off > 0.5)
        warnings_add(warnings, WARNING_NUMERICAL, CURE_NONE,
                     _("Round-off shows: no digit of the solution is right. %s"), cure);
    else
        warnings_add(warnings, WARNING_NUMERICAL, CURE_NONE,
                     _("Round-off shows: the solution is off by about %s of its size. %s"),
                     number_pretty(summary->round_off, 1).text, cure);
    warnings_set_brief(warnings, _("Round-off shows"));
}

/* Whoever sets a lower p, J_min or D asks for a loose penalty. */
static void warn_of_penalty(const SolveSummary *summary, GPtrArray *warnings)
{
    const Penalty penalty = summary->chosen_penalty;
    const Scheme scheme = summary->method.scheme;
    const bool is_fitted = penalty.mode == PENALTY_FITTED;
    const bool is_to_blame = scheme_tends_to_fem(scheme) || (scheme == SCHEME_WOPSIP && !is_fitted);
    if (!is_to_blame || !penalty_is_exponent(penalty) || penalty.value < summary->dim + 2 ||
        summary->round_off > fmin(summary->penalty_error, PENALTY_ERROR_SHOWS) / 10)
        return;
    const Cure cure = is_fitted ? CURE_NONE : CURE_FIT_PENALTY;
    g_autofree char *distance = summary_distance_from_fem(summary);
    if (isinf(summary->penalty_error))
        warnings_add(warnings, WARNING_PENALTY, cure,
                     _("Plain FEM gives 0 on this mesh, so all of the solution comes from the penalty. "
                       "Refine the mesh."));
    else
        warnings_add(warnings, WARNING_PENALTY, cure,
                     is_fitted
                         ? _("Even with the fitted penalty the solution is %s. Refine the mesh, or raise p.")
                         : _("The penalty is too soft for this mesh: the solution is %s."),
                     distance);
    warnings_set_brief(warnings, _("Penalty too soft"));
}

static void warn_of_oscillation(const SolveSummary *summary, GPtrArray *warnings)
{
    const PenaltyFit *fit = &summary->fit;
    const double calm_p = floor(2 * fit->calm_exponent) / 2;
    g_autofree char *cure = NULL;
    if (fit->worst_kind == LAYER_AT_NATURAL_SIDE)
        cure = g_strdup(_("Insulate that side, or refine."));
    else if (fit->worst_kind == LAYER_AT_CONTACT)
        cure = g_strdup(_("Refine there."));
    else if (fit->worst_kind == LAYER_BROKEN)
        cure = isfinite(calm_p) ? g_strdup_printf(_("Loosen the penalty to p = %s, or refine."),
                                                  number_short(calm_p, 3).text)
                                : g_strdup(_("Loosen the penalty, or refine."));
    else if (isfinite(calm_p) && !(penalty_is_exponent(summary->chosen_penalty) &&
                                   summary->chosen_penalty.value <= fit->calm_exponent))
        cure = g_strdup_printf(_("Use DG there with p = %s, or refine."), number_short(calm_p, 3).text);
    else
        cure = g_strdup(_("Use DG there, or refine."));
    Vec3 place = fit->worst_place;
    for (int axis = 0; axis < summary->dim; axis++)
        place.axis[axis] = round(place.axis[axis] / pow(10, floor(log10(summary->h)) - 1)) *
                           pow(10, floor(log10(summary->h)) - 1);
    warnings_add(warnings, WARNING_PENALTY, CURE_NONE,
                 _("The solution oscillates: the layer at %s is thinner than a cell. %s"),
                 number_point(place, summary->dim).text, cure);
    warnings_set_brief(warnings, _("Oscillations"));
}

/* As warn_of_penalty(), where the cells resolve the diffusion. */
static void warn_of_looseness(const SolveSummary *summary, GPtrArray *warnings)
{
    const Penalty penalty = summary->chosen_penalty;
    if (!scheme_tends_to_fem(summary->method.scheme) || !penalty_is_exponent(penalty) ||
        penalty.value < summary->dim + 2)
        return;
    const bool is_fitted = penalty.mode == PENALTY_FITTED;
    warnings_add(
        warnings, WARNING_PENALTY, is_fitted ? CURE_NONE : CURE_FIT_PENALTY,
        is_fitted ? _("Even with the fitted penalty the jumps take %s of the diffusion’s energy. Refine the "
                      "mesh, or raise p.")
                  : _("The penalty is too soft for this mesh: the jumps take %s of the diffusion’s energy."),
        number_percent(summary->fit.looseness).text);
    warnings_set_brief(warnings, _("Penalty too soft"));
}

static void warn_of_locking(const SolveSummary *summary, GPtrArray *warnings)
{
    /* Not always d + 2: where one side is much finer, that is far too loose for it. */
    const double onset = summary->fit.locking_exponent;
    const double free_p = onset >= summary->dim + 2 ? floor(onset) : floor(2 * onset) / 2;
    warnings_add(warnings, WARNING_PENALTY, CURE_NONE,
                 _("The seam locks: so stiff a penalty forces the solution straight along it. Loosen the "
                   "penalty to p = %s."),
                 number_short(free_p, 3).text);
    warnings_set_brief(warnings, _("The seam locks"));
}

void summary_warn(const SolveSummary *summary, GPtrArray *warnings)
{
    if (summary->round_off > ROUND_OFF_SHOWS)
        warn_of_round_off(summary, warnings);
    if (summary->n_softened > 0) {
        warnings_add(warnings, WARNING_NUMERICAL, CURE_NONE,
                     ngettext("Temper-all softens %d real cell, whose J is below J_min.",
                              "Temper-all softens %d real cells, whose J is below J_min.",
                              summary->n_softened),
                     summary->n_softened);
        warnings_set_brief(warnings, _("Cells are softened"));
    }
    if (summary_penalty_effect(summary) > PENALTY_ERROR_SHOWS)
        warn_of_penalty(summary, warnings);
    if (summary->fit.locking > LOCKING_SHOWS)
        warn_of_locking(summary, warnings);
    if (summary->fit.oscillation > OSCILLATION_SHOWS) {
        warn_of_oscillation(summary, warnings);
    } else if (summary->fit.overshoot > WILD_SHARE && summary->peclet > 1) {
        warnings_add(
            warnings, WARNING_PENALTY, CURE_NONE,
            _("The solution oscillates far beyond the range of its data. Use DG cells with upwinding."));
        warnings_set_brief(warnings, _("Oscillations"));
    } else if (summary->fit.upwind_share > WILD_SHARE) {
        warnings_add(warnings, WARNING_PENALTY, CURE_NONE,
                     _("The flow does not carry the source out, so only upwinding limits u. Add diffusion or "
                       "a reaction."));
        warnings_set_brief(warnings, _("No way out for f"));
    } else if (summary->fit.looseness > PENALTY_ERROR_SHOWS) {
        warn_of_looseness(summary, warnings);
    }
}
