#include "app/teach/matrix_page_private.h"

#include "app/widgets/controls.h"
#include "base/number.h"
#include "fem/shown_numbers.h"
#include "render/canvas/panels.h"
#include "render/picture/basis_picture.h"
#include "render/picture/teaching_pictures.h"
#include "render/picture/views.h"

#include <glib/gi18n.h>

void matrix_page_show_matrix(FdgMatrixPage *self)
{
    const Matrix *matrix = self->picked.matrix;
    g_autoptr(Drawable) picture =
        matrix ? matrix_picture_new(matrix, gtk_drop_down_get_selected(self->numbering), self->matrix_camera)
               : NULL;
    fdg_canvas_set_drawable(self->matrix_canvas, picture);
}

static void show_small(FdgCanvas *canvas, const Drawable *picture, const char *title)
{
    g_autoptr(Drawable) bare = picture ? bare_picture_new(picture) : NULL;
    g_autoptr(Drawable) titled = picture ? captioned_new(bare, NULL, title) : NULL;
    fdg_canvas_set_drawable(canvas, titled);
}

void matrix_page_show_mesh(FdgMatrixPage *self)
{
    const Solution *solution = self->picked.matrix ? self->picked.matrix->solution : NULL;
    View view = view_default();
    view.flat_style = FLAT_THICKENED;
    view.thickness = NODE_VIEW_THICKNESS;
    view.show_axes = view.show_velocity = false;
    view.show_numbers = true;
    view.mesh_camera = self->mesh_camera;
    g_autoptr(Drawable) mesh =
        solution ? view_of_mesh(solution->document, solution, &view, self->mesh_cache) : NULL;
    show_small(self->node_canvas, mesh, _("Click a node"));
}

void matrix_page_show_basis(FdgMatrixPage *self)
{
    g_autoptr(Drawable) basis =
        has_entries(self) ? basis_picture_new(self->picked.matrix->solution->flat, self->picked.row,
                                              gtk_range_get_value(self->basis_thickness), self->basis_camera)
                          : NULL;
    show_small(self->basis_canvas, basis, _("Basis function"));
}

void matrix_page_show_figures(FdgMatrixPage *self)
{
    const Matrix *matrix = self->picked.matrix;
    const Outcome *outcome = session_outcome(self->session);
    bool is_estimated = false;
    const Condition *condition = condition_run_latest(self->conditions, &is_estimated);
    const char *trouble =
        outcome && outcome->error ? outcome->error->message : condition_run_trouble(self->conditions);
    const bool is_stale = !matrix || matrix->solution->document != session_document(self->session);
    const bool is_known = has_entries(self) && condition && is_estimated;
    const char *unknown = has_entries(self) && !trouble ? "…" : "–";
    g_autofree char *fill =
        is_known
            ? g_strdup_printf("× %s",
                              number_pretty((double)condition->n_factor_entries / matrix->n_nonzeros, 3).text)
            : g_strdup(unknown);
    g_autofree char *words = trouble             ? g_markup_escape_text(trouble, -1)
                             : has_entries(self) ? matrix_marks_words(&self->picked)
                                                 : g_strdup("");
    gtk_label_set_text(self->matrix_size, matrix ? number_count(matrix->size).text : "–");
    gtk_label_set_text(self->non_zeros, matrix ? number_count(matrix->n_nonzeros).text : "–");
    gtk_label_set_text(self->fill, fill);
    gtk_label_set_text(self->condition, !is_known ? unknown
                                        : condition->number <= CONDITION_MOST_TRUSTED
                                            ? number_pretty(condition->number, 3).text
                                            : "> 10¹⁵");
    control_set_markup(self->entry_words, words);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->entry_words), trouble);
    control_set_class(GTK_WIDGET(self->entry_words), "error", trouble != NULL);
    gpointer parts[] = {self->matrix_numbers, self->matrix_canvas, self->node_canvas, self->basis_canvas,
                        self->condition_canvas};
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
        control_set_class(parts[i], "stale", is_stale);
}

void matrix_page_pick(FdgMatrixPage *self, int row, int column)
{
    self->picked.row = row;
    self->picked.column = column;
    self->basis_camera = basis_picture_camera(self->picked.matrix->solution->flat, row);
    gtk_spin_button_set_value(self->node, shown_node_number(self->picked.matrix->solution->flat, row));
    matrix_page_show_basis(self);
    matrix_page_show_figures(self);
    gtk_widget_queue_draw(GTK_WIDGET(self->matrix_canvas));
    gtk_widget_queue_draw(GTK_WIDGET(self->node_canvas));
}
