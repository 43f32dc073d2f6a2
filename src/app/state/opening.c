#include "app/state/project_files_private.h"

#include "app/state/writing.h"
#include "base/platform.h"
#include "io/example_remarks.h"
#include "io/examples.h"
#include "io/input.h"
#include "io/lesson_file.h"
#include "io/read/file_bytes.h"
#include "mesh/builtin.h"

#include <glib/gi18n.h>
#include <string.h>

static bool is_file(const char *input)
{
    return !g_str_equal(input, EMPTY_INPUT) && !builtin_is_named(input) &&
           !g_str_has_prefix(input, EXAMPLE_PREFIX);
}

static char *path_of(const char *input)
{
    return is_file(input) ? g_canonicalize_filename(input, NULL) : NULL;
}

static char *title_of(const char *input)
{
    for (int i = 0; g_str_has_prefix(input, EXAMPLE_PREFIX) && i < example_count(); i++)
        if (g_str_equal(input + strlen(EXAMPLE_PREFIX), example_name(i)))
            return g_strdup(example_title(i));
    return g_str_equal(input, EMPTY_INPUT) ? g_strdup(_("Untitled")) : g_filename_display_basename(input);
}

static void install(ProjectFiles *files, const Project *project, const char *input, const Orphan *orphan)
{
    FdgSession *session = files->session;
    session_unshelve(session);
    if (orphan) {
        session_open(session, project, orphan->title, orphan->path);
        session_mark_saved(session, NULL, NULL);
        session_show_message(session, MESSAGE_NOTICE, _("Your unsaved work was brought back."));
    } else {
        g_autofree char *title = title_of(input);
        g_autofree char *path = path_of(input);
        session_open(session, project, title,
                     path && project->is_from_project && !path_has_suffix(path, ".png") ? path : NULL);
        if (path)
            files->host->used_file(files->owner, path);
    }
    for (guint i = 0; i < project->warnings->len; i++)
        session_show_message(session, MESSAGE_NOTICE, "%s", (const char *)project->warnings->pdata[i]);
    files->has_opened = true;
    files->host->opened(files->owner, project, orphan != NULL);
}

/* One such action reads the project, and hands it to a second that puts it in place. */
typedef struct {
    Action action;
    ProjectFiles *files;
    char *input;
    const Orphan *orphan; /* or NULL */
    Project *project;
    Leave leave;
    Lesson *lesson; /* if the input is one */
} OpenAction;

static void clear(Action *action)
{
    project_free(((OpenAction *)action)->project);
    lesson_unref(((OpenAction *)action)->lesson);
    g_free(((OpenAction *)action)->input);
}

static Turn begin_replacing(Action *action)
{
    OpenAction *open = (OpenAction *)action;
    ProjectFiles *files = open->files;
    const bool has_saved = open->leave == LEAVE_SAVING;
    if (!project_files_seek_leave(files, &open->leave))
        return TURN_WAITS;
    if (open->leave == LEAVE_REFUSED)
        return TURN_IS_OVER;
    /* If the work has just been saved to this very file, what was read from it is out of date. */
    g_autofree char *path = path_of(open->input);
    if (has_saved && path && g_strcmp0(path, session_origin(files->session)->path) == 0)
        project_files_open(files, open->input);
    else
        install(files, open->project, open->input, open->orphan);
    return TURN_IS_OVER;
}

static Turn begin_reading(Action *action)
{
    const OpenAction *open = (const OpenAction *)action;
    g_autofree char *path = path_of(open->input);
    return path && session_will_write(open->files->session, path) ? TURN_WAITS : TURN_NEEDS_WORKER;
}

static void run_open(Action *action, Progress *progress, GError **error)
{
    OpenAction *open = (OpenAction *)action;
    platform_return_freed_memory();
    if (is_file(open->input) && lesson_file_recognises(open->input)) {
        open->lesson = lesson_file_read(open->input, progress, error);
        return;
    }
    if (!g_str_equal(open->input, EMPTY_INPUT)) {
        Project *project = open->project =
            g_str_has_prefix(open->input, EXAMPLE_PREFIX)
                ? example_open_to_show(open->input + strlen(EXAMPLE_PREFIX), progress, error)
                : input_open(open->input, progress, error);
        if (project && !project->is_from_project && is_file(open->input))
            project->document->penalty = penalty_fitted(project->document->mesh->dim);
        /* On the boundary of a bare 3D mesh there is only g = 0 to see. */
        const int fewest_cells_to_cut = 40;
        if (project && !project->is_from_project && !g_str_has_prefix(open->input, EXAMPLE_PREFIX) &&
            project->document->mesh->dim == 3 && project->document->mesh->n_cells >= fewest_cells_to_cut)
            project->view.cut_position = 0.5;
        return;
    }
    g_autoptr(Mesh) mesh = mesh_new_empty(2);
    g_autoptr(Document) document = document_new(mesh);
    open->project = project_new(document);
}

static void finish_reading(Action *action, const GError *error)
{
    OpenAction *open = (OpenAction *)action;
    ProjectFiles *files = open->files;
    if (open->project) {
        OpenAction *replacing = g_new0(OpenAction, 1);
        *replacing = (OpenAction){{.begin = begin_replacing, .clear = clear, .outlasts_cancel = true},
                                  files,
                                  g_strdup(open->input),
                                  open->orphan,
                                  g_steal_pointer(&open->project)};
        session_queue(files->session, &replacing->action);
        return;
    }
    g_autoptr(Project) example = files->has_opened ? NULL : example_open_to_show(FIRST_EXAMPLE, NULL, NULL);
    if (open->orphan)
        files->host->lost_orphan(files->owner);
    if (example)
        install(files, example, EXAMPLE_PREFIX FIRST_EXAMPLE, NULL);
    if (error) {
        session_show_message(files->session, MESSAGE_ERROR, "%s", error->message);
        return;
    }
    g_autofree char *path = path_of(open->input);
    files->host->used_file(files->owner, path);
    files->host->play(files->owner, open->lesson);
}

static void queue_open(ProjectFiles *files, const char *input, const Orphan *orphan)
{
    OpenAction *open = g_new0(OpenAction, 1);
    *open = (OpenAction){
        {begin_reading, run_open, finish_reading, clear, .task = TASK_OPENING, .outlasts_cancel = true},
        files,
        g_strdup(input),
        orphan};
    session_collect_typing(files->session);
    session_queue(files->session, &open->action);
}

void project_files_open(ProjectFiles *files, const char *input)
{
    queue_open(files, input, NULL);
}

void project_files_recover(ProjectFiles *files, const Orphan *orphan)
{
    queue_open(files, orphan->file, orphan);
}
