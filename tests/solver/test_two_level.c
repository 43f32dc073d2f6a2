#include "solver/dense.h"
#include "solver/two_level.h"

enum { N_JOINTS = N_LINKS + 1 };

static int *joints_of_nodes(void)
{
    int *joint = g_new(int, SIZE);
    for (int node = 0; node < SIZE; node++)
        joint[node] = (node + 1) / 2;
    return joint;
}

/* The two outer joints are held at 0. */
static int coarse_index(int joint)
{
    return joint == 0 ? N_JOINTS - 2 : joint - 1;
}

/* Vectors without jumps, indexed by node. */
static Subspace *continuous_space(const LinearSystem *system)
{
    int *index = joints_of_nodes();
    for (int node = 0; node < SIZE; node++)
        index[node] = coarse_index(index[node]);
    return subspace_new(system, index, N_JOINTS - 2, 1);
}

static Subspace *constant_on_links(const LinearSystem *system)
{
    int *index = g_new(int, SIZE);
    for (int node = 0; node < SIZE; node++)
        index[node] = node / 2;
    return subspace_new(system, index, N_LINKS, 1);
}

static int iterations_to_solve(Terms terms, bool has_patches)
{
    g_autoptr(Twin) twin = twin_new(terms);
    g_autofree int *joint = joints_of_nodes();
    g_autoptr(BlockMatrix) blocks = block_matrix_new(twin->system, joint, N_JOINTS);
    g_autoptr(Subspace) continuous = continuous_space(twin->system);
    g_autoptr(Subspace) patches = has_patches ? constant_on_links(twin->system) : NULL;

    double x[SIZE] = {0}, expected[SIZE];
    TwoLevelOutcome outcome;
    g_assert_true(two_level_solve((TwoLevel){blocks, continuous, patches, .stiffening = 1}, twin->system->rhs,
                                  x, (TwoLevelGoal){.relative = 1e-12, .max_iterations = 100}, &outcome, NULL,
                                  NULL));
    g_assert_true(outcome.has_converged);
    dense_solve(twin, expected);
    g_assert_cmpfloat(relative_error(x, expected), <, 1e-11);
    return outcome.iterations;
}

static void test_stiff_joints_with_reaction(void)
{
    const Terms terms = {.diffusion = 1, .reaction = 0.01, .joints = 1e5, .load = 1};
    g_assert_cmpint(iterations_to_solve(terms, false), <=, 5);
}

static void test_soft_joints_with_reaction(void)
{
    const Terms terms = {.diffusion = 1, .reaction = 1e-5, .joints = 1e-2, .load = 1};
    g_assert_cmpint(iterations_to_solve(terms, true), <, iterations_to_solve(terms, false));
}

/* Galerkin's method gives back any vector of the space from its product. */
static void test_subspace_is_exact_within_itself(void)
{
    g_autoptr(Twin) twin = twin_new((Terms){.diffusion = 1, .reaction = 0.3, .joints = 5});
    g_autoptr(Subspace) space = continuous_space(twin->system);
    double expected[SIZE] = {0}, load[SIZE] = {0}, x[SIZE] = {0};
    for (int set = 0; set < space->size; set++)
        expected[set] = 1 + set % 3;
    for (int i = 0; i < SIZE; i++)
        for (int j = 0; j < SIZE; j++)
            load[space->index[i]] += (double)twin->matrix[i][j] * expected[space->index[j]];
    direct_solve(space->factors, load, x);
    g_assert_cmpfloat(relative_error(x, expected), <, 1e-13);
}

static void test_needs_symmetry(void)
{
    g_autoptr(Twin) twin = twin_new((Terms){.diffusion = 1, .convection = 1e-6, .joints = 5});
    g_autofree int *joint = joints_of_nodes();
    g_assert_null(block_matrix_new(twin->system, joint, N_JOINTS));
    g_assert_null(continuous_space(twin->system));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/two-level/stiff-joints-with-reaction", test_stiff_joints_with_reaction);
    g_test_add_func("/two-level/soft-joints-with-reaction", test_soft_joints_with_reaction);
    g_test_add_func("/two-level/subspace-is-exact-within-itself", test_subspace_is_exact_within_itself);
    g_test_add_func("/two-level/needs-symmetry", test_needs_symmetry);
    return g_test_run();
}
