#include "app/study/study_page.h"

#include "app/state/writing.h"
#include "app/study/series_run.h"
#include "app/study/table_grid.h"
#include "app/widgets/canvas_widget.h"
#include "app/widgets/controls.h"
#include "app/widgets/file_dialog.h"
#include "app/widgets/fit_bin.h"
#include "app/widgets/paned_share.h"
#include "base/number.h"
#include "model/document_settings.h"

#include <glib/gi18n.h>

enum { LOOK_EVERY_MS = 120 };

#define FDG_TYPE_STUDY_PAGE (fdg_study_page_get_type())
G_DECLARE_FINAL_TYPE(FdgStudyPage, fdg_study_page, FDG, STUDY_PAGE, GtkBox)

struct _FdgStudyPage {
    GtkBox parent_instance;
    GtkDropDown *kind;
    GtkWidget *study_box, *exponents, *progress, *export_table, *sweep_box, *use_best;
    GtkEditable *sweep_from, *sweep_to;
    GtkSpinButton *levels;
    GtkButton *run_study;
    GtkLabel *study_error;
    FdgCanvas *study_canvas;
    GtkPaned *study_panes;
    FdgFitBin *study_table;
    FdgSession *session;

    Document *studied; /* what the results belong to */
    SeriesRun *run;
    SeriesResults *results;
    Range proposed_sweep;
    guint timer;
    bool is_showing;
};

G_DEFINE_FINAL_TYPE(FdgStudyPage, fdg_study_page, GTK_TYPE_BOX)

static void show_results(FdgStudyPage *self, const SeriesResults *results)
{
    SHARED_SET(series_results, &self->results, results);
    fdg_canvas_set_drawable(self->study_canvas, results ? results->plot : NULL);
    gtk_widget_set_sensitive(self->export_table, results != NULL);
    gtk_widget_set_visible(self->use_best, results && !isnan(results->best_p));
    g_autofree char *offer =
        g_strdup_printf(_("Use the Best: p = %s"), number_pretty(results ? results->best_p : 0, 3).text);
    gtk_button_set_label(GTK_BUTTON(self->use_best), offer);
    fdg_fit_bin_empty(self->study_table);
    for (TableDetail detail = 0; results && detail < N_TABLE_DETAILS; detail++)
        fdg_fit_bin_append(self->study_table, table_grid_new(results->table, detail, results->note));
}

static gboolean look(gpointer data)
{
    FdgStudyPage *self = data;
    g_autoptr(SeriesResults) results = series_run_take(self->run);
    if (results)
        show_results(self, results);
    gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(self->progress), series_run_fraction(self->run));
    return G_SOURCE_CONTINUE;
}

static void stop(FdgStudyPage *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_pointer(&self->run, series_run_free);
    gtk_widget_set_visible(self->progress, FALSE);
    gtk_button_set_label(self->run_study, _("Run"));
}

static void ended(GObject *owner, const GError *error)
{
    FdgStudyPage *self = FDG_STUDY_PAGE(owner);
    look(self);
    control_show_error(NULL, self->study_error, error ? error->message : NULL);
    stop(self);
}

static bool read_plan(FdgStudyPage *self, SeriesPlan *plan, GError **error)
{
    *plan = (SeriesPlan){gtk_drop_down_get_selected(self->kind),
                         .n_levels = gtk_spin_button_get_value_as_int(self->levels)};
    if (plan->kind == SERIES_PENALTY)
        return control_read_number(self->sweep_from, &plan->sweep.low, error) &&
               control_read_number(self->sweep_to, &plan->sweep.high, error);
    return plan->kind != SERIES_REFINEMENT ||
           series_plan_read_exponents(plan, gtk_editable_get_text(GTK_EDITABLE(self->exponents)), error);
}

static bool departs_from_example(FdgStudyPage *self, const SeriesPlan *plan)
{
    const Origin *origin = session_origin(self->session);
    return origin->study_exponents &&
           (plan->kind != SERIES_REFINEMENT || plan->n_levels != origin->study_levels ||
            !g_str_equal(gtk_editable_get_text(GTK_EDITABLE(self->exponents)), origin->study_exponents));
}

