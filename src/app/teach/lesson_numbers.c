#include "app/teach/lesson_numbers.h"

#include "app/widgets/controls.h"
#include "base/number.h"
#include "model/comparison.h"

#include <glib/gi18n.h>

typedef enum {
    ROW_CELLS,
    ROW_UNKNOWNS,
    ROW_FEM,
    ROW_DG,
    ROW_FLAT,
    ROW_L2,
    ROW_OTHER_L2,
    ROW_H1,
    ROW_JUMP,
    ROW_FLOW,
    ROW_IMBALANCE,
    ROW_RANGE,
    ROW_PECLET,
    N_ROWS
} Row;

static const struct {
    const char *id;
    const char *title; /* NULL: that of the comparison */
    Offer offer;
    bool is_aside;
} rows[N_ROWS] = {
    [ROW_CELLS] = {"lesson_cells", N_("Cells"), OFFER_ERRORS},
    [ROW_UNKNOWNS] = {"lesson_unknowns", N_("Unknowns"), OFFER_UNKNOWNS},
    [ROW_FEM] = {"lesson_fem", N_("if all FEM"), OFFER_UNKNOWNS, true},
    [ROW_DG] = {"lesson_dg", N_("if all DG"), OFFER_UNKNOWNS, true},
    [ROW_FLAT] = {"lesson_flat", N_("Flat elements"), OFFER_UNKNOWNS},
    [ROW_L2] = {"lesson_l2", N_("L² error"), OFFER_ERRORS},
    [ROW_OTHER_L2] = {"lesson_other_l2", NULL, OFFER_ERRORS, true},
    [ROW_H1] = {"lesson_h1", N_("Broken H¹ error"), OFFER_ERRORS},
    [ROW_JUMP] = {"lesson_jump", N_("Largest jump"), OFFER_JUMP},
    [ROW_FLOW] = {"lesson_flow", N_("Total outflow"), OFFER_FLOW},
    [ROW_IMBALANCE] = {"lesson_imbalance", N_("DG imbalance"), OFFER_IMBALANCE},
    [ROW_RANGE] = {"lesson_range", N_("Range"), OFFER_RANGE},
    [ROW_PECLET] = {"lesson_peclet", N_("Cell Péclet"), OFFER_PECLET},
};

static NumberText number_of(const Outcome *outcome, Row row)
{
    const FlatMesh *flat = outcome->solution->flat;
    const Norms *norms = &outcome->solution->norms;
    const int counts[] = {[ROW_CELLS] = flat->mesh->n_cells,
                          [ROW_UNKNOWNS] = flat->n_unknowns,
                          [ROW_FEM] = outcome->fem_unknowns,
                          [ROW_DG] = flat->mesh->n_cells * (flat->mesh->dim + 1),
                          [ROW_FLAT] = flat->n_flat};
    if (row <= ROW_FLAT)
        return number_count(counts[row]);
    if (row == ROW_OTHER_L2)
        return number_pretty(outcome->other->norms.l2_error, 3);
    if (row == ROW_JUMP)
        return number_pretty(norms->max_jump, 3);
    if (row == ROW_FLOW)
        return number_pretty(solution_total_outflow(outcome->solution), 4);
    if (row == ROW_IMBALANCE)
        return flat->n_flat > 0 && isfinite(outcome->solution->dg_imbalance)
                   ? number_pretty(outcome->solution->dg_imbalance, 1)
                   : (NumberText){"–"};
    if (row == ROW_RANGE)
        return number_range((Range){norms->u_min, norms->u_max}, 3);
    if (row == ROW_PECLET)
        return isinf(outcome->solution->peclet) ? (NumberText){"∞"}
                                                : number_pretty(outcome->solution->peclet, 3);
    return norms->has_errors ? number_pretty(row == ROW_L2 ? norms->l2_error : norms->h1_error, 3)
                             : (NumberText){"–"};
}

/* The grid's first row is the rule. */
void lesson_numbers_fill(GtkGrid *grid)
{
    GtkWidget *rule =
        g_object_new(GTK_TYPE_LABEL, "name", "rule", "label", "J = max(J, J_min)", "margin-bottom", 6, NULL);
    gtk_widget_add_css_class(rule, "the-line");
    gtk_grid_attach(grid, rule, 0, -1, 2, 1);
    for (Row row = 0; row < N_ROWS; row++) {
        GtkWidget *title =
            g_object_new(GTK_TYPE_LABEL, "label", rows[row].title ? _(rows[row].title) : "", "xalign", 0.0,
                         "hexpand", TRUE, "wrap", TRUE, "margin-start", 12 * rows[row].is_aside, NULL);
        GtkWidget *value =
            g_object_new(GTK_TYPE_LABEL, "name", rows[row].id, "xalign", 1.0, "width-chars", 8, NULL);
        control_set_class(title, "dim-label", rows[row].is_aside);
        gtk_widget_add_css_class(value, rows[row].is_aside ? "dim-label" : "figure");
        gtk_grid_attach(grid, title, 0, (int)row, 1, 1);
        gtk_grid_attach(grid, value, 1, (int)row, 1, 1);
    }
}

static bool are_offered(const bool offers[N_OFFERS])
{
    for (Row row = 0; row < N_ROWS; row++)
        if (offers[rows[row].offer])
            return true;
    return offers[OFFER_RULE];
}

void lesson_numbers_show(GtkGrid *grid, const bool offers[N_OFFERS], FdgSession *session)
{
    const Outcome *good = live_solver_last_good(session_solver(session));
    gtk_widget_set_visible(gtk_grid_get_child_at(grid, 0, -1), offers[OFFER_RULE]);
    for (Row row = 0; row < N_ROWS; row++) {
        const bool is_shown = offers[rows[row].offer] &&
                              (rows[row].title || (good && good->other && good->other->norms.has_errors));
        GtkWidget *title = gtk_grid_get_child_at(grid, 0, (int)row),
                  *value = gtk_grid_get_child_at(grid, 1, (int)row);
        gtk_widget_set_visible(title, is_shown);
        gtk_widget_set_visible(value, is_shown);
        if (is_shown && !rows[row].title)
            control_set_label(GTK_LABEL(title), comparison_title(good->comparison));
        if (is_shown)
            control_set_markup(GTK_LABEL(value), good ? number_of(good, row).text : "–");
    }
    gtk_widget_set_visible(GTK_WIDGET(grid), are_offered(offers));
    control_set_class(GTK_WIDGET(grid), "stale", !good || good != session_outcome(session));
}
