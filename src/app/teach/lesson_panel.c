#include "app/teach/teach.h"

#include "app/panels/panels.h"
#include "app/panels/problem_lists.h"
#include "app/teach/lesson_numbers.h"
#include "app/widgets/controls.h"
#include "app/widgets/slider_gesture.h"
#include "base/number.h"

#include <glib/gi18n.h>

enum { PANEL_WIDTH = 272 };

#define FDG_TYPE_LESSON_PANEL (fdg_lesson_panel_get_type())
G_DECLARE_FINAL_TYPE(FdgLessonPanel, fdg_lesson_panel, FDG, LESSON_PANEL, GtkBox)

struct _FdgLessonPanel {
    GtkBox parent_instance;
    GtkWidget *lesson_head, *lesson_foot, *task_box, *task_head, *thickness_box, *beta_box, *cut_box,
        *inspector_slot, *parameter_slot, *upwind_slot, *back;
    GtkLabel *lesson_title, *step_title, *step_text, *step_task, *step_count, *beta_box_label;
    GtkScrolledWindow *lesson_scroller;
    GtkRange *lesson_beta;
    GtkGrid *lesson_numbers;
    GtkButton *next;
    FdgSession *session;
    FdgLessonPlayer *player;
    bool is_caption;
};

G_DEFINE_FINAL_TYPE(FdgLessonPanel, fdg_lesson_panel, GTK_TYPE_BOX)

/* A lesson's words are plain. J_min and u_h get their subscripts, and a formula stays on one line. */
static void show_words(GtkLabel *label, const char *words)
{
    static const char *const settings[][2] = {
        {" = ", "\u00a0=\u00a0"}, {" / ", "\u00a0/\u2060\u00a0"}, {" |", "\u00a0|"},
        {"|", "|\u2060"},         {"J_min", "J<sub>min</sub>"},   {"u_h", "u<sub>h</sub>"},
    };
    g_autofree char *escaped = g_markup_escape_text(words ? words : "", -1);
    g_autoptr(GString) markup = g_string_new(escaped);
    for (size_t i = 0; i < G_N_ELEMENTS(settings); i++)
        g_string_replace(markup, settings[i][0], settings[i][1], 0);
    control_set_markup(label, markup->str);
}

static void refresh(FdgLessonPanel *self, Changes changes)
{
    int index = 0;
    const Lesson *lesson = lesson_player_lesson(self->player, &index);
    const Document *document = session_document(self->session);
    const FocusKind focus = session_focus(self->session).kind;
    if (!lesson)
        return;
    const LessonStep *step = lesson_step(lesson, index);
    lesson_numbers_show(self->lesson_numbers, step, self->session);
    if (self->is_caption)
        gtk_widget_set_visible(GTK_WIDGET(self->lesson_numbers), FALSE);
    gtk_widget_set_visible(self->inspector_slot,
                           !self->is_caption && focus != FOCUS_NOTHING && focus != FOCUS_LINE);
    if (step->offers[OFFER_BETA] && changes & CHANGED_DOCUMENT) {
        const double beta = document->method.beta;
        g_autofree char *title = g_strdup_printf(_("Real width β = %s"), number_pretty(beta, 2).text);
        gtk_label_set_text(self->beta_box_label, title);
        gtk_range_set_value(self->lesson_beta, beta > 0 ? beta / finite_beta_limit(document->mesh) : 0);
    }
}

static void show_step(FdgLessonPanel *self)
{
    int index = 0;
    const Lesson *lesson = lesson_player_lesson(self->player, &index);
    gtk_widget_set_visible(GTK_WIDGET(self), lesson != NULL);
    if (!lesson)
        return;
    const LessonStep *step = lesson_step(lesson, index);
    const bool has_slider = step->offers[OFFER_THICKNESS] || step->offers[OFFER_BETA] ||
                            step->offers[OFFER_CUT] || step->offers[OFFER_PARAMETERS] ||
                            step->offers[OFFER_UPWIND];
    const bool is_last = index + 1 == (int)lesson->steps->len, has_task = step->task && !self->is_caption;
    g_autofree char *count = g_strdup_printf("%d / %u", index + 1, lesson->steps->len);
    show_words(self->lesson_title, lesson->title);
    show_words(self->step_title, step->title);
    show_words(self->step_text, step->text);
    show_words(self->step_task, step->task);
    gtk_label_set_text(self->step_count, count);
    gtk_widget_set_visible(self->task_box, has_task || has_slider);
    gtk_widget_set_visible(self->task_head, has_task);
    gtk_widget_set_visible(GTK_WIDGET(self->step_task), has_task);
    gtk_widget_set_visible(self->thickness_box, step->offers[OFFER_THICKNESS]);
    gtk_widget_set_visible(self->beta_box, step->offers[OFFER_BETA]);
    gtk_widget_set_visible(self->cut_box, step->offers[OFFER_CUT]);
    gtk_widget_set_visible(self->parameter_slot, step->offers[OFFER_PARAMETERS]);
    gtk_widget_set_visible(self->upwind_slot, step->offers[OFFER_UPWIND]);
    gtk_widget_set_sensitive(self->back, index > 0 || lesson_player_neighbour(self->player, -1));
    gtk_button_set_label(self->next, !is_last                                   ? _("Next")
                                     : lesson_player_neighbour(self->player, 1) ? _("Next Lesson")
                                                                                : _("Finish"));
    gtk_adjustment_set_value(gtk_scrolled_window_get_vadjustment(self->lesson_scroller), 0);
    refresh(self, CHANGED_ALL);
}

