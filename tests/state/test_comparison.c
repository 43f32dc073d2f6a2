/* The comparison that the live solver keeps beside the solution. */
#include "model/comparison.h"
#include "state/held_jobs.h"
#include "state/user.h"

/* The bottom edge of the upper triangles has a vertex in its middle, which a cell without area ties to it. */
static Project *project_with_a_degenerate_cell(void)
{
    const Vec3 points[] = {vec3(0, 0, 0), vec3(2, 0, 0), vec3(1, 0, 0), vec3(1, 1, 0), vec3(1, -1, 0)};
    const int cells[] = {0, 2, 3, 2, 1, 3, 0, 1, 2, 0, 4, 1};
    g_autoptr(Mesh) mesh =
        mesh_new(2, g_memdup2(points, sizeof points), 5, g_memdup2(cells, sizeof cells), 4, NULL);
    g_autoptr(Document) document = document_new(mesh);
    document->penalty = (Penalty){PENALTY_JMIN, 1};
    Project *project = project_new(document);
    project->view.comparison = COMPARE_FEM;
    return project;
}

static void test_fem_follows_j_min_where_a_cell_is_degenerate(void)
{
    g_autoptr(User) user = user_new("square:2");
    g_autoptr(Project) project = project_with_a_degenerate_cell();
    session_open(user->session, project, "cap", NULL);
    held_jobs_run_all();
    const double before = session_outcome(user->session)->other->norms.integral;

    user_set_penalty(user, 0.01, NULL);
    held_jobs_run_all();
    g_autoptr(Document) fem = comparison_document(user_document(user), COMPARE_FEM);
    g_autoptr(Solution) fresh = test_solve(fem);
    g_assert_cmpfloat(session_outcome(user->session)->other->norms.integral, ==, fresh->norms.integral);
    g_assert_cmpfloat(fresh->norms.integral, <, before / 2);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/comparison/degenerate-cell", test_fem_follows_j_min_where_a_cell_is_degenerate);
    return g_test_run();
}
