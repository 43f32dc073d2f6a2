/* Each window has NAME.flatdg, the copy, and NAME.lock, which holds its title and path and which it keeps
 * locked. The system drops the lock when the process dies, however it dies. Lessons have a folder of their
 * own. */
#include "app/state/recovery.h"

#include "io/lesson_file.h"
#include "io/project/project_file.h"

#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

enum { DELAY_MS = 400 };

typedef struct {
    char *stem; /* the path without its ending */
    int lock;   /* a file descriptor, or −1 */
} Copy;

/* One of the two, or neither if all is saved. */
typedef struct {
    Document *document;
    Lesson *lesson;
} Unsaved;

struct Recovery {
    FdgSession *session;
    RecoveryKind kind;
    guint timer;
    JobSlot *writing;
    Copy own, claimed;
    Orphan orphan;
    bool is_adopted, has_failed;
    Unsaved written;
};

static char *recovery_folder(const Recovery *recovery)
{
    return g_build_filename(g_get_user_state_dir(), "flatdg",
                            recovery->kind == RECOVERY_OF_LESSON ? "lesson-recovery" : "recovery", NULL);
}

static const char *ending_of(const Recovery *recovery)
{
    return recovery->kind == RECOVERY_OF_LESSON ? ".lesson" : ".flatdg";
}

static char *copy_path(const Copy *copy, const char *ending)
{
    return g_strconcat(copy->stem, ending, NULL);
}

static bool take_lock(Copy *copy)
{
    g_autofree char *path = copy_path(copy, ".lock");
    copy->lock = g_open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    if (copy->lock >= 0 && flock(copy->lock, LOCK_EX | LOCK_NB) != 0) {
        close(copy->lock);
        copy->lock = -1;
    }
    return copy->lock >= 0;
}

static void release(const Recovery *recovery, Copy *copy, bool removes_files)
{
    if (copy->lock < 0)
        return;
    g_autofree char *file = copy_path(copy, ending_of(recovery));
    g_autofree char *lock = copy_path(copy, ".lock");
    if (removes_files) {
        g_unlink(file);
        g_unlink(lock);
    }
    close(copy->lock);
    copy->lock = -1;
}

typedef struct {
    Job job;
    Recovery *recovery;
    Unsaved unsaved; /* nothing removes the copy */
    View view;
    char *path;
} WriteJob;

static void run_write(Job *job)
{
    const WriteJob *write = (const WriteJob *)job;
    const Unsaved unsaved = write->unsaved;
    if (unsaved.document)
        project_file_write(write->path, unsaved.document, &write->view, &job->error);
    if (unsaved.lesson)
        lesson_file_write(write->path, unsaved.lesson, &job->error);
    if ((!unsaved.document && !unsaved.lesson) || g_cancellable_is_cancelled(job->progress.cancellable))
        g_unlink(write->path);
}

static void finish_write(Job *job)
{
    Recovery *recovery = ((WriteJob *)job)->recovery;
    if (!job->error && recovery->is_adopted)
        release(recovery, &recovery->claimed, true);
    if (job->error && !recovery->has_failed)
        session_show_message(recovery->session, MESSAGE_NOTICE,
                             _("Unsaved work could not be brought back after a crash. %s"),
                             job->error->message);
    recovery->has_failed = job->error != NULL;
}

static void unsaved_set(Unsaved *held, Unsaved unsaved)
{
    Unsaved old = *held;
    *held = (Unsaved){document_ref(unsaved.document), lesson_ref(unsaved.lesson)};
    document_unref(old.document);
    lesson_unref(old.lesson);
}

static void clear_write(Job *job)
{
    unsaved_set(&((WriteJob *)job)->unsaved, (Unsaved){0});
    g_free(((WriteJob *)job)->path);
}

static void note_origin(Recovery *recovery, const char *whole_title, const char *path)
{
    g_autofree char *folder = recovery_folder(recovery);
    if (recovery->own.lock < 0 && (g_mkdir_with_parents(folder, 0700) != 0 || !take_lock(&recovery->own)))
        return;
    g_autofree char *title = g_strdelimit(g_strdup(whole_title), "\n", ' ');
    g_autofree char *text = g_strconcat(title, "\n", path, NULL);
    if (ftruncate(recovery->own.lock, 0) != 0 || pwrite(recovery->own.lock, text, strlen(text), 0) < 0)
        g_debug("The recovery copy will come back without its name.");
}

/* Borrowed. A lesson without steps has no file that could be read again. */
static Unsaved unsaved_now(const Recovery *recovery)
{
    const OwnWork work = session_own_work(recovery->session);
    const FdgLessonDraft *draft = session_draft(recovery->session);
    const Lesson *lesson = lesson_draft_is_modified(draft) ? lesson_draft_lesson(draft) : NULL;
    if (recovery->kind == RECOVERY_OF_PROJECT)
        return (Unsaved){work.is_modified ? (Document *)work.document : NULL};
    return (Unsaved){.lesson = lesson && lesson->steps->len > 0 ? (Lesson *)lesson : NULL};
}

