/* Convection from flat elements: its orders, its stability, and the thick mesh that it is the limit of. */
#include "fem/assemble.h"
#include "model/solve/auto_dg.h"
#include "model/teach/condition.h"
#include "numerics/cases.h"

#include <cblas.h>

void dsyev_(const char *job, const char *triangle, const blasint *n, double *a, const blasint *lda,
            double *values, double *work, const blasint *n_work, blasint *status, size_t job_length,
            size_t triangle_length);

static const char *const small_meshes[] = {"interval:9", "square:4", "cube:2"};
static const char *const constant_flows[] = {"-1.3", "1; -0.4", "0.3; 1; -0.6"};

static void pose(Document *document, const char *alpha, const char *velocity)
{
    test_set_formula(document, PROBLEM_DIFFUSION, alpha);
    test_set_formula(document, PROBLEM_VELOCITY, velocity);
}

static Orders orders_of(const char *alpha, const char *velocity, const char *reaction, Method method)
{
    Norms norms[2];
    for (int level = 0; level < 2; level++) {
        g_autoptr(Document) document = wave_document(level == 0 ? "square:32" : "square:64");
        pose(document, alpha, velocity);
        test_set_formula(document, PROBLEM_REACTION, reaction);
        document->method = method;
        g_autoptr(Solution) solution = test_solve(document);
        g_autoptr(GPtrArray) warnings = solution_all_warnings(solution);
        g_assert_cmpuint(warnings->len, ==, 0);
        norms[level] = solution->norms;
    }
    return (Orders){log2(norms[0].l2_error / norms[1].l2_error), log2(norms[0].h1_error / norms[1].h1_error)};
}

static void test_orders(void)
{
    static const char *const flows[] = {"1; 1/2", "(−y, x)"}, *const alphas[] = {"1", "1e-2", "1e-6"};
    for (int i = 0; i < 2; i++) {
        g_assert_cmpfloat_with_epsilon(orders_of("0", flows[i], "1", METHOD_DEFAULT).l2, 2, 0.1);
        g_assert_cmpfloat_with_epsilon(orders_of("0", flows[i], "1", (Method){.upwind = 0}).l2, 0.95, 0.1);
    }
    for (int i = 0; i < 3; i++) {
        const Orders orders = orders_of(alphas[i], flows[0], NULL, METHOD_DEFAULT);
        g_assert_cmpfloat_with_epsilon(orders.l2, 2, 0.1);
        g_assert_cmpfloat_with_epsilon(orders.h1, 1, 0.1);
    }
    g_assert_cmpfloat_with_epsilon(orders_of("0", flows[1], "1", (Method){SCHEME_BZ, .upwind = 1}).l2, 2,
                                   0.1);
}

/* The true solution lies in [0, 1], and the warning comes just where u_h leaves that by more than 5%. */
static void test_outflow_layer(void)
{
    static const double exponents[] = {NAN, 2, 3, 4, 6},
                        largest[2][5] = {{3.63, 1.00, 1.15, 1.97, 3.46}, {2301, 1.01, 1.01, 1.01, 1.26}};
    for (int row = 0; row < 2; row++)
        for (int i = 0; i < 5; i++) {
            g_autoptr(Document) document = test_document("square:16", i == 0 ? "none" : "all");
            pose(document, row == 0 ? "1e-3" : "1e-6", "1; 0.5");
            g_autoptr(Solution) solution = solve_with(document, SOLVER_AUTO, i == 0 ? 4 : exponents[i]);
            assert_close(solution->norms.u_max, largest[row][i], 0.01);
            g_assert_true(isnan(solution->penalty_error));
            g_assert_cmpuint(solution->warnings->len, ==, largest[row][i] > 1.05);
            if (solution->warnings->len == 0)
                continue;
            document_paint_dg(document, "all", NULL);
            g_autoptr(Solution) cured = solve_with(document, SOLVER_AUTO, solution->fit.calm_exponent);
            g_assert_cmpuint(cured->warnings->len, ==, 0);
        }
}

