/* Clicks, strokes and the choice of a tool take their turn in the session's queue. They wait there until the
 * mesh, its index and its picture are ready for them. */
#include "app/tools/toolbox_private.h"

#include <glib/gi18n.h>

typedef enum {
    INPUT_PRESS,
    INPUT_DRAG,
    INPUT_RELEASE,
    INPUT_PLACE,
    INPUT_CONFIRM,
    INPUT_TOGGLE,
    INPUT_TYPE,
    INPUT_TAKE,
    INPUT_CANCEL,
    INPUT_LET_GO,
} InputKind;

typedef struct {
    Action action;
    FdgToolbox *toolbox;
    InputKind kind;
    const Tool *tool; /* to take; for a press, the front's or NULL */
    Vec3 typed;
    gunichar character;
    GArray *path; /* of Point: where the pointer was before, and then each place that it went to */
    bool with_control, has_pointer;

    /* What the user was looking at and had chosen, if the project is still this one. */
    guint project_number;
    bool has_projection;
    Projection projection;
    ToolOptions options;
} Input;

/* A refusal of the action itself stays up until the pointer moves. */
static void act(const Input *input, void (*action)(ToolContext *context), guint step)
{
    FdgToolbox *self = input->toolbox;
    ToolContext *context = &self->context;
    Surface picture;
    tool_set_hint(context, "%s", "");
    self->is_acting = true;
    if (action && toolbox_prepare_context(self)) {
        if (input->project_number == session_project_number(context->session)) {
            context->options = input->options;
            context->projection = input->has_projection ? input->projection : context->projection;
        }
        if (context->document->mesh->dim == 3) {
            picture = *context->surface;
            picture.projection = context->projection;
            context->surface = &picture;
        }
        context->before = g_array_index(input->path, Point, step - 1);
        context->with_control = input->with_control;
        context->has_pointer = input->has_pointer;
        toolbox_set_pointer(self, g_array_index(input->path, Point, step));
        context->is_typed = input->kind == INPUT_PLACE;
        if (context->is_typed)
            context->point = input->typed;
        action(context);
        context->is_typed = false;
        context->surface = NULL;
    }
    self->is_acting = false;
}

static void show_result(FdgToolbox *self)
{
    g_autofree char *refusal = self->context.is_refusal ? g_strdup(self->context.message->str) : NULL;
    toolbox_update_marks(self);
    if (refusal)
        toolbox_say(self, refusal, true);
}

static void press(const Input *input)
{
    FdgToolbox *self = input->toolbox;
    FdgSession *session = self->context.session;
    const Tool *tool = input->tool ? input->tool : self->tool;
    session_end_gesture(session);
    self->context.is_pressed = tool->drag != NULL;
    self->pressed = self->context.is_pressed ? tool : NULL;
    g_autoptr(Mesh) before = mesh_ref(session_document(session)->mesh);
    act(input, tool->press, 1);
    self->has_just_edited =
        !self->pressed && !self->context.is_refusal &&
        (session_document(session)->mesh != before || job_slot_is_busy(session_slot(session, TASK_CHANGING)));
}

static void release(const Input *input)
{
    FdgToolbox *self = input->toolbox;
    self->context.is_pressed = false;
    act(input, self->pressed->release, 1);
    self->pressed = NULL;
    session_end_gesture(self->context.session);
    if (self->context.asked.part)
        g_signal_emit_by_name(self, "asks", &self->context.asked, &g_array_index(input->path, Point, 1));
    target_clear(&self->context.asked);
}

static void take(FdgToolbox *self, const Tool *tool)
{
    if (self->n_tools_waiting == 1)
        self->last_chosen = NULL;
    if (tool == self->tool || !toolbox_can_take(self, tool))
        return;
    toolbox_reset(self, tool);
    session_end_gesture(self->context.session);
}

/* Whether the input is for a function of a tool, which needs its context. */
static bool needs_context(const Input *input)
{
    const Tool *pressed = input->toolbox->pressed;
    switch (input->kind) {
    case INPUT_PRESS:
    case INPUT_PLACE:
        return true;
    case INPUT_CONFIRM:
        return input->toolbox->tool->confirm != NULL;
    case INPUT_TOGGLE:
        return input->toolbox->tool->toggle != NULL;
    case INPUT_DRAG:
        return pressed != NULL;
    case INPUT_RELEASE:
        return pressed && pressed->release;
    default:
        return false;
    }
}

