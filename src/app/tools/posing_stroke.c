#include "app/tools/posing_stroke.h"

#include "app/tools/part_marks.h"

#include <glib/gi18n.h>

void posing_stroke_clear(void *state)
{
    PosingStroke *stroke = state;
    target_clear(&stroke->clicked);
    target_clear(&stroke->along);
    g_clear_pointer(&stroke->taken, g_array_unref);
    memset(stroke, 0, sizeof *stroke);
}

PosingStroke *posing_stroke_begin(ToolContext *context)
{
    PosingStroke *stroke = context->state;
    posing_stroke_clear(stroke);
    stroke->start = context->at;
    stroke->taken = g_array_new(FALSE, FALSE, sizeof(int));
    return stroke;
}

void posing_stroke_move(PosingStroke *stroke, Point at)
{
    const double slack = 8;
    stroke->is_drag |= hypot(at.x - stroke->start.x, at.y - stroke->start.y) > slack;
}

MeshPart *posing_stroke_taken(const ToolContext *context, GroupKind kind)
{
    const PosingStroke *stroke = context->state;
    return mesh_part_new(context->document->mesh, kind, g_array_copy(stroke->taken));
}

void tool_ask_about(ToolContext *context, Target *target)
{
    target_clear(&context->asked);
    context->asked = *target;
    *target = (Target){0};
}

void tool_show_target(ToolContext *context, const Target *target)
{
    if (!target->part)
        return;
    marks_add_part(context->marks, target->part, &context->projection);
    if (target->entry)
        tool_set_hint(context, _("Click to change “%s”. With Ctrl, start a new one here."),
                      entry_where(target->entry));
    else if (target->group)
        tool_set_hint(context,
                      target->kind == ENTRY_REGION    ? _("Click to give “%s” its own α, f or c.")
                      : target->kind == ENTRY_CONTACT ? _("Click to make a contact at “%s”.")
                                                      : _("Click to give “%s” a condition."),
                      target->group);
    else
        tool_set_hint(context, "%s",
                      target->kind == ENTRY_CONTACT ? _("Click to make a contact here.")
                                                    : _("Click to give this side a condition."));
}
