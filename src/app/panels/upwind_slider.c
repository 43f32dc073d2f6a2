/* The upwind weight θ. It is hidden while there is no convection. */
#include "app/panels/panels.h"

#include "app/widgets/controls.h"
#include "app/widgets/slider_gesture.h"
#include "base/number.h"

#include <glib/gi18n.h>

#define FDG_TYPE_UPWIND_SLIDER (fdg_upwind_slider_get_type())
G_DECLARE_FINAL_TYPE(FdgUpwindSlider, fdg_upwind_slider, FDG, UPWIND_SLIDER, GtkBox)

struct _FdgUpwindSlider {
    GtkBox parent_instance;
    GtkLabel *upwind_label;
    GtkRange *upwind;
    FdgSession *session;
};

G_DEFINE_FINAL_TYPE(FdgUpwindSlider, fdg_upwind_slider, GTK_TYPE_BOX)

static void refresh(FdgUpwindSlider *self, Changes changes)
{
    if (!(changes & CHANGED_DOCUMENT))
        return;
    const Document *document = session_document(self->session);
    const double theta = document->method.upwind;
    g_autofree char *title = g_strdup_printf(
        theta == 0 ? _("Central <i>θ</i> = %s") : _("Upwind <i>θ</i> = %s"), number_pretty(theta, 2).text);
    control_set_markup(self->upwind_label, title);
    gtk_range_set_value(self->upwind, theta);
    gtk_widget_set_visible(GTK_WIDGET(self), document->problem->given[PROBLEM_VELOCITY] != NULL);
}

static gboolean moved(FdgUpwindSlider *self, G_GNUC_UNUSED GtkScrollType scroll, double position)
{
    const double steps = 100, theta = round(CLAMP(position, 0, 1) * steps) / steps;
    g_autoptr(Document) document = document_copy(session_document(self->session));
    if (theta != document->method.upwind) {
        document->method.upwind = theta;
        session_edit(self->session, document, self->upwind, PACE_MOVING);
    }
    return GDK_EVENT_STOP;
}

static void fdg_upwind_slider_class_init(FdgUpwindSliderClass *class)
{
    USE_TEMPLATE("upwind_slider");
    BIND_CHILD(FdgUpwindSlider, upwind_label);
    BIND_CHILD(FdgUpwindSlider, upwind);
    BIND_CALLBACK(moved);
}

static void fdg_upwind_slider_init(FdgUpwindSlider *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *upwind_slider_new(FdgSession *session)
{
    FdgUpwindSlider *self = g_object_new(FDG_TYPE_UPWIND_SLIDER, NULL);
    self->session = session;
    slider_gesture_attach(self->upwind, session);
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
