#include "model/builtin_document.h"

#include "mesh/builtin.h"

/* So that the disc stays round when it is refined. It has 6 N² cells in N rings. */
static void set_unit_circle(Document *document)
{
    g_autoptr(Outline) blank = outline_new(1 / sqrt(document->mesh->n_cells / 6.0));
    g_autoptr(Outline) circle =
        outline_with_shape(blank, &(Shape){SHAPE_CIRCLE, 2, (Vec3[]){vec3(0, 0, 0), vec3(1, 0, 0)}});
    document_set_outline(document, circle);
}

Document *builtin_document(const char *name, GError **error)
{
    g_autoptr(Mesh) mesh = builtin_mesh_from_name(name, error);
    if (!mesh)
        return NULL;
    Document *document = document_new(mesh);
    g_autoptr(MeshGroups) sides = builtin_groups(builtin_named_shape(name), mesh);
    document_set_groups(document, sides);
    if (builtin_named_shape(name) == BUILTIN_DISC)
        set_unit_circle(document);
    if (builtin_named_shape(name) == BUILTIN_BLOCKS) {
        g_autoptr(Seams) seams = seams_find(mesh);
        document_set_seams(document, seams);
    }
    return document;
}
