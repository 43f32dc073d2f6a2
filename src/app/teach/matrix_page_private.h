/* Private to the Matrix page. matrix_page.c follows the solution and matrix_picking.c the user; both have
 * matrix_display.c show the result. */
#pragma once

#include "app/teach/condition_run.h"
#include "app/teach/matrix_marks.h"
#include "app/teach/teach.h"
#include "render/scene/scene_cache.h"

#define FDG_TYPE_MATRIX_PAGE (fdg_matrix_page_get_type())
G_DECLARE_FINAL_TYPE(FdgMatrixPage, fdg_matrix_page, FDG, MATRIX_PAGE, GtkBox)

struct _FdgMatrixPage {
    GtkBox parent_instance;
    GtkPaned *matrix_panes;
    GtkWidget *basis_controls;
    GtkDropDown *numbering;
    GtkSpinButton *node;
    GtkRange *basis_thickness;
    FdgCanvas *matrix_canvas, *node_canvas, *basis_canvas, *condition_canvas;
    GtkLabel *entry_words, *matrix_size, *non_zeros, *fill, *condition;
    GtkWidget *matrix_numbers, *penalty_bar;
    FdgSession *session;

    JobSlot *slot;
    ConditionRun *conditions;
    SceneCache *mesh_cache;
    Solution *requested;
    PickedEntry picked;  /* its matrix is NULL until there is one */
    MatrixChoice wanted; /* by a lesson's step, for the next matrix */
    bool has_wanted;
    Camera matrix_camera, mesh_camera, basis_camera;
};

static inline bool has_entries(const FdgMatrixPage *self)
{
    return self->picked.matrix && self->picked.matrix->size > 0;
}

void matrix_page_show_matrix(FdgMatrixPage *self);
void matrix_page_show_mesh(FdgMatrixPage *self);
void matrix_page_show_basis(FdgMatrixPage *self);
void matrix_page_show_figures(FdgMatrixPage *self);
/* Both are nodes. */
void matrix_page_pick(FdgMatrixPage *self, int row, int column);

void matrix_picking_bind(FdgMatrixPageClass *class);
void matrix_picking_attach(FdgMatrixPage *self);
