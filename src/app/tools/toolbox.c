#include "app/tools/toolbox.h"

#include "app/tools/index_keeper.h"
#include "model/front.h"
#include "render/views.h"

#include <glib/gi18n.h>
#include <string.h>

const Tool *const all_tools[] = {&pointer_tool, &paint_dg_tool, &paint_fem_tool, &edge_tool, &triangle_tool,
                                 &vertex_tool,  &move_tool,     &delete_tool,    &flip_tool, &refine_tool,
                                 &outline_tool, &inspect_tool,  &cut_tool,       NULL};

struct _FdgToolbox {
    GObject parent_instance;
    FdgCanvas *canvas;
    const Tool *tool;
    const Tool *pressed; /* the tool that got the press, which may be the front's */
    Hand hand;
    bool has_pointer, is_acting;
    bool
        has_just_edited; /* the same click again would be refused, which is no news until the pointer moves */
    IndexKeeper *indexes;
};

G_DEFINE_FINAL_TYPE(FdgToolbox, fdg_toolbox, G_TYPE_OBJECT)

static guint changed_signal;

/* False while the picture or the index is not yet that of the document. */
static bool ready_hand(FdgToolbox *self)
{
    Hand *hand = &self->hand;
    const View *view = session_view(hand->session);
    const Shown *shown = self->canvas ? fdg_canvas_shown(self->canvas) : NULL;
    hand->document = session_document(hand->session);
    const Mesh *mesh = hand->document->mesh;
    if (!self->pressed)
        index_keeper_follow(self->indexes, mesh);
    hand->index = index_keeper_get(self->indexes, mesh);
    if (!shown || !shown->scene || (mesh->dim == 3 && shown->scene->flat->mesh != mesh))
        return false;

    hand->surface = &shown->surface;
    hand->projection =
        projection_new(mesh_stage(mesh, view), view->mesh_camera, shown->surface.projection.viewport);
    if (!hand->is_typed)
        hand->point = unproject(&hand->projection, hand->at);
    if (mesh->dim == 1)
        hand->point.y = 0;
    return hand->index || (self->pressed && self->pressed->keeps_own_index);
}

static const Tool *tool_at_pointer(const FdgToolbox *self)
{
    const Hand *hand = &self->hand;
    const Mesh *mesh = session_document(hand->session)->mesh;
    const Front front = session_view(hand->session)->front;
    if (self->pressed)
        return self->pressed;
    if (!front.is_on || mesh->dim == 3 || !self->has_pointer || hand->projection.scale == 0)
        return self->tool;
    const Point centre = project_mesh_point(&hand->projection, front_centre(front, mesh));
    const double grip = 12;
    return hypot(centre.x - hand->at.x, centre.y - hand->at.y) < grip ? &front_tool : self->tool;
}

static void update_marks(FdgToolbox *self)
{
    Hand *hand = &self->hand;
    if (self->is_acting)
        return;
    marks_clear(hand->marks);
    hand_say(hand, "%s", "");
    if (ready_hand(self)) {
        const Tool *tool = tool_at_pointer(self);
        if (self->tool->show)
            self->tool->show(hand);
        if (tool->hover && self->has_pointer && !self->has_just_edited)
            tool->hover(hand);
    }
    g_signal_emit(self, changed_signal, 0);
}

/* A refusal of the action itself stays up until the pointer moves. */
static void act(FdgToolbox *self, void (*action)(Hand *hand))
{
    Hand *hand = &self->hand;
    hand_say(hand, "%s", "");
    self->is_acting = true;
    if (action && ready_hand(self))
        action(hand);
    self->is_acting = false;
    hand->is_typed = false;
    g_autofree char *refusal = hand->is_refusal ? g_strdup(hand->message->str) : NULL;
    update_marks(self);
    if (refusal)
        toolbox_say(self, refusal, true);
}

