#include "io/input.h"

#include "mesh/builtin.h"

Project *input_open(const char *input, G_GNUC_UNUSED Progress *progress, GError **error)
{
    g_autoptr(Mesh) mesh = builtin_mesh_from_name(input, error);
    if (!mesh)
        return NULL;
    g_autoptr(Document) document = document_new(mesh);
    return project_new(document);
}
