/* What flows in and out through each side, and is made or absorbed inside: in and out sum to the same. */
#include "app/panels/panels.h"

#include "app/panels/entry_widgets.h"
#include "app/widgets/controls.h"
#include "base/number.h"
#include "model/presets.h"

#include <glib/gi18n.h>

#define FDG_TYPE_FLOW_PANEL (fdg_flow_panel_get_type())
G_DECLARE_FINAL_TYPE(FdgFlowPanel, fdg_flow_panel, FDG, FLOW_PANEL, GtkBox)

typedef enum { COLUMN_SWATCH, COLUMN_NAME, COLUMN_AMOUNT, COLUMN_SENSE, N_COLUMNS } Column;

struct _FdgFlowPanel {
    GtkBox parent_instance;
    GtkLabel *title;
    GtkGrid *grid;
    GtkLabel *flow_doubt;
    FdgSession *session;
    int n_lines;
};

G_DEFINE_FINAL_TYPE(FdgFlowPanel, fdg_flow_panel, GTK_TYPE_BOX)

static void make_line(GtkGrid *grid, int line)
{
    GtkWidget *const cells[N_COLUMNS] = {swatch_new(),
                                         g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE,
                                                      "ellipsize", PANGO_ELLIPSIZE_END, "single-line-mode",
                                                      TRUE, NULL),
                                         g_object_new(GTK_TYPE_INSCRIPTION, "xalign", 1.0, "min-chars", 10,
                                                      "css-classes", (const char *[]){"numeric", NULL}, NULL),
                                         g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "width-chars", 3, NULL)};
    for (Column column = 0; column < N_COLUMNS; column++)
        gtk_grid_attach(grid, cells[column], (int)column, line, 1, 1);
}

/* With no problem, the line is about the inside and has no mark. */
static void add_line(FdgFlowPanel *self, const Problem *problem, int entry, const char *name, double outflow)
{
    const int line = self->n_lines++;
    if (!gtk_grid_get_child_at(self->grid, 0, line))
        make_line(self->grid, line);
    GtkWidget *cells[N_COLUMNS];
    for (Column column = 0; column < N_COLUMNS; column++)
        cells[column] = gtk_grid_get_child_at(self->grid, (int)column, line);
    if (problem)
        swatch_show(cells[COLUMN_SWATCH], problem, entry);
    gtk_widget_set_opacity(cells[COLUMN_SWATCH], problem != NULL);
    control_set_label(GTK_LABEL(cells[COLUMN_NAME]), name);
    gtk_inscription_set_text(GTK_INSCRIPTION(cells[COLUMN_AMOUNT]), number_pretty(fabs(outflow), 5).text);
    /* Translators: the sense of a flow, after its amount. */
    control_set_label(GTK_LABEL(cells[COLUMN_SENSE]), outflow > 0 ? _("out") : outflow < 0 ? _("in") : "");
    for (Column column = COLUMN_AMOUNT; column < N_COLUMNS; column++) {
        g_autofree char *id = g_strconcat(column == COLUMN_AMOUNT ? "flow:" : "sense:", name, NULL);
        if (!g_str_equal(gtk_widget_get_name(cells[column]), id))
            gtk_widget_set_name(cells[column], id);
    }
}

static void show_flows(FdgFlowPanel *self, const Outcome *outcome)
{
    const Problem *problem = outcome->document->problem;
    const Placed *placed = document_placement(outcome->document)->entries;
    const FlowBalance *flows = &outcome->flows;
    const int rest = problem_insulated_rest(problem);
    control_set_label(self->title, problem_has_convection(problem) ? _("Diffusive flow") : _("Total flow"));
    for (int i = 0; i < problem->n_entries; i++)
        if (entry_kind_is_boundary(problem->entries[i]->kind) && i != rest && placed[i].n_held > 0)
            add_line(self, problem, i, entry_where(problem->entries[i]), flows->outflows.of_entry[i]);
    if (self->n_lines == 0)
        return;
    if (boundary_has_rest(problem, document_placement(outcome->document), outcome->document->mesh))
        add_line(self, problem, rest, _("Elsewhere"), flows->outflows.of_rest);
    if (flows->source != 0)
        add_line(self, NULL, NONE, _("Source"), -flows->source);
    if (flows->absorbed != 0)
        add_line(self, NULL, NONE, _("Reaction"), flows->absorbed);
    if (flows->carried != 0)
        add_line(self, NULL, NONE, _("Convection"), flows->carried);
}

static void refresh(FdgFlowPanel *self, Changes changes)
{
    const Outcome *good = live_solver_last_good(session_solver(self->session));
    control_set_class(GTK_WIDGET(self->grid), "stale",
                      good != session_outcome(self->session) &&
                          !live_solver_keeps_up(session_solver(self->session)));
    if (good && !(changes & CHANGED_SOLUTION))
        return;
    self->n_lines = 0;
    if (good && cell_data_has_diffusion(good->solution->data->cells))
        show_flows(self, good);
    g_autofree char *doubt = good ? flow_doubts_words(good->doubts, good->document->mesh) : NULL;
    control_show_error(NULL, self->flow_doubt, doubt);
    while (gtk_grid_get_child_at(self->grid, 0, self->n_lines))
        gtk_grid_remove_row(self->grid, self->n_lines);
    gtk_widget_set_visible(GTK_WIDGET(self), self->n_lines > 0);
}

static void fdg_flow_panel_class_init(FdgFlowPanelClass *class)
{
    USE_TEMPLATE("flow_panel");
    BIND_CHILD(FdgFlowPanel, title);
    BIND_CHILD(FdgFlowPanel, grid);
    BIND_CHILD(FdgFlowPanel, flow_doubt);
}

static void fdg_flow_panel_init(FdgFlowPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *flow_panel_new(FdgSession *session)
{
    FdgFlowPanel *self = g_object_new(FDG_TYPE_FLOW_PANEL, NULL);
    self->session = session;
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
