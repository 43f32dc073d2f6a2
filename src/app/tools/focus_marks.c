#include "app/tools/focus_marks.h"

#include "base/number.h"
#include "fem/shown_numbers.h"

#include <glib/gi18n.h>

void focus_marks_draw(FdgSession *session, FdgCanvas *canvas, cairo_t *cr)
{
    const Shown *shown = fdg_canvas_shown(canvas);
    const Focus focus = session_focus(session);
    if (focus.kind == FOCUS_NOTHING || !shown->scene ||
        shown->scene->flat->mesh != session_document(session)->mesh)
        return;
    focus_outline_draw(&(Canvas){cr, widget_style(GTK_WIDGET(canvas))}, &shown->surface, focus);
}

char *element_words(const FlatMesh *flat, int element, double value)
{
    g_autofree char *name = flat_mesh_is_flat(flat, element)
                                ? g_strdup_printf(_("Flat element %d"), shown_element_number(flat, element))
                                : g_strdup_printf(_("Cell %d (%s)"), shown_element_number(flat, element),
                                                  flat->painting->is_dg[element] ? "DG" : "FEM");
    if (isnan(value) || flat_mesh_is_flat(flat, element))
        return g_steal_pointer(&name);
    return g_strdup_printf("%s:  %s", name, number_pretty(value, 5).text);
}
