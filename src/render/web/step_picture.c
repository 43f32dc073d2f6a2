#include "render/web/step_picture.h"

#include "model/comparison.h"
#include "render/canvas/panels.h"
#include "render/picture/basis_picture.h"
#include "render/picture/matrix_picture.h"
#include "render/picture/teaching_pictures.h"

#include <glib/gi18n.h>

bool step_fills_matrix_page(const LessonStep *step, const char *pane)
{
    return step && step->page == PAGE_MATRIX && g_strcmp0(step->pane, pane) == 0;
}

Drawable *step_matrix_new(const LessonStep *step, const Solution *solution)
{
    const MatrixChoice choice = step->matrix;
    g_autoptr(Matrix) matrix = matrix_new(solution);
    return matrix_picture_new(matrix,
                              choice.numbering == NONE ? NUMBERED_BY_CELL : (Numbering)choice.numbering,
                              matrix_picture_camera(choice.camera, matrix->size));
}

Drawable *step_basis_new(const LessonStep *step, const FlatMesh *flat, const View *view)
{
    if (flat->n_unknowns == 0)
        return NULL;
    const int row = step->matrix.row;
    const int node = row != NONE && row < flat->n_unknowns ? row : basis_picture_first_node(flat);
    return basis_picture_new(flat, node, view->flat_style == FLAT_THICKENED ? view->thickness : 0,
                             basis_picture_camera(flat, node));
}

Solution *step_cut_reference(const Solution *solution, Progress *progress)
{
    if (solution->document->seams)
        return NULL;
    g_autoptr(Document) plain = comparison_document(solution->document, COMPARE_FEM);
    return solve(plain, solution, progress, NULL);
}

Drawable *step_cut_beside(Drawable *picture, const Solution *solution, const Solution *fem, Focus line)
{
    g_autoptr(LineCut) cut = line_cut_new(solution, fem, line.from, line.to);
    g_autoptr(Drawable) plot =
        cut->n_pieces > 0 ? line_cut_plot(cut) : notice_new(_("The line misses the mesh."));
    return panels_new((Drawable *[]){picture, plot}, 2, 1);
}
