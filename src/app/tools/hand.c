#include "app/tools/tool.h"

#include "app/state/changes.h"
#include "app/state/settings.h"
#include "base/number.h"
#include "model/edit/edit_document.h"
#include "render/picture/views.h"
#include "render/scene/pick.h"

double hand_reach(const Hand *hand)
{
    const double on_the_page = 9;
    return hand->is_typed ? 0 : on_the_page * projection_unit(&hand->projection);
}

/* Through decimal, so that three steps of 0.1 are the 0.3 that one would type. */
static double on_grid(double value, double spacing)
{
    return g_ascii_strtod(number_short(round(value / spacing) * spacing, 14).text, NULL) + 0.0;
}

Vec3 hand_on_grid(const Hand *hand)
{
    const double spacing = hand->options.grid_spacing;
    if (hand->is_typed || !hand->options.snaps_to_grid)
        return hand->point;
    return vec3(on_grid(hand->point.x, spacing), on_grid(hand->point.y, spacing), 0);
}

Vec3 hand_snapped(const Hand *hand)
{
    const Vec3 on_grid_point = hand_on_grid(hand);
    int vertex = cell_index_nearest_vertex(hand->index, hand->point, hand_reach(hand));
    if (vertex == NONE)
        vertex = cell_index_nearest_vertex(hand->index, on_grid_point, hand_reach(hand) / 100);
    return vertex == NONE ? on_grid_point : hand->document->mesh->points[vertex];
}

GArray *hand_brushed_cells(const Hand *hand)
{
    const Point from = hand->is_pressed ? hand->before : hand->at;
    if (hand->document->mesh->dim == 3)
        return pick_cells_along(hand->surface, from, hand->at, hand->options.brush_radius);
    return cell_index_near_segment(hand->index, unproject(&hand->projection, from), hand->point,
                                   hand->options.brush_radius * projection_unit(&hand->projection));
}

void hand_mark_brush(Hand *hand)
{
    const Mesh *mesh = hand->document->mesh;
    marks_set_ring(hand->marks, hand->at, hand->options.brush_radius);
    if (mesh->dim == 3 || hand->is_pressed)
        return;
    const guint most_worth_lighting = 600;
    g_autoptr(GArray) cells = hand_brushed_cells(hand);
    for (guint i = 0; cells->len <= most_worth_lighting && i < cells->len; i++)
        marks_add_simplex(hand->marks, TONE_PROPOSED, mesh_cell_simplex(mesh, g_array_index(cells, int, i)));
}

void hand_say(Hand *hand, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_string_vprintf(hand->message, format, arguments);
    va_end(arguments);
    hand->is_refusal = false;
}

void hand_refuse(Hand *hand, const char *reason)
{
    g_string_assign(hand->message, reason);
    hand->is_refusal = true;
}

bool hand_preview(Hand *hand, const CellIndex *index, const Edit *edit)
{
    g_auto(EditPreview) preview = {0};
    g_autoptr(GError) error = NULL;
    const bool is_allowed = cell_index_mesh(index) == hand->document->mesh
                                ? document_check_edit(hand->document, index, edit, &preview, &error)
                                : edit_check(index, edit, &preview, &error);
    const Tone tone = is_allowed ? TONE_PROPOSED : TONE_REFUSED;
    const bool only_removes = !preview.added || preview.added->len == 0;
    for (guint i = 0; only_removes && preview.removed && i < preview.removed->len; i++)
        marks_add_simplex(hand->marks, is_allowed ? TONE_LEAVING : TONE_REFUSED,
                          g_array_index(preview.removed, Simplex, i));
    for (guint i = 0; !only_removes && i < preview.added->len; i++)
        marks_add_simplex(hand->marks, tone, g_array_index(preview.added, Simplex, i));
    if (edit->kind == EDIT_ADD_VERTEX || edit->kind == EDIT_MOVE_VERTEX)
        marks_add_dot(hand->marks, tone, is_allowed ? preview.point : edit->points[0]);
    if (!is_allowed)
        hand_refuse(hand, error->message);
    return is_allowed;
}

void hold_mesh_frame(FdgSession *session)
{
    View view = *session_view(session);
    const Box box = mesh_stage(session_document(session)->mesh, &view).box;
    view.mesh_frame = (HeldFrame){true, box.low, box.high};
    session_set_view(session, &view);
}

typedef struct {
    Change change;
    Document *base;
    CellIndex *index;
    Edit edit;
    GArray *cells;
} EditChange;

static Document *make_edit(const Change *change, const Document *document, G_GNUC_UNUSED Progress *progress,
                           GError **error)
{
    const EditChange *edit = (const EditChange *)change;
    Document *edited = document_edited(edit->base, edit->index, &edit->edit, error);
    if (edited)
        settings_copy(edited, document);
    return edited;
}

static void clear_edit(Change *change)
{
    EditChange *edit = (EditChange *)change;
    document_unref(edit->base);
    cell_index_unref(edit->index);
    g_clear_pointer(&edit->cells, g_array_unref);
}

bool hand_apply(Hand *hand, const Document *base, const CellIndex *index, const Edit *edit,
                gconstpointer gesture)
{
    g_autoptr(GError) error = NULL;
    if (!document_check_edit(base, index, edit, NULL, &error)) {
        hand_refuse(hand, error->message);
        return false;
    }
    EditChange *change = g_new0(EditChange, 1);
    *change = (EditChange){{make_edit, clear_edit, .prepare_view = hold_mesh_frame, .gesture = gesture},
                           document_ref(base),
                           cell_index_ref(index),
                           *edit};
    change->edit.cells = change->cells = edit->cells ? g_array_copy((GArray *)edit->cells) : NULL;
    session_change(hand->session, &change->change);
    return true;
}
