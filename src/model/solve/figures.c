#include "model/solve/figures.h"

#include "base/number.h"

#include <glib/gi18n.h>
#include <string.h>

Figures solution_figures(const Solution *solution)
{
    const Document *document = solution->document;
    const Mesh *mesh = document->mesh;
    Figures figures = {
        .dim = mesh->dim,
        .n_cells = mesh->n_cells,
        .n_vertices = mesh->n_vertices,
        .measure = mesh->measure,
        .h = mesh->h,
        .n_dg_cells = painting_count_dg(document->painting, mesh),
        .n_flat = solution->flat->n_flat,
        .n_unknowns = solution->flat->n_unknowns,
        .method = document->method,
        .temper_all = document->penalty.temper_all,
        .penalty = solution->penalty,
        .norms = solution->norms,
        .residual = solution->residual,
        .round_off = solution->round_off,
        .flat_distance = solution->flat_distance,
        .n_softened = solution->n_softened,
        .solved_by = solution->solved_by,
        .iterations = solution->iterations,
    };
    memcpy(figures.seconds, solution->seconds, sizeof figures.seconds);
    return figures;
}

GPtrArray *figures_warnings(const Figures *figures)
{
    GPtrArray *warnings = g_ptr_array_new_with_free_func(g_free);
    if (figures->round_off > 0.5)
        g_ptr_array_add(
            warnings,
            g_strdup_printf(
                _("Round-off shows: no digit of the solution is right. Bring J_min nearer to p = %d."),
                figures->dim + 2));
    else if (figures->round_off > ROUND_OFF_SHOWS)
        g_ptr_array_add(
            warnings, g_strdup_printf(_("Round-off shows: the solution is off by about %s of its size. Bring "
                                        "J_min nearer to p = %d."),
                                      number_pretty(figures->round_off, 1).text, figures->dim + 2));
    if (figures->n_softened > 0)
        g_ptr_array_add(warnings,
                        g_strdup_printf(ngettext("Temper-all softens %d real cell, whose J is below J_min.",
                                                 "Temper-all softens %d real cells, whose J is below J_min.",
                                                 figures->n_softened),
                                        figures->n_softened));
    return warnings;
}
