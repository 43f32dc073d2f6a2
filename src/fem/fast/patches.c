#include "fem/fast/patches.h"

#include "base/disjoint_sets.h"

void patch_space_free(PatchSpace *space)
{
    if (!space)
        return;
    g_free(space->patch);
    factors_unref(space->factors);
    g_free(space);
}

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

static Sparsity *patch_pattern(const PatchSpace *space, const FlatMesh *flat)
{
    g_autofree int *pairs = g_new0(int, 2 * flat->n_flat);
    for (int i = 0; i < 2 * flat->n_flat; i++)
        pairs[i] = space->patch[flat_mesh_element(flat, flat->mesh->n_cells + i / 2)[i % 2]];
    return sparsity_new(space->size, &(Cliques){pairs, flat->n_flat, .stride = 2, .size = 2}, 1);
}

/* Galerkin's matrix. Entries within a patch cancel, so they are not added in the first place. */
static LinearSystem *restrict_matrix(const PatchSpace *space, const FlatMesh *flat, const LinearSystem *fine)
{
    g_autoptr(Sparsity) pattern = patch_pattern(space, flat);
    LinearSystem *system = linear_system_new(pattern);
    g_autofree double *zero = g_new0(double, space->size + 1);
    for (int node = 0; node < flat->n_unknowns; node++) {
        const int own = space->patch[node];
        double diagonal = fine->row_sum[node];
        for (int i = fine->pattern->start[node]; i < fine->pattern->start[node + 1]; i++) {
            const int other = space->patch[fine->pattern->rows[i]];
            if (other != own) {
                linear_system_add(system, own, other, fine->matrix[i], zero);
                diagonal -= fine->matrix[i];
            }
        }
        linear_system_add(system, own, own, diagonal, zero);
    }
    return system;
}

PatchSpace *patch_space_new(const FlatMesh *flat, const LinearSystem *system)
{
    g_autoptr(PatchSpace) space = g_new0(PatchSpace, 1);
    space->patch = find_patches(flat, &space->size);
    g_autoptr(LinearSystem) restricted = restrict_matrix(space, flat, system);
    g_autoptr(Analysis) analysis = direct_analyse(restricted->pattern, flat->mesh->dim, NULL);
    space->factors = analysis ? direct_factor(analysis, restricted, NULL) : NULL;
    return space->factors ? g_steal_pointer(&space) : NULL;
}
