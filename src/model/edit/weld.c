#include "model/edit/weld.h"

#include "mesh/check/repeats.h"
#include "model/check/defects.h"
#include "model/project_warnings.h"

/* A welded facet has two parents; it takes after the first. */
static int *facet_parents(const Mesh *old, const Mesh *mesh, const int *first_at_place, const int *vertex_of)
{
    int *parents = g_new(int, mesh->n_facets);
    for (int f = old->n_facets - 1; f >= 0; f--) {
        int vertices[MAX_DIM] = {0};
        for (int k = 0; k < old->dim; k++)
            vertices[k] = vertex_of[first_at_place[old->facets[f].vertices[k]]];
        const int child = mesh_find_facet(mesh, vertices);
        if (child != NONE)
            parents[child] = f;
    }
    return parents;
}

static MeshChange *merge_vertices(const Mesh *old, const int *first_at_place, GError **error)
{
    const int size = old->dim + 1;
    int *cells = g_new(int, old->n_cells *size);
    for (int i = 0; i < old->n_cells * size; i++)
        cells[i] = first_at_place[old->cells[i]];
    g_autofree int *cell_of = g_new(int, old->n_cells);
    g_autofree int *vertex_of = g_new(int, old->n_vertices);
    int n_vertices = 0;
    const int n_cells = drop_repeated_simplices(cells, old->n_cells, size, cell_of);
    Vec3 *points =
        drop_unused_points(old->points, old->n_vertices, cells, n_cells * size, vertex_of, &n_vertices);
    Mesh *mesh = mesh_new(old->dim, points, n_vertices, cells, n_cells, error);
    if (!mesh)
        return NULL;

    MeshChange *change = g_new(MeshChange, 1);
    *change = (MeshChange){mesh, g_new(int, n_cells), facet_parents(old, mesh, first_at_place, vertex_of)};
    for (int cell = old->n_cells - 1; cell >= 0; cell--)
        if (cell_of[cell] != NONE)
            change->cell_parent[cell_of[cell]] = cell;
    return change;
}

MeshChange *weld(const Mesh *mesh, GError **error)
{
    g_autofree int *first_at_place = find_coincident_vertices(mesh);
    return merge_vertices(mesh, first_at_place, error);
}

bool project_weld(Project *project, GError **error)
{
    const Mesh *mesh = project->document->mesh;
    g_autofree int *first_at_place = find_coincident_vertices(mesh);
    g_autofree char *slit = describe_slit(mesh, first_at_place);
    if (!slit)
        return true;
    g_autoptr(MeshChange) change = merge_vertices(mesh, first_at_place, error);
    if (!change)
        return false;

    project_withdraw_warning(project, slit);
    /* Welding a repeated part to its twin removes it, or folds the mesh. */
    g_autofree char *old_overlap = describe_overlap(mesh);
    project_withdraw_warning(project, old_overlap);
    char *overlap = describe_overlap(change->mesh);
    if (overlap)
        g_ptr_array_add(project->warnings, overlap);
    const int count = mesh->n_vertices - change->mesh->n_vertices;
    warn(project->warnings,
         ngettext("%d node was welded to another.", "%d nodes were welded to others.", count), count);
    project->has_slit = false;
    g_autoptr(Document) welded = document_after_change(project->document, change);
    SHARED_SET(document, &project->document, welded);
    return true;
}
