#include "base/atomic_file.h"

#include "base/error.h"
#include "base/termination.h"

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

/* New contents, whole on the disk beside the file that they are to become. */
typedef struct {
    char *target, *temporary; /* temporary: NULL unless that file exists */
    bool replaces, is_in_place;
} Draft;

static void draft_clear(Draft *draft)
{
    if (draft->temporary)
        g_unlink(draft->temporary);
    g_free(draft->temporary);
    g_free(draft->target);
}

/* g_file_set_contents() would replace links, reset permissions, and name its temporary file in errors. */
static bool draft_write(Draft *draft, const char *path, const void *bytes, size_t length, GError **error)
{
    if (!atomic_file_check(path, error))
        return false;
    draft->target = follow_links(path);
    g_autofree char *folder = g_path_get_dirname(draft->target);
    g_autofree char *temporary = g_build_filename(folder, ".flatdg-XXXXXX", NULL);
    const int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return cannot_write(path, errno, error);
    draft->temporary = g_steal_pointer(&temporary);

    GStatBuf old;
    draft->replaces = g_stat(draft->target, &old) == 0;
    if (draft->replaces)
        fchmod(descriptor, old.st_mode & 0777);
    int reason = write_all(descriptor, bytes, length) ? 0 : errno;
    if (close(descriptor) != 0 && reason == 0)
        reason = errno;
    return reason == 0 || cannot_write(path, reason, error);
}

static bool draft_put_in_place(Draft *draft, const char *path, GError **error)
{
    if (g_rename(draft->temporary, draft->target) != 0)
        return cannot_write(path, errno, error);
    g_clear_pointer(&draft->temporary, g_free);
    draft->is_in_place = true;
    return true;
}

bool atomic_file_write(const char *path, const void *bytes, size_t length, GError **error)
{
    Draft draft = {0};
    termination_hold();
    const bool is_well =
        draft_write(&draft, path, bytes, length, error) && draft_put_in_place(&draft, path, error);
    draft_clear(&draft);
    termination_release();
    return is_well;
}

bool atomic_files_write(const GPtrArray *paths, const GPtrArray *contents, GError **error)
{
    g_autofree Draft *drafts = g_new0(Draft, paths->len);
    bool is_well = true;
    termination_hold();
    for (guint i = 0; is_well && i < paths->len; i++)
        is_well = draft_write(&drafts[i], paths->pdata[i], g_bytes_get_data(contents->pdata[i], NULL),
                              g_bytes_get_size(contents->pdata[i]), error);
    /* A new name may still need room in its folder, so those come before anything is replaced. */
    for (int replaces = 0; replaces <= 1; replaces++)
        for (guint i = 0; is_well && i < paths->len; i++)
            if (drafts[i].replaces == replaces)
                is_well = draft_put_in_place(&drafts[i], paths->pdata[i], error);
    for (guint i = 0; i < paths->len; i++) {
        if (!is_well && drafts[i].is_in_place && !drafts[i].replaces)
            g_unlink(drafts[i].target);
        draft_clear(&drafts[i]);
    }
    termination_release();
    return is_well;
}
