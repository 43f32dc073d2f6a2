#include "io/input.h"

#include "base/error.h"
#include "io/examples.h"
#include "io/html_project.h"
#include "io/lesson_file.h"
#include "io/png_project.h"
#include "io/project/project_file.h"
#include "io/read/file_bytes.h"
#include "io/read/mesh_file.h"
#include "mesh/builtin.h"
#include "model/builtin_document.h"

#include <glib/gi18n.h>
#include <string.h>

static Project *open_builtin(const char *name, GError **error)
{
    g_autoptr(Document) document = builtin_document(name, error);
    return document ? project_new(document) : NULL;
}

static Project *open_file(const char *path, Progress *progress, GError **error)
{
    g_autoptr(GBytes) bytes = file_bytes_read(path, progress, error);
    if (!bytes)
        return NULL;
    if (lesson_file_recognises(path)) {
        error_set(error, ERROR_FILE,
                  _("“%s” is a lesson, not a mesh or a project. Open it in the window, or make a web page of "
                    "it with “flatdg-cli figure”."),
                  path);
        return NULL;
    }
    if (png_project_recognises(bytes))
        return png_project_parse(bytes, path, progress, error);
    if (html_project_recognises(bytes) || path_is_of_web_page(path))
        return html_project_parse(bytes, path, progress, error);
    if (project_file_recognises(bytes) || path_has_suffix(path, ".flatdg"))
        return project_file_parse(bytes, path, progress, error);
    return mesh_file_parse(bytes, path, progress, error);
}

Project *input_open(const char *input, Progress *progress, GError **error)
{
    if (g_str_has_prefix(input, EXAMPLE_PREFIX))
        return example_open(input + strlen(EXAMPLE_PREFIX), progress, error);
    return builtin_is_named(input) ? open_builtin(input, error) : open_file(input, progress, error);
}
