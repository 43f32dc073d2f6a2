#include "app/teach/teach.h"

#include "app/export/export_dialog.h"
#include "app/state/writing.h"
#include "app/widgets/controls.h"
#include "app/widgets/file_dialog.h"
#include "base/number.h"
#include "io/table/table.h"
#include "model/comparison.h"
#include "render/picture/teaching_pictures.h"

#include <glib/gi18n.h>

#define FDG_TYPE_CUT_PANEL (fdg_cut_panel_get_type())
G_DECLARE_FINAL_TYPE(FdgCutPanel, fdg_cut_panel, FDG, CUT_PANEL, GtkBox)

/* Plain FEM on the mesh of a solution, kept while only the line or the penalty moves. */
typedef struct {
    Document *document;
    Solution *fem; /* NULL if it has none */
} Reference;

struct _FdgCutPanel {
    GtkBox parent_instance;
    GtkLabel *cut_ends;
    GtkWidget *cut_figure, *cut_csv;
    FdgCanvas *cut_canvas;
    FdgSession *session;
    JobSlot *slot;
    bool is_working;
    Solution *solution; /* that `cut` is of */
    LineCut *cut;
    Reference reference;
};

G_DEFINE_FINAL_TYPE(FdgCutPanel, fdg_cut_panel, GTK_TYPE_BOX)

typedef struct {
    Job job;
    FdgCutPanel *panel;
    Solution *solution;
    Focus line;
    Reference reference;
    LineCut *cut;
    Drawable *plot;
} CutJob;

static void reference_set(Reference *reference, Reference value)
{
    SHARED_SET(document, &reference->document, value.document);
    SHARED_SET(solution, &reference->fem, value.fem);
}

static void run_cut(Job *job)
{
    CutJob *self = (CutJob *)job;
    const Document *document = self->solution->document;
    if (document->seams) {
        /* Seams are flat elements, so there is no plain FEM to show. */
        reference_set(&self->reference, (Reference){0});
    } else if (!self->reference.document ||
               !solve_differs_only_in_penalty(self->reference.document, document)) {
        g_autoptr(Document) plain = comparison_document(document, COMPARE_FEM);
        g_autoptr(Solution) fem = solve(plain, self->solution, &job->progress, NULL);
        reference_set(&self->reference, (Reference){self->solution->document, fem});
    }
    self->cut = line_cut_new(self->solution, self->reference.fem, self->line.from, self->line.to);
    self->plot = line_cut_plot(self->cut);
}

static void update(FdgCutPanel *self);

static void finish_cut(Job *job)
{
    const CutJob *done = (const CutJob *)job;
    FdgCutPanel *self = done->panel;
    self->is_working = false;
    SHARED_SET(solution, &self->solution, done->solution);
    SHARED_SET(line_cut, &self->cut, done->cut);
    reference_set(&self->reference, done->reference);
    g_autofree char *ends = g_strdup_printf("%s → %s", number_point(done->line.from, 2).text,
                                            number_point(done->line.to, 2).text);
    gtk_label_set_text(self->cut_ends, done->cut->n_pieces > 0 ? ends : _("The line misses the mesh."));
    fdg_canvas_set_drawable(self->cut_canvas, done->cut->n_pieces > 0 ? done->plot : NULL);
    update(self);
}

static void clear_cut(Job *job)
{
    CutJob *self = (CutJob *)job;
    solution_unref(self->solution);
    reference_set(&self->reference, (Reference){0});
    line_cut_unref(self->cut);
    drawable_unref(self->plot);
}

/* One job runs at a time, and the next starts from its FEM solution. */
static void update(FdgCutPanel *self)
{
    const Focus line = session_focus(self->session);
    const Solution *solution = session_solution(self->session);
    if (line.kind != FOCUS_LINE) {
        g_clear_pointer(&self->cut, line_cut_unref);
        fdg_canvas_set_drawable(self->cut_canvas, NULL);
        control_set_label(self->cut_ends, "");
        gtk_widget_set_sensitive(self->cut_figure, FALSE);
        gtk_widget_set_sensitive(self->cut_csv, FALSE);
    }
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)) || line.kind != FOCUS_LINE)
        return;
    const bool is_done = self->cut && solution == self->solution &&
                         vec3_distance(line.from, self->cut->from) == 0 &&
                         vec3_distance(line.to, self->cut->to) == 0;
    const bool is_current = is_done && solution->document == session_document(self->session);
    control_set_class(GTK_WIDGET(self->cut_canvas), "stale", !is_current);
    gtk_widget_set_sensitive(self->cut_figure, is_current && self->cut->n_pieces > 0);
    gtk_widget_set_sensitive(self->cut_csv, is_current && self->cut->n_pieces > 0);
    if (is_done || !solution || self->is_working)
        return;
    CutJob *job = g_new0(CutJob, 1);
    *job = (CutJob){
        {.run = run_cut, .finish = finish_cut, .clear = clear_cut}, self, solution_ref(solution), line};
    reference_set(&job->reference, self->reference);
    self->is_working = true;
    job_slot_submit(self->slot, &job->job, JOB_WAITS);
}

