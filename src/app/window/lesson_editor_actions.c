/* Joins the lesson editor to the window, and gives it its actions. */
#include "app/window/window_private.h"

#include "app/state/lesson_editing.h"
#include "app/state/lesson_saving.h"
#include "app/study/study_page.h"
#include "app/teach/lesson_editor.h"
#include "app/teach/teach.h"
#include "app/widgets/controls.h"
#include "app/widgets/file_dialog.h"
#include "app/widgets/fill_button.h"

#include <glib/gi18n.h>

/* Of a window with the editor, in pixels. */
enum { HEIGHT_FOR_ALL_TOOLS = 940 };

static FdgLessonDraft *draft_of(gpointer window)
{
    return session_draft(FDG_WINDOW(window)->session);
}

static GtkWidget *editor_of(gpointer window)
{
    return adw_bin_get_child(FDG_WINDOW(window)->editor_slot);
}

static void describe_step(GObject *owner, LessonStep *step)
{
    FdgWindow *window = FDG_WINDOW(owner);
    lesson_step_set(step, "page", gtk_stack_get_visible_child_name(window->pages), NULL);
    lesson_step_set(step, "tool", toolbox_tool(window->toolbox)->name, NULL);
    if (panes_filling(GTK_WIDGET(window)))
        lesson_step_set(step, "fill", panes_filling(GTK_WIDGET(window)), NULL);
    if (step->page == PAGE_MATRIX)
        matrix_page_describe(gtk_stack_get_child_by_name(window->pages, "matrix"), &step->matrix);
    if (step->page == PAGE_STUDY)
        study_page_describe(gtk_stack_get_child_by_name(window->pages, "study"), step);
}

static void arrange_page(FdgWindow *window, const LessonStep *step)
{
    study_page_set_up(gtk_stack_get_child_by_name(window->pages, "study"), step);
    if (step->page == PAGE_MATRIX)
        matrix_page_set_up(gtk_stack_get_child_by_name(window->pages, "matrix"), step->matrix);
    if (step->pane)
        panes_fill_with(GTK_WIDGET(window), step->pane);
}

static void show_step(GObject *owner, const LessonStep *step, Focus focus)
{
    FdgWindow *window = FDG_WINDOW(owner);
    toolbox_take(window->toolbox, step->tool);
    session_set_focus(window->session, focus);
    gtk_stack_set_visible_child_name(window->pages, lesson_page_names[step->page]);
    arrange_page(window, step);
}

static void step_played(FdgWindow *window)
{
    int step = 0;
    const Lesson *lesson = lesson_player_lesson(window->player, &step);
    if (lesson)
        arrange_page(window, lesson_step(lesson, step));
}

static LessonEditing editing_of(gpointer window)
{
    return (LessonEditing){files_projects(FDG_WINDOW(window)->files), describe_step, show_step};
}

static void toast_dismissed(AdwToast *toast, FdgLessonDraft *draft)
{
    g_signal_handlers_disconnect_by_data(draft, toast);
}

/* It goes with the next change, after which Undo would mean something else. */
static void offer_undo(FdgWindow *window, const char *words)
{
    AdwToast *toast = adw_toast_new(words);
    adw_toast_set_button_label(toast, _("Undo"));
    adw_toast_set_action_name(toast, "win.undo-in-lesson");
    adw_toast_set_priority(toast, ADW_TOAST_PRIORITY_HIGH);
    g_signal_connect_object(toast, "dismissed", G_CALLBACK(toast_dismissed), draft_of(window), 0);
    g_signal_connect_object(draft_of(window), "changed", G_CALLBACK(adw_toast_dismiss), toast,
                            G_CONNECT_SWAPPED);
    adw_toast_overlay_add_toast(window->toasts, toast);
}

WINDOW_ACTION(start_new)
{
    lesson_editing_start_new(editing_of(window));
}

WINDOW_ACTION(edit_played)
{
    FdgLessonPlayer *player = FDG_WINDOW(window)->player;
    int step = 0;
    const Lesson *lesson = lesson_player_lesson(player, &step);
    const char *path = lesson_draft_path(draft_of(window));
    if (lesson == lesson_draft_lesson(draft_of(window)) || (path && g_strcmp0(path, lesson->path) == 0)) {
        lesson_draft_select(draft_of(window), step);
        if (window_plays_draft(window) && session_is_modified(FDG_WINDOW(window)->session)) {
            lesson_editing_update_step(editing_of(window));
            offer_undo(window, _("The step has the present state"));
        }
        lesson_player_end(player);
    } else {
        lesson_editing_start_from(editing_of(window), lesson, step);
    }
}

static void file_chosen(GtkWidget *window, const char *path)
{
    lesson_editing_start_from_file(editing_of(window), path);
}

WINDOW_ACTION(edit_file)
{
    file_dialog_ask(window, (FileQuestion){_("Edit Lesson"), NULL, (const char *[]){".lesson", NULL}},
                    file_chosen);
}

WINDOW_ACTION(close_editor)
{
    lesson_editing_end(editing_of(window));
}

