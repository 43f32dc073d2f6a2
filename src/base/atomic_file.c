#include "base/atomic_file.h"

#include "base/error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

static bool cannot_write(const char *path, int reason, GError **error)
{
    return fail(error, ERROR_FILE, _("Cannot write “%s”: %s. Choose another place or name."), path,
                g_strerror(reason));
}

static char *follow_links(const char *path)
{
    char *resolved = realpath(path, NULL);
    char *target = g_strdup(resolved ? resolved : path);
    free(resolved);
    return target;
}

bool atomic_file_check(const char *path, GError **error)
{
    g_autofree char *target = follow_links(path);
    g_autofree char *folder = g_path_get_dirname(target);
    GStatBuf status;
    if (g_stat(target, &status) == 0) {
        if (!S_ISREG(status.st_mode))
            return fail(error, ERROR_FILE, _("Cannot write “%s”: it is a folder or a device. Name a file."),
                        path);
        if (g_access(target, W_OK) != 0)
            return cannot_write(path, errno, error);
    }
    return g_access(folder, W_OK) == 0 || cannot_write(path, errno, error);
}

static bool write_all(int descriptor, const char *bytes, size_t length)
{
    while (length > 0) {
        const ssize_t written = write(descriptor, bytes, length);
        if (written < 0 && errno != EINTR)
            return false;
        if (written > 0) {
            bytes += written;
            length -= (size_t)written;
        }
    }
    return fsync(descriptor) == 0;
}

/* g_file_set_contents() would replace links, reset permissions, and name its temporary file in errors. */
bool atomic_file_write(const char *path, const void *bytes, size_t length, GError **error)
{
    if (!atomic_file_check(path, error))
        return false;
    g_autofree char *target = follow_links(path);
    g_autofree char *folder = g_path_get_dirname(target);
    g_autofree char *temporary = g_build_filename(folder, ".flatdg-XXXXXX", NULL);
    const int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return cannot_write(path, errno, error);

    GStatBuf old;
    if (g_stat(target, &old) == 0)
        fchmod(descriptor, old.st_mode & 0777);
    int reason = write_all(descriptor, bytes, length) ? 0 : errno;
    if (close(descriptor) != 0 && reason == 0)
        reason = errno;
    if (reason == 0 && g_rename(temporary, target) == 0)
        return true;
    reason = reason ? reason : errno;
    g_unlink(temporary);
    return cannot_write(path, reason, error);
}
