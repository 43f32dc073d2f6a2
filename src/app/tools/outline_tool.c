/* Draws and changes the shapes of an outline. Gmsh meshes it again after each change. */
#include "app/tools/tool.h"

#include "app/state/changes.h"
#include "io/mesher/gmsh_mesher.h"
#include "model/edit/edit_document.h"
#include "model/edit/shape_groups.h"

#include <glib/gi18n.h>

typedef struct {
    GArray *path;     /* of Vec3: the shape being drawn; NULL if there is none */
    Outline *dragged; /* the outline with a point on the move; NULL otherwise */
    OutlineHandle handle;
} OutlineState;

typedef struct {
    Change change;
    Outline *outline;
} Remeshing;

typedef struct {
    Change change;
    double mesh_size;
} Resizing;

/* The outline that Gmsh is working on is shown already. */
#define PENDING_KEY "pending-outline"

static Document *meshed(const Outline *outline, const Document *document, Progress *progress, GError **error)
{
    g_autoptr(MeshGroups) cells = NULL;
    g_autoptr(Mesh) mesh = gmsh_mesh_shapes(outline, &cells, progress, error);
    if (!mesh)
        return NULL;
    Document *remeshed = document_remeshed(document, outline->n_shapes > 0 ? outline : NULL, mesh);
    document_set_shape_groups(remeshed, cells);
    return remeshed;
}

static Document *remesh(const Change *change, const Document *document, Progress *progress, GError **error)
{
    return meshed(((const Remeshing *)change)->outline, document, progress, error);
}

static void clear_remeshing(Change *change)
{
    outline_unref(((Remeshing *)change)->outline);
}

static void start_meshing(FdgSession *session, const Outline *outline)
{
    Remeshing *remeshing = g_new0(Remeshing, 1);
    *remeshing =
        (Remeshing){{remesh, clear_remeshing, .prepare_view = hold_mesh_frame, .is_always_slow = true},
                    outline_ref(outline)};
    g_object_set_data_full(G_OBJECT(session), PENDING_KEY, outline_ref(outline),
                           (GDestroyNotify)outline_unref);
    session_change(session, &remeshing->change);
}

static const Outline *present_outline(FdgSession *session)
{
    if (!job_slot_is_busy(session_slot(session, TASK_CHANGING)))
        g_object_set_data(G_OBJECT(session), PENDING_KEY, NULL);
    const Outline *pending = g_object_get_data(G_OBJECT(session), PENDING_KEY);
    return pending ? pending : session_document(session)->outline;
}

static Document *resize(const Change *change, const Document *document, Progress *progress, GError **error)
{
    if (!document->outline)
        return NULL;
    g_autoptr(Outline) resized =
        outline_with_mesh_size(document->outline, ((const Resizing *)change)->mesh_size);
    return meshed(resized, document, progress, error);
}

void outline_tool_resize(FdgSession *session, double mesh_size)
{
    Resizing *resizing = g_new0(Resizing, 1);
    *resizing = (Resizing){{resize, .prepare_view = hold_mesh_frame, .is_always_slow = true}, mesh_size};
    session_change(session, &resizing->change);
}

static void clear(void *data)
{
    OutlineState *state = data;
    g_clear_pointer(&state->path, g_array_unref);
    outline_unref(state->dragged);
    *state = (OutlineState){0};
}

static void mark_shape(ToolContext *context, const Shape *shape, Tone tone)
{
    g_autoptr(GArray) line = shape_polyline(shape);
    for (guint i = 0; i < line->len; i++)
        marks_add_line(context->marks, tone, g_array_index(line, Vec3, i),
                       g_array_index(line, Vec3, (i + 1) % line->len));
    for (int k = 0; k < shape->n_points; k++)
        marks_add_dot(context->marks, tone, shape->points[k]);
}

