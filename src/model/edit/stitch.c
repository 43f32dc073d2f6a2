#include "model/edit/stitch.h"

#include "base/error.h"
#include "base/number.h"
#include "mesh/seams/seam_ends.h"
#include "model/check/defects.h"
#include "model/project_warnings.h"

static const char *no_seams(void)
{
    return _("The mesh has no seams: no boundary facets lie on each other, so there is nothing to stitch.");
}

/* False for a mesh that is not whole, but has no seam that could be closed. */
static bool check_is_whole(const Mesh *mesh, const Seams *seams, GError **error)
{
    if (mesh->dim == 1 && mesh_has_unjoined_facets(mesh))
        return fail(error, ERROR_MESH, _("Seams are stitched in 2D only. In 1D, weld the mesh (--weld)."));
    if (mesh->dim == 3 && mesh_has_unjoined_facets(mesh))
        return fail(error, ERROR_MESH,
                    _("Seams are stitched in 2D only. Weld the mesh (--weld) if its nodes match, or else "
                      "mesh the parts together; in Gmsh, use BooleanFragments."));
    if (seams->is_undecided)
        return fail(error, ERROR_LIMIT, _("The boundary is too tangled to find its seams."));
    g_autofree char *gap = describe_open_gap(seams);
    return !gap || fail(error, ERROR_MESH, "%s", gap);
}

static Document *stitched_along(const Document *document, const Seams *seams, GError **error)
{
    const int most_passes = 64;
    g_autoptr(Document) stitched = document_copy(document);
    document_set_seams(stitched, seams);
    for (int pass = 0; pass < most_passes; pass++) {
        if (stitched->seams && seams_count_loose_ends(stitched->seams, stitched->mesh) == 0)
            return g_steal_pointer(&stitched);
        if (!stitched->seams)
            break;
        g_autoptr(MeshChange) change = seams_split_at_ends(stitched->seams, stitched->mesh, error);
        if (!change)
            return NULL;
        g_autoptr(Document) split = document_after_change(stitched, change);
        SHARED_SET(document, &stitched, split);
    }
    error_set(error, ERROR_LIMIT, _("Too many seams end inside one edge. Refine the coarser part first."));
    return NULL;
}

Document *document_stitched(const Document *document, GError **error)
{
    if (document->seams) {
        error_set(error, ERROR_MESH, _("The mesh is stitched already."));
        return NULL;
    }
    g_autoptr(Seams) seams = seams_find(document->mesh);
    if (seams->count > 0)
        return stitched_along(document, seams, error);
    if (check_is_whole(document->mesh, seams, error))
        error_set(error, ERROR_MESH, "%s", no_seams());
    return NULL;
}

bool project_stitch(Project *project, GError **error)
{
    if (project->document->seams)
        return true;
    const Mesh *mesh = project->document->mesh;
    g_autoptr(Seams) seams = seams_find(mesh);
    if (seams->count == 0) {
        warn(project->warnings, "%s", no_seams());
        return check_is_whole(mesh, seams, error);
    }
    g_autoptr(Document) stitched = stitched_along(project->document, seams, error);
    if (!stitched)
        return false;

    g_autofree int *first_at_place = find_coincident_vertices(mesh);
    g_autofree char *slit = describe_slit(mesh, first_at_place);
    project_withdraw_warning(project, slit);
    project_withdraw_warning(project, g_steal_pointer(&project->seam_warning));
    project->has_slit = false;
    const int count = stitched->mesh->n_cells - mesh->n_cells;
    if (count > 0)
        warn(project->warnings,
             ngettext("%d cell was cut in two, where a seam ends inside its edge.",
                      "%d cells were cut in two, where seams end inside their edges.", count),
             count);
    SHARED_SET(document, &project->document, stitched);
    return true;
}
