#include "state/user.h"

#include "app/state/writing.h"
#include "base/error.h"
#include "io/input.h"
#include "io/project/project_file.h"
#include "state/held_jobs.h"

#include <glib/gstdio.h>

static User *user_of(GObject *session)
{
    return g_object_get_data(session, "user");
}

static void ask(GObject *session, Question question, const char *name)
{
    User *user = user_of(session);
    g_assert_false(user->is_asked);
    user->is_asked = true;
    user->question = question;
    g_string_append_printf(user->log, "question %d on %s\n", (int)question, name);
}

static void used_file(G_GNUC_UNUSED GObject *session, const char *path)
{
    g_assert_true(g_file_test(path, G_FILE_TEST_IS_REGULAR));
}

static void opened(GObject *session, const Project *project, G_GNUC_UNUSED bool is_orphan)
{
    g_assert_true(session_settled_document(FDG_SESSION(session)) == project->document);
}

static void closed(GObject *session)
{
    g_assert_false(user_of(session)->is_closed);
    user_of(session)->is_closed = true;
}

static void play(GObject *session, const Lesson *lesson)
{
    g_string_append_printf(user_of(session)->log, "plays %s\n", lesson->title);
}

static void message_sent(User *user, MessageKind kind, const char *text)
{
    if (kind != MESSAGE_ERROR)
        return;
    g_string_append_printf(user->log, "%s\n", text);
    g_string_replace(user->log, user->folder, "", 0);
}

User *user_new(const char *input)
{
    static const FilesHost host = {ask, used_file, opened, .close = closed, .play = play};
    FdgSession *session = session_new();
    User *user = g_new(User, 1);
    *user = (User){session, project_files_new(session, &host, G_OBJECT(session)), g_dir_make_tmp(NULL, NULL),
                   g_string_new(NULL)};
    g_object_set_data(G_OBJECT(session), "user", user);
    g_signal_connect_swapped(session, "message", G_CALLBACK(message_sent), user);
    project_files_open(user->files, input);
    user_wait(user);
    return user;
}

void user_free(User *user)
{
    session_stop(user->session);
    project_files_free(user->files);
    g_object_unref(user->session);
    held_jobs_run_all();
    g_autoptr(GDir) dir = g_dir_open(user->folder, 0, NULL);
    for (const char *name = g_dir_read_name(dir); name; name = g_dir_read_name(dir)) {
        g_autofree char *path = user_path(user, name);
        g_remove(path);
    }
    g_rmdir(user->folder);
    g_free(user->folder);
    g_string_free(user->log, TRUE);
    g_free(user);
}

bool user_run(User *user, Task task)
{
    return held_jobs_run_one(session_slot(user->session, task));
}

void user_wait(User *user)
{
    for (Task task = 0; task < N_TASKS;)
        task = user_run(user, task) ? 0 : task + 1;
}

void user_answer(User *user, Question question, Answer answer, const char *name)
{
    g_autofree char *path = user_path(user, name);
    g_assert_true(user->is_asked);
    g_assert_cmpint(user->question, ==, question);
    user->is_asked = false;
    project_files_answer(user->files, answer, path);
}

typedef struct {
    Change change;
    MeshEdit edit;
} MeshEditChange;

static Document *edit_mesh(const Change *change, const Document *document, G_GNUC_UNUSED Progress *progress,
                           GError **error)
{
    const MeshEdit edit = ((const MeshEditChange *)change)->edit;
    if (edit == REFINE)
        return document_refined(document, error);
    if (edit == REFUSED) {
        error_set(error, ERROR_MESH, "refused");
        return NULL;
    }
    g_autoptr(Painting) painting = painting_copy(document->painting, document->mesh);
    for (int cell = 0; cell < document->mesh->n_cells; cell++)
        painting_set_cell(painting, cell, edit == INVERT && !painting->is_dg[cell]);
    Document *changed = document_copy(document);
    document_set_painting(changed, painting);
    return changed;
}