static gboolean beta_moved(FdgLessonPanel *self, G_GNUC_UNUSED GtkScrollType scroll, double position)
{
    g_autoptr(Document) document = document_copy(session_document(self->session));
    const double limit = finite_beta_limit(document->mesh), smallest_position = 0.01;
    const double beta = position < smallest_position ? 0 : limit * position;
    document->method.beta = fmin(g_ascii_strtod(number_short(beta, 2).text, NULL), limit);
    session_edit(self->session, document, self->lesson_beta, PACE_MOVING);
    return GDK_EVENT_STOP;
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

void lesson_panel_set_caption_only(GtkWidget *panel, bool is_caption)
{
    FdgLessonPanel *self = FDG_LESSON_PANEL(panel);
    self->is_caption = is_caption;
    control_set_class(panel, "caption-only", is_caption);
    gtk_widget_set_size_request(panel, is_caption ? -1 : PANEL_WIDTH, -1);
    gtk_widget_set_vexpand(panel, !is_caption);
    gtk_scrolled_window_set_policy(self->lesson_scroller, GTK_POLICY_NEVER,
                                   is_caption ? GTK_POLICY_NEVER : GTK_POLICY_AUTOMATIC);
    gtk_widget_set_visible(self->lesson_head, !is_caption);
    gtk_widget_set_visible(self->lesson_foot, !is_caption);
    gtk_widget_set_visible(GTK_WIDGET(self->step_text), !is_caption);
    show_step(self);
}

static void fdg_lesson_panel_class_init(FdgLessonPanelClass *class)
{
    USE_TEMPLATE("teach/lesson_panel");
    BIND_CHILD(FdgLessonPanel, lesson_head);
    BIND_CHILD(FdgLessonPanel, lesson_foot);
    BIND_CHILD(FdgLessonPanel, task_box);
    BIND_CHILD(FdgLessonPanel, task_head);
    BIND_CHILD(FdgLessonPanel, thickness_box);
    BIND_CHILD(FdgLessonPanel, beta_box);
    BIND_CHILD(FdgLessonPanel, cut_box);
    BIND_CHILD(FdgLessonPanel, inspector_slot);
    BIND_CHILD(FdgLessonPanel, parameter_slot);
    BIND_CHILD(FdgLessonPanel, upwind_slot);
    BIND_CHILD(FdgLessonPanel, back);
    BIND_CHILD(FdgLessonPanel, lesson_title);
    BIND_CHILD(FdgLessonPanel, step_title);
    BIND_CHILD(FdgLessonPanel, step_text);
    BIND_CHILD(FdgLessonPanel, step_task);
    BIND_CHILD(FdgLessonPanel, step_count);
    BIND_CHILD(FdgLessonPanel, beta_box_label);
    BIND_CHILD(FdgLessonPanel, lesson_scroller);
    BIND_CHILD(FdgLessonPanel, lesson_beta);
    BIND_CHILD(FdgLessonPanel, lesson_numbers);
    BIND_CHILD(FdgLessonPanel, next);
    BIND_CALLBACK(beta_moved);
    BIND_CALLBACK(back_clicked);
    BIND_CALLBACK(next_clicked);
    BIND_CALLBACK(end_clicked);
}

static void fdg_lesson_panel_init(FdgLessonPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *lesson_panel_new(FdgSession *session, FdgLessonPlayer *player)
{
    FdgLessonPanel *self = g_object_new(FDG_TYPE_LESSON_PANEL, NULL);
    self->session = session;
    self->player = player;
    adw_bin_set_child(ADW_BIN(self->inspector_slot), inspector_new(session));
    adw_bin_set_child(ADW_BIN(self->parameter_slot), parameter_list_new(session, NULL));
    adw_bin_set_child(ADW_BIN(self->upwind_slot), upwind_slider_new(session));
    controls_bind_view(GTK_WIDGET(self), session);
    slider_gesture_attach(self->lesson_beta, session);
    lesson_panel_set_caption_only(GTK_WIDGET(self), false);
    g_signal_connect_object(player, "changed", G_CALLBACK(show_step), self, G_CONNECT_SWAPPED);
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