static void run(FdgStudyPage *self)
{
    if (!self->session || self->is_showing)
        return;
    SeriesPlan plan;
    g_autoptr(GError) error = NULL;
    const bool is_well = read_plan(self, &plan, &error);
    gtk_widget_set_visible(self->sweep_box, plan.kind == SERIES_PENALTY);
    gtk_widget_set_visible(self->study_box, plan.kind == SERIES_REFINEMENT);
    control_show_error(self->exponents, self->study_error, is_well ? NULL : error->message);
    if (!is_well)
        return;
    stop(self);
    show_results(self, NULL);
    SHARED_SET(document, &self->studied, session_document(self->session));
    if (departs_from_example(self, &plan))
        session_drop_remark(self->session);
    if (self->studied->mesh->n_cells == 0) {
        control_show_error(NULL, self->study_error,
                           _("The mesh has no cells yet. Draw some, or open a mesh."));
        return;
    }
    self->run = series_run_start(self->studied, plan, ended, G_OBJECT(self));
    self->timer = g_timeout_add(LOOK_EVERY_MS, look, self);
    gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(self->progress), 0);
    gtk_widget_set_visible(self->progress, TRUE);
    gtk_button_set_label(self->run_study, _("Cancel"));
}

static void run_or_cancel(FdgStudyPage *self)
{
    if (self->run)
        stop(self);
    else
        run(self);
}

static void use_best_clicked(FdgStudyPage *self)
{
    g_autoptr(Document) document = document_copy(session_document(self->session));
    const double p = g_ascii_strtod(number_short(self->results->best_p, 6).text, NULL);
    document->penalty = penalty_at_exponent(document->penalty, document->mesh, p);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.page", "s", "explore");
    session_edit(self->session, document, NULL, PACE_SETTLED);
}

static void run_if_stale(FdgStudyPage *self)
{
    if (!self->studied && gtk_widget_get_mapped(GTK_WIDGET(self)))
        run(self);
}

/* Unless an example says otherwise: round p = d + 2, on as many levels as take a few seconds. */
static void propose(FdgStudyPage *self)
{
    const Origin *origin = session_origin(self->session);
    const Mesh *mesh = session_document(self->session)->mesh;
    const double most_cells[] = {0, 3000, 15000, 10000};
    const int levels = 1 + (int)floor(log2(most_cells[mesh->dim] / MAX(mesh->n_cells, 1)) / mesh->dim);
    g_autofree char *usual = g_strdup_printf("%d, %d.5, %d", mesh->dim + 1, mesh->dim + 1, mesh->dim + 2);
    self->is_showing = true;
    if (origin->study_exponents)
        gtk_drop_down_set_selected(self->kind, SERIES_REFINEMENT);
    gtk_editable_set_text(GTK_EDITABLE(self->exponents),
                          origin->study_exponents ? origin->study_exponents : usual);
    gtk_spin_button_set_value(self->levels,
                              origin->study_exponents ? origin->study_levels : CLAMP(levels, 2, 6));
    self->is_showing = false;
}

void study_page_describe(GtkWidget *page, LessonStep *step)
{
    SeriesPlan plan;
    const bool is_well = read_plan(FDG_STUDY_PAGE(page), &plan, NULL);
    step->study_kind = (StudyKind)plan.kind;
    if (is_well && plan.kind == SERIES_PENALTY)
        step->sweep = plan.sweep;
    if (!is_well || plan.kind != SERIES_REFINEMENT)
        return;
    g_autoptr(GString) exponents = g_string_new(NULL);
    for (int i = 0; i < plan.n_exponents; i++)
        g_string_append_printf(exponents, i > 0 ? ", %s" : "%s", number_exact(plan.exponents[i]).text);
    step->study_exponents = g_intern_string(exponents->str);
    step->study_levels = plan.n_levels;
}

void study_page_set_up(GtkWidget *page, const LessonStep *step)
{
    FdgStudyPage *self = FDG_STUDY_PAGE(page);
    const bool has_sweep = !isnan(step->sweep.low);
    if (step->page != PAGE_STUDY ||
        (gtk_drop_down_get_selected(self->kind) == step->study_kind && !has_sweep))
        return;
    self->is_showing = true;
    gtk_drop_down_set_selected(self->kind, step->study_kind);
    if (has_sweep) {
        gtk_editable_set_text(self->sweep_from, number_exact(step->sweep.low).text);
        gtk_editable_set_text(self->sweep_to, number_exact(step->sweep.high).text);
    }
    self->is_showing = false;
    run(self);
}

/* A sweep covers the slider's range. One that the user has typed stays until that changes. */
static void propose_sweep(FdgStudyPage *self, Changes changes)
{
    const Range range = live_solver_slider_range(session_solver(self->session)), old = self->proposed_sweep;
    if (!(changes & CHANGED_PROJECT) && range.low == old.low && range.high == old.high)
        return;
    self->proposed_sweep = range;
    gtk_editable_set_text(self->sweep_from, number_short(range.low, 6).text);
    gtk_editable_set_text(self->sweep_to, number_short(range.high, 6).text);
}

