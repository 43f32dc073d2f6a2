#include "render/picture/teaching_pictures.h"

#include "model/comparison.h"
#include "render/plot/plot.h"

#include <glib/gi18n.h>

static void add_exact(Plot *plot, const LineCut *cut)
{
    const double samples_on_line = 300, length = vec3_distance(cut->from, cut->to);
    plot_add_series(
        plot, (SeriesStyle){comparison_title(COMPARE_EXACT), PEN_FAINT, .is_dashed = true, .weight = 0.7});
    for (int i = 0; i < cut->n_pieces; i++) {
        const double start = cut->pieces[i].distance[0], span = cut->pieces[i].distance[1] - start;
        const int count = (int)ceil(samples_on_line * span / length);
        if (!line_cut_goes_on(cut, i))
            plot_break_line(plot);
        for (int k = line_cut_goes_on(cut, i); k <= count; k++) {
            const double distance = start + span * k / count;
            plot_add_point(plot, distance, formula_at(cut->exact, line_cut_point(cut, distance)));
        }
    }
}

static bool jumps_before(const LineCut *cut, int i)
{
    const CutPiece *piece = &cut->pieces[i];
    const double round_off = 1e-11;
    return line_cut_goes_on(cut, i) && fabs(piece->value[0] - piece[-1].value[1]) >
                                           round_off * (fabs(piece->value[0]) + fabs(piece->value[1]));
}

static void add_pieces(Plot *plot, const LineCut *cut, bool is_fem, SeriesStyle style)
{
    plot_add_series(plot, style);
    for (int i = 0; i < cut->n_pieces; i++) {
        const CutPiece *piece = &cut->pieces[i];
        if (!line_cut_goes_on(cut, i) || (!is_fem && jumps_before(cut, i)))
            plot_break_line(plot);
        for (int end = 0; end < 2; end++)
            plot_add_point(plot, piece->distance[end], (is_fem ? piece->fem_value : piece->value)[end]);
    }
}

Drawable *line_cut_plot(const LineCut *cut)
{
    Plot *plot =
        plot_new((PlotAxis){_("Distance along the line"), .range = {0, vec3_distance(cut->from, cut->to)}},
                 (PlotAxis){"<i>u</i>"});
    if (cut->exact)
        add_exact(plot, cut);
    if (cut->n_pieces > 0 && !isnan(cut->pieces[0].fem_value[0]))
        add_pieces(plot, cut, true,
                   (SeriesStyle){comparison_title(COMPARE_FEM), 2, .weight = 0.7, .may_run_off = true});
    for (int i = 0, count = 0; i < cut->n_pieces; i++) {
        if (!jumps_before(cut, i))
            continue;
        if (count++ == 0)
            plot_add_series(plot, (SeriesStyle){_("Jump"), PEN_FLAT, .weight = 1.1});
        plot_break_line(plot);
        plot_add_point(plot, cut->pieces[i].distance[0], cut->pieces[i - 1].value[1]);
        plot_add_point(plot, cut->pieces[i].distance[0], cut->pieces[i].value[0]);
    }
    add_pieces(plot, cut, false, (SeriesStyle){"<i>u<sub>h</sub></i>", 0, .weight = 1.5});
    return plot_finish(plot);
}

static double trusted(const Condition *condition)
{
    return condition->number <= CONDITION_MOST_TRUSTED ? condition->number : NAN;
}

Drawable *condition_plot(const GArray *curve, const Condition *present)
{
    Plot *plot = plot_new(J_MIN_AXIS, (PlotAxis){_("Condition number"), true});
    plot_add_series(plot, (SeriesStyle){NULL, 0});
    for (guint i = 0; i < curve->len; i++)
        plot_add_point(plot, g_array_index(curve, Condition, i).j_min,
                       trusted(&g_array_index(curve, Condition, i)));
    if (present) {
        plot_add_series(plot, (SeriesStyle){NULL, PEN_FLAT, MARK_DIAMOND});
        plot_add_point(plot, present->j_min, trusted(present));
        plot_add_marker(plot, present->j_min, _("now"));
    }
    return plot_finish(plot);
}

typedef struct {
    Drawable drawable;
    Drawable *inner;
} BarePicture;

static void draw_bare(const Drawable *drawable, Canvas *canvas, Rect area)
{
    canvas->style.hides_legend = canvas->style.hides_colour_bar = true;
    drawable_draw(((const BarePicture *)drawable)->inner, canvas, area);
}

static void clear_bare(Drawable *drawable)
{
    drawable_unref(((BarePicture *)drawable)->inner);
}

Drawable *bare_picture_new(const Drawable *inner)
{
    BarePicture *picture = g_atomic_rc_box_new0(BarePicture);
    *picture = (BarePicture){{draw_bare, clear_bare}, drawable_ref(inner)};
    return &picture->drawable;
}
