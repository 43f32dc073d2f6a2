/* Each window has NAME.flatdg, the copy, and NAME.lock, which holds its title and path and which it keeps
 * locked. The system drops the lock when the process dies, however it dies. */
#include "app/state/recovery.h"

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

struct Recovery {
    FdgSession *session;
    gulong handler;
    guint timer;
    JobSlot *writing;
    Copy own, claimed;
    Orphan orphan;
    bool is_adopted, has_failed;
    Document *written; /* NULL while there is no copy */
};

static char *recovery_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "flatdg", "recovery", NULL);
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

static void release(Copy *copy, bool removes_files)
{
    if (copy->lock < 0)
        return;
    g_autofree char *project = copy_path(copy, ".flatdg");
    g_autofree char *lock = copy_path(copy, ".lock");
    if (removes_files) {
        g_unlink(project);
        g_unlink(lock);
    }
    close(copy->lock);
    copy->lock = -1;
}

typedef struct {
    Job job;
    Recovery *recovery;
    Document *document; /* NULL removes the copy */
    View view;
    char *path;
} WriteJob;

static void run_write(Job *job)
{
    const WriteJob *write = (const WriteJob *)job;
    if (write->document)
        project_file_write(write->path, write->document, &write->view, &job->error);
    if (!write->document || g_cancellable_is_cancelled(job->progress.cancellable))
        g_unlink(write->path);
}

static void finish_write(Job *job)
{
    Recovery *recovery = ((WriteJob *)job)->recovery;
    if (!job->error && recovery->is_adopted)
        release(&recovery->claimed, true);
    if (job->error && !recovery->has_failed)
        session_show_message(recovery->session, MESSAGE_NOTICE,
                             _("Unsaved work could not be brought back after a crash. %s"),
                             job->error->message);
    recovery->has_failed = job->error != NULL;
}

static void clear_write(Job *job)
{
    document_unref(((WriteJob *)job)->document);
    g_free(((WriteJob *)job)->path);
}

static void note_origin(Recovery *recovery, const Origin *origin)
{
    g_autofree char *folder = recovery_folder();
    if (recovery->own.lock < 0 && (g_mkdir_with_parents(folder, 0700) != 0 || !take_lock(&recovery->own)))
        return;
    g_autofree char *title = g_strdelimit(g_strdup(origin->title), "\n", ' ');
    g_autofree char *text = g_strconcat(title, "\n", origin->path, NULL);
    if (ftruncate(recovery->own.lock, 0) != 0 || pwrite(recovery->own.lock, text, strlen(text), 0) < 0)
        g_debug("The recovery copy will come back without its name.");
}

static void write_copy(gpointer data)
{
    Recovery *recovery = data;
    const OwnWork work = session_own_work(recovery->session);
    recovery->timer = 0;
    SHARED_SET(document, &recovery->written, work.is_modified ? work.document : NULL);
    if (work.is_modified)
        note_origin(recovery, work.origin);
    WriteJob *write = g_new0(WriteJob, 1);
    *write = (WriteJob){{.run = run_write, .finish = finish_write, .clear = clear_write},
                        recovery,
                        document_ref(recovery->written),
                        *work.view,
                        copy_path(&recovery->own, ".flatdg")};
    job_slot_submit(recovery->writing, &write->job, JOB_WAITS);
}

/* A large project is copied less often, so that copying does not take the processor from the slider. */
static void session_changed(Recovery *recovery)
{
    const OwnWork work = session_own_work(recovery->session);
    const int cells_per_ms = 30;
    if (!recovery->timer && recovery->written != (work.is_modified ? work.document : NULL))
        recovery->timer =
            g_timeout_add_once(work.is_modified ? DELAY_MS + work.document->mesh->n_cells / cells_per_ms : 0,
                               write_copy, recovery);
}

bool recovery_hurry(Recovery *recovery)
{
    if (recovery->timer) {
        g_source_remove(recovery->timer);
        write_copy(recovery);
    }
    return !job_slot_is_busy(recovery->writing);
}

Recovery *recovery_new(FdgSession *session)
{
    g_autofree char *folder = recovery_folder();
    g_autofree char *name = g_uuid_string_random();
    Recovery *recovery = g_new0(Recovery, 1);
    *recovery = (Recovery){session, .writing = job_slot_new(NULL),
                           .own = {g_build_filename(folder, name, NULL), -1}, .claimed = {NULL, -1}};
    recovery->handler = g_signal_connect_swapped(session, "changed", G_CALLBACK(session_changed), recovery);
    return recovery;
}

void recovery_free(Recovery *recovery)
{
    g_signal_handler_disconnect(recovery->session, recovery->handler);
    g_clear_handle_id(&recovery->timer, g_source_remove);
    job_slot_free(recovery->writing);
    release(&recovery->own, true);
    release(&recovery->claimed, recovery->is_adopted);
    document_unref(recovery->written);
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
    g_autofree char *file = copy_path(&copy, ".flatdg");
    GStatBuf status;
    const bool exists = g_stat(file, &status) == 0;
    if (take_lock(&copy) && exists && status.st_mtime >= *newest) {
        const Copy older = recovery->claimed;
        recovery->claimed = copy;
        copy = older;
        *newest = status.st_mtime;
        release(&copy, false);
    } else {
        release(&copy, !exists);
    }
    g_free(copy.stem);
}

const Orphan *recovery_claim_orphan(Recovery *recovery)
{
    g_autofree char *folder = recovery_folder();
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
    recovery->orphan =
        (Orphan){copy_path(&recovery->claimed, ".flatdg"), g_utf8_make_valid(lines[0] ? lines[0] : "", -1),
                 lines[0] && lines[1] && *lines[1] ? g_strdup(lines[1]) : NULL};
    return &recovery->orphan;
}

void recovery_adopt_orphan(Recovery *recovery)
{
    recovery->is_adopted = true;
}