void user_edit_mesh(User *user, MeshEdit edit, bool is_slow, gconstpointer gesture)
{
    MeshEditChange *change = g_new(MeshEditChange, 1);
    *change = (MeshEditChange){{edit_mesh, .is_always_slow = is_slow, .gesture = gesture}, edit};
    session_change(user->session, &change->change);
}

void user_set_penalty(User *user, double value, gconstpointer gesture)
{
    g_autoptr(Document) document = document_copy(user_document(user));
    if (document->penalty.value == value)
        return;
    document->penalty.value = value;
    session_edit(user->session, document, gesture, gesture ? PACE_MOVING : PACE_SETTLED);
}

void user_set_formula(User *user, ProblemField field, const char *text)
{
    g_autoptr(Document) document = document_copy(user_document(user));
    if (g_strcmp0(document->problem->text[field], text) == 0)
        return;
    test_set_formula(document, field, text);
    session_edit(user->session, document, NULL, PACE_SETTLED);
}

void user_save(User *user, const char *name)
{
    g_autofree char *path = user_path(user, name);
    project_files_save(user->files, path);
}

void user_open(User *user, const char *name)
{
    g_autofree char *path = user_path(user, name);
    project_files_open(user->files, path);
}

typedef struct {
    Writing writing;
    Document *document;
} ProjectWriting;

static bool write_project(const Writing *writing, G_GNUC_UNUSED Progress *progress, GError **error)
{
    const View view = view_default();
    return project_file_write(writing->path, ((const ProjectWriting *)writing)->document, &view, error);
}

static void clear_project(Writing *writing)
{
    document_unref(((ProjectWriting *)writing)->document);
}

static void start_export(GObject *session, const char *path)
{
    ProjectWriting *writing = g_new(ProjectWriting, 1);
    *writing = (ProjectWriting){{.write = write_project, .clear = clear_project},
                                document_ref(session_settled_document(FDG_SESSION(session)))};
    session_write(FDG_SESSION(session), &writing->writing, path);
}

void user_export(User *user, const char *name)
{
    g_autofree char *path = user_path(user, name);
    session_export(user->session, EXPORT_OF_DOCUMENT, start_export, G_OBJECT(user->session), path);
}

typedef struct {
    Action action;
    FdgSession *session;
    Project *project;
} LessonAction;

static void read_step(Action *action, Progress *progress, GError **error)
{
    ((LessonAction *)action)->project = input_open("interval:9", progress, error);
}

static void show_step(Action *action, const GError *error)
{
    const LessonAction *lesson = (const LessonAction *)action;
    g_assert_null(error);
    session_shelve(lesson->session);
    session_open(lesson->session, lesson->project, "Lesson", NULL);
}

static void clear_step(Action *action)
{
    project_free(((LessonAction *)action)->project);
}

static Turn end_lesson(Action *action)
{
    session_unshelve(((LessonAction *)action)->session);
    return TURN_IS_OVER;
}

static void queue_lesson(User *user, Action action)
{
    LessonAction *lesson = g_new(LessonAction, 1);
    *lesson = (LessonAction){action, user->session};
    session_queue(user->session, &lesson->action);
}

void user_start_lesson(User *user)
{
    queue_lesson(user, (Action){NULL, read_step, show_step, clear_step, .task = TASK_OPENING});
}

void user_end_lesson(User *user)
{
    queue_lesson(user, (Action){end_lesson});
}

char *user_path(const User *user, const char *name)
{
    return name ? g_build_filename(user->folder, name, NULL) : NULL;
}

Project *user_read(const User *user, const char *name)
{
    g_autofree char *path = user_path(user, name);
    return input_open(path, NULL, NULL);
}

const Document *user_document(const User *user)
{
    return session_document(user->session);
}

int user_dg_cells(const User *user)
{
    return painting_count_dg(user_document(user)->painting, user_document(user)->mesh);
}
