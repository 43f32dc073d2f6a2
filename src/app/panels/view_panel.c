#include "app/panels/panels.h"

#include "app/widgets/controls.h"

#define FDG_TYPE_VIEW_PANEL (fdg_view_panel_get_type())
G_DECLARE_FINAL_TYPE(FdgViewPanel, fdg_view_panel, FDG, VIEW_PANEL, GtkBox)

struct _FdgViewPanel {
    GtkBox parent_instance;
    GtkWidget *field, *flat_style, *thickness, *height, *cut_axis, *cut;
    FdgSession *session;
};

G_DEFINE_FINAL_TYPE(FdgViewPanel, fdg_view_panel, GTK_TYPE_BOX)

static void refresh(FdgViewPanel *self, G_GNUC_UNUSED Changes changes)
{
    const Document *document = session_document(self->session);
    const View *view = session_view(self->session);
    const int dim = document->mesh->dim;
    gtk_widget_set_visible(self->cut_axis, dim == 3);
    gtk_widget_set_visible(self->cut, dim == 3);
    gtk_widget_set_sensitive(self->height, dim == 2 && view->is_surface);
    /* A real width is drawn as it is. */
    gtk_widget_set_sensitive(self->flat_style, !method_is_thick(document->method));
    gtk_widget_set_sensitive(self->thickness, !method_is_thick(document->method));
    gtk_scale_set_has_origin(GTK_SCALE(self->thickness), view->flat_style == FLAT_THICKENED);
}

static void fdg_view_panel_class_init(FdgViewPanelClass *class)
{
    USE_TEMPLATE("view_panel");
    BIND_CHILD(FdgViewPanel, field);
    BIND_CHILD(FdgViewPanel, flat_style);
    BIND_CHILD(FdgViewPanel, thickness);
    BIND_CHILD(FdgViewPanel, height);
    BIND_CHILD(FdgViewPanel, cut_axis);
    BIND_CHILD(FdgViewPanel, cut);
}

static void fdg_view_panel_init(FdgViewPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    control_let_shrink(GTK_DROP_DOWN(self->field));
    control_let_shrink(GTK_DROP_DOWN(self->flat_style));
}

GtkWidget *view_panel_new(FdgSession *session)
{
    FdgViewPanel *self = g_object_new(FDG_TYPE_VIEW_PANEL, NULL);
    self->session = session;
    controls_bind_view(GTK_WIDGET(self), session);
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