/* A study sets its own exponents, so the slider does not outdate it. */
static bool still_holds(FdgStudyPage *self, const Document *now)
{
    const Document *then = self->studied;
    const bool is_study = gtk_drop_down_get_selected(self->kind) == SERIES_REFINEMENT;
    return then == now || (is_study && documents_differ_only_in_j_min(then, now));
}

static void refresh(FdgStudyPage *self, Changes changes)
{
    if (changes & CHANGED_PROJECT)
        propose(self);
    propose_sweep(self, changes);
    if (self->studied && (changes & CHANGED_PROJECT || !still_holds(self, session_document(self->session)))) {
        stop(self);
        show_results(self, NULL);
        g_clear_pointer(&self->studied, document_unref);
    }
    if (!(changes & CHANGED_PROJECT) || session_origin(self->session)->study_exponents)
        run_if_stale(self);
}

typedef struct {
    Writing writing;
    SeriesResults *results;
} TableWriting;

static bool write_table(const Writing *writing, G_GNUC_UNUSED Progress *progress, GError **error)
{
    return table_write(((const TableWriting *)writing)->results->table, writing->path, error);
}

static void clear_table(Writing *writing)
{
    series_results_unref(((TableWriting *)writing)->results);
}

static void export_to(GtkWidget *page, const char *path)
{
    FdgStudyPage *self = FDG_STUDY_PAGE(page);
    const SeriesResults *results = g_object_get_data(G_OBJECT(page), "exported");
    TableWriting *table = g_new0(TableWriting, 1);
    *table = (TableWriting){{.write = write_table, .clear = clear_table}, series_results_ref(results)};
    session_write(self->session, &table->writing, path);
}

/* An edit that ends while the dialog is up takes the results away, so they are kept. */
static void export_clicked(FdgStudyPage *self)
{
    g_object_set_data_full(G_OBJECT(self), "exported", series_results_ref(self->results),
                           (GDestroyNotify)series_results_unref);
    g_autofree char *stem = session_file_stem(self->session);
    file_dialog_ask(GTK_WIDGET(self),
                    (FileQuestion){_("Export the Table"), stem, (const char *[]){".csv", ".tex", NULL}},
                    export_to);
}

static void fdg_study_page_dispose(GObject *object)
{
    FdgStudyPage *self = FDG_STUDY_PAGE(object);
    self->is_showing = true;
    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_pointer(&self->run, series_run_free);
    g_clear_pointer(&self->results, series_results_unref);
    g_clear_pointer(&self->studied, document_unref);
    G_OBJECT_CLASS(fdg_study_page_parent_class)->dispose(object);
}

static void fdg_study_page_class_init(FdgStudyPageClass *class)
{
    G_OBJECT_CLASS(class)->dispose = fdg_study_page_dispose;
    g_type_ensure(FDG_TYPE_FIT_BIN);
    USE_TEMPLATE("study_page");
    BIND_CHILD(FdgStudyPage, study_panes);
    BIND_CHILD(FdgStudyPage, kind);
    BIND_CHILD(FdgStudyPage, study_box);
    BIND_CHILD(FdgStudyPage, exponents);
    BIND_CHILD(FdgStudyPage, levels);
    BIND_CHILD(FdgStudyPage, run_study);
    BIND_CHILD(FdgStudyPage, progress);
    BIND_CHILD(FdgStudyPage, export_table);
    BIND_CHILD(FdgStudyPage, study_error);
    BIND_CHILD(FdgStudyPage, study_canvas);
    BIND_CHILD(FdgStudyPage, study_table);
    BIND_CHILD(FdgStudyPage, sweep_box);
    BIND_CHILD(FdgStudyPage, sweep_from);
    BIND_CHILD(FdgStudyPage, sweep_to);
    BIND_CHILD(FdgStudyPage, use_best);
    BIND_CALLBACK(use_best_clicked);
    BIND_CALLBACK(run);
    BIND_CALLBACK(run_or_cancel);
    BIND_CALLBACK(run_if_stale);
    BIND_CALLBACK(export_clicked);
}

static void fdg_study_page_init(FdgStudyPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    fdg_canvas_set_title(self->study_canvas, _("Convergence"));
    paned_set_share(self->study_panes, 0.52);
    fdg_fit_bin_set_scales(self->study_table, 0.9, 1.25);
}

void study_page_set_plain(GtkWidget *page, bool is_plain)
{
    fdg_fit_bin_set_scales(FDG_STUDY_PAGE(page)->study_table, is_plain ? 0.56 : 0.9, 1.25);
}

GtkWidget *study_page_new(FdgSession *session)
{
    FdgStudyPage *self = g_object_new(FDG_TYPE_STUDY_PAGE, NULL);
    self->session = session;
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
