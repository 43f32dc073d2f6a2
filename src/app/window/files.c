/* The window's part in opening, saving and closing: its actions, its questions and its notices. */
#include "app/window/window_private.h"

#include "app/state/lesson_editing.h"
#include "app/state/writing.h"
#include "app/widgets/file_dialog.h"
#include "app/widgets/render_thread.h"
#include "io/examples.h"

#include <glib/gi18n.h>

struct Files {
    ProjectFiles *projects;
    Recovery *recovery, *lesson_recovery;
    const Orphan *orphan; /* until it is opened */
    bool has_shown_first_notices, may_close;
};

static Files *files_of(gpointer window)
{
    return FDG_WINDOW(window)->files;
}

static void question_answered(FdgWindow *window, const char *response)
{
    if (window->files)
        project_files_answer(window->files->projects,
                             g_str_equal(response, "yes")  ? ANSWER_YES
                             : g_str_equal(response, "no") ? ANSWER_NO
                                                           : ANSWER_CANCEL,
                             NULL);
}

/* "No" is the answer that loses something. */
static void show_question(GObject *window, const char *heading, const char *body, const char *no,
                          const char *yes)
{
    AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(window), heading, body));
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "no", no, "yes", yes, NULL);
    adw_message_dialog_set_response_appearance(dialog, "no", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "yes", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "yes");
    adw_message_dialog_set_close_response(dialog, "cancel");
    g_signal_connect_object(dialog, "response", G_CALLBACK(question_answered), window, G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}

static void place_chosen(GtkWidget *window, const char *path)
{
    if (files_of(window))
        project_files_answer(files_of(window)->projects, ANSWER_YES, path);
}

static void place_refused(GtkWidget *window)
{
    if (files_of(window))
        project_files_answer(files_of(window)->projects, ANSWER_CANCEL, NULL);
}

static const char *const project_suffixes[] = {".flatdg", NULL};

static void ask(GObject *window, Question question, const char *name)
{
    g_autofree char *body = NULL;
    switch (question) {
    case QUESTION_SAVE_CHANGES:
        body = g_strdup_printf(_("“%s” has changes that are not saved."), name);
        show_question(window, _("Save Changes?"), body, _("_Discard"), _("_Save"));
        break;
    case QUESTION_FINISH_WRITING:
        body = g_strdup_printf(_("“%s” is still being written. The window can close when it is done."), name);
        show_question(window, _("Finish the Export?"), body, _("_Discard"), _("_Finish"));
        break;
    case QUESTION_WHERE_TO_SAVE:
        file_dialog_ask(GTK_WIDGET(window),
                        (FileQuestion){_("Save Project"), name, project_suffixes, place_refused},
                        place_chosen);
        break;
    case QUESTION_SAVE_LESSON:
        body = g_strdup_printf(_("The lesson “%s” has changes that are not saved."), name);
        show_question(window, _("Save the Lesson?"), body, _("_Discard"), _("_Save"));
        break;
    case QUESTION_WHERE_TO_SAVE_LESSON:
        file_dialog_ask(
            GTK_WIDGET(window),
            (FileQuestion){_("Save Lesson"), name, (const char *[]){".lesson", NULL}, place_refused},
            place_chosen);
        break;
    case QUESTION_KEEP_STATE:
        show_question(window, _("Keep the Present State?"),
                      _("It has changes that are in no step and no file."), _("_Discard"),
                      _("_Add as a Step"));
        break;
    }
}

static void used_file(G_GNUC_UNUSED GObject *window, const char *path)
{
    recent_files_add(path);
}

static void show_first_notices(FdgWindow *window)
{
    if (render_thread_trouble())
        session_show_message(window->session, MESSAGE_NOTICE,
                             _("OpenGL is not available (%s), so pictures are drawn more slowly without it."),
                             render_thread_trouble());
    if (window->files->orphan) {
        session_show_message(window->session, MESSAGE_NOTICE, _("Unsaved work on “%s” was left by a crash."),
                             window->files->orphan->title);
        notice_bar_offer(window->notices, _("Bring It Back"), "win.recover");
    }
}

static void opened(GObject *window, const Project *project, bool is_orphan)
{
    Files *files = files_of(window);
    if (is_orphan) {
        recovery_adopt_orphan(files->recovery);
        files->orphan = NULL;
    }
    if (project->has_slit)
        notice_bar_offer(FDG_WINDOW(window)->notices, _("Weld"), "win.weld");
    if (project->seam_warning)
        notice_bar_offer(FDG_WINDOW(window)->notices, _("Stitch"), "win.stitch");
    if (project->locking_warning)
        notice_bar_offer(FDG_WINDOW(window)->notices, _("Temper All"), "win.temper-all");
    if (!files->has_shown_first_notices)
        show_first_notices(FDG_WINDOW(window));
    files->has_shown_first_notices = true;
}

