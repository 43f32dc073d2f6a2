#include "io/read/file_bytes.h"

#include "base/error.h"
#include "base/memory.h"
#include "base/platform.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool cannot_read(const char *path, GError **error)
{
    return fail(error, ERROR_FILE, _("Cannot read “%s”: %s. Check the name and the permissions."), path,
                g_strerror(errno));
}

static bool find_length(int descriptor, const char *path, size_t *length, GError **error)
{
    struct stat status;
    if (descriptor < 0 || fstat(descriptor, &status) != 0)
        return cannot_read(path, error);
    if (!S_ISREG(status.st_mode))
        return fail(error, ERROR_FILE,
                    _("Cannot read “%s”: it is a folder, a pipe or a device. Name a file."), path);
    if (status.st_size == 0)
        return fail(error, ERROR_FILE, _("“%s” is empty. Copy or export it again."), path);
    *length = status.st_size;
    g_autoptr(GError) cause = NULL;
    return memory_check(2.0 * status.st_size, &cause) ||
           fail(error, ERROR_LIMIT, _("“%s”: %s"), path, cause->message);
}

static char *allocate_in_large_pages(size_t length)
{
    char *data = g_malloc(length);
    platform_prefer_large_pages(data, length);
    return data;
}

static GBytes *read_all(int descriptor, const char *path, size_t length, Progress *progress, GError **error)
{
    const size_t chunk = 16 << 20;
    g_autofree char *data = allocate_in_large_pages(length);
    size_t done = 0;
    while (done < length) {
        if (!progress_step(progress, _("Opening"), (double)done / length, error))
            return NULL;
        const ssize_t count = read(descriptor, data + done, MIN(chunk, length - done));
        if (count == 0)
            break;
        if (count < 0 && errno != EINTR) {
            cannot_read(path, error);
            return NULL;
        }
        done += MAX(count, 0);
    }
    return g_bytes_new_take(g_steal_pointer(&data), done);
}

GBytes *file_bytes_read(const char *path, Progress *progress, GError **error)
{
    /* Without O_NONBLOCK, opening a pipe waits for its writer. */
    const int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC | O_NOCTTY);
    size_t length = 0;
    GBytes *bytes = find_length(descriptor, path, &length, error)
                        ? read_all(descriptor, path, length, progress, error)
                        : NULL;
    if (descriptor >= 0)
        close(descriptor);
    return bytes;
}

/* Without a mark, UTF-16 shows in the zero halves of its first characters. */
static const char *wide_encoding(const char *data, size_t length)
{
    if (length < 4)
        return NULL;
    if (memcmp(data, "\xff\xfe\0\0", 4) == 0)
        return "UTF-32LE";
    if (memcmp(data, "\0\0\xfe\xff", 4) == 0)
        return "UTF-32BE";
    if (memcmp(data, "\xff\xfe", 2) == 0 || (data[0] && !data[1] && data[2] && !data[3]))
        return "UTF-16LE";
    if (memcmp(data, "\xfe\xff", 2) == 0 || (!data[0] && data[1] && !data[2] && data[3]))
        return "UTF-16BE";
    return NULL;
}

static GBytes *without_marks(GBytes *bytes)
{
    size_t length = 0, skipped = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    while (length - skipped >= 3 && memcmp(data + skipped, "\xef\xbb\xbf", 3) == 0)
        skipped += 3;
    return skipped > 0 ? g_bytes_new_from_bytes(bytes, skipped, length - skipped) : g_bytes_ref(bytes);
}

/* Text copied from a web page has no-break spaces. Binary data is never valid UTF-8, since it has zeros. */
static GBytes *as_plain_text(GBytes *bytes)
{
    size_t length = 0, kept = 0;
    g_autoptr(GBytes) unmarked = without_marks(bytes);
    const char *data = g_bytes_get_data(unmarked, &length);
    if (length == 0 || !memchr(data, '\xa0', length) || !g_utf8_validate_len(data, length, NULL))
        return g_steal_pointer(&unmarked);
    char *text = g_malloc(length);
    for (size_t i = 0; i < length; i++) {
        const bool is_no_break = data[i] == '\xc2' && data[i + 1] == '\xa0';
        text[kept++] = is_no_break ? ' ' : data[i];
        i += is_no_break;
    }
    return g_bytes_new_take(text, kept);
}

GBytes *file_bytes_decode(GBytes *bytes, const char *name, GError **error)
{
    size_t length = 0, used = 0, written = 0;
    const char *data = g_bytes_get_data(bytes, &length);
    const char *encoding = wide_encoding(data, length);
    if (!encoding)
        return as_plain_text(bytes);

    char *text = g_convert(data, (gssize)length, "UTF-8", encoding, &used, &written, NULL);
    if (!text) {
        error_set(error, ERROR_FILE, _("“%s” begins as %s text, but does not go on so. Save it as UTF-8."),
                  name, encoding);
        return NULL;
    }
    g_autoptr(GBytes) narrow = g_bytes_new_take(text, written);
    return as_plain_text(narrow);
}

bool path_has_suffix(const char *path, const char *suffix)
{
    const size_t length = strlen(path), tail = strlen(suffix);
    return length >= tail && g_ascii_strcasecmp(path + length - tail, suffix) == 0;
}
