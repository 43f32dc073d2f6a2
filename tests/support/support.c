#include "support/support.h"

#include "mesh/builtin.h"

#include <locale.h>

static void assert_facet_valid(const Mesh *mesh, int f)
{
    const Facet *facet = &mesh->facets[f];
    g_assert_cmpint(mesh_find_facet(mesh, facet->vertices), ==, f);
    const Vec3 normal = mesh_facet_normal(mesh, f), centre = mesh_facet_centroid(mesh, f);
    for (int side = 0; side < 2 && facet->cells[side] != NONE; side++) {
        const int cell = facet->cells[side];
        for (int k = 0; k < mesh->dim; k++)
            g_assert_cmpint(mesh_corner_of(mesh, cell, facet->vertices[k]), !=, NONE);
        const double height = vec3_dot(normal, vec3_sub(mesh_cell_centroid(mesh, cell), centre));
        if (!mesh_cell_is_degenerate(mesh, cell) && !mesh_cell_is_degenerate(mesh, facet->cells[0]))
            g_assert_cmpfloat(side == 0 ? -height : height, >, 0);
    }
}

void assert_mesh_valid(const Mesh *mesh)
{
    g_autofree bool *is_used = g_new0(bool, mesh->n_vertices + 1);
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const Simplex simplex = mesh_cell_simplex(mesh, cell);
        g_assert_true(simplex_map(&simplex).determinant > 0 || mesh_cell_is_degenerate(mesh, cell));
        for (int k = 0; k <= mesh->dim; k++) {
            const Facet *facet = &mesh->facets[mesh_cell_facets(mesh, cell)[k]];
            g_assert_true(facet->cells[0] == cell || facet->cells[1] == cell);
            for (int j = 0; j < mesh->dim; j++)
                g_assert_cmpint(facet->vertices[j], !=, mesh_cell(mesh, cell)[k]);
            is_used[mesh_cell(mesh, cell)[k]] = true;
        }
    }
    for (int v = 0; v < mesh->n_vertices; v++)
        g_assert_true(is_used[v]);
    for (int f = 0; f < mesh->n_facets; f++)
        assert_facet_valid(mesh, f);
}

Mesh *test_mesh(const char *name)
{
    g_autoptr(GError) error = NULL;
    Mesh *mesh = builtin_mesh_from_name(name, &error);
    g_assert_no_error(error);
    return mesh;
}

Mesh *test_mesh_moved(const Mesh *mesh, const Vec3 *points)
{
    g_autoptr(GError) error = NULL;
    Mesh *moved = mesh_new(mesh->dim, g_memdup2(points, mesh->n_vertices * sizeof *points), mesh->n_vertices,
                           g_memdup2(mesh->cells, sizeof(int) * mesh->n_cells * (mesh->dim + 1)),
                           mesh->n_cells, &error);
    g_assert_no_error(error);
    assert_mesh_valid(moved);
    return moved;
}

Mesh *test_mesh_jittered(const char *name, guint32 seed)
{
    g_autoptr(Mesh) mesh = test_mesh(name);
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autofree Vec3 *points = g_memdup2(mesh->points, mesh->n_vertices * sizeof(Vec3));
    const double reach = 0.2 * mesh->h / mesh->dim;
    for (int v = 0; v < mesh->n_vertices; v++)
        for (int k = 0; k < mesh->dim; k++)
            points[v].axis[k] += g_rand_double_range(random, -reach, reach);
    for (int f = 0; f < mesh->n_facets; f++)
        for (int k = 0; mesh_facet_is_boundary(mesh, f) && k < mesh->dim; k++)
            points[mesh->facets[f].vertices[k]] = mesh->points[mesh->facets[f].vertices[k]];
    return test_mesh_moved(mesh, points);
}

Mesh *test_mesh_graded(const char *name, double power)
{
    g_autoptr(Mesh) mesh = test_mesh(name);
    g_autofree Vec3 *points = g_new0(Vec3, mesh->n_vertices);
    for (int v = 0; v < mesh->n_vertices; v++)
        for (int k = 0; k < mesh->dim; k++)
            points[v].axis[k] = pow(mesh->points[v].axis[k], power);
    return test_mesh_moved(mesh, points);
}

Document *test_document(const char *mesh_name, const char *dg)
{
    g_autoptr(Mesh) mesh = test_mesh(mesh_name);
    Document *document = document_new(mesh);
    g_assert_true(document_paint_dg(document, dg, NULL));
    return document;
}

void test_set_formula(Document *document, ProblemField field, const char *text)
{
    g_autoptr(GError) error = NULL;
    document_set_formula(document, field, text, &error);
    g_assert_no_error(error);
}

void test_paint_at_random(Document *document, guint32 seed)
{
    const Mesh *mesh = document->mesh;
    g_autoptr(GRand) random = g_rand_new_with_seed(seed);
    g_autoptr(Painting) painting = painting_new(mesh, false);
    for (int cell = 0; cell < mesh->n_cells; cell++)
        painting->is_dg[cell] = g_rand_double(random) < 0.4;
    g_autoptr(GArray) neumann = g_array_new(FALSE, FALSE, sizeof(int));
    int n_boundary = 0;
    for (int f = 0; f < mesh->n_facets; f++) {
        if (g_rand_double(random) < 0.15)
            painting->facet_rule[f] = g_rand_boolean(random) ? FACET_BROKEN : FACET_JOINED;
        if (mesh_facet_is_boundary(mesh, f) && n_boundary++ > 0 && g_rand_double(random) < 0.25)
            g_array_append_val(neumann, f);
    }
    document_set_painting(document, painting);
    test_mark_by_hand(document, neumann);
}

void test_mark_by_hand(Document *document, const GArray *facets)
{
    g_assert_true(document_mark_neumann(document, "none", NULL));
    g_autofree char *name =
        facets->len > 0 ? document_pick_by_hand(document, ENTRY_NEUMANN, NULL, facets) : NULL;
    g_assert_true(!name || document_mark_neumann_group(document, name, NULL));
}

bool is_neumann(const Document *document, int facet)
{
    return painting_facet_kind(document->painting, document->mesh, facet) == FACET_NEUMANN;
}

void assert_problems_equal(const Problem *a, const Problem *b)
{
    g_assert_true(problem_same_selections(a, b));
    for (int entry = NONE; entry < a->n_entries; entry++)
        for (ProblemField field = 0; field < N_ENTRY_FIELDS; field++)
            g_assert_cmpstr(problem_text(a, (FormulaOrigin){entry, field}), ==,
                            problem_text(b, (FormulaOrigin){entry, field}));
    g_assert_cmpint(a->n_parameters, ==, b->n_parameters);
    for (int i = 0; i < a->n_parameters; i++) {
        g_assert_cmpstr(a->parameters[i].name, ==, b->parameters[i].name);
        g_assert_true(a->parameters[i].value == b->parameters[i].value &&
                      a->ranges[i].low == b->ranges[i].low && a->ranges[i].high == b->ranges[i].high);
    }
}

void test_add_entry(Document *document, EntryList list, const char *text)
{
    g_autoptr(GError) error = NULL;
    document_add_entry_from_text(document, list, text, &error);
    g_assert_no_error(error);
}

Solution *test_solve(const Document *document)
{
    g_autoptr(GError) error = NULL;
    Solution *solution = solve(document, NULL, NULL, &error);
    g_assert_no_error(error);
    return solution;
}

void test_use_decimal_comma(void)
{
    g_assert_nonnull(setlocale(LC_ALL, "de_DE.UTF-8"));
    g_assert_cmpstr(localeconv()->decimal_point, ==, ",");
}