/* A pane that is not on the screen gets no new picture. */
static bool will_be_ready(const FdgToolbox *self)
{
    return index_keeper_is_busy(self->indexes) ||
           (self->canvas && gtk_widget_get_mapped(GTK_WIDGET(self->canvas)) &&
            !fdg_canvas_is_current(self->canvas));
}

static Turn begin(Action *action)
{
    Input *input = (Input *)action;
    FdgToolbox *self = input->toolbox;
    if (needs_context(input) && !toolbox_prepare_context(self)) {
        if (will_be_ready(self))
            return TURN_WAITS;
        if (input->kind == INPUT_PRESS || input->kind == INPUT_PLACE) {
            session_show_message(self->context.session, MESSAGE_TOAST,
                                 _("A click was left out, since the changed mesh was not on the screen."));
            return TURN_IS_OVER;
        }
    }
    tool_set_hint(&self->context, "%s", "");
    switch (input->kind) {
    case INPUT_PRESS:
        if (!self->pressed)
            press(input);
        break;
    case INPUT_DRAG:
        for (guint step = 1; self->pressed && step < input->path->len; step++)
            act(input, self->pressed->drag, step);
        break;
    case INPUT_RELEASE:
        if (!self->pressed)
            return TURN_IS_OVER;
        release(input);
        break;
    case INPUT_PLACE:
        act(input, self->tool->press, 1);
        break;
    case INPUT_CONFIRM:
        act(input, self->tool->confirm, 1);
        break;
    case INPUT_TOGGLE:
        act(input, self->tool->toggle, 1);
        break;
    case INPUT_TYPE:
        g_signal_emit_by_name(self, "typed", input->character);
        break;
    case INPUT_TAKE:
        take(self, input->tool);
        break;
    case INPUT_CANCEL:
        if (self->pressed)
            session_cancel_gesture(self->context.session, &self->context);
        toolbox_reset(self, self->tool);
        break;
    case INPUT_LET_GO:
        toolbox_reset(self, self->tool);
        break;
    }
    show_result(self);
    return TURN_IS_OVER;
}

static void clear(Action *action)
{
    Input *input = (Input *)action;
    FdgToolbox *self = input->toolbox;
    g_array_unref(input->path);
    self->n_waiting--;
    self->n_tools_waiting -= input->kind == INPUT_TAKE;
}

/* A stroke that waits is replayed in one turn, so that the mesh is not made anew for each of its points. */
static bool absorb(Action *action, Action *next)
{
    const Input *older = (const Input *)action, *newer = (const Input *)next;
    if (older->kind != INPUT_DRAG || newer->kind != INPUT_DRAG ||
        older->with_control != newer->with_control ||
        older->options.brush_radius != newer->options.brush_radius ||
        older->options.snaps_to_grid != newer->options.snaps_to_grid ||
        older->projection.scale != newer->projection.scale ||
        older->projection.origin.x != newer->projection.origin.x ||
        older->projection.origin.y != newer->projection.origin.y)
        return false;
    g_array_append_vals(older->path, &g_array_index(newer->path, Point, 1), newer->path->len - 1);
    return true;
}

/* A click most likely makes a step, which is then what an undo behind it takes back. */
static void foresee(const Action *action, History *history)
{
    const InputKind kind = ((const Input *)action)->kind;
    if (kind == INPUT_PRESS || kind == INPUT_PLACE || kind == INPUT_TOGGLE)
        history_record(history, history_current(history), NULL);
}

static bool is_use(InputKind kind)
{
    return kind == INPUT_PRESS || kind == INPUT_DRAG || kind == INPUT_PLACE || kind == INPUT_CONFIRM ||
           kind == INPUT_TOGGLE || kind == INPUT_TYPE;
}

