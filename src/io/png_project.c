#include "io/png_project.h"

#include "base/error.h"
#include "io/project/project_file.h"
#include "io/zlib_bytes.h"

#include <glib/gi18n.h>
#include <string.h>

#define SIGNATURE "\x89PNG\r\n\x1a\n"

/* A chunk is its length, its type, its data and a checksum. All but the data take four bytes. */
enum { SIGNATURE_SIZE = 8, FIELD_SIZE = 4, CHUNK_OVERHEAD = 3 * FIELD_SIZE };

GBytes *png_project_pack(const Document *document, const View *view)
{
    g_autoptr(GBytes) text = project_file_serialise(document, view);
    return zlib_compress(text);
}

bool png_project_recognises(GBytes *bytes)
{
    return g_bytes_get_size(bytes) >= SIGNATURE_SIZE &&
           memcmp(g_bytes_get_data(bytes, NULL), SIGNATURE, SIGNATURE_SIZE) == 0;
}

/* As much of its data as the file holds, or NULL. */
static GBytes *find_chunk(GBytes *png)
{
    gsize size = 0;
    const guint8 *bytes = g_bytes_get_data(png, &size);
    for (gsize at = SIGNATURE_SIZE; at + CHUNK_OVERHEAD <= size;) {
        guint32 stated = 0;
        memcpy(&stated, bytes + at, FIELD_SIZE);
        const gsize length = MIN(GUINT32_FROM_BE(stated), size - at - CHUNK_OVERHEAD);
        if (length > 0 && memcmp(bytes + at + FIELD_SIZE, PNG_PROJECT_CHUNK, FIELD_SIZE) == 0)
            return g_bytes_new_from_bytes(png, at + 2 * FIELD_SIZE, length);
        at += length + CHUNK_OVERHEAD;
    }
    return NULL;
}

Project *png_project_parse(GBytes *png, const char *name, Progress *progress, GError **error)
{
    g_autoptr(GBytes) chunk = find_chunk(png);
    if (!chunk) {
        error_set(error, ERROR_FILE,
                  _("The picture “%s” carries no project. Only one exported with its project can be opened."),
                  name);
        return NULL;
    }
    g_autoptr(GError) cause = NULL;
    g_autoptr(GBytes) text = zlib_expand(chunk, &cause);
    if (!text) {
        if (cause->domain == FLATDG_ERROR)
            g_propagate_error(error, g_steal_pointer(&cause));
        else
            error_set(error, ERROR_FILE, _("The project in the picture “%s” is damaged. Try another copy."),
                      name);
        return NULL;
    }
    Project *project = project_file_parse(text, name, progress, error);
    if (project)
        project->is_from_project = false; /* Save must not write over the picture */
    return project;
}
