#include "app/teach/matrix_page_private.h"

#include "app/panels/panels.h"
#include "app/widgets/controls.h"
#include "app/widgets/paned_share.h"
#include "fem/thick/thicken.h"
#include "render/picture/basis_picture.h"
#include "render/picture/teaching_pictures.h"

G_DEFINE_FINAL_TYPE(FdgMatrixPage, fdg_matrix_page, GTK_TYPE_BOX)

static void show_conditions(GObject *owner)
{
    FdgMatrixPage *self = FDG_MATRIX_PAGE(owner);
    bool is_current = false;
    const Condition *latest = condition_run_latest(self->conditions, &is_current);
    const GArray *curve = condition_run_curve(self->conditions);
    g_autoptr(Drawable) plot =
        has_entries(self) && curve->len > 1 ? condition_plot(curve, is_current ? latest : NULL) : NULL;
    fdg_canvas_set_drawable(self->condition_canvas, plot);
    matrix_page_show_figures(self);
}

static void take_wanted(FdgMatrixPage *self)
{
    const MatrixChoice wanted = self->wanted;
    self->has_wanted = false;
    self->matrix_camera = matrix_picture_camera(wanted.camera, self->picked.matrix->size);
    if (wanted.row != NONE && MAX(wanted.row, wanted.column) < self->picked.matrix->size)
        matrix_page_pick(self, wanted.row, wanted.column);
}

/* Takes over `points`. */
static void set_matrix(FdgMatrixPage *self, const Matrix *matrix, Vec3 *points, int first_node)
{
    const bool is_new = !matrix || !self->picked.matrix ||
                        matrix->solution->flat->painting != self->picked.matrix->solution->flat->painting;
    g_clear_pointer(&self->picked.matrix, matrix_unref);
    gtk_spin_button_set_range(self->node, 0, matrix ? MAX(matrix->solution->flat->n_nodes - 1, 0) : 0);
    g_free(self->picked.points);
    self->picked.matrix = matrix_ref(matrix);
    self->picked.points = points;
    condition_run_follow(self->conditions, matrix ? matrix->solution : NULL);
    if (is_new)
        self->matrix_camera = self->mesh_camera = camera_default();
    if (is_new && has_entries(self))
        matrix_page_pick(self, first_node, first_node);
    else if (is_new)
        matrix_page_show_basis(self);
    if (self->has_wanted && has_entries(self))
        take_wanted(self);
    matrix_page_show_matrix(self);
    matrix_page_show_mesh(self);
    show_conditions(G_OBJECT(self));
}

typedef struct {
    Job job;
    FdgMatrixPage *page;
    Solution *solution;
    Matrix *matrix;
    Vec3 *points;
    int first_node;
} MatrixJob;

static void run_matrix(Job *job)
{
    MatrixJob *self = (MatrixJob *)job;
    const FlatMesh *flat = self->solution->flat;
    self->matrix = matrix_new(self->solution);
    self->points = self->solution->points ? g_memdup2(self->solution->points, flat->n_nodes * sizeof(Vec3))
                                          : thickened_points(flat, NODE_VIEW_THICKNESS);
    self->first_node = basis_picture_first_node(flat);
}

static void finish_matrix(Job *job)
{
    MatrixJob *self = (MatrixJob *)job;
    set_matrix(self->page, self->matrix, g_steal_pointer(&self->points), self->first_node);
}

static void clear_matrix(Job *job)
{
    MatrixJob *self = (MatrixJob *)job;
    solution_unref(self->solution);
    matrix_unref(self->matrix);
    g_free(self->points);
}

/* A hidden page holds nothing, so it costs no memory and offers no old picture for export. */
static void forget(FdgMatrixPage *self)
{
    job_slot_cancel(self->slot);
    g_clear_pointer(&self->requested, solution_unref);
    set_matrix(self, NULL, NULL, 0);
    g_clear_pointer(&self->mesh_cache, scene_cache_free);
}

static void update(FdgMatrixPage *self)
{
    const Solution *solution = session_solution(self->session);
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    if (!solution && self->requested)
        forget(self);
    if (solution && !self->requested)
        self->mesh_cache = scene_cache_new();
    if (solution != self->requested) {
        SHARED_SET(solution, &self->requested, solution);
        MatrixJob *job = g_new0(MatrixJob, 1);
        *job = (MatrixJob){{.run = run_matrix, .finish = finish_matrix, .clear = clear_matrix},
                           self,
                           solution_ref(solution)};
        job_slot_submit(self->slot, &job->job, JOB_WAITS);
    }
    matrix_page_show_figures(self);
}

