#include "model/solve/reference.h"

#include "model/solve/series.h"

#include <glib/gi18n.h>

ReferenceKind reference_kind(const Document *document)
{
    return document->seams                             ? REFERENCE_STITCHED
           : problem_has_convection(document->problem) ? REFERENCE_SIPG
                                                       : REFERENCE_FEM;
}

/* SIPG is stable once D exceeds d (d + 1) over the cell's height, and the fitted D is η^(d−p) over it. More
 * than that would bring back FEM's oscillations. */
static Penalty just_stable_penalty(const Mesh *mesh)
{
    const double margin = 1.1;
    Penalty penalty = penalty_fitted(mesh->dim);
    penalty.value = mesh->dim - log(margin * mesh->dim * (mesh->dim + 1)) / log(penalty_base(penalty, mesh));
    return penalty;
}

static Document *reference_document(const Document *document)
{
    Document *copy = series_fem(document);
    if (!problem_has_convection(document->problem))
        return copy;
    document_paint_dg(copy, "all", NULL);
    copy->method.upwind = 1;
    if (!document->seams) {
        copy->method.scheme = SCHEME_SIPG;
        copy->penalty = just_stable_penalty(document->mesh);
    }
    return copy;
}

Solution *reference_solve(const Document *document, const Solution *previous, Progress *progress,
                          GError **error)
{
    g_autoptr(Document) reference = reference_document(document);
    g_autoptr(Solution) solution = solve(reference, previous, progress, error);
    if (!solution || !document->seams || !(solution->fit.oscillation > OSCILLATION_SHOWS))
        return g_steal_pointer(&solution);
    g_autoptr(Document) calm = series_at_exponent(reference, solution->fit.calm_exponent);
    return solve(calm, solution, progress, error);
}

const DistanceName *reference_distance_name(ReferenceKind kind)
{
    static const DistanceName names[] = {
        [REFERENCE_FEM] = {"fem_distance", N_("Distance from FEM"), "distance from FEM"},
        [REFERENCE_SIPG] = {"sipg_distance", N_("Distance from SIPG"), "distance from SIPG"},
        [REFERENCE_STITCHED] = {"estimated_error", N_("Estimated error"), "estimated error"},
    };
    return &names[kind];
}
