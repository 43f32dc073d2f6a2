#include "app/teach/offer_checks.h"

#include <glib/gi18n.h>

typedef enum { COLUMN_SLIDERS, COLUMN_NUMBERS, N_COLUMNS } Column;

static const struct {
    const char *title;
    Column column;
} offers[N_OFFERS] = {
    [OFFER_THICKNESS] = {N_("Drawn thickness"), COLUMN_SLIDERS},
    [OFFER_BETA] = {N_("Real width"), COLUMN_SLIDERS},
    [OFFER_CUT] = {N_("Cut"), COLUMN_SLIDERS},
    [OFFER_PARAMETERS] = {N_("Parameters"), COLUMN_SLIDERS},
    [OFFER_UPWIND] = {N_("Upwinding"), COLUMN_SLIDERS},
    [OFFER_UNKNOWNS] = {N_("Unknowns"), COLUMN_NUMBERS},
    [OFFER_ERRORS] = {N_("Errors"), COLUMN_NUMBERS},
    [OFFER_JUMP] = {N_("Largest jump"), COLUMN_NUMBERS},
    [OFFER_FLOW] = {N_("Total outflow"), COLUMN_NUMBERS},
    [OFFER_IMBALANCE] = {N_("DG imbalance"), COLUMN_NUMBERS},
    [OFFER_RANGE] = {N_("Range"), COLUMN_NUMBERS},
    [OFFER_PECLET] = {N_("Cell Péclet"), COLUMN_NUMBERS},
    [OFFER_RULE] = {N_("The rule for J"), COLUMN_NUMBERS},
};

char *offers_in_words(const LessonStep *step)
{
    GString *words = g_string_new(NULL);
    for (Offer offer = 0; offer < N_OFFERS; offer++)
        if (step->offers[offer])
            g_string_append_printf(words, "%s%s", words->len > 0 ? ", " : "", _(offers[offer].title));
    return g_string_free(words, FALSE);
}

static Offer offer_of(GtkCheckButton *check)
{
    return GPOINTER_TO_INT(g_object_get_data(G_OBJECT(check), "offer"));
}

static void toggled(GtkCheckButton *check, FdgLessonDraft *draft)
{
    lesson_draft_set_offer(draft, offer_of(check), gtk_check_button_get_active(check));
}

static void show_offer(FdgLessonDraft *draft, GtkCheckButton *check)
{
    if (lesson_draft_selected(draft) == NONE)
        return;
    const LessonStep *step = lesson_step(lesson_draft_lesson(draft), lesson_draft_selected(draft));
    const Offer offer = offer_of(check);
    gtk_check_button_set_active(check, step->offers[offer]);
    gtk_widget_set_sensitive(GTK_WIDGET(check),
                             step->offers[offer] || lesson_offer_applies(offer, step->document));
}

GtkWidget *offer_checks_new(FdgLessonDraft *draft)
{
    const char *headings[N_COLUMNS] = {_("Sliders"), _("Numbers")};
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 18, NULL);
    int rows[N_COLUMNS] = {0};
    for (Column column = 0; column < N_COLUMNS; column++) {
        GtkWidget *heading = g_object_new(GTK_TYPE_LABEL, "label", headings[column], "xalign", 0.0,
                                          "margin-start", 4, "margin-bottom", 4, NULL);
        gtk_widget_add_css_class(heading, "heading");
        gtk_grid_attach(grid, heading, (int)column, rows[column]++, 1, 1);
    }
    for (Offer offer = 0; offer < N_OFFERS; offer++) {
        const Column column = offers[offer].column;
        GtkWidget *check = gtk_check_button_new_with_label(_(offers[offer].title));
        g_object_set_data(G_OBJECT(check), "offer", GINT_TO_POINTER(offer));
        g_signal_connect_object(check, "toggled", G_CALLBACK(toggled), draft, 0);
        g_signal_connect_object(draft, "changed", G_CALLBACK(show_offer), check, 0);
        gtk_grid_attach(grid, check, (int)column, rows[column]++, 1, 1);
    }
    return GTK_WIDGET(grid);
}
