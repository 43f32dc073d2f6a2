/* Private to this folder: the sliders that a lesson's step offers. */
#pragma once

#include "app/state/session.h"
#include "model/teach/lesson.h"

#include <gtk/gtk.h>

#define FDG_TYPE_OFFER_SLIDERS (fdg_offer_sliders_get_type())
G_DECLARE_FINAL_TYPE(FdgOfferSliders, fdg_offer_sliders, FDG, OFFER_SLIDERS, GtkBox)

void offer_sliders_attach(FdgOfferSliders *self, FdgSession *session);
/* The widget is visible only if there is one. */
void offer_sliders_show(FdgOfferSliders *self, const bool offers[N_OFFERS]);