static Input *input_new(FdgToolbox *self, InputKind kind)
{
    Input *input = g_new0(Input, 1);
    *input = (Input){{.begin = begin,
                      .clear = clear,
                      .absorb = absorb,
                      .foresee = foresee,
                      .outlasts_cancel = !is_use(kind)},
                     self,
                     kind,
                     .path = g_array_new(FALSE, FALSE, sizeof(Point)),
                     .with_control = self->pointer.with_control,
                     .has_pointer = self->pointer.is_inside,
                     .project_number = session_project_number(self->context.session),
                     .options = self->options};
    g_array_append_vals(input->path, (Point[]){self->pointer.at, self->pointer.at}, 2);
    input->has_projection = toolbox_projection(self, &input->projection);
    return input;
}

static void submit(Input *input)
{
    FdgToolbox *self = input->toolbox;
    if (input->kind != INPUT_RELEASE)
        self->has_waiting_use = is_use(input->kind);
    self->n_waiting++;
    session_queue(self->context.session, &input->action);
}

void toolbox_take(FdgToolbox *self, const char *name)
{
    for (const Tool *const *tool = all_tools; *tool; tool++) {
        if (!g_str_equal((*tool)->name, name))
            continue;
        Input *input = input_new(self, INPUT_TAKE);
        input->tool = *tool;
        if (toolbox_can_take(self, *tool))
            self->last_chosen = *tool;
        self->n_tools_waiting++;
        submit(input);
    }
    toolbox_update_marks(self);
}

void toolbox_set_options(FdgToolbox *self, ToolOptions options)
{
    const bool has_new_shape = options.shape != self->options.shape;
    options.brush_radius = CLAMP(options.brush_radius, BRUSH_MIN_RADIUS, BRUSH_MAX_RADIUS);
    self->options = options;
    if (has_new_shape)
        toolbox_let_go(self);
    toolbox_update_marks(self);
}

void toolbox_move(FdgToolbox *self, Point at, bool with_control)
{
    const Pointer before = self->pointer;
    const bool has_moved = at.x != before.at.x || at.y != before.at.y;
    if (before.is_inside && !has_moved && with_control == before.with_control)
        return;
    self->pointer = (Pointer){at, true, before.is_down, with_control};
    self->has_just_edited = false;
    if (!before.is_down || !has_moved) {
        toolbox_update_marks(self);
        return;
    }
    Input *input = input_new(self, INPUT_DRAG);
    g_array_index(input->path, Point, 0) = before.at;
    submit(input);
    if (self->n_waiting > 0)
        toolbox_update_marks(self);
}

void toolbox_leave(FdgToolbox *self)
{
    self->pointer.is_inside = self->pointer.is_down;
    toolbox_update_marks(self);
}

void toolbox_press(FdgToolbox *self)
{
    Input *input = input_new(self, INPUT_PRESS);
    input->tool = toolbox_is_on_front(self) ? &front_tool : NULL;
    self->pointer.is_down = true;
    submit(input);
}

void toolbox_release(FdgToolbox *self)
{
    if (!self->pointer.is_down)
        return;
    self->pointer.is_down = false;
    submit(input_new(self, INPUT_RELEASE));
}

void toolbox_place(FdgToolbox *self, Vec3 point)
{
    Input *input = input_new(self, INPUT_PLACE);
    input->typed = point;
    submit(input);
}

void toolbox_confirm(FdgToolbox *self)
{
    submit(input_new(self, INPUT_CONFIRM));
}

void toolbox_toggle(FdgToolbox *self)
{
    if (toolbox_tool(self)->toggle)
        submit(input_new(self, INPUT_TOGGLE));
    else
        session_show_message(self->context.session, MESSAGE_TOAST,
                             _("Holes and materials belong to the Outline tool."));
}

bool toolbox_type_ahead(FdgToolbox *self, gunichar character)
{
    if (!(toolbox_tool(self)->controls & ASKS_FOR_DATA) || self->n_waiting == 0 || !self->has_waiting_use)
        return false;
    Input *input = input_new(self, INPUT_TYPE);
    input->character = character;
    submit(input);
    return true;
}

bool toolbox_cancel(FdgToolbox *self)
{
    const bool is_in_use = self->n_waiting > 0 ? self->has_waiting_use : toolbox_holds_something(self);
    submit(input_new(self, INPUT_CANCEL));
    return is_in_use;
}

void toolbox_let_go(FdgToolbox *self)
{
    submit(input_new(self, INPUT_LET_GO));
}
