/* Draws and changes the shapes of an outline. Gmsh meshes it again after each change. */
#include "app/tools/tool.h"

#include "app/tools/outline_marks.h"
#include "app/tools/outline_meshing.h"
#include "io/mesher/gmsh_mesher.h"
#include "mesh/edit/arrangement.h"
#include "mesh/edit/outline_snap.h"

#include <glib/gi18n.h>

typedef struct {
    GArray *path;     /* of Vec3: the shape being drawn; NULL if there is none */
    ShapeRole role;   /* of that shape, if it was switched on the way */
    bool is_freehand; /* its first point was neither typed nor put on the grid */
    Outline *dragged; /* the outline with a point on the move; NULL otherwise */
    OutlineHandle handle;
    Point pressed_at;
    bool has_moved; /* since then, by more than a hand's tremor */
} OutlineState;

static void clear(void *data)
{
    OutlineState *state = data;
    g_clear_pointer(&state->path, g_array_unref);
    outline_unref(state->dragged);
    *state = (OutlineState){0};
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
    else if (outline && !state->path && outline == context->document->outline &&
             context->document->mesh->n_cells == 0)
        tool_set_hint(context,
                      _("Nothing is left to mesh. Draw a material, or click a hole’s number to fill it."));
    if (outline)
        mark_outline(context, outline);
    if (state->dragged && !passes(context, state->dragged))
        mark_shape(context, &state->dragged->shapes[state->handle.shape], TONE_REFUSED);
    for (guint i = 0; state->path && i < state->path->len; i++) {
        marks_add_line(context->marks, TONE_PROPOSED, g_array_index(state->path, Vec3, i > 0 ? i - 1 : 0),
                       g_array_index(state->path, Vec3, i));
        marks_add_dot(context->marks, TONE_PROPOSED, g_array_index(state->path, Vec3, i));
    }
}

static Snap snap_at_pointer(const ToolContext *context, int ignored)
{
    return (Snap){present_outline(context->session), ignored, context->point, tool_point_on_grid(context),
                  tool_reach(context)};
}

/* Where the pointer puts a point of the shape at `place`, or of a new one for −1. Typed points stay. */
static Vec3 snapped_point(const ToolContext *context, const Shape *shape, int place, int point)
{
    const Snap snap = snap_at_pointer(context, place);
    return context->is_typed ? context->point : outline_snap(&snap, shape, point);
}

static Vec3 next_point(const ToolContext *context)
{
    const GArray *path = ((const OutlineState *)context->state)->path;
    const Shape so_far = {context->options.shape, path ? (int)path->len : 0,
                          path ? (Vec3 *)path->data : NULL};
    return snapped_point(context, &so_far, NONE, MIN(so_far.n_points, 1));
}

static Outline *with_path(const ToolContext *context, const GArray *path)
{
    const ShapeRole switched = ((const OutlineState *)context->state)->role;
    const ShapeRole role = switched != ROLE_AUTOMATIC ? switched : context->options.role;
    const Outline *present = present_outline(context->session);
    g_autoptr(Outline) outline = present ? outline_ref(present) : outline_new(context->options.mesh_size);
    return outline_with_shape(outline,
                              &(Shape){context->options.shape, (int)path->len, (Vec3 *)path->data, role});
}

/* What a click here would make of the path. */
typedef struct {
    GArray *path;
    bool is_complete, is_allowed;
} Step;