static void test_dg_where_needed(void)
{
    g_autoptr(Document) document = test_document("square:32", "all");
    pose(document, "1e-4", "1; 0.5");
    document->penalty.value = 3;
    g_autoptr(Document) painted = document_with_dg_where_needed(document, NULL, NULL);
    g_autoptr(Solution) all = test_solve(document), some = test_solve(painted);
    g_assert_cmpint(some->flat->n_unknowns, ==, 1614);
    g_autofree double *zero = g_new0(double, all->flat->n_unknowns);
    assert_close(norms_distance(all->flat, all->values, some->flat, some->values).l2 /
                     norms_l2_distance(all->flat, all->values, zero),
                 0.0013, 0.15);
}

static void test_linear_transport_is_exact(void)
{
    static const char *const flows[] = {"1 + x", "1 + y; 0.5 - x", "1; 0.2 + z; x - 2"};
    for (int d = 1; d <= 3; d++)
        for (Scheme scheme = 0; scheme < N_SCHEMES; scheme++) {
            g_autoptr(Mesh) mesh = test_mesh_jittered(small_meshes[d - 1], 3);
            g_autoptr(Document) document = document_new(mesh);
            pose(document, "0", flows[d - 1]);
            test_set_formula(document, PROBLEM_EXACT, "1 + 2x - 3y + 4z");
            document->method.scheme = scheme;
            g_autoptr(Solution) solution = test_solve(document);
            g_assert_cmpfloat(solution->norms.l2_error + solution->norms.h1_error, <, 1e-12);
        }
}

static double smallest_eigenvalue_of_symmetric_part(const LinearSystem *system)
{
    g_autoptr(LinearSystem) part = linear_system_symmetric_part(system);
    const blasint n = system->pattern->size, n_work = 3 * n;
    g_autofree double *dense = g_new0(double, (gsize)n *n);
    g_autofree double *values = g_new0(double, n);
    g_autofree double *work = g_new0(double, n_work);
    for (int column = 0; column < n; column++)
        for (int i = part->pattern->start[column]; i < part->pattern->start[column + 1]; i++)
            dense[column * n + part->pattern->rows[i]] = part->matrix[i];
    blasint status = 0;
    dsyev_("N", "L", &n, dense, &n, values, work, &n_work, &status, 1, 1);
    g_assert_cmpint(status, ==, 0);
    return values[0];
}

/* The control is downwinding, θ = −1. */
static void test_upwind_is_semi_definite(void)
{
    for (int d = 1; d <= 3; d++)
        for (guint32 seed = 0; seed < 12; seed++) {
            g_autoptr(Mesh) mesh = test_mesh_jittered(small_meshes[d - 1], seed);
            g_autoptr(Document) document = document_new(mesh);
            test_paint_at_random(document, seed);
            document_mark_neumann(document, "none", NULL);
            pose(document, "0", constant_flows[d - 1]);
            g_autoptr(FlatMesh) flat = flatten(mesh, document->painting);
            g_autoptr(CellData) cells =
                cell_data_new(mesh, document->problem, document_placement(document), NULL, NULL);
            for (int upwind = -1; upwind <= 1; upwind++) {
                g_autoptr(NodeData) data = node_data_new(flat, cells, upwind, NULL);
                g_autoptr(Sparsity) pattern = assemble_pattern(data);
                g_autoptr(LinearSystem) system = assemble(data, pattern, document->penalty);
                g_assert_cmpint(smallest_eigenvalue_of_symmetric_part(system) > -1e-14, ==, upwind >= 0);
            }
        }
}

static void test_limit_of_a_thick_mesh(void)
{
    static const char *const flows[] = {"1 + x", "1 + y; 0.4 - x^2"};
    for (int d = 1; d <= 2; d++)
        for (int variant = 0; variant < 3; variant++) {
            double distances[2] = {0};
            for (int i = 0; i < 2; i++) {
                g_autoptr(Mesh) mesh = test_mesh_jittered(small_meshes[d - 1], 7);
                g_autoptr(Document) document = document_new(mesh);
                pose(document, variant == 1 ? "0" : "0.01", flows[d - 1]);
                test_set_formula(document, PROBLEM_DIRICHLET, "1 + y");
                document->penalty = (Penalty){PENALTY_D, 20};
                document->method = (Method){
                    .beta = i == 0 ? 1e-4 : 1e-5, .fill_holes = variant == 2, .upwind = variant == 2 ? 0 : 1};
                g_autoptr(Solution) solution = test_solve(document);
                distances[i] = solution->flat_distance;
            }
            assert_close(distances[0] / distances[1], 10, 0.02);
            g_assert_cmpfloat(distances[1], <, 1e-3);
        }
}