static void play(GObject *window, const Lesson *lesson)
{
    lesson_player_start(FDG_WINDOW(window)->player, lesson, 0);
}

static void lost_orphan(GObject *window)
{
    files_of(window)->orphan = NULL;
}

static gboolean close_now(gpointer window)
{
    gtk_window_close(window);
    return G_SOURCE_REMOVE;
}

/* The dialog that is answering must go before its parent does. */
static void close_soon(GObject *window)
{
    files_of(window)->may_close = true;
    g_idle_add_full(G_PRIORITY_DEFAULT, close_now, g_object_ref(window), g_object_unref);
}

ProjectFiles *files_projects(const Files *files)
{
    return files->projects;
}

bool files_allow_closing(Files *files)
{
    if (files->may_close || project_files_can_close(files->projects))
        return true;
    project_files_close(files->projects);
    return false;
}

bool window_copy_work(FdgWindow *self)
{
    const bool has_project = !self->files || recovery_hurry(self->files->recovery);
    return (!self->files || recovery_hurry(self->files->lesson_recovery)) && has_project;
}

static void save_to(GtkWidget *window, const char *path)
{
    project_files_save(files_of(window)->projects, path);
}

WINDOW_ACTION(save)
{
    if (window_plays_draft(window))
        g_action_group_activate_action(window, "save-lesson", NULL);
    else
        save_to(window, NULL);
}

WINDOW_ACTION(save_as)
{
    g_autofree char *stem = session_file_stem(FDG_WINDOW(window)->session);
    file_dialog_ask(window, (FileQuestion){_("Save Project"), stem, project_suffixes}, save_to);
}

static void open_path(GtkWidget *window, const char *path)
{
    project_files_open(files_of(window)->projects, path);
}

WINDOW_ACTION(open_named)
{
    open_path(window, g_variant_get_bytestring(parameter));
}

WINDOW_ACTION(open_by_dialog)
{
    static const char *const suffixes[] = {".flatdg", ".lesson", ".msh", ".mesh", ".node", ".ele",  ".vtk",
                                           ".vtu",    ".vtp",    ".off", ".obj",  ".png",  ".html", NULL};
    file_dialog_ask(window, (FileQuestion){_("Open"), NULL, suffixes}, open_path);
}

WINDOW_ACTION(recover)
{
    const Files *files = files_of(window);
    if (files->orphan)
        project_files_recover(files->projects, files->orphan);
}

WINDOW_ACTION(start_new)
{
    new_dialog_show(window);
}

static gboolean dropped(FdgWindow *window, const GValue *value)
{
    const GSList *list = g_value_get_boxed(value);
    g_autofree char *path = list ? g_file_get_path(list->data) : NULL;
    if (path)
        open_path(GTK_WIDGET(window), path);
    else
        session_show_message(window->session, MESSAGE_ERROR, _("Only files on this computer can be opened."));
    return path != NULL;
}

static void open_first(Files *files, const char *input)
{
    const Orphan *orphan = files->orphan = recovery_claim_orphan(files->recovery);
    g_autofree char *path = input ? g_canonicalize_filename(input, NULL) : NULL;
    if (orphan && (!input || g_strcmp0(path, orphan->path) == 0))
        project_files_recover(files->projects, orphan);
    else
        project_files_open(files->projects, input ? input : EXAMPLE_PREFIX FIRST_EXAMPLE);
}

Files *files_new(FdgWindow *window, const char *input)
{
    static const FilesHost host = {ask, used_file, opened, lost_orphan, close_soon, play};
    static const GActionEntry actions[] = {
        {"new", start_new},   {"open", open_by_dialog}, {"open-input", open_named, "ay"},
        {"recover", recover}, {"save", save},           {"save-as", save_as},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(dropped), window);
    gtk_widget_add_controller(GTK_WIDGET(window), GTK_EVENT_CONTROLLER(target));

    Files *files = g_new0(Files, 1);
    *files = (Files){project_files_new(window->session, &host, G_OBJECT(window)),
                     recovery_new(window->session, RECOVERY_OF_PROJECT),
                     recovery_new(window->session, RECOVERY_OF_LESSON)};
    open_first(files, input);
    lesson_editing_recover(files->projects, files->lesson_recovery);
    return files;
}

void files_free(Files *files)
{
    project_files_free(files->projects);
    recovery_free(files->recovery);
    recovery_free(files->lesson_recovery);
    g_free(files);
}