WINDOW_ACTION(save)
{
    lesson_save(files_projects(FDG_WINDOW(window)->files));
}

WINDOW_ACTION(save_as)
{
    lesson_save_as(files_projects(FDG_WINDOW(window)->files));
}

WINDOW_ACTION(add_step)
{
    toolbox_let_go(FDG_WINDOW(window)->toolbox);
    if (lesson_editing_add_step(editing_of(window)))
        lesson_editor_focus_title(editor_of(window));
}

WINDOW_ACTION(update_step)
{
    lesson_editing_update_step(editing_of(window));
    offer_undo(window, _("The step has the present state"));
}

WINDOW_ACTION(show_selected)
{
    toolbox_cancel(FDG_WINDOW(window)->toolbox);
    lesson_editing_show_step(editing_of(window));
}

WINDOW_ACTION(move_step)
{
    lesson_draft_move(draft_of(window),
                      lesson_draft_selected(draft_of(window)) + g_variant_get_int32(parameter));
}

WINDOW_ACTION(remove_step)
{
    lesson_draft_remove(draft_of(window));
    lesson_editor_focus_list(editor_of(window));
    offer_undo(window, _("The step is removed"));
}

WINDOW_ACTION(undo)
{
    lesson_draft_go(draft_of(window), -1);
}

WINDOW_ACTION(redo)
{
    lesson_draft_go(draft_of(window), 1);
}

typedef struct {
    Action action;
    FdgWindow *window;
    bool presents;
} PlayAction;

static Turn begin_playing(Action *action)
{
    const PlayAction *play = (const PlayAction *)action;
    const FdgLessonDraft *draft = draft_of(play->window);
    if (lesson_draft_selected(draft) == NONE)
        return TURN_IS_OVER;
    lesson_player_start(play->window->player, lesson_draft_lesson(draft),
                        play->presents ? 0 : lesson_draft_selected(draft));
    if (play->presents)
        g_action_group_change_action_state(G_ACTION_GROUP(play->window), "present",
                                           g_variant_new_boolean(TRUE));
    return TURN_IS_OVER;
}

static void queue_playing(FdgWindow *window, bool presents)
{
    PlayAction *play = g_new0(PlayAction, 1);
    *play = (PlayAction){{.begin = begin_playing}, window, presents};
    session_queue(window->session, &play->action);
}

WINDOW_ACTION(play)
{
    queue_playing(window, false);
}

WINDOW_ACTION(present)
{
    queue_playing(window, true);
}

/* A lesson that is played has the window to itself. */
static void refresh(FdgWindow *window)
{
    static const char *const need_a_step[] = {"update-step", "show-step",  "remove-step",
                                              "move-step",   "play-draft", "present-draft"};
    const FdgLessonDraft *draft = draft_of(window);
    int step = 0;
    const bool is_playing = lesson_player_lesson(window->player, &step) != NULL;
    const bool is_shown = lesson_draft_lesson(draft) && !is_playing && !window_is_presenting(window);
    if (!is_shown && control_has_focus(editor_of(window)))
        gtk_window_set_focus(GTK_WINDOW(window), NULL);
    gtk_widget_set_visible(editor_of(window), is_shown);
    control_set_class(window->explore, "small-tools",
                      is_shown && gtk_widget_get_height(GTK_WIDGET(window)) < HEIGHT_FOR_ALL_TOOLS);
    for (size_t i = 0; i < G_N_ELEMENTS(need_a_step); i++)
        window_enable(window, need_a_step[i], lesson_draft_selected(draft) != NONE);
    window_enable(window, "undo-in-lesson", lesson_draft_can_go(draft, -1));
    window_enable(window, "redo-in-lesson", lesson_draft_can_go(draft, 1));
    window_enable(window, "edit-lesson", is_playing);
}

static void presentation_changed(FdgWindow *window)
{
    if (!window_is_presenting(window) && window_plays_draft(window))
        lesson_player_end(window->player);
    refresh(window);
}

void lesson_editor_actions_add(FdgWindow *window)
{
    static const GActionEntry actions[] = {
        {"new-lesson", start_new},      {"edit-lesson", edit_played}, {"edit-lesson-file", edit_file},
        {"close-editor", close_editor}, {"save-lesson", save},        {"save-lesson-as", save_as},
        {"add-step", add_step},         {"update-step", update_step}, {"show-step", show_selected},
        {"move-step", move_step, "i"},  {"remove-step", remove_step}, {"undo-in-lesson", undo},
        {"redo-in-lesson", redo},       {"play-draft", play},         {"present-draft", present},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
    adw_bin_set_child(window->editor_slot, lesson_editor_new(window->session));
    g_signal_connect_object(draft_of(window), "changed", G_CALLBACK(refresh), window, G_CONNECT_SWAPPED);
    g_signal_connect_object(window->player, "changed", G_CALLBACK(refresh), window, G_CONNECT_SWAPPED);
    g_signal_connect_object(window->player, "changed", G_CALLBACK(step_played), window, G_CONNECT_SWAPPED);
    g_signal_connect(window, "action-state-changed::present", G_CALLBACK(presentation_changed), NULL);
    refresh(window);
}
