#include "base/child_process.h"

#include "base/error.h"
#include "base/platform.h"
#include "base/termination.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

/* Runs in the child. The signal comes when the spawning thread ends, which waits for the child. */
static void die_with_parent(void *parent)
{
    platform_die_with_parent();
    if (getppid() != GPOINTER_TO_INT(parent))
        _exit(1);
}

GSubprocessLauncher *child_launcher_new(void)
{
    GSubprocessLauncher *launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE | G_SUBPROCESS_FLAGS_STDERR_MERGE);
    g_subprocess_launcher_set_child_setup(launcher, die_with_parent, GINT_TO_POINTER(getpid()), NULL);
    return launcher;
}

static bool refuse_folder(const char *program, int reason, GError **error)
{
    return fail(error, ERROR_FILE, _("%s needs a temporary file in “%s”: %s. Set TMPDIR to another folder."),
                program, g_get_tmp_dir(), g_strerror(reason));
}

int child_add_file(GSubprocessLauncher *launcher, int target, const char *program, GError **error)
{
    g_autofree char *path = g_build_filename(g_get_tmp_dir(), "flatdg-XXXXXX", NULL);
    termination_hold();
    const int descriptor = g_mkstemp_full(path, O_RDWR | O_CLOEXEC, 0600);
    if (descriptor >= 0) {
        g_unlink(path);
        g_subprocess_launcher_take_fd(launcher, descriptor, target);
    } else {
        refuse_folder(program, errno, error);
    }
    termination_release();
    return descriptor;
}

/* The position stays at the start, since on some systems the child shares it. */
bool child_file_append(int descriptor, const void *bytes, size_t length, const char *program, GError **error)
{
    struct stat status;
    errno = ENOSPC; /* what a short write means */
    return (fstat(descriptor, &status) == 0 &&
            pwrite(descriptor, bytes, length, status.st_size) == (ssize_t)length) ||
           refuse_folder(program, errno, error);
}

static char *complaint_of(GSubprocess *process, GBytes *output)
{
    gsize size = 0;
    const char *data = g_bytes_get_size(output) > 0 ? g_bytes_get_data(output, &size) : "";
    g_autofree char *text = g_strstrip(g_utf8_make_valid(data, (gssize)size));
    text[strcspn(text, "\r\n")] = '\0';
    g_autoptr(GError) ending = NULL;
    g_spawn_check_wait_status(g_subprocess_get_status(process), &ending);
    return g_strdup(*text || !ending ? text : ending->message);
}

bool child_run(GSubprocessLauncher *launcher, const char *const *arguments, GCancellable *cancellable,
               char **complaint, GError **error)
{
    g_autoptr(GSubprocess) process = g_subprocess_launcher_spawnv(launcher, arguments, error);
    if (!process)
        return false;
    g_autoptr(GBytes) output = NULL;
    if (!g_subprocess_communicate(process, NULL, cancellable, &output, NULL, error)) {
        g_subprocess_force_exit(process);
        g_subprocess_wait(process, NULL, NULL);
        return false;
    }
    *complaint = g_subprocess_get_successful(process) ? NULL : complaint_of(process, output);
    return true;
}