static Step next_step(ToolContext *context)
{
    const OutlineState *state = context->state;
    const GArray *path = state->path;
    const Vec3 point = next_point(context), aim = tool_point_on_grid(context),
               first = g_array_index(path, Vec3, 0), last = g_array_index(path, Vec3, path->len - 1);
    const bool is_polygon = context->options.shape == SHAPE_POLYGON;
    const bool is_at_last =
        fmin(vec3_distance(point, last), vec3_distance(aim, last)) <= tool_reach(context) / 2;
    const bool closes =
        is_polygon && path->len >= 3 &&
        (is_at_last || fmin(vec3_distance(point, first), vec3_distance(aim, first)) <= tool_reach(context));
    Step step = {g_array_copy((GArray *)path), closes || !is_polygon, false};
    if (is_at_last && !closes)
        return step;
    if (!closes)
        g_array_append_val(step.path, point);
    if (context->options.shape == SHAPE_CIRCLE && state->is_freehand && !context->is_typed &&
        step.path->len == 2) {
        const Snap snap = snap_at_pointer(context, NONE);
        outline_fit_circle(&snap, &g_array_index(step.path, Vec3, 0), &g_array_index(step.path, Vec3, 1));
    }

    if (step.is_complete) {
        g_autoptr(Outline) outline = with_path(context, step.path);
        step.is_allowed = passes(context, outline);
        const Shape *shape = &outline->shapes[outline->n_shapes - 1];
        mark_shape(context, shape, step.is_allowed ? TONE_PROPOSED : TONE_REFUSED);
        if (step.is_allowed && outline->n_shapes > 1)
            tool_set_hint(context, "%s",
                          shape->role == ROLE_HOLE ? _("This will be a hole. Shift+H makes it a material.")
                                                   : _("This will be a material. Shift+H makes it a hole."));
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
    if (!outline || !context->with_control)
        return NONE;
    const int shape = shape_with_badge_at_pointer(context, outline);
    return shape != NONE ? shape : outline_nearest_shape(outline, context->point, 2 * tool_reach(context));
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
    marks_add_dot(context->marks, TONE_PROPOSED, next_point(context));
    if (context->message->len == 0)
        tool_set_hint(context, "%s", _(ways[context->options.shape]));
}

static void offer_switch(ToolContext *context, const Shape *shape)
{
    mark_shape(context, shape, TONE_PROPOSED);
    if (shape->role == ROLE_HOLE)
        tool_set_hint(context, _("Shape %d is a hole. Click, or press Shift+H, to make it a material."),
                      shape->number);
    else
        tool_set_hint(context, _("Shape %d is a material. Click, or press Shift+H, to make it a hole."),
                      shape->number);
}

static void hover(ToolContext *context)
{
    const OutlineState *state = context->state;
    if (state->path)
        g_array_unref(next_step(context).path);
    if (state->path || state->dragged)
        return;
    const Outline *outline = present_outline(context->session);
    const int removed = shape_to_remove(context), switched = shape_with_badge_at_pointer(context, outline);
    if (removed != NONE)
        mark_shape(context, &outline->shapes[removed], TONE_REFUSED);
    else if (switched != NONE)
        offer_switch(context, &outline->shapes[switched]);
    else if (handle_in_reach(context).shape != NONE)
        tool_set_hint(
            context,
            _("Drag to change this shape, click to start another here, or Ctrl+click to remove it."));
    else
        offer_new_shape(context);
}

static void finish_shape(ToolContext *context)
{
    OutlineState *state = context->state;
    if (!state->path || state->path->len < (context->options.shape == SHAPE_POLYGON ? 3U : 2U)) {
        tool_refuse(context, _("A shape needs more points. Click them first."));
        return;
    }
    g_autoptr(Outline) outline = with_path(context, state->path);
    if (passes(context, outline)) {
        clear(state);
        outline_start_meshing(context->session, outline);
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

static ShapeRole other_role(const Shape *shape)
{
    return shape->role == ROLE_HOLE ? ROLE_MATERIAL : ROLE_HOLE;
}

static void switch_role(ToolContext *context, const Outline *outline, int shape)
{
    g_autoptr(Outline) switched = outline_with_role(outline, shape, other_role(&outline->shapes[shape]));
    if (passes(context, switched))
        outline_start_meshing(context->session, switched);
}

/* By its badge, its line or its inside; else the newest. */
static int shape_meant(const ToolContext *context, const Outline *outline)
{
    if (!context->has_pointer)
        return outline->n_shapes - 1;
    g_autoptr(Arrangement) arrangement = arrangement_new(outline, NULL);
    int shape = shape_with_badge_at_pointer(context, outline);
    if (shape == NONE)
        shape = outline_nearest_shape(outline, context->point, tool_reach(context));
    if (shape == NONE && arrangement)
        shape = arrangement_shape_at(arrangement, context->point);
    return shape != NONE ? shape : outline->n_shapes - 1;
}

static void toggle(ToolContext *context)
{
    OutlineState *state = context->state;
    const Outline *outline = present_outline(context->session);
    if (state->path) {
        g_autoptr(GArray) path = next_step(context).path;
        g_autoptr(Outline) with_new = with_path(context, path);
        state->role = other_role(&with_new->shapes[with_new->n_shapes - 1]);
    } else if (!state->dragged && outline && outline->n_shapes > 0 && gmsh_is_installed()) {
        switch_role(context, outline, shape_meant(context, outline));
    } else if (!state->dragged && gmsh_is_installed()) {
        tool_refuse(context, _("There is no shape yet to make a hole of."));
    }
}

static void start_path(OutlineState *state, Vec3 first)
{
    state->path = g_array_append_val(g_array_new(FALSE, FALSE, sizeof(Vec3)), first);
}

static void press(ToolContext *context)
{
    OutlineState *state = context->state;
    if (!gmsh_is_installed())
        return;
    const Outline *outline = present_outline(context->session);
    const int removed = shape_to_remove(context), switched = shape_with_badge_at_pointer(context, outline);
    if (state->path) {
        extend_path(context);
    } else if (removed != NONE) {
        g_autoptr(Outline) fewer = outline_without_shape(outline, removed);
        outline_start_meshing(context->session, fewer);
    } else if (switched != NONE) {
        switch_role(context, outline, switched);
    } else if (handle_in_reach(context).shape != NONE) {
        state->handle = handle_in_reach(context);
        state->dragged = outline_ref(outline);
    } else {
        start_path(state, next_point(context));
        state->is_freehand = !context->is_typed && !context->options.snaps_to_grid;
    }
    if (state->path || state->dragged) {
        state->pressed_at = context->at;
        state->has_moved = false;
    }
}

static void drag(ToolContext *context)
{
    OutlineState *state = context->state;
    const double tremor = 4;
    if (!state->path && !state->dragged)
        return;
    state->has_moved |=
        hypot(context->at.x - state->pressed_at.x, context->at.y - state->pressed_at.y) > tremor;
    if (!state->dragged || !state->has_moved)
        return;
    const OutlineHandle handle = state->handle;
    const Vec3 to = snapped_point(context, &state->dragged->shapes[handle.shape], handle.shape, handle.point);
    g_autoptr(Outline) moved = outline_with_point_moved(state->dragged, handle, to);
    SHARED_SET(outline, &state->dragged, moved);
}

/* A rectangle or a circle may be dragged out, or made with two clicks. A click on a handle starts a shape. */
static void release(ToolContext *context)
{
    OutlineState *state = context->state;
    g_autoptr(Outline) dragged = outline_ref(state->dragged);
    if (dragged && !state->has_moved) {
        const Vec3 first = dragged->shapes[state->handle.shape].points[state->handle.point];
        clear(state);
        start_path(state, first);
    } else if (dragged) {
        clear(state);
        if (passes(context, dragged))
            outline_start_meshing(context->session, dragged);
    } else if (state->path && state->has_moved && context->options.shape != SHAPE_POLYGON &&
               vec3_distance(context->point, g_array_index(state->path, Vec3, 0)) > tool_reach(context)) {
        extend_path(context);
    }
}

const Tool outline_tool = {
    "outline",
    N_("Outline"),
    N_("Draw a shape and Gmsh meshes it. Click a shape’s number to make it a material or a hole."),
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
    .toggle = toggle,
};
