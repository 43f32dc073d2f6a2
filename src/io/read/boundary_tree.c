#include "io/read/boundary_tree.h"

enum { LEAF_SIZE = 8 };

/* Hoare's selection: afterwards the middle entry is the median along `axis`. */
static void select_median(TreeEntry *entries, int count, int axis, GRand *random)
{
    for (int low = 0, high = count - 1; low < high;) {
        const double pivot = entries[g_rand_int_range(random, low, high + 1)].point.axis[axis];
        int i = low, j = high;
        while (i <= j) {
            while (entries[i].point.axis[axis] < pivot)
                i++;
            while (entries[j].point.axis[axis] > pivot)
                j--;
            if (i <= j) {
                const TreeEntry held = entries[i];
                entries[i++] = entries[j];
                entries[j--] = held;
            }
        }
        low = j < count / 2 ? i : low;
        high = i > count / 2 ? j : high;
    }
}

static void build(TreeEntry *entries, int count, GRand *random)
{
    if (count <= LEAF_SIZE)
        return;
    Vec3 low = entries[0].point, high = low;
    for (int i = 1; i < count; i++) {
        low = vec3_min(low, entries[i].point);
        high = vec3_max(high, entries[i].point);
    }
    const Vec3 size = vec3_sub(high, low);
    const int axis = size.x >= fmax(size.y, size.z) ? 0 : size.y >= size.z ? 1 : 2, middle = count / 2;
    select_median(entries, count, axis, random);
    entries[middle].axis = axis;
    build(entries, middle, random);
    build(entries + middle + 1, count - middle - 1, random);
}

BoundaryTree boundary_tree_new(const Mesh *mesh)
{
    BoundaryTree tree = {.entries = g_new(TreeEntry, mesh->n_vertices + 1), .steps_left = 10000000};
    g_autofree bool *is_listed = g_new0(bool, mesh->n_vertices + 1);
    for (int f = 0; f < mesh->n_facets; f++)
        for (int k = 0; mesh_facet_is_boundary(mesh, f) && k < mesh->dim; k++) {
            const int vertex = mesh->facets[f].vertices[k];
            if (!is_listed[vertex])
                tree.entries[tree.count++] = (TreeEntry){mesh->points[vertex], vertex};
            is_listed[vertex] = true;
            tree.steps_left += 1000;
        }
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    build(tree.entries, tree.count, random);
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

static void visit(Search *search, const TreeEntry *entry)
{
    search->steps++;
    for (int k = 0; k < MAX_DIM; k++)
        if (entry->point.axis[k] < search->low.axis[k] || entry->point.axis[k] > search->high.axis[k])
            return;
    g_array_append_val(search->found, entry->vertex);
}

static void descend(Search *search, const TreeEntry *entries, int count)
{
    if (count <= LEAF_SIZE) {
        for (int i = 0; i < count; i++)
            visit(search, &entries[i]);
        return;
    }
    const TreeEntry *middle = &entries[count / 2];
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