static void write_copy(gpointer data)
{
    Recovery *recovery = data;
    const OwnWork work = session_own_work(recovery->session);
    const Unsaved unsaved = unsaved_now(recovery);
    recovery->timer = 0;
    unsaved_set(&recovery->written, unsaved);
    if (unsaved.document)
        note_origin(recovery, work.origin->title, work.origin->path);
    if (unsaved.lesson)
        note_origin(recovery, unsaved.lesson->title, lesson_draft_path(session_draft(recovery->session)));
    WriteJob *write = g_new0(WriteJob, 1);
    *write = (WriteJob){{.run = run_write, .finish = finish_write, .clear = clear_write},
                        recovery,
                        .view = *work.view,
                        .path = copy_path(&recovery->own, ending_of(recovery))};
    unsaved_set(&write->unsaved, unsaved);
    job_slot_submit(recovery->writing, &write->job, JOB_WAITS);
}

/* Large work is copied less often, so that copying does not take the processor from the slider. */
static guint delay_for(Unsaved unsaved)
{
    const int cells_per_ms = 30;
    guint delay = unsaved.document || unsaved.lesson ? DELAY_MS : 0;
    if (unsaved.document)
        delay += unsaved.document->mesh->n_cells / cells_per_ms;
    for (int i = 0; unsaved.lesson && i < (int)unsaved.lesson->steps->len; i++)
        delay += lesson_step(unsaved.lesson, i)->document->mesh->n_cells / cells_per_ms;
    return delay;
}

static void work_changed(Recovery *recovery)
{
    const Unsaved unsaved = unsaved_now(recovery);
    if (!recovery->timer &&
        (unsaved.document != recovery->written.document || unsaved.lesson != recovery->written.lesson))
        recovery->timer = g_timeout_add_once(delay_for(unsaved), write_copy, recovery);
}

static gpointer watched_by(const Recovery *recovery)
{
    return recovery->kind == RECOVERY_OF_LESSON ? (gpointer)session_draft(recovery->session)
                                                : recovery->session;
}

bool recovery_hurry(Recovery *recovery)
{
    if (recovery->timer) {
        g_source_remove(recovery->timer);
        write_copy(recovery);
    }
    return !job_slot_is_busy(recovery->writing);
}

Recovery *recovery_new(FdgSession *session, RecoveryKind kind)
{
    Recovery *recovery = g_new0(Recovery, 1);
    *recovery = (Recovery){session, kind, .writing = job_slot_new(NULL), .claimed = {NULL, -1}};
    g_autofree char *folder = recovery_folder(recovery);
    g_autofree char *name = g_uuid_string_random();
    recovery->own = (Copy){g_build_filename(folder, name, NULL), -1};
    g_signal_connect_swapped(watched_by(recovery), "changed", G_CALLBACK(work_changed), recovery);
    return recovery;
}

void recovery_free(Recovery *recovery)
{
    g_signal_handlers_disconnect_by_data(watched_by(recovery), recovery);
    g_clear_handle_id(&recovery->timer, g_source_remove);
    job_slot_free(recovery->writing);
    release(recovery, &recovery->own, true);
    release(recovery, &recovery->claimed, recovery->is_adopted);
    unsaved_set(&recovery->written, (Unsaved){0});
    char *texts[] = {recovery->own.stem, recovery->claimed.stem, recovery->orphan.file,
                     recovery->orphan.title, recovery->orphan.path};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
    g_free(recovery);
}

/* Takes the copy in place of the one claimed so far, if it is unattended and newer. */
static void consider(Recovery *recovery, const char *lock_path, time_t *newest)
{
    Copy copy = {g_strndup(lock_path, strlen(lock_path) - strlen(".lock")), -1};
    g_autofree char *file = copy_path(&copy, ending_of(recovery));
    GStatBuf status;
    const bool exists = g_stat(file, &status) == 0;
    if (take_lock(&copy) && exists && status.st_mtime >= *newest) {
        const Copy older = recovery->claimed;
        recovery->claimed = copy;
        copy = older;
        *newest = status.st_mtime;
        release(recovery, &copy, false);
    } else {
        release(recovery, &copy, !exists);
    }
    g_free(copy.stem);
}

const Orphan *recovery_claim_orphan(Recovery *recovery)
{
    g_autofree char *folder = recovery_folder(recovery);
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    time_t newest = 0;
    for (const char *name = dir ? g_dir_read_name(dir) : NULL; name; name = g_dir_read_name(dir)) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        if (g_str_has_suffix(name, ".lock"))
            consider(recovery, path, &newest);
    }
    if (recovery->claimed.lock < 0)
        return NULL;

    g_autofree char *lock = copy_path(&recovery->claimed, ".lock");
    g_autofree char *text = NULL;
    g_file_get_contents(lock, &text, NULL, NULL);
    g_auto(GStrv) lines = g_strsplit(text ? text : "", "\n", 2);
    recovery->orphan = (Orphan){copy_path(&recovery->claimed, ending_of(recovery)),
                                g_utf8_make_valid(lines[0] ? lines[0] : "", -1),
                                lines[0] && lines[1] && *lines[1] ? g_strdup(lines[1]) : NULL};
    return &recovery->orphan;
}

void recovery_adopt_orphan(Recovery *recovery)
{
    recovery->is_adopted = true;
}