/* Returns whether the tool held anything. */
static bool reset_state(FdgToolbox *self, const Tool *next)
{
    const Tool *tool = self->tool;
    g_autofree void *blank = g_malloc0(tool->state_size + 1);
    const bool held_something = self->hand.state && memcmp(self->hand.state, blank, tool->state_size) != 0;
    if (self->hand.state && tool->clear)
        tool->clear(self->hand.state);
    g_free(self->hand.state);
    self->hand.state = next ? g_malloc0(next->state_size + 1) : NULL;
    self->tool = next ? next : tool;
    self->pressed = NULL;
    self->hand.is_pressed = false;
    return held_something;
}

const Tool *toolbox_tool(const FdgToolbox *self)
{
    return self->tool;
}

bool toolbox_can_take(const FdgToolbox *self, const Tool *tool)
{
    return tool->dimensions & 1U << session_document(self->hand.session)->mesh->dim;
}

void toolbox_take(FdgToolbox *self, const char *name)
{
    for (const Tool *const *tool = all_tools; *tool; tool++)
        if (g_str_equal((*tool)->name, name) && *tool != self->tool && toolbox_can_take(self, *tool)) {
            reset_state(self, *tool);
            session_end_gesture(self->hand.session);
        }
    update_marks(self);
}

ToolOptions toolbox_options(const FdgToolbox *self)
{
    return self->hand.options;
}

void toolbox_set_options(FdgToolbox *self, ToolOptions options)
{
    if (options.shape != self->hand.options.shape)
        reset_state(self, self->tool);
    options.brush_radius = CLAMP(options.brush_radius, BRUSH_MIN_RADIUS, BRUSH_MAX_RADIUS);
    self->hand.options = options;
    update_marks(self);
}

bool toolbox_wants_press(const FdgToolbox *self)
{
    return tool_at_pointer(self) != &pointer_tool;
}

void toolbox_move(FdgToolbox *self, Point at, bool with_control)
{
    Hand *hand = &self->hand;
    const bool has_moved = at.x != hand->at.x || at.y != hand->at.y;
    if (self->has_pointer && !has_moved && with_control == hand->with_control)
        return;
    hand->before = hand->at;
    hand->at = at;
    hand->with_control = with_control;
    self->has_pointer = true;
    self->has_just_edited = false;
    act(self, self->pressed && has_moved ? self->pressed->drag : NULL);
}

void toolbox_leave(FdgToolbox *self)
{
    self->has_pointer = self->pressed != NULL;
    update_marks(self);
}

void toolbox_press(FdgToolbox *self)
{
    if (self->pressed || !ready_hand(self))
        return;
    session_end_gesture(self->hand.session);
    const Tool *tool = tool_at_pointer(self);
    self->hand.is_pressed = tool->drag != NULL;
    self->pressed = self->hand.is_pressed ? tool : NULL;
    self->hand.before = self->hand.at;
    g_autoptr(Mesh) before = mesh_ref(self->hand.document->mesh);
    act(self, tool->press);
    self->has_just_edited = !self->pressed && session_document(self->hand.session)->mesh != before;
    if (self->has_just_edited)
        update_marks(self);
}

void toolbox_release(FdgToolbox *self)
{
    const Tool *tool = g_steal_pointer(&self->pressed);
    if (!tool)
        return;
    self->hand.is_pressed = false;
    act(self, tool->release);
    /* On a large mesh the stroke's last edit is still on its way, and belongs to the same step. */
    if (!job_slot_is_busy(session_slot(self->hand.session, TASK_CHANGING)))
        session_end_gesture(self->hand.session);
}

void toolbox_place(FdgToolbox *self, Vec3 point)
{
    self->hand.is_typed = true;
    self->hand.point = point;
    act(self, self->tool->press);
}

void toolbox_confirm(FdgToolbox *self)
{
    act(self, self->tool->confirm);
}

bool toolbox_cancel(FdgToolbox *self)
{
    const bool was_pressed = self->pressed != NULL;
    const bool held_something = reset_state(self, self->tool);
    if (was_pressed) {
        job_slot_cancel(session_slot(self->hand.session, TASK_CHANGING));
        session_cancel_gesture(self->hand.session);
    }
    update_marks(self);
    return was_pressed || held_something;
}