static void refresh(FdgMatrixPage *self, Changes changes)
{
    if (changes & CHANGED_PROJECT)
        self->has_wanted = false;
    update(self);
}

static void fdg_matrix_page_finalize(GObject *object)
{
    job_slot_free(FDG_MATRIX_PAGE(object)->slot);
    condition_run_free(FDG_MATRIX_PAGE(object)->conditions);
    G_OBJECT_CLASS(fdg_matrix_page_parent_class)->finalize(object);
}

static void fdg_matrix_page_class_init(FdgMatrixPageClass *class)
{
    G_OBJECT_CLASS(class)->finalize = fdg_matrix_page_finalize;
    USE_TEMPLATE("teach/matrix_page");
    BIND_CHILD(FdgMatrixPage, matrix_panes);
    BIND_CHILD(FdgMatrixPage, basis_controls);
    BIND_CHILD(FdgMatrixPage, numbering);
    BIND_CHILD(FdgMatrixPage, node);
    BIND_CHILD(FdgMatrixPage, basis_thickness);
    BIND_CHILD(FdgMatrixPage, matrix_canvas);
    BIND_CHILD(FdgMatrixPage, node_canvas);
    BIND_CHILD(FdgMatrixPage, basis_canvas);
    BIND_CHILD(FdgMatrixPage, condition_canvas);
    BIND_CHILD(FdgMatrixPage, entry_words);
    BIND_CHILD(FdgMatrixPage, matrix_size);
    BIND_CHILD(FdgMatrixPage, non_zeros);
    BIND_CHILD(FdgMatrixPage, fill);
    BIND_CHILD(FdgMatrixPage, condition);
    BIND_CHILD(FdgMatrixPage, matrix_numbers);
    BIND_CALLBACK(update);
    BIND_CALLBACK(forget);
    BIND_CALLBACK(matrix_page_show_matrix);
    BIND_CALLBACK(matrix_page_show_basis);
    matrix_picking_bind(class);
}

static void basis_shown_or_hidden(FdgMatrixPage *self)
{
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        gtk_widget_set_visible(self->basis_controls, gtk_widget_get_mapped(GTK_WIDGET(self->basis_canvas)));
}

static void fdg_matrix_page_init(FdgMatrixPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->slot = job_slot_new(NULL);
    self->conditions = condition_run_new(show_conditions, G_OBJECT(self));
    paned_set_share(self->matrix_panes, 0.6);
    g_signal_connect_object(self->basis_canvas, "map", G_CALLBACK(basis_shown_or_hidden), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    g_signal_connect_object(self->basis_canvas, "unmap", G_CALLBACK(basis_shown_or_hidden), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    control_let_shrink(self->numbering);
    matrix_picking_attach(self);
}

void matrix_page_set_plain(GtkWidget *page, bool is_plain)
{
    penalty_bar_set_plain(FDG_MATRIX_PAGE(page)->penalty_bar, is_plain);
}

void matrix_page_describe(GtkWidget *page, MatrixChoice *choice)
{
    FdgMatrixPage *self = FDG_MATRIX_PAGE(page);
    const int numbering = (int)gtk_drop_down_get_selected(self->numbering);
    if (has_entries(self))
        *choice = (MatrixChoice){self->picked.row, self->picked.column, numbering, self->matrix_camera};
}

void matrix_page_set_up(GtkWidget *page, MatrixChoice choice)
{
    FdgMatrixPage *self = FDG_MATRIX_PAGE(page);
    self->wanted = choice;
    self->has_wanted = true;
    if (choice.numbering != NONE)
        gtk_drop_down_set_selected(self->numbering, choice.numbering);
}

GtkWidget *matrix_page_new(FdgSession *session)
{
    FdgMatrixPage *self = g_object_new(FDG_TYPE_MATRIX_PAGE, NULL);
    self->session = session;
    self->penalty_bar = penalty_bar_new(session);
    gtk_box_append(GTK_BOX(self), self->penalty_bar);
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