/* In 1D a facet is a point, and the two ways to the upwind flux are one. */
static void test_beside_the_textbook_flux(void)
{
    for (int d = 1; d <= 3; d++) {
        g_autoptr(Document) document = test_document(d == 3   ? "cube:4"
                                                     : d == 2 ? "square:16"
                                                              : "interval:16",
                                                     "all");
        pose(document, "1e-4", constant_flows[d - 1]);
        test_set_formula(document, PROBLEM_EXACT, "sin(2x + y - z)");
        g_autoptr(Solution) flat = solve_with(document, SOLVER_AUTO, d);
        document->method.scheme = SCHEME_BZ;
        g_autoptr(Solution) textbook = solve_with(document, SOLVER_AUTO, d);
        g_assert_cmpfloat(relative_difference(flat, textbook), <, d == 1 ? 1e-14 : d == 2 ? 3e-3 : 0.1);
        g_assert_cmpfloat(fmax(flat->dg_imbalance, textbook->dg_imbalance), <, 1e-13);
    }
}

static void test_a_flow_without_an_inlet(void)
{
    g_autoptr(Document) document = test_document("square:8", "all");
    pose(document, "0.1", "sin(πx) cos(πy); −cos(πx) sin(πy)");
    test_add_entry(document, LIST_BOUNDARY, "all: insulated");
    g_autoptr(GError) error = NULL;
    g_assert_null(solve(document, NULL, NULL, &error));
    assert_error_says(error, "do not balance");
    test_set_formula(document, PROBLEM_SOURCE, "x - y");
    g_autoptr(Solution) solution = test_solve(document);
    g_assert_cmpfloat(fabs(solution->norms.integral), <, 1e-14);
}

void dgesvd_(const char *left, const char *right, const blasint *m, const blasint *n, double *a,
             const blasint *lda, double *values, double *u, const blasint *ldu, double *vt,
             const blasint *ldvt, double *work, const blasint *n_work, blasint *status, size_t left_length,
             size_t right_length);

static void test_condition_number(void)
{
    g_autoptr(Document) document = test_document("square:4", "x > 0.4");
    pose(document, "1e-3", "1; 0.5");
    g_autoptr(Solution) solution = test_solve(document);
    g_autoptr(LinearSystem) system = solution_system(solution);
    const blasint n = system->pattern->size, n_work = 8 * n;
    g_autofree double *dense = g_new0(double, (gsize)n *n);
    g_autofree double *values = g_new0(double, n);
    g_autofree double *work = g_new0(double, n_work);
    for (int column = 0; column < n; column++)
        for (int i = system->pattern->start[column]; i < system->pattern->start[column + 1]; i++)
            dense[column * n + system->pattern->rows[i]] = system->matrix[i];
    blasint status = 0;
    dgesvd_("N", "N", &n, &n, dense, &n, values, NULL, &n, NULL, &n, work, &n_work, &status, 1, 1);
    Condition condition;
    g_assert_true(condition_estimate(solution, document->penalty, &condition, NULL, NULL));
    assert_close(condition.largest, values[0], 1e-6);
    assert_close(condition.smallest, values[n - 1], 1e-6);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/convection/orders", test_orders);
    g_test_add_func("/convection/outflow-layer", test_outflow_layer);
    g_test_add_func("/convection/dg-where-needed", test_dg_where_needed);
    g_test_add_func("/convection/linear-transport", test_linear_transport_is_exact);
    g_test_add_func("/convection/semi-definite", test_upwind_is_semi_definite);
    g_test_add_func("/convection/thick-mesh", test_limit_of_a_thick_mesh);
    g_test_add_func("/convection/textbook-flux", test_beside_the_textbook_flux);
    g_test_add_func("/convection/no-inlet", test_a_flow_without_an_inlet);
    g_test_add_func("/convection/condition-number", test_condition_number);
    return g_test_run();
}