const char *toolbox_hint(const FdgToolbox *self, bool *is_refusal)
{
    *is_refusal = self->hand.is_refusal;
    return self->hand.message->len > 0 ? self->hand.message->str : _(tool_at_pointer(self)->hint);
}

void toolbox_say(FdgToolbox *self, const char *words, bool is_refusal)
{
    g_string_assign(self->hand.message, words ? words : "");
    self->hand.is_refusal = is_refusal;
    g_signal_emit(self, changed_signal, 0);
}

bool toolbox_pointer(const FdgToolbox *self, Point *at)
{
    *at = self->hand.at;
    return self->has_pointer;
}

void toolbox_draw(const FdgToolbox *self, cairo_t *cr)
{
    const Shown *shown = fdg_canvas_shown(self->canvas);
    if (!shown->scene)
        return;
    const int dim = shown->scene->flat->mesh->dim;
    Canvas canvas = {cr, widget_style(GTK_WIDGET(self->canvas))};
    if (self->tool->controls & USES_GRID && self->hand.options.snaps_to_grid)
        marks_draw_grid(&canvas, &shown->surface.projection, shown->surface.clip,
                        self->hand.options.grid_spacing, dim);
    marks_draw(self->hand.marks, &canvas, &shown->surface.projection, dim);
}

static void session_changed(FdgToolbox *self, Changes changes)
{
    const Document *document = session_document(self->hand.session);
    if (changes & CHANGED_PROJECT) {
        const Tool *first = document->mesh->n_cells == 0 ? &triangle_tool : &paint_dg_tool;
        const bool keeps_tool = document->mesh->n_cells > 0 && toolbox_can_take(self, self->tool) &&
                                !(self->tool->controls & USES_GRID);
        reset_state(self, keeps_tool ? self->tool : first);
        const double round_size = pow(10, round(log10(box_extent(scene_box(document->mesh))) - 1.2));
        self->hand.options.grid_spacing = self->hand.options.mesh_size = round_size;
    }
    if (changes & (CHANGED_DOCUMENT | CHANGED_VIEW))
        update_marks(self);
}

/* A new picture moves marks, but should not wipe out a refusal. */
static void frame_shown(FdgToolbox *self)
{
    if (!self->hand.is_refusal)
        update_marks(self);
}

void toolbox_set_canvas(FdgToolbox *self, FdgCanvas *canvas)
{
    g_set_weak_pointer(&self->canvas, canvas);
    g_signal_connect_object(canvas, "frame", G_CALLBACK(frame_shown), self, G_CONNECT_SWAPPED);
}

static void index_is_ready(GObject *self)
{
    update_marks(FDG_TOOLBOX(self));
}

static void fdg_toolbox_finalize(GObject *object)
{
    FdgToolbox *self = FDG_TOOLBOX(object);
    g_clear_weak_pointer(&self->canvas);
    reset_state(self, NULL);
    index_keeper_free(self->indexes);
    marks_free(self->hand.marks);
    g_string_free(self->hand.message, TRUE);
    G_OBJECT_CLASS(fdg_toolbox_parent_class)->finalize(object);
}

static void fdg_toolbox_class_init(FdgToolboxClass *class)
{
    G_OBJECT_CLASS(class)->finalize = fdg_toolbox_finalize;
    changed_signal =
        g_signal_new("changed", FDG_TYPE_TOOLBOX, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void fdg_toolbox_init(FdgToolbox *self)
{
    self->tool = &paint_dg_tool;
    self->indexes = index_keeper_new(index_is_ready, G_OBJECT(self));
    self->hand = (Hand){.options = {.brush_radius = 10}, .marks = marks_new(), .message = g_string_new(NULL)};
}

FdgToolbox *toolbox_new(FdgSession *session)
{
    FdgToolbox *self = g_object_new(FDG_TYPE_TOOLBOX, NULL);
    self->hand.session = session;
    session_watch(session, session_changed, self);
    return self;
}
