#include "app/tools/toolbox_private.h"

#include "model/front.h"
#include "render/picture/views.h"

#include <glib/gi18n.h>
#include <string.h>

const Tool *const all_tools[] = {&pointer_tool, &paint_dg_tool, &paint_fem_tool, &edge_tool,
                                 &side_tool,    &region_tool,   &triangle_tool,  &vertex_tool,
                                 &move_tool,    &delete_tool,   &flip_tool,      &refine_tool,
                                 &outline_tool, &inspect_tool,  &cut_tool,       NULL};

G_DEFINE_FINAL_TYPE(FdgToolbox, fdg_toolbox, G_TYPE_OBJECT)

static guint changed_signal;

static const Shown *shown_picture(const FdgToolbox *self)
{
    const Shown *shown = self->canvas ? fdg_canvas_shown(self->canvas) : NULL;
    return shown && shown->scene ? shown : NULL;
}

bool toolbox_projection(const FdgToolbox *self, Projection *projection)
{
    const View *view = session_view(self->context.session);
    const Shown *shown = shown_picture(self);
    if (!shown)
        return false;
    Stage stage = mesh_stage(session_document(self->context.session)->mesh, view);
    if (stage.kind == STAGE_SOLID)
        stage.outline = shown->surface.projection.stage.outline;
    *projection = projection_new(stage, view->mesh_camera, shown->surface.projection.viewport);
    return true;
}

bool toolbox_prepare_context(FdgToolbox *self)
{
    ToolContext *context = &self->context;
    context->document = session_document(context->session);
    context->options = self->options;
    const Mesh *mesh = context->document->mesh;
    const bool needs_index = !self->pressed || !self->pressed->keeps_own_index;
    if (needs_index)
        index_keeper_follow(self->indexes, mesh);
    context->index = index_keeper_get(self->indexes, mesh);
    const Shown *shown = shown_picture(self);
    if (!toolbox_projection(self, &context->projection) ||
        (mesh->dim == 3 && shown->scene->flat->mesh != mesh))
        return false;
    context->surface = &shown->surface;
    return context->index || !needs_index;
}

void toolbox_set_pointer(FdgToolbox *self, Point at)
{
    ToolContext *context = &self->context;
    context->at = at;
    context->point = unproject(&context->projection, at);
    if (context->document->mesh->dim == 1)
        context->point.y = 0;
}

bool toolbox_is_on_front(const FdgToolbox *self)
{
    const Mesh *mesh = session_document(self->context.session)->mesh;
    const Front front = session_view(self->context.session)->front;
    Projection projection;
    if (!front.is_on || mesh->dim == 3 || !self->pointer.is_inside || !toolbox_projection(self, &projection))
        return false;
    const Point centre = project_mesh_point(&projection, front_centre(front, mesh));
    const double grip = 12;
    return hypot(centre.x - self->pointer.at.x, centre.y - self->pointer.at.y) < grip;
}

static const Tool *tool_at_pointer(const FdgToolbox *self)
{
    if (self->pressed)
        return self->pressed;
    return toolbox_is_on_front(self) ? &front_tool : toolbox_tool(self);
}

/* A tool that is chosen but still waits its turn has no state to show marks from. */
void toolbox_update_marks(FdgToolbox *self)
{
    ToolContext *context = &self->context;
    if (self->is_acting)
        return;
    marks_clear(context->marks);
    tool_set_hint(context, "%s", "");
    if (toolbox_prepare_context(self) && toolbox_tool(self) == self->tool) {
        const Tool *tool = tool_at_pointer(self);
        toolbox_set_pointer(self, self->pointer.at);
        context->with_control = self->pointer.with_control;
        if (self->tool->show)
            self->tool->show(context);
        if (tool->hover && self->pointer.is_inside && !self->has_just_edited)
            tool->hover(context);
    }
    g_signal_emit(self, changed_signal, 0);
}

bool toolbox_holds_something(const FdgToolbox *self)
{
    g_autofree void *blank = g_malloc0(self->tool->state_size + 1);
    return self->pressed || memcmp(self->context.state, blank, self->tool->state_size) != 0;
}

static void drop_state(FdgToolbox *self)
{
    if (self->context.state && self->tool->clear)
        self->tool->clear(self->context.state);
    g_clear_pointer(&self->context.state, g_free);
}

void toolbox_reset(FdgToolbox *self, const Tool *next)
{
    drop_state(self);
    self->context.state = g_malloc0(next->state_size + 1);
    self->tool = next;
    self->pressed = NULL;
    self->context.is_pressed = false;
}

const Tool *toolbox_tool(const FdgToolbox *self)
{
    return self->last_chosen ? self->last_chosen : self->tool;
}

bool toolbox_can_take(const FdgToolbox *self, const Tool *tool)
{
    return tool->dimensions & 1U << session_document(self->context.session)->mesh->dim;
}

