#include "app/panels/panels.h"

#include "app/widgets/controls.h"
#include "base/number.h"
#include "model/comparison.h"
#include "model/solve/summary.h"

#include <glib/gi18n.h>

typedef enum {
    LINE_UNKNOWNS,
    LINE_FEM_UNKNOWNS,
    LINE_DG_UNKNOWNS,
    LINE_FLAT,
    LINE_L2,
    LINE_OTHER_L2,
    LINE_H1,
    LINE_OTHER_H1,
    LINE_INTEGRAL,
    LINE_OTHER_INTEGRAL,
    LINE_RANGE,
    LINE_PECLET,
    LINE_JUMP,
    LINE_PENALTY_ERROR,
    LINE_FLAT_DISTANCE,
    LINE_TIME,
    N_LINES,
} Line;

static const struct {
    const char *id;
    const char *title; /* NULL: that of the comparison */
    bool is_aside;
} lines[N_LINES] = {
    [LINE_UNKNOWNS] = {"unknowns", N_("Unknowns")},
    [LINE_FEM_UNKNOWNS] = {"fem_unknowns", N_("if all FEM"), true},
    [LINE_DG_UNKNOWNS] = {"dg_unknowns", N_("if all DG"), true},
    [LINE_FLAT] = {"flat_elements", N_("Flat elements")},
    [LINE_L2] = {"l2_error", N_("L² error")},
    [LINE_OTHER_L2] = {"other_l2_error", NULL, true},
    [LINE_OTHER_H1] = {"other_h1_error", NULL, true},
    [LINE_OTHER_INTEGRAL] = {"other_integral", NULL, true},
    [LINE_H1] = {"h1_error", N_("Broken H¹ error")},
    [LINE_INTEGRAL] = {"integral", N_("Integral")},
    [LINE_RANGE] = {"range", N_("Range")},
    [LINE_PECLET] = {"peclet", N_("Cell Péclet")},
    [LINE_JUMP] = {"max_jump", N_("Largest jump")},
    [LINE_PENALTY_ERROR] = {"penalty_error", N_("Penalty error")},
    [LINE_FLAT_DISTANCE] = {"flat_distance", N_("Distance from flat")},
    [LINE_TIME] = {"time", N_("Time")},
};

#define FDG_TYPE_RESULTS_PANEL (fdg_results_panel_get_type())
G_DECLARE_FINAL_TYPE(FdgResultsPanel, fdg_results_panel, FDG, RESULTS_PANEL, GtkBox)

struct _FdgResultsPanel {
    GtkBox parent_instance;
    GtkGrid *grid;
    GtkWidget *titles[N_LINES], *values[N_LINES];
    FdgSession *session;
};

G_DEFINE_FINAL_TYPE(FdgResultsPanel, fdg_results_panel, GTK_TYPE_BOX)

static void show(FdgResultsPanel *self, Line line, bool is_there, const char *text)
{
    gtk_widget_set_visible(self->titles[line], is_there);
    gtk_widget_set_visible(self->values[line], is_there);
    gtk_inscription_set_text(GTK_INSCRIPTION(self->values[line]), text);
}

static void show_comparison(FdgResultsPanel *self, const Outcome *outcome)
{
    const Norms norms = outcome->other ? outcome->other->norms : (Norms){0};
    show(self, LINE_OTHER_L2, norms.has_errors, number_pretty(norms.l2_error, 4).text);
    show(self, LINE_OTHER_H1, norms.has_errors, number_pretty(norms.h1_error, 4).text);
    show(self, LINE_OTHER_INTEGRAL, outcome->other && !norms.has_errors,
         number_pretty(norms.integral, 6).text);
    for (Line line = 0; line < N_LINES; line++)
        if (!lines[line].title)
            control_set_label(GTK_LABEL(self->titles[line]), comparison_title(outcome->comparison));
}

