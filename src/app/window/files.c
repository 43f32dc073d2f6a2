/* Saving, and the question that stands between unsaved work and whatever would drop it. */
#include "app/window/files.h"

#include "app/state/writing.h"
#include "app/widgets/file_dialog.h"
#include "io/project/project_file.h"

#include <glib/gi18n.h>

static void forget_next(Files *files)
{
    project_free(files->next.project);
    g_free(files->next.input);
    files->next = (Next){0};
}

static gboolean close_later(gpointer window)
{
    gtk_window_close(window);
    return G_SOURCE_REMOVE;
}

static void go_on(Files *files)
{
    const bool closes = files->next.is_waiting && !files->next.project;
    if (files->next.project)
        opening_install(files, &files->next);
    forget_next(files);
    if (closes) {
        files->may_close = true;
        /* The dialog that is answering must go before its parent does. */
        g_idle_add_full(G_PRIORITY_DEFAULT, close_later, g_object_ref(files->window), g_object_unref);
    }
}

typedef struct {
    Job job;
    Files *files;
    Document *document;
    View view;
    char *path;
} SaveJob;

static void run_save(Job *job)
{
    const SaveJob *save = (const SaveJob *)job;
    project_file_write(save->path, save->document, &save->view, &job->error);
}

static void finish_save(Job *job)
{
    const SaveJob *save = (const SaveJob *)job;
    FdgSession *session = save->files->window->session;
    if (job->error) {
        session_tell(session, TELL_ERROR, "%s", job->error->message);
        forget_next(save->files);
        return;
    }
    session_mark_saved(session, save->document, save->path);
    recent_files_add(save->path);
    /* There may have been another edit while the file was written. */
    const Next next = save->files->next;
    save->files->next = (Next){0};
    if (next.is_waiting)
        files_ask_and_go_on(save->files, next);
}

static void clear_save(Job *job)
{
    document_unref(((SaveJob *)job)->document);
    g_free(((SaveJob *)job)->path);
}

static void save_to(GtkWidget *window, const char *path)
{
    Files *files = FDG_WINDOW(window)->files;
    FdgSession *session = files->window->session;
    SaveJob *save = g_new0(SaveJob, 1);
    *save = (SaveJob){{.run = run_save, .finish = finish_save, .clear = clear_save},
                      files,
                      document_ref(session_document(session)),
                      *session_view(session),
                      g_strdup(path)};
    job_slot_submit(files->saving, &save->job, JOB_WAITS);
}

static void save(Files *files, bool asks_where)
{
    FdgSession *session = files->window->session;
    g_autofree char *stem = session_file_stem(session);
    if (session_origin(session)->path && !asks_where)
        save_to(GTK_WIDGET(files->window), session_origin(session)->path);
    else
        file_dialog_ask(GTK_WIDGET(files->window),
                        (FileQuestion){_("Save Project"), stem, (const char *[]){".flatdg", NULL}}, save_to);
}

static void question_answered(FdgWindow *window, const char *response)
{
    if (!window->files)
        return;
    if (g_str_equal(response, "discard")) {
        go_on(window->files);
    } else if (g_str_equal(response, "save")) {
        session_unshelve(window->session);
        save(window->files, false);
    } else {
        forget_next(window->files);
    }
}

void files_ask_and_go_on(Files *files, Next next)
{
    const OwnWork work = session_own_work(files->window->session);
    forget_next(files);
    files->next = next;
    if (job_slot_is_busy(files->saving))
        return;
    if (!work.is_modified) {
        go_on(files);
        return;
    }
    g_autofree char *body = g_strdup_printf(_("“%s” has changes that are not saved."), work.origin->title);
    AdwMessageDialog *dialog =
        ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(files->window), _("Save Changes?"), body));
    adw_message_dialog_add_responses(dialog, "cancel", _("_Cancel"), "discard", _("_Discard"), "save",
                                     _("_Save"), NULL);
    adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
    adw_message_dialog_set_response_appearance(dialog, "save", ADW_RESPONSE_SUGGESTED);
    adw_message_dialog_set_default_response(dialog, "save");
    adw_message_dialog_set_close_response(dialog, "cancel");
    g_signal_connect_object(dialog, "response", G_CALLBACK(question_answered), files->window,
                            G_CONNECT_SWAPPED);
    gtk_window_present(GTK_WINDOW(dialog));
}

bool files_allow_closing(Files *files)
{
    if (files->may_close ||
        (!session_own_work(files->window->session).is_modified && !job_slot_is_busy(files->saving)))
        return true;
    files_ask_and_go_on(files, (Next){.is_waiting = true});
    return false;
}

/* Whatever still waits was given up when its dialog was cancelled. */
WINDOW_ACTION(save_asked)
{
    forget_next(FDG_WINDOW(window)->files);
    save(FDG_WINDOW(window)->files, g_str_equal(g_action_get_name(G_ACTION(action)), "save-as"));
}

Files *files_new(FdgWindow *window, const char *input)
{
    static const GActionEntry actions[] = {{"save", save_asked}, {"save-as", save_asked}};
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
    Files *files = g_new0(Files, 1);
    *files = (Files){window, recovery_new(window->session), .saving = job_slot_new(NULL)};
    opening_begin(files, input);
    return files;
}

void files_free(Files *files)
{
    forget_next(files);
    job_slot_free(files->saving);
    recovery_free(files->recovery);
    g_free(files);
}
