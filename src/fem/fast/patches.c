#include "fem/fast/patches.h"

#include "base/disjoint_sets.h"

bool patch_space_pays(const FlatMesh *flat, const LinearSystem *system)
{
    const int sample_every = 13;
    const double soft_share_of_diagonal = 0.22, share_that_matters = 0.02;
    int n_soft = 0;
    for (int element = flat->mesh->n_cells; flat->mesh->dim < 3 && element < flat->n_elements;
         element += sample_every) {
        const int m = flat_mesh_element(flat, element)[0], p = flat_mesh_element(flat, element)[1];
        if (m < flat->n_unknowns && p < flat->n_unknowns)
            n_soft += -system->matrix[sparsity_position(system->pattern, p, m)] <
                      soft_share_of_diagonal * system->matrix[sparsity_position(system->pattern, m, m)];
    }
    return n_soft * sample_every > share_that_matters * flat->n_flat;
}

/* Returns the patch of every node, fixed ones included. */
static int *find_patches(const FlatMesh *flat, int *size)
{
    const int ground = 0;
    g_autofree int *sets = disjoint_sets_new(flat->n_nodes + 1);
    for (int node = flat->n_unknowns; node < flat->n_nodes; node++)
        disjoint_sets_merge(sets, ground, node + 1);
    for (int cell = 0; cell < flat->mesh->n_cells; cell++)
        for (int k = 1; k <= flat->mesh->dim; k++)
            disjoint_sets_merge(sets, flat_mesh_element(flat, cell)[0] + 1,
                                flat_mesh_element(flat, cell)[k] + 1);

    int *patch = g_new0(int, flat->n_nodes);
    for (int node = 0; node < flat->n_nodes; node++)
        if (sets[node + 1] == node + 1)
            patch[node] = (*size)++;
    for (int node = 0; node < flat->n_nodes; node++) {
        const int root = disjoint_sets_find(sets, node + 1);
        patch[node] = root == ground ? *size : patch[root - 1];
    }
    return patch;
}

Subspace *patch_space_new(const FlatMesh *flat, const LinearSystem *system)
{
    int size = 0;
    int *patch = find_patches(flat, &size);
    return subspace_new(system, patch, size, flat->mesh->dim);
}
