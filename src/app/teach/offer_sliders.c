#include "app/teach/offer_sliders.h"

#include "app/panels/panels.h"
#include "app/panels/problem_lists.h"
#include "app/widgets/controls.h"
#include "app/widgets/slider_gesture.h"
#include "base/number.h"

#include <glib/gi18n.h>

struct _FdgOfferSliders {
    GtkBox parent_instance;
    GtkWidget *thickness_box, *beta_box, *cut_box, *parameter_slot, *upwind_slot;
    GtkLabel *beta_box_label;
    GtkRange *lesson_beta;
    FdgSession *session;
};

G_DEFINE_FINAL_TYPE(FdgOfferSliders, fdg_offer_sliders, GTK_TYPE_BOX)

static void refresh(FdgOfferSliders *self, Changes changes)
{
    if (!(changes & CHANGED_DOCUMENT) || !gtk_widget_get_visible(self->beta_box))
        return;
    const Document *document = session_document(self->session);
    const double beta = document->method.beta;
    g_autofree char *title = g_strdup_printf(_("Real width β = %s"), number_pretty(beta, 2).text);
    gtk_label_set_text(self->beta_box_label, title);
    gtk_range_set_value(self->lesson_beta, beta > 0 ? beta / finite_beta_limit(document->mesh) : 0);
}

static gboolean beta_moved(FdgOfferSliders *self, G_GNUC_UNUSED GtkScrollType scroll, double position)
{
    g_autoptr(Document) document = document_copy(session_document(self->session));
    const double limit = finite_beta_limit(document->mesh), smallest_position = 0.01;
    const double beta = position < smallest_position ? 0 : limit * position;
    document->method.beta = fmin(g_ascii_strtod(number_short(beta, 2).text, NULL), limit);
    session_edit(self->session, document, self->lesson_beta, PACE_MOVING);
    return GDK_EVENT_STOP;
}

void offer_sliders_show(FdgOfferSliders *self, const bool offers[N_OFFERS])
{
    GtkWidget *const sliders[N_OFFERS] = {[OFFER_THICKNESS] = self->thickness_box,
                                          [OFFER_BETA] = self->beta_box,
                                          [OFFER_CUT] = self->cut_box,
                                          [OFFER_PARAMETERS] = self->parameter_slot,
                                          [OFFER_UPWIND] = self->upwind_slot};
    const bool had_beta = gtk_widget_get_visible(self->beta_box);
    bool has_any = false;
    for (Offer offer = 0; offer < N_OFFERS; offer++)
        if (sliders[offer]) {
            gtk_widget_set_visible(sliders[offer], offers[offer]);
            has_any = has_any || offers[offer];
        }
    gtk_widget_set_visible(GTK_WIDGET(self), has_any);
    if (!had_beta)
        refresh(self, CHANGED_DOCUMENT);
}

static void fdg_offer_sliders_class_init(FdgOfferSlidersClass *class)
{
    USE_TEMPLATE("teach/offer_sliders");
    BIND_CHILD(FdgOfferSliders, thickness_box);
    BIND_CHILD(FdgOfferSliders, beta_box);
    BIND_CHILD(FdgOfferSliders, cut_box);
    BIND_CHILD(FdgOfferSliders, parameter_slot);
    BIND_CHILD(FdgOfferSliders, upwind_slot);
    BIND_CHILD(FdgOfferSliders, beta_box_label);
    BIND_CHILD(FdgOfferSliders, lesson_beta);
    BIND_CALLBACK(beta_moved);
}

static void fdg_offer_sliders_init(FdgOfferSliders *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

void offer_sliders_attach(FdgOfferSliders *self, FdgSession *session)
{
    self->session = session;
    adw_bin_set_child(ADW_BIN(self->parameter_slot), parameter_list_new(session, NULL));
    adw_bin_set_child(ADW_BIN(self->upwind_slot), upwind_slider_new(session));
    controls_bind_view(GTK_WIDGET(self), session);
    slider_gesture_attach(self->lesson_beta, session);
    session_watch(session, refresh, self);
}
