/* A file is read first, and only then is the user asked about the work that it replaces. */
#include "app/window/files.h"

#include "app/widgets/file_dialog.h"
#include "app/widgets/render_thread.h"
#include "base/memory.h"
#include "io/examples.h"
#include "io/input.h"
#include "io/read/file_bytes.h"
#include "mesh/builtin.h"

#include <glib/gi18n.h>
#include <string.h>

static bool is_file(const char *input)
{
    return !g_str_equal(input, EMPTY_INPUT) && !builtin_is_named(input) &&
           !g_str_has_prefix(input, EXAMPLE_PREFIX);
}

static char *title_of(const char *input)
{
    for (int i = 0; g_str_has_prefix(input, EXAMPLE_PREFIX) && i < example_count(); i++)
        if (g_str_equal(input + strlen(EXAMPLE_PREFIX), example_name(i)))
            return g_strdup(example_title(i));
    return g_str_equal(input, EMPTY_INPUT) ? g_strdup(_("Untitled")) : g_filename_display_basename(input);
}

static void tell_first_news(Files *files)
{
    FdgWindow *window = files->window;
    if (render_thread_trouble())
        session_tell(window->session, TELL_NOTICE,
                     _("OpenGL is not available (%s), so pictures are drawn more slowly without it."),
                     render_thread_trouble());
    if (files->orphan) {
        session_tell(window->session, TELL_NOTICE, _("Unsaved work on “%s” was left by a crash."),
                     files->orphan->title);
        notice_bar_offer(window->notices, _("Bring It Back"), "win.recover");
    }
}

void opening_install(Files *files, const Next *next)
{
    FdgSession *session = files->window->session;
    const Project *project = next->project;
    session_unshelve(session);
    if (next->is_orphan) {
        session_open(session, project, files->orphan->title, files->orphan->path);
        session_mark_saved(session, NULL, NULL);
        recovery_adopt_orphan(files->recovery);
        files->orphan = NULL;
        session_tell(session, TELL_NOTICE, _("Your unsaved work was brought back."));
    } else {
        g_autofree char *title = title_of(next->input);
        g_autofree char *path = is_file(next->input) ? g_canonicalize_filename(next->input, NULL) : NULL;
        session_open(session, project, title,
                     path && project->is_from_project && !path_has_suffix(path, ".png") ? path : NULL);
        if (path)
            recent_files_add(path);
    }
    for (guint i = 0; i < project->warnings->len; i++)
        session_tell(session, TELL_NOTICE, "%s", (const char *)project->warnings->pdata[i]);
    if (project->has_slit)
        notice_bar_offer(files->window->notices, _("Weld"), "win.weld");
    if (!files->has_opened)
        tell_first_news(files);
    files->has_opened = true;
}

typedef struct {
    Job job;
    Files *files;
    Next next;
} OpenJob;

static void run_open(Job *job)
{
    Next *next = &((OpenJob *)job)->next;
    memory_return_freed_arrays();
    if (!g_str_equal(next->input, EMPTY_INPUT)) {
        Project *project = next->project = input_open(next->input, &job->progress, &job->error);
        if (project && !project->is_from_project && is_file(next->input))
            project->document->penalty = penalty_fitted(project->document->mesh->dim);
        /* On the boundary of a bare 3D mesh there is only g = 0 to see. */
        const int fewest_cells_to_cut = 40;
        if (project && !project->is_from_project && !g_str_has_prefix(next->input, EXAMPLE_PREFIX) &&
            project->document->mesh->dim == 3 && project->document->mesh->n_cells >= fewest_cells_to_cut)
            project->view.cut_position = 0.5;
        return;
    }
    g_autoptr(Mesh) mesh = mesh_new_empty(2);
    g_autoptr(Document) document = document_new(mesh);
    next->project = project_new(document);
}

static void finish_open(Job *job)
{
    OpenJob *open = (OpenJob *)job;
    Files *files = open->files;
    FdgSession *session = files->window->session;
    if (open->next.project) {
        const Next next = open->next;
        open->next = (Next){0};
        files_ask_and_go_on(files, next);
    } else {
        /* The window should not stay empty because the file named at the start cannot be read. */
        files->orphan = open->next.is_orphan ? NULL : files->orphan;
        g_autoptr(Project) example = files->has_opened ? NULL : example_open(FIRST_EXAMPLE, NULL, NULL);
        if (example)
            opening_install(files,
                            &(Next){.project = example, .input = (char[]){EXAMPLE_PREFIX FIRST_EXAMPLE}});
        session_tell(session, TELL_ERROR, "%s", job->error->message);
    }
    session_notify(session, CHANGED_STATUS);
}

static void clear_open(Job *job)
{
    project_free(((OpenJob *)job)->next.project);
    g_free(((OpenJob *)job)->next.input);
}

static void open_input(Files *files, const char *input, bool is_orphan)
{
    OpenJob *open = g_new0(OpenJob, 1);
    *open = (OpenJob){{.run = run_open, .finish = finish_open, .clear = clear_open},
                      files,
                      {true, NULL, g_strdup(input), is_orphan}};
    session_start_task(files->window->session, TASK_OPENING, &open->job, JOB_INTERRUPTS);
}

static void open_path(GtkWidget *window, const char *path)
{
    open_input(FDG_WINDOW(window)->files, path, false);
}

WINDOW_ACTION(open_named)
{
    open_path(window, g_variant_get_bytestring(parameter));
}

WINDOW_ACTION(open_by_dialog)
{
    static const char *const suffixes[] = {".flatdg", ".msh", ".mesh", ".node", ".ele", ".vtk",
                                           ".vtu",    ".vtp", ".off",  ".obj",  ".png", NULL};
    file_dialog_ask(window, (FileQuestion){_("Open"), NULL, suffixes}, open_path);
}

WINDOW_ACTION(recover)
{
    Files *files = FDG_WINDOW(window)->files;
    if (files->orphan)
        open_input(files, files->orphan->file, true);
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
        session_tell(window->session, TELL_ERROR, _("Only files on this computer can be opened."));
    return path != NULL;
}

void opening_begin(Files *files, const char *input)
{
    static const GActionEntry actions[] = {
        {"new", start_new},
        {"open", open_by_dialog},
        {"open-input", open_named, "ay"},
        {"recover", recover},
    };
    FdgWindow *window = files->window;
    g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), window);
    GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
    g_signal_connect_swapped(target, "drop", G_CALLBACK(dropped), window);
    gtk_widget_add_controller(GTK_WIDGET(window), GTK_EVENT_CONTROLLER(target));

    const Orphan *orphan = files->orphan = recovery_claim_orphan(files->recovery);
    g_autofree char *path = input ? g_canonicalize_filename(input, NULL) : NULL;
    if (orphan && (!input || g_strcmp0(path, orphan->path) == 0))
        open_input(files, orphan->file, true);
    else
        open_input(files, input ? input : EXAMPLE_PREFIX FIRST_EXAMPLE, false);
}