static void forget(FdgCutPanel *self)
{
    job_slot_cancel(self->slot);
    self->is_working = false;
    g_clear_pointer(&self->solution, solution_unref);
    g_clear_pointer(&self->cut, line_cut_unref);
    reference_set(&self->reference, (Reference){0});
    gtk_label_set_text(self->cut_ends, "");
    fdg_canvas_set_drawable(self->cut_canvas, NULL);
}

static void refresh(FdgCutPanel *self, G_GNUC_UNUSED Changes changes)
{
    update(self);
}

typedef struct {
    Writing writing;
    LineCut *cut;
} CutWriting;

/* Two rows for each piece, so a jump is two rows at one distance. */
static bool write_cut(const Writing *writing, G_GNUC_UNUSED Progress *progress, GError **error)
{
    static const Column columns[] = {
        {"distance", .kind = COLUMN_SIZE}, {"x", .kind = COLUMN_SIZE},   {"y", .kind = COLUMN_SIZE},
        {"cell", .kind = COLUMN_COUNT},    {"u_h", .kind = COLUMN_SIZE}, {"u_fem", .kind = COLUMN_SIZE},
        {"u_exact", .kind = COLUMN_SIZE},
    };
    const LineCut *cut = ((const CutWriting *)writing)->cut;
    g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(double));
    for (const CutPiece *piece = cut->pieces; piece < cut->pieces + cut->n_pieces; piece++)
        for (int end = 0; end < 2; end++) {
            const Vec3 point = line_cut_point(cut, piece->distance[end]);
            const double exact = cut->exact ? formula_at(cut->exact, point) : NAN;
            const double row[] = {piece->distance[end],  point.x, point.y, piece->cell, piece->value[end],
                                  piece->fem_value[end], exact};
            g_array_append_vals(cells, row, G_N_ELEMENTS(row));
        }
    g_autoptr(Table) table =
        table_new(columns, G_N_ELEMENTS(columns), (const double *)cells->data, 2 * cut->n_pieces);
    return table_write(table, writing->path, error);
}

static void clear_writing(Writing *writing)
{
    line_cut_unref(((CutWriting *)writing)->cut);
}

static void export_to(GtkWidget *panel, const char *path)
{
    FdgCutPanel *self = FDG_CUT_PANEL(panel);
    const LineCut *cut = g_object_get_data(G_OBJECT(panel), "exported");
    CutWriting *writing = g_new0(CutWriting, 1);
    *writing = (CutWriting){{.write = write_cut, .clear = clear_writing}, line_cut_ref(cut)};
    session_write(self->session, &writing->writing, path);
}

/* An edit that ends while the dialog is up takes the cut away, so it is kept. */
static void csv_clicked(FdgCutPanel *self)
{
    if (!session_solution_to_export(self->session))
        return;
    g_object_set_data_full(G_OBJECT(self), "exported", line_cut_ref(self->cut),
                           (GDestroyNotify)line_cut_unref);
    g_autofree char *stem = session_file_stem(self->session);
    file_dialog_ask(GTK_WIDGET(self),
                    (FileQuestion){_("Export the Table"), stem, (const char *[]){".csv", NULL}}, export_to);
}

static void figure_clicked(FdgCutPanel *self)
{
    g_autoptr(GPtrArray) export_sources = export_sources_in(GTK_WIDGET(self), self->session);
    if (export_sources)
        export_dialog_show(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))), self->session, export_sources,
                           NULL);
}

static void close_clicked(FdgCutPanel *self)
{
    session_set_focus(self->session, (Focus){FOCUS_NOTHING});
}

static void fdg_cut_panel_finalize(GObject *object)
{
    job_slot_free(FDG_CUT_PANEL(object)->slot);
    G_OBJECT_CLASS(fdg_cut_panel_parent_class)->finalize(object);
}

static void fdg_cut_panel_class_init(FdgCutPanelClass *class)
{
    G_OBJECT_CLASS(class)->finalize = fdg_cut_panel_finalize;
    USE_TEMPLATE("teach/cut_panel");
    BIND_CHILD(FdgCutPanel, cut_ends);
    BIND_CHILD(FdgCutPanel, cut_figure);
    BIND_CHILD(FdgCutPanel, cut_csv);
    BIND_CHILD(FdgCutPanel, cut_canvas);
    BIND_CALLBACK(update);
    BIND_CALLBACK(forget);
    BIND_CALLBACK(figure_clicked);
    BIND_CALLBACK(csv_clicked);
    BIND_CALLBACK(close_clicked);
}

static void fdg_cut_panel_init(FdgCutPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->slot = job_slot_new(NULL);
    fdg_canvas_set_title(self->cut_canvas, _("Line cut"));
}

GtkWidget *cut_panel_new(FdgSession *session)
{
    FdgCutPanel *self = g_object_new(FDG_TYPE_CUT_PANEL, NULL);
    self->session = session;
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
