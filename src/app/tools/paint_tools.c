/* The brushes for DG and FEM, and the pointer, which only moves the view and the front. */
#include "app/tools/tool.h"

#include "model/front.h"

#include <glib/gi18n.h>

/* Each event paints the whole way from the last one, so a fast stroke skips nothing. */
static void paint(Hand *hand, bool is_dg)
{
    const Document *document = hand->document;
    g_autoptr(GArray) cells = hand_brushed_cells(hand);
    g_autoptr(Painting) painting = NULL;
    for (guint i = 0; i < cells->len; i++) {
        const int cell = g_array_index(cells, int, i);
        if (document->painting->is_dg[cell] == is_dg)
            continue;
        if (!painting)
            painting = painting_copy(document->painting, document->mesh);
        painting_set_cell(painting, cell, is_dg);
    }
    if (!painting)
        return;
    g_autoptr(Document) painted = document_copy(document);
    document_set_painting(painted, painting);
    session_edit(hand->session, painted, hand, PACE_MOVING);
}

static void paint_dg(Hand *hand)
{
    paint(hand, true);
}

static void paint_fem(Hand *hand)
{
    paint(hand, false);
}

const Tool paint_dg_tool = {
    "paint-dg",
    N_("Paint DG"),
    N_("Drag to give cells their own nodes."),
    'd',
    IN_1D | IN_2D | IN_3D,
    USES_BRUSH,
    .begins_group = true,
    .hover = hand_mark_brush,
    .press = paint_dg,
    .drag = paint_dg,
};

const Tool paint_fem_tool = {
    "paint-fem",
    N_("Paint FEM"),
    N_("Drag to let cells share their nodes again."),
    'f',
    IN_1D | IN_2D | IN_3D,
    USES_BRUSH,
    .hover = hand_mark_brush,
    .press = paint_fem,
    .drag = paint_fem,
};

const Tool pointer_tool = {
    "pointer",
    N_("Move the view"),
    N_("Drag to pan or turn, and scroll to zoom. The middle button pans with every tool."),
    'h',
    IN_1D | IN_2D | IN_3D,
};

static void hover_front(Hand *hand)
{
    marks_add_dot(hand->marks, TONE_PROPOSED,
                  front_centre(session_view(hand->session)->front, hand->document->mesh));
}

static void drag_front(Hand *hand)
{
    const Mesh *mesh = hand->document->mesh;
    View view = *session_view(hand->session);
    view.front.centre_x = CLAMP((hand->point.x - mesh->low.x) / (mesh->high.x - mesh->low.x), 0, 1);
    if (mesh->dim > 1)
        view.front.centre_y = CLAMP((hand->point.y - mesh->low.y) / (mesh->high.y - mesh->low.y), 0, 1);
    session_set_view(hand->session, &view);
}

const Tool front_tool = {"front", NULL, N_("Drag to move the centre of the front."), .hover = hover_front,
                         .drag = drag_front};
