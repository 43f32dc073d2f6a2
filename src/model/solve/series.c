#include "model/solve/series.h"

static void report_part(Progress *self, const char *phase, G_GNUC_UNUSED double fraction)
{
    /* Each phase counts from 0 again, so its fraction would make the whole go backwards. */
    const PartProgress *part = (const PartProgress *)self;
    part->outer->report(part->outer, phase, part->start);
}

PartProgress part_progress(Progress *outer, double start)
{
    const Progress inner = {outer ? outer->cancellable : NULL, outer && outer->report ? report_part : NULL};
    return (PartProgress){inner, outer, start};
}

bool series_solve(const Document *document, Solution **latest, Progress *progress, GError **error)
{
    g_autoptr(Solution) solution = solve(document, *latest, progress, error);
    if (solution)
        SHARED_SET(solution, latest, solution);
    return solution != NULL;
}

Document *series_at_exponent(const Document *document, double p)
{
    Document *copy = document_copy(document);
    copy->penalty = penalty_at_exponent(document->penalty, document->mesh, p);
    return copy;
}

Document *series_fem(const Document *document)
{
    Document *copy = document_copy(document);
    document_paint_dg(copy, "none", NULL);
    copy->penalty = (document->seams ? penalty_fitted : penalty_default)(document->mesh->dim);
    copy->method = (Method){.solver = document->method.solver, .upwind = document->method.upwind};
    return copy;
}

double series_slope(double before, double after, double ratio)
{
    const double slope = log(before / after) / log(ratio);
    return isfinite(slope) ? slope : NAN;
}
