#include "model/solve/flow_doubts.h"

#include "base/number.h"
#include "model/solve/noise.h"

#include <glib/gi18n.h>

/* As shares of the range of u_h, and of the largest flow. */
#define CLASH_SHOWS 0.01
#define PENALTY_SHOWS 0.02

/* The vertices that two Dirichlet conditions share. */
typedef struct {
    bool touches[PROBLEM_MAX_ENTRIES + 1]; /* [entry + 1] */
    double largest_gap;
    Vec3 place;
} Meetings;

static double value_at(const Solution *solution, int entry, Vec3 point)
{
    const Datum g = problem_datum(solution->document->problem, entry, PROBLEM_DIRICHLET);
    return formula_at_inexact(g.formula, point, mesh_round_off(solution->flat->mesh));
}

static Meetings find_meetings(const Solution *solution)
{
    const Mesh *mesh = solution->flat->mesh;
    const Placement *placement = document_placement(solution->document);
    g_autofree int *first_facet = g_new(int, mesh->n_vertices);
    for (int vertex = 0; vertex < mesh->n_vertices; vertex++)
        first_facet[vertex] = NONE;
    Meetings meetings = {0};
    for (int facet = 0; facet < mesh->n_facets; facet++) {
        for (int k = 0; k < mesh->dim && placement_facet_kind(placement, mesh, facet) == FACET_DIRICHLET;
             k++) {
            const int vertex = mesh->facets[facet].vertices[k];
            if (first_facet[vertex] == NONE)
                first_facet[vertex] = facet;
            const int own = placement_facet_entry(placement, facet),
                      other = placement_facet_entry(placement, first_facet[vertex]);
            if (own == other)
                continue;
            meetings.touches[own + 1] = meetings.touches[other + 1] = true;
            const Vec3 point = mesh->points[vertex];
            const double gap = fabs(value_at(solution, own, point) - value_at(solution, other, point));
            if (gap > meetings.largest_gap) {
                meetings.largest_gap = gap;
                meetings.place = point;
            }
        }
    }
    return meetings;
}

/* FEM gives all the flow at a shared vertex to one side, so sides that touch are compared by their sum. */
static double penalty_share(const Solution *solution, const Meetings *meetings)
{
    if (!solution->fem || !scheme_tends_to_fem(solution->document->method.scheme) ||
        solution_is_constant(solution))
        return 0;
    double largest_flow = 0, largest_change = 0, change_of_touching = 0;
    for (int entry = NONE; entry < solution->document->problem->n_entries; entry++) {
        const double flow = outflow_of(&solution->fem->outflows, entry);
        const double change = outflow_of(&solution->outflows, entry) - flow;
        largest_flow = fmax(largest_flow, fabs(flow));
        if (meetings->touches[entry + 1])
            change_of_touching += change;
        else
            largest_change = fmax(largest_change, fabs(change));
    }
    /* Where all net flows vanish, as by symmetry, their ratio is one of round-off. */
    const Mesh *mesh = solution->flat->mesh;
    const double least_flow = 1e-6 * (solution->norms.u_max - solution->norms.u_min) *
                              solution->data->cells->alpha[0] * mesh->measure / (mesh->extent * mesh->extent);
    return largest_flow > least_flow ? fmax(largest_change, fabs(change_of_touching)) / largest_flow : 0;
}

/* With only one way out the source fixes the flow, whatever resists it. */
static bool has_several_ways_out(const Solution *solution)
{
    const Mesh *mesh = solution->flat->mesh;
    const Placement *placement = document_placement(solution->document);
    const int none_yet = NONE - 1;
    int way = none_yet;
    for (int facet = 0; facet < mesh->n_facets; facet++) {
        const FacetKind kind = placement_facet_kind(placement, mesh, facet);
        if (kind != FACET_DIRICHLET && kind != FACET_ROBIN)
            continue;
        const int entry = placement_facet_entry(placement, facet);
        if (solution->data->cells->reaction || (way != none_yet && way != entry))
            return true;
        way = entry;
    }
    return false;
}

/* Resistances in series take the same share of the energy as they take from the flow. */
static double loose_share(const Solution *solution)
{
    const bool applies = !solution->fem && scheme_tends_to_fem(solution->document->method.scheme) &&
                         solution->fit.looseness > 0 && !solution_is_constant(solution);
    return applies && has_several_ways_out(solution) ? solution->fit.looseness : 0;
}

FlowDoubts flow_doubts(const Solution *solution)
{
    const Meetings meetings = find_meetings(solution);
    const double harmless =
        fmax(CLASH_SHOWS * (solution->norms.u_max - solution->norms.u_min), 2 * solution_noise(solution));
    /* What only convection carries stays finite across a step. */
    const bool has_clash = meetings.largest_gap > harmless && !solution->data->cells->velocity;
    return (FlowDoubts){has_clash, meetings.place, penalty_share(solution, &meetings), loose_share(solution)};
}

char *flow_doubts_words(FlowDoubts doubts, const Mesh *mesh)
{
    if (doubts.has_clash)
        return g_strdup_printf(_("Two values of u meet at %s, so the true flow is infinite. Insulate a side "
                                 "between them, or make one Robin."),
                               number_point(doubts.clash, mesh->dim).text);
    if (doubts.penalty_share > PENALTY_SHOWS)
        return g_strdup_printf(
            _("Flat elements resist the flow: it is %s away from plain FEM’s. Stiffen the penalty."),
            number_percent(doubts.penalty_share).text);
    if (doubts.loose_share > PENALTY_SHOWS)
        return g_strdup_printf(_("Flat elements resist the flow: it may be off by %s. Stiffen the penalty."),
                               number_percent(doubts.loose_share).text);
    return NULL;
}
