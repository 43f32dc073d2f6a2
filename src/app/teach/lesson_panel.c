#include "app/teach/teach.h"

#include "app/teach/lesson_numbers.h"
#include "app/teach/lesson_words.h"
#include "app/teach/offer_sliders.h"
#include "app/widgets/controls.h"

#include <glib/gi18n.h>

#define FDG_TYPE_LESSON_PANEL (fdg_lesson_panel_get_type())
G_DECLARE_FINAL_TYPE(FdgLessonPanel, fdg_lesson_panel, FDG, LESSON_PANEL, GtkBox)

struct _FdgLessonPanel {
    GtkBox parent_instance;
    GtkWidget *task_box, *task_head, *inspector_slot, *back;
    GtkLabel *lesson_title, *step_title, *step_text, *step_task, *step_count;
    GtkScrolledWindow *lesson_scroller;
    FdgOfferSliders *sliders;
    GtkGrid *lesson_numbers;
    GtkButton *next;
    FdgSession *session;
    FdgLessonPlayer *player;
};

G_DEFINE_FINAL_TYPE(FdgLessonPanel, fdg_lesson_panel, GTK_TYPE_BOX)

static void refresh(FdgLessonPanel *self, G_GNUC_UNUSED Changes changes)
{
    int index = 0;
    const Lesson *lesson = lesson_player_lesson(self->player, &index);
    const FocusKind focus = session_focus(self->session).kind;
    if (!lesson)
        return;
    lesson_numbers_show(self->lesson_numbers, lesson_step(lesson, index)->offers, self->session);
    gtk_widget_set_visible(self->inspector_slot, focus != FOCUS_NOTHING && focus != FOCUS_LINE);
}

static void show_step(FdgLessonPanel *self)
{
    int index = 0;
    const Lesson *lesson = lesson_player_lesson(self->player, &index);
    if (!lesson)
        return;
    const LessonStep *step = lesson_step(lesson, index);
    const bool is_last = index + 1 == (int)lesson->steps->len, has_task = step->task != NULL;
    g_autofree char *count = g_strdup_printf("%d / %u", index + 1, lesson->steps->len);
    lesson_words_show(self->lesson_title, lesson->title);
    lesson_words_show(self->step_title, step->title);
    lesson_words_show(self->step_text, step->text);
    lesson_words_show(self->step_task, step->task);
    gtk_label_set_text(self->step_count, count);
    offer_sliders_show(self->sliders, step->offers);
    gtk_widget_set_visible(self->task_box, has_task || gtk_widget_get_visible(GTK_WIDGET(self->sliders)));
    gtk_widget_set_visible(self->task_head, has_task);
    gtk_widget_set_visible(GTK_WIDGET(self->step_task), has_task);
    gtk_widget_set_sensitive(self->back, index > 0 || lesson_player_neighbour(self->player, -1));
    gtk_button_set_label(self->next, !is_last                                   ? _("Next")
                                     : lesson_player_neighbour(self->player, 1) ? _("Next Lesson")
                                                                                : _("Finish"));
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->lesson_scroller), 0);
    refresh(self, CHANGED_ALL);
}

static void back_clicked(FdgLessonPanel *self)
{
    lesson_player_move(self->player, -1);
}

static void next_clicked(FdgLessonPanel *self)
{
    lesson_player_move_or_end(self->player);
}

static void end_clicked(FdgLessonPanel *self)
{
    lesson_player_end(self->player);
}

static void fdg_lesson_panel_class_init(FdgLessonPanelClass *class)
{
    g_type_ensure(FDG_TYPE_OFFER_SLIDERS);
    USE_TEMPLATE("teach/lesson_panel");
    BIND_CHILD(FdgLessonPanel, task_box);
    BIND_CHILD(FdgLessonPanel, task_head);
    BIND_CHILD(FdgLessonPanel, inspector_slot);
    BIND_CHILD(FdgLessonPanel, back);
    BIND_CHILD(FdgLessonPanel, lesson_title);
    BIND_CHILD(FdgLessonPanel, step_title);
    BIND_CHILD(FdgLessonPanel, step_text);
    BIND_CHILD(FdgLessonPanel, step_task);
    BIND_CHILD(FdgLessonPanel, step_count);
    BIND_CHILD(FdgLessonPanel, lesson_scroller);
    BIND_CHILD(FdgLessonPanel, sliders);
    BIND_CHILD(FdgLessonPanel, lesson_numbers);
    BIND_CHILD(FdgLessonPanel, next);
    BIND_CALLBACK(back_clicked);
    BIND_CALLBACK(next_clicked);
    BIND_CALLBACK(end_clicked);
}

static void fdg_lesson_panel_init(FdgLessonPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    lesson_numbers_fill(self->lesson_numbers);
}

GtkWidget *lesson_panel_new(FdgSession *session, FdgLessonPlayer *player)
{
    FdgLessonPanel *self = g_object_new(FDG_TYPE_LESSON_PANEL, NULL);
    self->session = session;
    self->player = player;
    adw_bin_set_child(ADW_BIN(self->inspector_slot), inspector_new(session));
    offer_sliders_attach(self->sliders, session);
    g_signal_connect_object(player, "changed", G_CALLBACK(show_step), self, G_CONNECT_SWAPPED);
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
