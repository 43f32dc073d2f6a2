#include "io/input.h"

#include "io/examples.h"
#include "io/png_project.h"
#include "io/project/project_file.h"
#include "io/read/file_bytes.h"
#include "io/read/mesh_file.h"
#include "mesh/builtin.h"

#include <string.h>

/* So that the disc stays round when it is refined. It has 6 N² cells in N rings. */
static void set_unit_circle(Document *document)
{
    g_autoptr(Outline) blank = outline_new(1 / sqrt(document->mesh->n_cells / 6.0));
    g_autoptr(Outline) circle =
        outline_with_shape(blank, &(Shape){SHAPE_CIRCLE, 2, (Vec3[]){vec3(0, 0, 0), vec3(1, 0, 0)}});
    document_set_outline(document, circle);
}

static Project *open_builtin(const char *name, GError **error)
{
    g_autoptr(Mesh) mesh = builtin_mesh_from_name(name, error);
    if (!mesh)
        return NULL;
    g_autoptr(Document) document = document_new(mesh);
    if (builtin_named_shape(name) == BUILTIN_DISC)
        set_unit_circle(document);
    return project_new(document);
}

static Project *open_file(const char *path, Progress *progress, GError **error)
{
    g_autoptr(GBytes) bytes = file_bytes_read(path, progress, error);
    if (!bytes)
        return NULL;
    if (png_project_recognises(bytes))
        return png_project_parse(bytes, path, progress, error);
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
