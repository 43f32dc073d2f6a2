#include "app/teach/matrix_page_private.h"

#include "app/widgets/controls.h"
#include "app/widgets/navigation.h"
#include "fem/shown_numbers.h"

#include <glib/gi18n.h>

static void mark_matrix(FdgMatrixPage *self, cairo_t *cr)
{
    if (has_entries(self))
        matrix_marks_on_matrix(&self->picked, gtk_drop_down_get_selected(self->numbering),
                               &(Canvas){cr, widget_style(GTK_WIDGET(self))},
                               fdg_canvas_shown(self->matrix_canvas));
}

static void mark_mesh(FdgMatrixPage *self, cairo_t *cr)
{
    if (has_entries(self))
        matrix_marks_on_mesh(&self->picked, &(Canvas){cr, widget_style(GTK_WIDGET(self))},
                             fdg_canvas_shown(self->node_canvas));
}

static void matrix_clicked(FdgMatrixPage *self, G_GNUC_UNUSED int count, double x, double y)
{
    int row = 0, column = 0;
    if (!has_entries(self) ||
        !matrix_picture_pick(fdg_canvas_shown(self->matrix_canvas), (Point){x, y}, &row, &column) ||
        MAX(row, column) >= self->picked.matrix->size)
        return;
    const int *node_at = self->picked.matrix->orderings[gtk_drop_down_get_selected(self->numbering)].node_at;
    matrix_page_pick(self, node_at[row], node_at[column]);
}

static void mesh_clicked(FdgMatrixPage *self, G_GNUC_UNUSED int count, double x, double y)
{
    const int node =
        has_entries(self)
            ? matrix_marks_node_at(&self->picked, fdg_canvas_shown(self->node_canvas), (Point){x, y})
            : NONE;
    if (node != NONE)
        matrix_page_pick(self, node, node);
}

/* A fixed node has no row, so the next unknown in the same direction is taken. */
static void node_typed(FdgMatrixPage *self)
{
    if (!has_entries(self))
        return;
    const Matrix *matrix = self->picked.matrix;
    const FlatMesh *flat = matrix->solution->flat;
    const int typed = gtk_spin_button_get_value_as_int(self->node);
    if (typed == shown_node_number(flat, self->picked.row))
        return;
    const int *node_at = matrix->orderings[NUMBERED_BY_CELL].node_at;
    int row = 0;
    while (row + 1 < matrix->size && shown_node_number(flat, node_at[row]) < typed)
        row++;
    if (row > 0 && shown_node_number(flat, node_at[row]) > typed &&
        typed < shown_node_number(flat, self->picked.row))
        row--;
    matrix_page_pick(self, node_at[row], node_at[row]);
}

/* The owner of each camera is its canvas. */
static Camera *camera_of(GObject *canvas, FdgMatrixPage **page)
{
    FdgMatrixPage *self = *page = g_object_get_data(canvas, "matrix-page");
    return FDG_CANVAS(canvas) == self->matrix_canvas ? &self->matrix_camera
           : FDG_CANVAS(canvas) == self->node_canvas ? &self->mesh_camera
                                                     : &self->basis_camera;
}

static Camera get_camera(GObject *canvas)
{
    FdgMatrixPage *self = NULL;
    return *camera_of(canvas, &self);
}

static void set_camera(GObject *canvas, Camera camera)
{
    FdgMatrixPage *self = NULL;
    Camera *own = camera_of(canvas, &self);
    const bool is_matrix = own == &self->matrix_camera;
    if (!has_entries(self))
        return;
    const Camera held = is_matrix ? matrix_picture_camera(camera, self->picked.matrix->size) : camera;
    if (held.zoom >= camera.zoom || held.zoom != own->zoom)
        *own = held;
    (is_matrix                   ? matrix_page_show_matrix
     : own == &self->mesh_camera ? matrix_page_show_mesh
                                 : matrix_page_show_basis)(self);
}

/* About the picked entry. */
static void zoom(FdgMatrixPage *self, double factor)
{
    if (!has_entries(self))
        return;
    const int size = self->picked.matrix->size;
    const int *row_of = self->picked.matrix->orderings[gtk_drop_down_get_selected(self->numbering)].row_of;
    const Camera camera = {.zoom = fmin(self->matrix_camera.zoom * factor, CAMERA_MAX_ZOOM),
                           .pan_x = (row_of[self->picked.column] + 0.5) / size - 0.5,
                           .pan_y = 0.5 - (row_of[self->picked.row] + 0.5) / size};
    set_camera(G_OBJECT(self->matrix_canvas), camera);
}

static void zoom_in_clicked(FdgMatrixPage *self)
{
    zoom(self, 2);
}

static void zoom_out_clicked(FdgMatrixPage *self)
{
    zoom(self, 0.5);
}

static void fit_clicked(FdgMatrixPage *self)
{
    zoom(self, 0);
}

void matrix_picking_bind(FdgMatrixPageClass *class)
{
    BIND_CALLBACK(mark_matrix);
    BIND_CALLBACK(mark_mesh);
    BIND_CALLBACK(node_typed);
    BIND_CALLBACK(zoom_in_clicked);
    BIND_CALLBACK(zoom_out_clicked);
    BIND_CALLBACK(fit_clicked);
}

static void set_up_canvas(FdgMatrixPage *self, FdgCanvas *canvas, const char *title, GCallback clicked)
{
    fdg_canvas_set_title(canvas, title);
    g_object_set_data(G_OBJECT(canvas), "matrix-page", self);
    navigation_attach(canvas, (CameraHolder){get_camera, set_camera, NULL, G_OBJECT(canvas)});
    if (!clicked)
        return;
    GtkGesture *click = gtk_gesture_click_new();
    g_signal_connect_swapped(click, "released", clicked, self);
    gtk_widget_add_controller(GTK_WIDGET(canvas), GTK_EVENT_CONTROLLER(click));
}

void matrix_picking_attach(FdgMatrixPage *self)
{
    set_up_canvas(self, self->matrix_canvas, _("Matrix"), G_CALLBACK(matrix_clicked));
    set_up_canvas(self, self->node_canvas, NULL, G_CALLBACK(mesh_clicked));
    set_up_canvas(self, self->basis_canvas, _("Basis function"), NULL);
    fdg_canvas_set_title(self->condition_canvas, _("Condition number"));
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->node_canvas), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   _("Mesh"), -1);
}
