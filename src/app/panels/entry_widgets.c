#include "app/panels/entry_widgets.h"

#include "app/widgets/canvas_widget.h"
#include "app/widgets/controls.h"
#include "render/basics/entry_style.h"

#include <glib/gi18n.h>

typedef struct {
    GtkWidget *widget;
    PointedFunction pointed;
    gpointer data;
    bool is_pointed;
} Pointing;

static void point(Pointing *pointing, bool is_pointed)
{
    if (!is_pointed && !pointing->is_pointed)
        return;
    pointing->is_pointed = is_pointed;
    pointing->pointed(pointing->widget, is_pointed, pointing->data);
}

static void pointer_came(Pointing *pointing)
{
    point(pointing, true);
}

/* A click leaves the focus behind, where it means nothing. */
static void focus_came(Pointing *pointing)
{
    GtkRoot *root = gtk_widget_get_root(pointing->widget);
    if (GTK_IS_WINDOW(root) && gtk_window_get_focus_visible(GTK_WINDOW(root)))
        point(pointing, true);
}

static void left(Pointing *pointing)
{
    point(pointing, false);
}

void watch_pointing(GtkWidget *widget, PointedFunction pointed, gpointer data)
{
    Pointing *pointing = g_memdup2(&(Pointing){widget, pointed, data}, sizeof(Pointing));
    g_object_set_data_full(G_OBJECT(widget), "pointing", pointing, g_free);
    for (int is_focus = 0; is_focus < 2; is_focus++) {
        GtkEventController *controller =
            is_focus ? gtk_event_controller_focus_new() : gtk_event_controller_motion_new();
        g_signal_connect_swapped(controller, "enter", G_CALLBACK(is_focus ? focus_came : pointer_came),
                                 pointing);
        g_signal_connect_swapped(controller, "leave", G_CALLBACK(left), pointing);
        gtk_widget_add_controller(widget, controller);
    }
    g_signal_connect_swapped(widget, "unmap", G_CALLBACK(left), pointing);
}

static void draw_swatch(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer styles)
{
    const bool is_dark = widget_style(GTK_WIDGET(area)).is_dark;
    entry_swatch_draw(cr, ((const EntryStyle *)styles)[is_dark], (Rect){0, 0, width, height}, 1);
}

GtkWidget *swatch_new(void)
{
    return g_object_new(GTK_TYPE_DRAWING_AREA, "content-width", 22, "content-height", 12, "valign",
                        GTK_ALIGN_CENTER, NULL);
}

void swatch_show(GtkWidget *swatch, const Problem *problem, int entry)
{
    const EntryStyle styles[] = {entry_style(problem, entry, false), entry_style(problem, entry, true)};
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(swatch), draw_swatch, g_memdup2(styles, sizeof styles),
                                   g_free);
}

const MeshGroup *group_chip_group(GtkWidget *chip)
{
    return g_object_get_data(G_OBJECT(chip), "group");
}

static void chip_pointed(GtkWidget *chip, bool is_pointed, gpointer session)
{
    const Document *document = session_document(session);
    const bool is_current = g_object_get_data(G_OBJECT(chip), "groups") == document->groups;
    g_autoptr(MeshPart) part =
        is_pointed && is_current ? mesh_part_of_group(document->mesh, group_chip_group(chip)) : NULL;
    session_set_highlight(session, HIGHLIGHT_POINTED, part);
}

GtkWidget *group_chip_new(FdgSession *session, const MeshGroups *groups, const MeshGroup *group)
{
    GtkWidget *name = g_object_new(GTK_TYPE_LABEL, "label", group->name, "ellipsize", PANGO_ELLIPSIZE_END,
                                   "max-width-chars", 14, "single-line-mode", TRUE, NULL);
    /* Files number their cells and facets apart, so two groups may have one name. */
    const bool has_cells = group->kind == GROUP_OF_CELLS;
    g_autofree char *tooltip =
        g_strdup_printf(has_cells ? _("The cells “%s”") : _("The facets “%s”"), group->name);
    GtkWidget *chip = g_object_new(GTK_TYPE_BUTTON, "child", name, "tooltip-text", tooltip, "valign",
                                   GTK_ALIGN_CENTER, NULL);
    gtk_widget_add_css_class(chip, "chip");
    control_set_class(chip, "cells", has_cells);
    g_object_set_data_full(G_OBJECT(chip), "groups", mesh_groups_ref(groups),
                           (GDestroyNotify)mesh_groups_unref);
    g_object_set_data(G_OBJECT(chip), "group", (gpointer)group);
    controls_name_from_tooltips(chip);
    watch_pointing(chip, chip_pointed, session);
    return chip;
}
