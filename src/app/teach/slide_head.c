/* The top of a slide: its title, and on a key its text. */
#include "app/teach/teach.h"

#include "app/teach/lesson_words.h"
#include "app/widgets/controls.h"
#include "app/widgets/fit_bin.h"

#define FDG_TYPE_SLIDE_HEAD (fdg_slide_head_get_type())
G_DECLARE_FINAL_TYPE(FdgSlideHead, fdg_slide_head, FDG, SLIDE_HEAD, GtkBox)

struct _FdgSlideHead {
    GtkBox parent_instance;
    GtkLabel *step_title, *step_count, *step_text, *step_task;
    GtkWidget *show_text;
    FdgFitBin *title_bin, *text_bin;
    FdgSession *session;
    FdgLessonPlayer *player;
};

G_DEFINE_FINAL_TYPE(FdgSlideHead, fdg_slide_head, GTK_TYPE_BOX)

static void show_slide(FdgSlideHead *self)
{
    int index = 0;
    const Lesson *lesson = lesson_player_lesson(self->player, &index);
    const LessonStep *step = lesson ? lesson_step(lesson, index) : NULL;
    const char *text = step ? step->text : session_remark(self->session);
    g_autofree char *count = step ? g_strdup_printf("%d / %u", index + 1, lesson->steps->len) : g_strdup("");
    lesson_words_show(self->step_title,
                      step && *step->title ? step->title : session_origin(self->session)->title);
    lesson_words_show(self->step_text, text);
    lesson_words_show(self->step_task, step ? step->task : NULL);
    control_set_label(self->step_count, count);
    gtk_widget_set_visible(GTK_WIDGET(self->step_task), step && step->task);
    gtk_widget_set_visible(GTK_WIDGET(self->text_bin),
                           ((text && *text) || (step && step->task)) &&
                               gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->show_text)));
}

static void refresh(FdgSlideHead *self, Changes changes)
{
    if (changes & (CHANGED_DOCUMENT | CHANGED_STATUS | CHANGED_VIEW))
        show_slide(self);
}

static void fdg_slide_head_class_init(FdgSlideHeadClass *class)
{
    g_type_ensure(FDG_TYPE_FIT_BIN);
    USE_TEMPLATE("teach/slide_head");
    BIND_CHILD(FdgSlideHead, step_title);
    BIND_CHILD(FdgSlideHead, step_count);
    BIND_CHILD(FdgSlideHead, step_text);
    BIND_CHILD(FdgSlideHead, step_task);
    BIND_CHILD(FdgSlideHead, show_text);
    BIND_CHILD(FdgSlideHead, title_bin);
    BIND_CHILD(FdgSlideHead, text_bin);
    BIND_CALLBACK(show_slide);
}

static void fdg_slide_head_init(FdgSlideHead *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    fdg_fit_bin_set_scales(self->title_bin, 0.6, 1);
    fdg_fit_bin_limit_height(self->title_bin, 0.1);
    fdg_fit_bin_set_scales(self->text_bin, 0.76, 1);
    fdg_fit_bin_limit_height(self->text_bin, 0.4);
}

GtkWidget *slide_head_new(FdgSession *session, FdgLessonPlayer *player)
{
    FdgSlideHead *self = g_object_new(FDG_TYPE_SLIDE_HEAD, NULL);
    self->session = session;
    self->player = player;
    g_signal_connect_object(player, "changed", G_CALLBACK(show_slide), self, G_CONNECT_SWAPPED);
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
