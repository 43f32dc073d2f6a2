#include "io/html_project.h"

#include "base/error.h"
#include "io/project/project_file.h"
#include "io/read/file_bytes.h"
#include "io/zlib_bytes.h"

#include <glib/gi18n.h>
#include <string.h>

#define MEDIA_TYPE "application/x-flatdg"

bool path_is_of_web_page(const char *path)
{
    return path_has_suffix(path, ".html") || path_has_suffix(path, ".htm");
}

void html_project_append(GString *html, const Document *document, const View *view)
{
    g_autoptr(GBytes) text = project_file_serialise(document, view);
    g_autoptr(GBytes) packed = zlib_compress(text);
    g_autofree char *digits = g_base64_encode(g_bytes_get_data(packed, NULL), g_bytes_get_size(packed));
    g_string_append_printf(html, "<script type=\"" MEDIA_TYPE "\">%s</script>\n", digits);
}

static bool begins_with(const char *at, const char *end, const char *word)
{
    return (size_t)(end - at) >= strlen(word) && g_ascii_strncasecmp(at, word, strlen(word)) == 0;
}

bool html_project_recognises(GBytes *bytes)
{
    gsize size = 0;
    const char *at = g_bytes_get_data(bytes, &size);
    if (size == 0)
        return false;
    const char *end = at + size, *const byte_order_mark = "\xef\xbb\xbf";
    at += begins_with(at, end, byte_order_mark) ? strlen(byte_order_mark) : 0;
    while (at < end && g_ascii_isspace(*at))
        at++;
    return begins_with(at, end, "<!doctype html") || begins_with(at, end, "<html");
}

static const char *find(const char *at, const char *end, char character)
{
    const char *found = memchr(at, character, end - at);
    return found ? found : end;
}

/* As much of the element's text as the file holds, or NULL. The type is looked for only inside a tag, where
 * no title or formula can put it. */
static GBytes *find_element(GBytes *html)
{
    gsize size = 0;
    const char *at = g_bytes_get_data(html, &size);
    if (size == 0)
        return NULL;
    const char *end = at + size;
    for (at = find(at, end, '<'); at < end; at = find(at, end, '<')) {
        const char *tag = at;
        at = find(tag, end, '>');
        if (!begins_with(tag, at, "<script") || !g_strstr_len(tag, at - tag, MEDIA_TYPE))
            continue;
        at += at < end;
        return g_bytes_new(at, find(at, end, '<') - at);
    }
    return NULL;
}

/* Line breaks and indentation, as an editor may add them, are passed over. */
static GBytes *from_base64(GBytes *digits)
{
    gsize count = 0;
    const char *text = g_bytes_get_data(digits, &count);
    guchar *bytes = g_malloc(count / 4 * 3 + 3);
    int state = 0;
    guint saved = 0;
    return g_bytes_new_take(bytes, count > 0 ? g_base64_decode_step(text, count, bytes, &state, &saved) : 0);
}

Project *html_project_parse(GBytes *html, const char *name, Progress *progress, GError **error)
{
    g_autoptr(GBytes) decoded = file_bytes_decode(html, name, error);
    if (!decoded)
        return NULL;
    g_autoptr(GBytes) digits = find_element(decoded);
    if (!digits) {
        error_set(
            error, ERROR_FILE,
            _("The web page “%s” carries no project. Only one exported with its project can be opened."),
            name);
        return NULL;
    }
    g_autoptr(GBytes) packed = from_base64(digits);
    g_autoptr(GError) cause = NULL;
    g_autoptr(GBytes) text = zlib_expand(packed, &cause);
    if (!text) {
        if (cause->domain == FLATDG_ERROR)
            g_propagate_error(error, g_steal_pointer(&cause));
        else
            error_set(error, ERROR_FILE, _("The project in the web page “%s” is damaged. Try another copy."),
                      name);
        return NULL;
    }
    Project *project = project_file_parse(text, name, progress, error);
    if (project)
        project->is_from_project = false; /* Save must not write over the page */
    return project;
}
