#include "mesh/check/boundary_tree.h"

BoundaryTree boundary_tree_new(const Mesh *mesh)
{
    BoundaryTree tree = {.entries = g_new(KdEntry, mesh->n_vertices + 1), .steps_left = 10000000};
    g_autofree bool *is_listed = g_new0(bool, mesh->n_vertices + 1);
    for (int f = 0; f < mesh->n_facets; f++)
        for (int k = 0; mesh_facet_is_boundary(mesh, f) && k < mesh->dim; k++) {
            const int vertex = mesh->facets[f].vertices[k];
            if (!is_listed[vertex])
                tree.entries[tree.count++] = (KdEntry){mesh->points[vertex], vertex};
            is_listed[vertex] = true;
            tree.steps_left += 1000;
        }
    kd_tree_arrange(tree.entries, tree.count);
    return tree;
}

void boundary_tree_clear(BoundaryTree *tree)
{
    g_free(tree->entries);
}

typedef struct {
    Vec3 low, high;
    GArray *found;
    gint64 steps;
} Search;

static void visit(Search *search, const KdEntry *entry)
{
    search->steps++;
    for (int k = 0; k < MAX_DIM; k++)
        if (entry->point.axis[k] < search->low.axis[k] || entry->point.axis[k] > search->high.axis[k])
            return;
    g_array_append_val(search->found, entry->item);
}

static void descend(Search *search, const KdEntry *entries, int count)
{
    if (count <= KD_LEAF_SIZE) {
        for (int i = 0; i < count; i++)
            visit(search, &entries[i]);
        return;
    }
    const KdEntry *middle = &entries[count / 2];
    visit(search, middle);
    if (search->low.axis[middle->axis] <= middle->point.axis[middle->axis])
        descend(search, entries, count / 2);
    if (search->high.axis[middle->axis] >= middle->point.axis[middle->axis])
        descend(search, middle + 1, count - count / 2 - 1);
}

void boundary_tree_search(BoundaryTree *tree, const Simplex *simplex, double margin, GArray *found)
{
    const Vec3 reach = vec3(margin, margin, margin);
    Search search = {vec3_sub(simplex->corners[0], reach), vec3_add(simplex->corners[0], reach), found};
    for (int k = 1; k < simplex->n_corners; k++) {
        search.low = vec3_min(search.low, vec3_sub(simplex->corners[k], reach));
        search.high = vec3_max(search.high, vec3_add(simplex->corners[k], reach));
    }
    g_array_set_size(found, 0);
    if (tree->steps_left > 0)
        descend(&search, tree->entries, tree->count);
    tree->steps_left -= search.steps;
}
