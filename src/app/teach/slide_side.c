/* The side of a slide: the step's sliders, and its figures and the inspector as large as they fit. */
#include "app/teach/teach.h"

#include "app/teach/lesson_numbers.h"
#include "app/teach/offer_sliders.h"
#include "app/widgets/controls.h"
#include "app/widgets/fit_bin.h"

#define FDG_TYPE_SLIDE_SIDE (fdg_slide_side_get_type())
G_DECLARE_FINAL_TYPE(FdgSlideSide, fdg_slide_side, FDG, SLIDE_SIDE, GtkBox)

struct _FdgSlideSide {
    GtkBox parent_instance;
    FdgOfferSliders *sliders;
    FdgFitBin *figure_bin;
    GtkGrid *lesson_numbers;
    GtkWidget *inspector_slot;
    FdgSession *session;
    FdgLessonPlayer *player;
};

G_DEFINE_FINAL_TYPE(FdgSlideSide, fdg_slide_side, GTK_TYPE_BOX)

static void offers_of_state(FdgSession *session, bool offers[N_OFFERS])
{
    const LessonStep state = {.document = (Document *)session_document(session),
                              .view = *session_view(session)};
    for (Offer offer = 0; offer < N_OFFERS; offer++)
        offers[offer] =
            offer == OFFER_RULE || offer == OFFER_UNKNOWNS || lesson_offer_is_usual(offer, &state);
}

/* Outside a lesson it offers what suits the state, and leaves the room to the inspector when that comes. */
static void show_side(FdgSlideSide *self)
{
    if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
        return;
    int index = 0;
    const Lesson *lesson = lesson_player_lesson(self->player, &index);
    const FocusKind focus = session_focus(self->session).kind;
    const bool inspects = focus != FOCUS_NOTHING && focus != FOCUS_LINE;
    bool usual[N_OFFERS] = {false};
    const bool none[N_OFFERS] = {false};
    if (!lesson)
        offers_of_state(self->session, usual);
    const bool *offers = lesson ? lesson_step(lesson, index)->offers : usual;
    offer_sliders_show(self->sliders, offers);
    lesson_numbers_show(self->lesson_numbers, inspects && !lesson ? none : offers, self->session);
    gtk_widget_set_visible(self->inspector_slot, inspects);
}

static void refresh(FdgSlideSide *self, G_GNUC_UNUSED Changes changes)
{
    show_side(self);
}

static void fdg_slide_side_class_init(FdgSlideSideClass *class)
{
    g_type_ensure(FDG_TYPE_FIT_BIN);
    g_type_ensure(FDG_TYPE_OFFER_SLIDERS);
    USE_TEMPLATE("teach/slide_side");
    BIND_CHILD(FdgSlideSide, sliders);
    BIND_CHILD(FdgSlideSide, figure_bin);
    BIND_CHILD(FdgSlideSide, lesson_numbers);
    BIND_CHILD(FdgSlideSide, inspector_slot);
}

static void fdg_slide_side_init(FdgSlideSide *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    lesson_numbers_fill(self->lesson_numbers);
    fdg_fit_bin_set_scales(self->figure_bin, 0.56, 1.2);
    g_signal_connect_after(self, "map", G_CALLBACK(show_side), NULL);
}

GtkWidget *slide_side_new(FdgSession *session, FdgLessonPlayer *player)
{
    FdgSlideSide *self = g_object_new(FDG_TYPE_SLIDE_SIDE, NULL);
    self->session = session;
    self->player = player;
    offer_sliders_attach(self->sliders, session);
    adw_bin_set_child(ADW_BIN(self->inspector_slot), inspector_new(session));
    g_signal_connect_object(player, "changed", G_CALLBACK(show_side), self, G_CONNECT_SWAPPED);
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