ToolOptions toolbox_options(const FdgToolbox *self)
{
    return self->options;
}

bool toolbox_wants_press(const FdgToolbox *self)
{
    return toolbox_is_on_front(self) || toolbox_tool(self) != &pointer_tool;
}

const char *toolbox_hint(const FdgToolbox *self, bool *is_refusal)
{
    *is_refusal = self->context.is_refusal;
    return self->context.message->len > 0 ? self->context.message->str : _(tool_at_pointer(self)->hint);
}

void toolbox_say(FdgToolbox *self, const char *words, bool is_refusal)
{
    g_string_assign(self->context.message, words ? words : "");
    self->context.is_refusal = is_refusal;
    g_signal_emit(self, changed_signal, 0);
}

bool toolbox_pointer(const FdgToolbox *self, Point *at)
{
    *at = self->pointer.at;
    return self->pointer.is_inside;
}

void toolbox_draw(const FdgToolbox *self, cairo_t *cr)
{
    const Shown *shown = fdg_canvas_shown(self->canvas);
    if (!shown->scene)
        return;
    const int dim = shown->scene->flat->mesh->dim;
    Canvas canvas = {cr, widget_style(GTK_WIDGET(self->canvas))};
    if (self->tool->controls & USES_GRID && self->options.snaps_to_grid)
        marks_draw_grid(&canvas, &shown->surface.projection, shown->surface.clip, self->options.grid_spacing,
                        dim);
    marks_draw(self->context.marks, &canvas, &shown->surface.projection, dim);
}

static void session_changed(FdgToolbox *self, Changes changes)
{
    const Document *document = session_document(self->context.session);
    if (changes & CHANGED_PROJECT) {
        const Tool *first = document->mesh->n_cells == 0 ? &triangle_tool : &paint_dg_tool;
        const bool keeps_tool = document->mesh->n_cells > 0 && toolbox_can_take(self, self->tool) &&
                                !(self->tool->controls & USES_GRID);
        toolbox_reset(self, keeps_tool ? self->tool : first);
        /* The power of ten nearest to a 16th of the extent, which gives 5 to 50 steps across. */
        const double log_steps_across = 1.2;
        const double round_size =
            pow(10, round(log10(box_extent(scene_box(document->mesh))) - log_steps_across));
        self->options.grid_spacing = self->options.mesh_size = round_size;
    }
    if (changes & (CHANGED_DOCUMENT | CHANGED_VIEW))
        toolbox_update_marks(self);
}

/* A new picture moves marks, but should not wipe out a refusal. */
static void frame_shown(FdgToolbox *self)
{
    if (!self->context.is_refusal)
        toolbox_update_marks(self);
    session_resume(self->context.session);
}

static void canvas_hidden(FdgToolbox *self)
{
    session_resume(self->context.session);
}

void toolbox_set_canvas(FdgToolbox *self, FdgCanvas *canvas)
{
    g_set_weak_pointer(&self->canvas, canvas);
    g_signal_connect_object(canvas, "frame", G_CALLBACK(frame_shown), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(canvas, "unmap", G_CALLBACK(canvas_hidden), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}

static void index_is_ready(GObject *self)
{
    toolbox_update_marks(FDG_TOOLBOX(self));
    session_resume(FDG_TOOLBOX(self)->context.session);
}

static void fdg_toolbox_finalize(GObject *object)
{
    FdgToolbox *self = FDG_TOOLBOX(object);
    g_clear_weak_pointer(&self->canvas);
    drop_state(self);
    target_clear(&self->context.asked);
    index_keeper_free(self->indexes);
    marks_free(self->context.marks);
    g_string_free(self->context.message, TRUE);
    G_OBJECT_CLASS(fdg_toolbox_parent_class)->finalize(object);
}

static void fdg_toolbox_class_init(FdgToolboxClass *class)
{
    G_OBJECT_CLASS(class)->finalize = fdg_toolbox_finalize;
    changed_signal =
        g_signal_new("changed", FDG_TYPE_TOOLBOX, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("asks", FDG_TYPE_TOOLBOX, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2,
                 G_TYPE_POINTER, G_TYPE_POINTER);
    g_signal_new("typed", FDG_TYPE_TOOLBOX, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_UINT);
}

static void fdg_toolbox_init(FdgToolbox *self)
{
    self->tool = &paint_dg_tool;
    self->indexes = index_keeper_new(index_is_ready, G_OBJECT(self));
    self->options.brush_radius = 10;
    self->context = (ToolContext){.marks = marks_new(), .message = g_string_new(NULL)};
}

FdgToolbox *toolbox_new(FdgSession *session)
{
    FdgToolbox *self = g_object_new(FDG_TYPE_TOOLBOX, NULL);
    self->context.session = session;
    session_watch(session, session_changed, self);
    return self;
}
