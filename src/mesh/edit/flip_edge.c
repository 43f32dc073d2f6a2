#include "base/error.h"
#include "mesh/edit/operations.h"

#include <glib/gi18n.h>

bool flip_edge(Patch *patch, const Edit *edit, GError **error)
{
    const Mesh *mesh = patch->mesh;
    if (mesh_facet_is_boundary(mesh, edit->facet))
        return fail(error, ERROR_MESH, _("An edge on the boundary cannot be flipped."));
    const int *cells = mesh->facets[edit->facet].cells;

    /* The orientation of a flat triangle means nothing, and flipping is the way to be rid of one. */
    const int first = mesh_cell_is_degenerate(mesh, cells[0]);
    const TriangleSide near = side_on(mesh, cells[first], edit->facet);
    const TriangleSide far = side_on(mesh, cells[!first], edit->facet);
    patch_remove_cell(patch, near.cell);
    patch_remove_cell(patch, far.cell);
    patch_add_cell(patch, (PatchCell){{near.opposite, near.from, far.opposite}, near.cell});
    patch_add_cell(patch, (PatchCell){{far.opposite, near.to, near.opposite}, far.cell});
    patch->heir = (Heir){{near.opposite, far.opposite}, edit->facet};
    return patch_check_shapes(patch, NULL) ||
           fail(error, ERROR_MESH,
                _("This edge cannot be flipped: its two triangles do not form a convex shape."));
}