static void show_outcome(FdgResultsPanel *self, const Outcome *outcome)
{
    const Solution *solution = outcome->solution;
    const Mesh *mesh = solution->flat->mesh;
    const Norms *norms = &solution->norms;
    const double seconds = solution_seconds(solution);
    g_autofree char *time = seconds < 1 ? g_strdup_printf("%s ms", number_pretty(1000 * seconds, 2).text)
                                        : g_strdup_printf("%s s", number_pretty(seconds, 2).text);
    show(self, LINE_UNKNOWNS, true, number_count(solution->flat->n_unknowns).text);
    show(self, LINE_FEM_UNKNOWNS, true, number_count(outcome->fem_unknowns).text);
    show(self, LINE_DG_UNKNOWNS, true, number_count(mesh->n_cells * (mesh->dim + 1)).text);
    show(self, LINE_FLAT, true, number_count(solution->flat->n_flat).text);
    show(self, LINE_L2, norms->has_errors, number_pretty(norms->l2_error, 4).text);
    show(self, LINE_H1, norms->has_errors, number_pretty(norms->h1_error, 4).text);
    show(self, LINE_INTEGRAL, !norms->has_errors, number_pretty(norms->integral, 6).text);
    show(self, LINE_JUMP, true, number_pretty(norms->max_jump, 4).text);
    const bool has_convection = solution->peclet > 0;
    show(self, LINE_RANGE, has_convection, number_range((Range){norms->u_min, norms->u_max}, 3).text);
    show(self, LINE_PECLET, has_convection,
         isinf(solution->peclet) ? "∞" : number_pretty(solution->peclet, 3).text);
    show(self, LINE_PENALTY_ERROR, !has_convection,
         isfinite(solution->penalty_error) ? number_percent(solution->penalty_error).text : "–");
    g_autofree char *title =
        words_at_zero_width(_(lines[LINE_PENALTY_ERROR].title), solution->document->method);
    control_set_label(GTK_LABEL(self->titles[LINE_PENALTY_ERROR]), title);
    show(self, LINE_FLAT_DISTANCE, solution->thick != NULL, number_pretty(solution->flat_distance, 3).text);
    show(self, LINE_TIME, true, time);
    show_comparison(self, outcome);
}

static void refresh(FdgResultsPanel *self, Changes changes)
{
    const Outcome *good = live_solver_last_good(session_solver(self->session));
    control_set_class(GTK_WIDGET(self->grid), "stale",
                      !good || (good != session_outcome(self->session) &&
                                !live_solver_keeps_up(session_solver(self->session))));
    if (good && changes & CHANGED_SOLUTION)
        show_outcome(self, good);
    for (Line line = 0; !good && line < N_LINES; line++)
        show(self, line,
             lines[line].title && line != LINE_FLAT_DISTANCE && line != LINE_INTEGRAL && line != LINE_RANGE &&
                 line != LINE_PECLET,
             "–");
}

static void fdg_results_panel_class_init(FdgResultsPanelClass *class)
{
    USE_TEMPLATE("results_panel");
    BIND_CHILD(FdgResultsPanel, grid);
}

static void fdg_results_panel_init(FdgResultsPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (Line line = 0; line < N_LINES; line++) {
        self->titles[line] = g_object_new(
            GTK_TYPE_LABEL, "label", lines[line].title ? _(lines[line].title) : "", "xalign", 0.0, "hexpand",
            TRUE, "wrap", TRUE, "max-width-chars", 10, "margin-start", lines[line].is_aside ? 12 : 0, NULL);
        /* Unlike a label, an inscription does not lay the window out again when its text changes. */
        self->values[line] =
            g_object_new(GTK_TYPE_INSCRIPTION, "name", lines[line].id, "xalign", 1.0, "min-chars", 12, NULL);
        gtk_widget_add_css_class(self->values[line], "numeric");
        control_set_class(self->titles[line], "dim-label", lines[line].is_aside);
        control_set_class(self->values[line], "dim-label", lines[line].is_aside);
        gtk_grid_attach(self->grid, self->titles[line], 0, (int)line, 1, 1);
        gtk_grid_attach(self->grid, self->values[line], 1, (int)line, 1, 1);
    }
}

GtkWidget *results_panel_new(FdgSession *session)
{
    FdgResultsPanel *self = g_object_new(FDG_TYPE_RESULTS_PANEL, NULL);
    self->session = session;
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
