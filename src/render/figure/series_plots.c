#include "render/figure/series_plots.h"

#include "base/number.h"
#include "render/canvas/panels.h"
#include "render/plot/plot.h"

#include <glib/gi18n.h>

typedef enum { NORM_L2, NORM_H1 } Norm;

/* Marks tell the curves apart in greyscale. */
static Mark mark_of(int curve)
{
    return MARK_CIRCLE + curve % (N_MARKS - MARK_CIRCLE);
}

static const char *norm_title(Norm norm)
{
    return norm == NORM_L2 ? _("L² error") : _("Broken H¹ error");
}

/* Over all the levels asked for, so that the axis holds still while they arrive. */
static Range range_of_h(const Study *study)
{
    if (study->n_rows == 0)
        return (Range){0.01, 1};
    const int n_levels = MAX(study->n_levels - study->compares_with_finest, 1);
    Range range = {ldexp(study->rows[0].summary.h, 1 - n_levels), study->rows[0].summary.h};
    for (int i = 0; i < study->n_rows; i++)
        if (study->rows[i].level == n_levels - 1)
            range.low = study->rows[i].summary.h;
    const double margin = n_levels > 1 ? pow(range.high / range.low, 0.06) : 2;
    return (Range){range.low / margin, range.high * margin};
}

static SeriesStyle style_of_curve(const StudyRow *row, Norm norm, const char *label)
{
    const double slope = norm == NORM_L2 ? row->expected_l2_rate : row->expected_h1_rate;
    SeriesStyle style = {label, row->curve, mark_of(row->curve), .slope = slope > 0 ? slope : 0};
    if (row->is_fem)
        style =
            (SeriesStyle){label, PEN_INK, MARK_NONE, .is_dashed = true, .weight = 0.7, .slope = style.slope};
    return style;
}

static char *label_of_curve(const Study *study, const StudyRow *row)
{
    const Penalty held = row->summary.chosen_penalty;
    if (row->is_fem)
        return g_strdup(study->reference_kind == REFERENCE_STITCHED ? _("FEM, stitched") : _("Plain FEM"));
    if (study->holds_penalty)
        return g_strdup_printf("%s = %s", held.mode == PENALTY_D ? "<i>D</i>" : J_MIN_MARKUP,
                               number_pretty(held.value, 4).text);
    return g_strdup_printf("<i>p</i> = %s", number_pretty(row->p, 4).text);
}

static Plot *error_plot(const Study *study, Norm norm)
{
    const char *distance = norm == NORM_L2 ? _("L² distance") : _("H¹ distance");
    Plot *plot = plot_new((PlotAxis){"<i>h</i>", true, range_of_h(study)},
                          (PlotAxis){study->exact_fails ? distance : norm_title(norm), true});
    for (int i = 0; i < study->n_rows; i++) {
        const StudyRow *row = &study->rows[i];
        if (i == 0 || row->curve != row[-1].curve) {
            g_autofree char *label = label_of_curve(study, row);
            plot_add_series(plot, style_of_curve(row, norm, label));
        }
        plot_add_point(plot, row->summary.h, norm == NORM_L2 ? row->l2_error : row->h1_error);
    }
    return plot;
}

Drawable *study_plot(const Study *study)
{
    Plot *plot = error_plot(study, NORM_L2);
    plot_add_beside(plot, error_plot(study, NORM_H1));
    g_autoptr(Drawable) plots = plot_finish(plot);
    g_autofree char *note = study->note ? g_markup_escape_text(study->note, -1) : NULL;
    return captioned_new(plots, NULL, note);
}

char *study_parameters(const Study *study)
{
    Range cells = {INFINITY, 0};
    int most_unknowns = 0;
    for (int i = 0; i < study->n_rows; i++) {
        const SolveSummary *summary = &study->rows[i].summary;
        cells = (Range){fmin(cells.low, summary->n_cells), fmax(cells.high, summary->n_cells)};
        most_unknowns = MAX(most_unknowns, summary->n_unknowns);
    }
    if (study->n_rows == 0)
        return NULL;
    return g_strdup_printf(
        ngettext("%s…%s cells, up to %s unknown", "%s…%s cells, up to %s unknowns", most_unknowns),
        number_count((gint64)cells.low).text, number_count((gint64)cells.high).text,
        number_count(most_unknowns).text);
}

static void add_marker(Plot *plot, const char *name, double value)
{
    g_autofree char *label = g_strdup_printf("%s = %s", name, number_pretty(value, 3).text);
    if (value > 0)
        plot_add_marker(plot, value, label);
}

typedef enum { SWEPT_L2, SWEPT_H1, SWEPT_JUMP, SWEPT_DISTANCE, N_SWEPT } Swept;

static void add_swept(Plot *plot, const Sweep *sweep, Swept swept)
{
    const char *const labels[N_SWEPT] = {norm_title(NORM_L2), norm_title(NORM_H1), _("Largest jump"),
                                         _(reference_distance_name(sweep->reference_kind)->title)};
    plot_add_series(plot, (SeriesStyle){labels[swept], (Pen)swept, mark_of(swept), .most_marks = 14});
    for (const SweepRow *row = sweep->rows; row < sweep->rows + sweep->n_rows; row++) {
        const Norms *norms = &row->summary.norms;
        const double values[N_SWEPT] = {norms->l2_error, norms->h1_error, norms->max_jump, row->distance};
        plot_add_point(plot, row->j_min, values[swept]);
    }
}

/* Where the two errors level off. */
static void add_fem_errors(Plot *plot, const Sweep *sweep)
{
    plot_add_series(plot,
                    (SeriesStyle){_("Errors of plain FEM"), PEN_INK, .is_dashed = true, .weight = 0.55});
    for (Norm norm = NORM_L2; norm <= NORM_H1 && sweep->n_rows > 0; norm++) {
        const double level =
            norm == NORM_L2 ? sweep->reference.norms.l2_error : sweep->reference.norms.h1_error;
        plot_add_point(plot, sweep->rows[0].j_min, level);
        plot_add_point(plot, sweep->rows[sweep->n_rows - 1].j_min, level);
        plot_break_line(plot);
    }
}

Drawable *sweep_plot(const Sweep *sweep, double present_j_min)
{
    Plot *plot = plot_new(J_MIN_AXIS, (PlotAxis){"", true});
    const bool has_errors = sweep->reference.norms.has_errors;
    for (Swept swept = has_errors ? SWEPT_L2 : SWEPT_JUMP; swept < N_SWEPT; swept++)
        add_swept(plot, sweep, swept);
    if (has_errors && sweep->reference_kind == REFERENCE_FEM)
        add_fem_errors(plot, sweep);
    add_marker(plot, J_MIN_MARKUP, present_j_min);
    return plot_finish(plot);
}

Drawable *beta_sweep_plot(const BetaSweep *sweep, double present_beta)
{
    Plot *plot =
        plot_new((PlotAxis){"<i>β</i>", true}, (PlotAxis){_("Distance from the flat solution"), true});
    plot_add_series(plot, (SeriesStyle){sweep->fill_holes ? _("Vertex holes filled") : _("Vertex holes open"),
                                        .mark = MARK_CIRCLE, .most_marks = 24, .slope = 1});
    for (int i = 0; i < sweep->n_rows; i++)
        plot_add_point(plot, sweep->rows[i].beta, sweep->rows[i].flat_distance);
    add_marker(plot, "<i>β</i>", present_beta);
    return plot_finish(plot);
}