static bool passes(ToolContext *context, const Outline *outline)
{
    g_autoptr(GError) error = NULL;
    if (outline->n_shapes == 0 ||
        (outline_check(outline, &error) && outline_check_mesh_size(outline, &error)))
        return true;
    tool_refuse(context, error->message);
    return false;
}

static void show(ToolContext *context)
{
    const OutlineState *state = context->state;
    const Outline *outline = state->dragged ? state->dragged : present_outline(context->session);
    g_autoptr(GError) error = NULL;
    if (!gmsh_check_installed(&error))
        tool_refuse(context, error->message);
    else if (!outline && !state->path && context->document->mesh->n_cells > 0)
        tool_set_hint(context, _("The first shape replaces this mesh; Undo brings it back."));
    const bool is_refused = state->dragged && !passes(context, state->dragged);
    for (int i = 0; outline && i < outline->n_shapes; i++)
        mark_shape(context, &outline->shapes[i],
                   is_refused && i == state->handle.shape ? TONE_REFUSED : TONE_STANDING);
    for (guint i = 0; state->path && i < state->path->len; i++) {
        marks_add_line(context->marks, TONE_PROPOSED, g_array_index(state->path, Vec3, i > 0 ? i - 1 : 0),
                       g_array_index(state->path, Vec3, i));
        marks_add_dot(context->marks, TONE_PROPOSED, g_array_index(state->path, Vec3, i));
    }
}

static Outline *with_path(const ToolContext *context, const GArray *path)
{
    const Outline *present = present_outline(context->session);
    g_autoptr(Outline) outline = present ? outline_ref(present) : outline_new(context->options.mesh_size);
    return outline_with_shape(outline, &(Shape){context->options.shape, (int)path->len, (Vec3 *)path->data});
}

/* What a click here would make of the path. */
typedef struct {
    GArray *path;
    bool is_complete, is_allowed;
} Step;

static Step next_step(ToolContext *context)
{
    const GArray *path = ((const OutlineState *)context->state)->path;
    const Vec3 point = tool_point_on_grid(context), first = g_array_index(path, Vec3, 0),
               last = g_array_index(path, Vec3, path->len - 1);
    const bool is_polygon = context->options.shape == SHAPE_POLYGON;
    const bool is_at_last = vec3_distance(point, last) <= tool_reach(context) / 2;
    const bool closes =
        is_polygon && path->len >= 3 && (is_at_last || vec3_distance(point, first) <= tool_reach(context));
    Step step = {g_array_copy((GArray *)path), closes || !is_polygon, false};
    if (is_at_last && !closes)
        return step;
    if (!closes)
        g_array_append_val(step.path, point);

    if (step.is_complete) {
        g_autoptr(Outline) outline = with_path(context, step.path);
        step.is_allowed = passes(context, outline);
        mark_shape(context, &outline->shapes[outline->n_shapes - 1],
                   step.is_allowed ? TONE_PROPOSED : TONE_REFUSED);
        return step;
    }
    g_autoptr(GError) error = NULL;
    step.is_allowed = outline_check_path(present_outline(context->session), (const Vec3 *)step.path->data,
                                         (int)step.path->len, false, &error);
    marks_add_line(context->marks, step.is_allowed ? TONE_PROPOSED : TONE_REFUSED, last, point);
    if (step.is_allowed)
        tool_set_hint(context, _("Click the first corner again, or press Enter, to close the polygon."));
    else
        tool_refuse(context, error->message);
    return step;
}

static int shape_to_remove(const ToolContext *context)
{
    const Outline *outline = present_outline(context->session);
    return outline && context->with_control
               ? outline_nearest_shape(outline, context->point, 2 * tool_reach(context))
               : NONE;
}

static OutlineHandle handle_in_reach(const ToolContext *context)
{
    const Outline *outline = present_outline(context->session);
    return outline && !context->is_typed ? outline_nearest_point(outline, context->point, tool_reach(context))
                                         : (OutlineHandle){NONE, NONE};
}

