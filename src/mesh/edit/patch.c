#include "mesh/edit/patch.h"

#include "base/error.h"
#include "mesh/edit/plane.h"

#include <glib/gi18n.h>
#include <string.h>

Patch patch_new(const CellIndex *index)
{
    const Mesh *mesh = cell_index_mesh(index);
    return (Patch){
        .index = index,
        .mesh = mesh,
        .vertices = g_array_new(FALSE, FALSE, sizeof(PatchVertex)),
        .added = g_array_new(FALSE, FALSE, sizeof(PatchCell)),
        .removed = g_array_new(FALSE, FALSE, sizeof(int)),
        .is_removed = g_new0(bool, mesh->n_cells + 1),
        .moved = NONE,
        .heir.parent = NONE,
    };
}

void patch_clear(Patch *patch)
{
    g_array_unref(patch->vertices);
    g_array_unref(patch->added);
    g_array_unref(patch->removed);
    g_free(patch->is_removed);
}

int patch_add_vertex(Patch *patch, Vec3 point, VertexOrigin origin)
{
    const PatchVertex vertex = {point, origin};
    g_array_append_val(patch->vertices, vertex);
    return patch->mesh->n_vertices + (int)patch->vertices->len - 1;
}

void patch_add_cell(Patch *patch, PatchCell cell)
{
    g_array_append_val(patch->added, cell);
}

bool patch_remove_cell(Patch *patch, int cell)
{
    if (patch->is_removed[cell])
        return false;
    patch->is_removed[cell] = true;
    g_array_append_val(patch->removed, cell);
    return true;
}

GArray *vertex_star(const CellIndex *index, int vertex)
{
    const Mesh *mesh = cell_index_mesh(index);
    GArray *cells = cell_index_near_segment(index, mesh->points[vertex], mesh->points[vertex], 0);
    for (guint i = cells->len; i-- > 0;)
        if (mesh_corner_of(mesh, g_array_index(cells, int, i), vertex) == NONE)
            g_array_remove_index_fast(cells, i);
    return cells;
}

void patch_remove_star(Patch *patch, int vertex)
{
    g_autoptr(GArray) star = vertex_star(patch->index, vertex);
    for (guint i = 0; i < star->len; i++)
        patch_remove_cell(patch, g_array_index(star, int, i));
}

static PatchVertex patch_vertex(const Patch *patch, int vertex)
{
    const Mesh *mesh = patch->mesh;
    if (vertex >= mesh->n_vertices)
        return g_array_index(patch->vertices, PatchVertex, vertex - mesh->n_vertices);
    return (PatchVertex){vertex == patch->moved ? patch->target : mesh->points[vertex], {vertex, vertex}};
}

Vec3 patch_point(const Patch *patch, int vertex)
{
    return patch_vertex(patch, vertex).point;
}

Simplex patch_simplex(const Patch *patch, const int *vertices)
{
    Simplex simplex = {.n_corners = patch->mesh->dim + 1};
    for (int k = 0; k < simplex.n_corners; k++)
        simplex.corners[k] = patch_point(patch, vertices[k]);
    return simplex;
}

bool patch_refuse_flat(const Patch *patch, GError **error)
{
    return fail(error, ERROR_MESH, "%s",
                patch->mesh->dim == 1 ? _("An interval would have no length.")
                                      : _("A triangle would be flat: its corners would be in a line."));
}

bool patch_check_shapes(const Patch *patch, GError **error)
{
    for (guint i = 0; i < patch->added->len; i++) {
        const Simplex simplex = patch_simplex(patch, patch_cell(patch, i)->vertices);
        if (simplex_is_sound(&simplex))
            continue;
        if (simplex_thickness(&simplex) >= -simplex_tolerance(&simplex))
            return patch_refuse_flat(patch, error);
        return fail(error, ERROR_MESH, "%s",
                    patch->mesh->dim == 1 ? _("A node cannot pass its neighbour.")
                                          : _("A triangle would turn over."));
    }
    return true;
}

typedef struct {
    int n_corners, count;
    int *vertices; /* [count][n_corners] */
    int *parent;   /* [count] */
} CellList;

static void append_cell(CellList *list, const int *vertices, int parent)
{
    memcpy(list->vertices + list->count * list->n_corners, vertices, list->n_corners * sizeof *vertices);
    list->parent[list->count++] = parent;
}

static CellList patched_cells(const Patch *patch)
{
    const Mesh *mesh = patch->mesh;
    const int capacity = mesh->n_cells + (int)patch->added->len + 1;
    CellList list = {mesh->dim + 1, 0, g_new0(int, capacity *(mesh->dim + 1)), g_new(int, capacity)};
    g_autofree guint *place = g_new0(guint, mesh->n_cells + 1);
    for (guint i = 0; i < patch->removed->len; i++)
        place[patch_removed(patch, i)] = i;

    for (int cell = 0; cell < mesh->n_cells; cell++) {
        if (!patch->is_removed[cell])
            append_cell(&list, mesh_cell(mesh, cell), cell);
        else if (place[cell] < patch->added->len)
            append_cell(&list, patch_cell(patch, place[cell])->vertices,
                        patch_cell(patch, place[cell])->parent);
    }
    for (guint i = patch->removed->len; i < patch->added->len; i++)
        append_cell(&list, patch_cell(patch, i)->vertices, patch_cell(patch, i)->parent);
    return list;
}

MeshChange *patch_apply(const Patch *patch, GError **error)
{
    const CellList cells = patched_cells(patch);
    const int n_candidates = patch->mesh->n_vertices + (int)patch->vertices->len;
    g_autofree bool *is_used = g_new0(bool, n_candidates + 1);
    for (int i = 0; i < cells.count * cells.n_corners; i++)
        is_used[cells.vertices[i]] = true;

    g_autofree int *number = g_new0(int, n_candidates + 1);
    g_autofree VertexOrigin *origins = g_new(VertexOrigin, n_candidates + 1);
    Vec3 *points = g_new(Vec3, n_candidates + 1);
    int n_vertices = 0;
    for (int v = 0; v < n_candidates; v++) {
        const PatchVertex vertex = patch_vertex(patch, v);
        points[n_vertices] = vertex.point;
        origins[n_vertices] = vertex.origin;
        number[v] = is_used[v] ? n_vertices++ : NONE;
    }
    for (int i = 0; i < cells.count * cells.n_corners; i++)
        cells.vertices[i] = number[cells.vertices[i]];

    Mesh *mesh = mesh_new(patch->mesh->dim, points, n_vertices, cells.vertices, cells.count, error);
    if (!mesh) {
        g_free(cells.parent);
        return NULL;
    }
    MeshChange *change = mesh_change_new(patch->mesh, mesh, cells.parent, origins);
    if (patch->heir.parent != NONE) {
        const int heir =
            mesh_find_facet(mesh, (int[]){number[patch->heir.ends[0]], number[patch->heir.ends[1]]});
        if (heir != NONE)
            change->facet_parent[heir] = patch->heir.parent;
    }
    return change;
}
