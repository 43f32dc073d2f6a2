#include "edit/documents.h"

#include "model/document_settings.h"

static void add_every_nth(MeshGroups *groups, GroupKind kind, const char *name, int count, int step)
{
    g_autoptr(GArray) members = g_array_new(FALSE, FALSE, sizeof(int));
    for (int member = 0; member < count; member += step)
        g_array_append_val(members, member);
    mesh_groups_add(groups, kind, step, name, (const int *)members->data, (int)members->len);
}

Document *test_rich_document(const Mesh *mesh, guint32 seed)
{
    Document *document = document_new(mesh);
    test_paint_at_random(document, seed);
    g_autoptr(MeshGroups) groups = mesh_groups_new();
    add_every_nth(groups, GROUP_OF_CELLS, "Stahl \"α\" \\ <b>\t😀", mesh->n_cells, 5);
    add_every_nth(groups, GROUP_OF_FACETS, "wire", mesh->n_facets, 7);
    document_set_groups(document, groups);
    test_set_formula(document, PROBLEM_EXACT, "sin(pi*x) * cos(y) + 0.5");
    test_set_formula(document, PROBLEM_DIFFUSION, " 1.5 + x^2");
    return document;
}

#define assert_arrays_equal(a, b, count) g_assert_cmpmem(a, (count) * sizeof *(a), b, (count) * sizeof *(b))

static void assert_groups_equal(const MeshGroups *a, const MeshGroups *b)
{
    g_assert_cmpint(a->count, ==, b->count);
    for (int i = 0; i < a->count; i++) {
        const MeshGroup *first = &a->groups[i], *second = &b->groups[i];
        g_assert_true(first->kind == second->kind && first->tag == second->tag);
        g_assert_cmpstr(first->name, ==, second->name);
        g_assert_cmpint(first->n_members, ==, second->n_members);
        assert_arrays_equal(first->members, second->members, first->n_members);
    }
}

static void assert_outlines_equal(const Outline *a, const Outline *b)
{
    g_assert_true(!a == !b);
    if (!a || !b)
        return;
    g_assert_true(a->n_shapes == b->n_shapes && a->mesh_size == b->mesh_size);
    g_assert_cmpint(a->last_number, ==, b->last_number);
    for (int i = 0; i < a->n_shapes; i++) {
        const Shape *first = &a->shapes[i], *second = &b->shapes[i];
        g_assert_true(first->kind == second->kind && first->n_points == second->n_points);
        g_assert_true(first->role == second->role && first->number == second->number);
        assert_arrays_equal(first->points, second->points, first->n_points);
    }
}

void assert_documents_equal(const Document *a, const Document *b)
{
    const Mesh *mesh = a->mesh;
    g_assert_cmpint(mesh->dim, ==, b->mesh->dim);
    g_assert_cmpint(mesh->n_vertices, ==, b->mesh->n_vertices);
    g_assert_cmpint(mesh->n_cells, ==, b->mesh->n_cells);
    assert_arrays_equal(mesh->points, b->mesh->points, mesh->n_vertices);
    assert_arrays_equal(mesh->cells, b->mesh->cells, mesh->n_cells * (mesh->dim + 1));
    g_assert_true(painting_equal(a->painting, b->painting, mesh));
    g_assert_cmpstr(a->painting->dg_formula, ==, b->painting->dg_formula);
    assert_groups_equal(a->groups, b->groups);
    assert_outlines_equal(a->outline, b->outline);
    assert_problems_equal(a->problem, b->problem);
    g_assert_true(penalty_equal(a->penalty, b->penalty));
    g_assert_true(method_equal(a->method, b->method));
}
