#include "app/tools/tool.h"

#include "app/state/changes.h"
#include "app/state/settings.h"
#include "base/number.h"
#include "model/edit/edit_document.h"
#include "render/picture/views.h"
#include "render/scene/pick.h"

#include <glib/gi18n.h>

double tool_reach(const ToolContext *context)
{
    const double on_the_page = 9;
    return context->is_typed ? 0 : on_the_page * projection_unit(&context->projection);
}

/* Through decimal, so that three steps of 0.1 are the 0.3 that one would type. */
static double on_grid(double value, double spacing)
{
    return g_ascii_strtod(number_short(round(value / spacing) * spacing, 14).text, NULL) + 0.0;
}

Vec3 tool_point_on_grid(const ToolContext *context)
{
    const double spacing = context->options.grid_spacing;
    if (context->is_typed || !context->options.snaps_to_grid)
        return context->point;
    return vec3(on_grid(context->point.x, spacing), on_grid(context->point.y, spacing), 0);
}

Vec3 tool_snapped_point(const ToolContext *context)
{
    const Vec3 on_grid_point = tool_point_on_grid(context);
    int vertex = cell_index_nearest_vertex(context->index, context->point, tool_reach(context));
    if (vertex == NONE)
        vertex = cell_index_nearest_vertex(context->index, on_grid_point, tool_reach(context) / 100);
    return vertex == NONE ? on_grid_point : context->document->mesh->points[vertex];
}

GArray *tool_brushed_cells(const ToolContext *context)
{
    const Point from = context->is_pressed ? context->before : context->at;
    if (context->document->mesh->dim == 3)
        return pick_cells_along(context->surface, from, context->at, context->options.brush_radius);
    return cell_index_near_segment(context->index, unproject(&context->projection, from), context->point,
                                   context->options.brush_radius * projection_unit(&context->projection));
}

void tool_mark_brush(ToolContext *context)
{
    const Mesh *mesh = context->document->mesh;
    marks_set_ring(context->marks, context->at, context->options.brush_radius);
    if (mesh->dim == 3 || context->is_pressed)
        return;
    const guint most_worth_lighting = 600;
    g_autoptr(GArray) cells = tool_brushed_cells(context);
    for (guint i = 0; cells->len <= most_worth_lighting && i < cells->len; i++)
        marks_add_simplex(context->marks, TONE_PROPOSED,
                          mesh_cell_simplex(mesh, g_array_index(cells, int, i)));
}

void tool_set_hint(ToolContext *context, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_string_vprintf(context->message, format, arguments);
    va_end(arguments);
    context->is_refusal = false;
}

void tool_refuse(ToolContext *context, const char *reason)
{
    g_string_assign(context->message, reason);
    context->is_refusal = true;
}

void tool_explain_no_change(ToolContext *context, const char *reason)
{
    const bool is_empty = context->document->mesh->n_cells == 0;
    session_show_message(context->session, MESSAGE_TOAST, "%s",
                         is_empty ? _("The mesh is empty. Draw a first cell.") : reason);
}

void tool_explain_miss(ToolContext *context)
{
    tool_explain_no_change(context, _("There is no cell here."));
}

bool tool_preview_edit(ToolContext *context, const CellIndex *index, const Edit *edit)
{
    g_auto(EditPreview) preview = {0};
    g_autoptr(GError) error = NULL;
    const bool is_allowed = cell_index_mesh(index) == context->document->mesh
                                ? document_check_edit(context->document, index, edit, &preview, &error)
                                : edit_check(index, edit, &preview, &error);
    const Tone tone = is_allowed ? TONE_PROPOSED : TONE_REFUSED;
    const bool only_removes = !preview.added || preview.added->len == 0;
    for (guint i = 0; only_removes && preview.removed && i < preview.removed->len; i++)
        marks_add_simplex(context->marks, is_allowed ? TONE_LEAVING : TONE_REFUSED,
                          g_array_index(preview.removed, Simplex, i));
    for (guint i = 0; !only_removes && i < preview.added->len; i++)
        marks_add_simplex(context->marks, tone, g_array_index(preview.added, Simplex, i));
    if (edit->kind == EDIT_ADD_VERTEX || edit->kind == EDIT_MOVE_VERTEX)
        marks_add_dot(context->marks, tone, is_allowed ? preview.point : edit->points[0]);
    if (!is_allowed)
        tool_refuse(context, error->message);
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
        settings_copy_changed(edited, edit->base, document);
    return edited;
}

static void clear_edit(Change *change)
{
    EditChange *edit = (EditChange *)change;
    document_unref(edit->base);
    cell_index_unref(edit->index);
    g_clear_pointer(&edit->cells, g_array_unref);
}

bool tool_apply_edit(ToolContext *context, const Document *base, const CellIndex *index, const Edit *edit,
                     gconstpointer gesture)
{
    g_autoptr(GError) error = NULL;
    if (!document_check_edit(base, index, edit, NULL, &error)) {
        tool_refuse(context, error->message);
        return false;
    }
    EditChange *change = g_new0(EditChange, 1);
    *change = (EditChange){{make_edit, clear_edit, .prepare_view = hold_mesh_frame, .gesture = gesture},
                           document_ref(base),
                           cell_index_ref(index),
                           *edit};
    change->edit.cells = change->cells = edit->cells ? g_array_copy((GArray *)edit->cells) : NULL;
    session_change(context->session, &change->change);
    return true;
}