static void offer_new_shape(ToolContext *context)
{
    static const char *const ways[] = {
        [SHAPE_POLYGON] = N_("Click the corners of a polygon, one by one."),
        [SHAPE_RECTANGLE] = N_("Drag from one corner of a rectangle to the opposite one."),
        [SHAPE_CIRCLE] = N_("Drag from the centre of a circle to its rim."),
    };
    marks_add_dot(context->marks, TONE_PROPOSED, tool_point_on_grid(context));
    if (context->message->len == 0)
        tool_set_hint(context, "%s", _(ways[context->options.shape]));
}

static void hover(ToolContext *context)
{
    const OutlineState *state = context->state;
    if (state->path)
        g_array_unref(next_step(context).path);
    else if (state->dragged)
        return;
    else if (shape_to_remove(context) != NONE)
        mark_shape(context, &present_outline(context->session)->shapes[shape_to_remove(context)],
                   TONE_REFUSED);
    else if (handle_in_reach(context).shape != NONE)
        tool_set_hint(
            context, _("Drag to change this shape, or Ctrl+click to remove it. The mesh is then made anew."));
    else
        offer_new_shape(context);
}

static void finish_shape(ToolContext *context)
{
    OutlineState *state = context->state;
    if (!state->path || state->path->len < (context->options.shape == SHAPE_POLYGON ? 3U : 2U))
        return;
    g_autoptr(Outline) outline = with_path(context, state->path);
    if (passes(context, outline)) {
        clear(state);
        start_meshing(context->session, outline);
    }
}

static void extend_path(ToolContext *context)
{
    OutlineState *state = context->state;
    const Step step = next_step(context);
    g_array_unref(step.is_allowed ? state->path : step.path);
    if (step.is_allowed)
        state->path = step.path;
    if (step.is_allowed && step.is_complete)
        finish_shape(context);
}

static void press(ToolContext *context)
{
    OutlineState *state = context->state;
    if (!gmsh_is_installed())
        return;
    if (state->path) {
        extend_path(context);
    } else if (shape_to_remove(context) != NONE) {
        g_autoptr(Outline) fewer =
            outline_without_shape(present_outline(context->session), shape_to_remove(context));
        start_meshing(context->session, fewer);
    } else if (handle_in_reach(context).shape != NONE) {
        state->handle = handle_in_reach(context);
        state->dragged = outline_ref(present_outline(context->session));
    } else {
        const Vec3 first = tool_point_on_grid(context);
        state->path = g_array_append_val(g_array_new(FALSE, FALSE, sizeof(Vec3)), first);
    }
}

static void drag(ToolContext *context)
{
    OutlineState *state = context->state;
    if (!state->dragged)
        return;
    g_autoptr(Outline) moved =
        outline_with_point_moved(state->dragged, state->handle, tool_point_on_grid(context));
    SHARED_SET(outline, &state->dragged, moved);
}

/* A rectangle or a circle may be dragged out, or made with two clicks. */
static void release(ToolContext *context)
{
    OutlineState *state = context->state;
    g_autoptr(Outline) dragged = outline_ref(state->dragged);
    if (dragged) {
        clear(state);
        if (dragged != present_outline(context->session) && passes(context, dragged))
            start_meshing(context->session, dragged);
    } else if (state->path && context->options.shape != SHAPE_POLYGON &&
               vec3_distance(context->point, g_array_index(state->path, Vec3, 0)) > tool_reach(context)) {
        extend_path(context);
    }
}

const Tool outline_tool = {
    "outline",
    N_("Outline"),
    N_("Draw a shape and Gmsh meshes it. A shape inside another is a hole."),
    'o',
    IN_2D,
    USES_GRID | USES_SHAPES,
    false,
    sizeof(OutlineState),
    show,
    hover,
    press,
    drag,
    release,
    finish_shape,
    clear,
};
