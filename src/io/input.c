#include "io/input.h"

#include "io/read/mesh_file.h"
#include "mesh/builtin.h"

static Project *open_builtin(const char *name, GError **error)
{
    g_autoptr(Mesh) mesh = builtin_mesh_from_name(name, error);
    if (!mesh)
        return NULL;
    g_autoptr(Document) document = document_new(mesh);
    return project_new(document);
}

Project *input_open(const char *input, Progress *progress, GError **error)
{
    return builtin_is_named(input) ? open_builtin(input, error) : mesh_file_read(input, progress, error);
}
