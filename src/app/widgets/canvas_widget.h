/* Shows a Drawable, drawn on the render thread, with the owner's marks on top.
 * With the CSS class "unpainted" it has no ground of its own.
 * The picture keeps clear of a later sibling with the class "pane-buttons", in the top right corner.
 * Signals: "frame", when a new picture is up; "overlay" (cairo_t *), to draw on top of it. */
#pragma once

#include "render/canvas/canvas.h"

#include <gtk/gtk.h>

#define FDG_TYPE_CANVAS (fdg_canvas_get_type())
G_DECLARE_FINAL_TYPE(FdgCanvas, fdg_canvas, FDG, CANVAS, GtkWidget)

/* NULL shows nothing. */
void fdg_canvas_set_drawable(FdgCanvas *self, const Drawable *drawable);
const Drawable *fdg_canvas_drawable(FdgCanvas *self);
/* Whether the picture that is up shows the drawable that was set last; and whether in full quality too. */
bool fdg_canvas_is_current(FdgCanvas *self);
bool fdg_canvas_is_finished(FdgCanvas *self);

/* A canvas with a title, which is translated and lives for ever, is offered for export. */
void fdg_canvas_set_title(FdgCanvas *self, const char *title);
const char *fdg_canvas_title(FdgCanvas *self);

/* About the picture that is up. */
const Shown *fdg_canvas_shown(FdgCanvas *self);
/* For drawing on any widget: from its font, its size and the desktop's theme. */
Style widget_style(GtkWidget *widget);
