/* Thousands of seeded random edits, each judged by brute force. */
#include "edit/brute_force.h"
#include "edit/documents.h"
#include "io/project/project_file.h"
#include "model/edit/edit_document.h"
#include "model/history.h"

enum { N_KINDS = EDIT_SMOOTH + 1, N_ATTEMPTS = 700, MOST_CELLS = 70 };

typedef struct {
    GRand *random;
    double grid; /* its step, or 0 */
    int n_done[N_KINDS], n_refused[N_KINDS];
} Run;

static int pick(Run *run, int count)
{
    return count > 0 ? g_rand_int_range(run->random, 0, count) : NONE;
}

static Vec3 point_near(Run *run, Vec3 centre, double reach, int dim)
{
    Vec3 point = vec3(0, 0, 0);
    for (int k = 0; k < dim; k++) {
        const double x = centre.axis[k] + g_rand_double_range(run->random, -reach, reach);
        point.axis[k] = run->grid > 0 ? run->grid * round(x / run->grid) : x;
    }
    return point;
}

static Edit random_edit(Run *run, const Mesh *mesh)
{
    static const EditKind kinds[] = {
        EDIT_ADD_CELL,      EDIT_ADD_CELL,    EDIT_ADD_CELL,      EDIT_ADD_VERTEX,  EDIT_ADD_VERTEX,
        EDIT_MOVE_VERTEX,   EDIT_MOVE_VERTEX, EDIT_DELETE_VERTEX, EDIT_DELETE_CELL, EDIT_FLIP_EDGE,
        EDIT_DELETE_VERTEX, EDIT_REFINE,      EDIT_REFINE_ALL,    EDIT_SMOOTH};
    Edit edit = {kinds[pick(run, G_N_ELEMENTS(kinds))], pick(run, mesh->n_vertices),
                 pick(run, mesh->n_facets), pick(run, mesh->n_cells)};
    if ((edit.kind == EDIT_REFINE_ALL && mesh->n_cells > MOST_CELLS / 4) ||
        (edit.kind == EDIT_REFINE && mesh->n_cells > MOST_CELLS / 2) || mesh->n_cells > MOST_CELLS)
        edit.kind = pick(run, 3) == 0 ? EDIT_DELETE_CELL : EDIT_DELETE_VERTEX;

    if (edit.kind == EDIT_ADD_CELL && edit.facet != NONE) {
        while (!mesh_facet_is_boundary(mesh, edit.facet) && pick(run, 20) > 0)
            edit.facet = pick(run, mesh->n_facets);
        edit.vertex = mesh->facets[edit.facet].vertices[0];
    }
    const Vec3 centre = edit.vertex != NONE ? mesh->points[edit.vertex] : vec3(0.5, 0.5, 0);
    for (int i = 0; i < 3; i++)
        edit.points[i] = point_near(run, centre, pick(run, 2) ? 0.15 : 0.5, mesh->dim);
    if (edit.kind == EDIT_ADD_CELL && edit.facet != NONE)
        for (int i = pick(run, 2) ? mesh->dim - 1 : pick(run, mesh->dim) - 1; i >= 0; i--)
            edit.points[i] = mesh->points[mesh->facets[edit.facet].vertices[i]];
    edit.radius = pick(run, 3) == 0 ? 0.03 : 0;
    return edit;
}

typedef struct {
    double all, dg, broken, joined, neumann, groups[2];
} Measures;

static Measures measure(const Document *document)
{
    const Mesh *mesh = document->mesh;
    const Painting *painting = document->painting;
    g_autoptr(GArray) cells = mesh_simplices(mesh);
    Measures sum = {0};
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        sum.all += simplex_measure(&g_array_index(cells, Simplex, cell));
        sum.dg += painting->is_dg[cell] * simplex_measure(&g_array_index(cells, Simplex, cell));
    }
    for (int f = 0; f < mesh->n_facets; f++) {
        sum.broken += (painting->facet_rule[f] == FACET_BROKEN) * mesh_facet_measure(mesh, f);
        sum.joined += (painting->facet_rule[f] == FACET_JOINED) * mesh_facet_measure(mesh, f);
        sum.neumann += is_neumann(document, f) * mesh_facet_measure(mesh, f);
        g_assert_true(!is_neumann(document, f) || mesh_facet_is_boundary(mesh, f));
    }
    for (int g = 0; g < document->groups->count; g++) {
        const MeshGroup *group = &document->groups->groups[g];
        for (int i = 0; i < group->n_members; i++)
            sum.groups[group->kind] +=
                group->kind == GROUP_OF_FACETS
                    ? mesh_facet_measure(mesh, group->members[i])
                    : simplex_measure(&g_array_index(cells, Simplex, group->members[i]));
    }
    return sum;
}

static double total_measure(const GArray *simplices)
{
    double sum = 0;
    for (guint i = 0; i < simplices->len; i++)
        sum += simplex_measure(&g_array_index(simplices, Simplex, i));
    return sum;
}

static bool is_inner_vertex(const Mesh *mesh, int vertex)
{
    for (int f = 0; f < mesh->n_facets; f++)
        for (int k = 0; k < mesh->dim; k++)
            if (mesh->facets[f].vertices[k] == vertex && mesh_facet_is_boundary(mesh, f))
                return false;
    return true;
}

#define assert_same(a, b) g_assert_cmpfloat_with_epsilon(a, b, 1e-11)

static void check_measures(const CellIndex *index, const Edit *edit, Measures before, Measures after)
{
    const Mesh *old = cell_index_mesh(index);
    const EditKind kind = edit->kind;
    const bool only_divides = kind == EDIT_REFINE || kind == EDIT_REFINE_ALL ||
                              (kind == EDIT_ADD_VERTEX && cell_index_find(index, edit->points[0]) != NONE);
    if (only_divides || kind == EDIT_SMOOTH) {
        assert_same(after.all, before.all);
        assert_same(after.dg, before.dg);
        assert_same(after.broken, before.broken);
        assert_same(after.joined, before.joined);
        assert_same(after.neumann, before.neumann);
        assert_same(after.groups[GROUP_OF_CELLS], before.groups[GROUP_OF_CELLS]);
        assert_same(after.groups[GROUP_OF_FACETS], before.groups[GROUP_OF_FACETS]);
    } else if (kind == EDIT_ADD_CELL) {
        const Simplex drawn = {old->dim + 1, {edit->points[0], edit->points[1], edit->points[2]}};
        assert_same(after.all, before.all + simplex_measure(&drawn));
        assert_same(after.broken + after.joined, before.broken + before.joined);
    } else if (kind == EDIT_DELETE_CELL) {
        const Simplex gone = mesh_cell_simplex(old, edit->cell);
        assert_same(after.all, before.all - simplex_measure(&gone));
    } else if (kind == EDIT_ADD_VERTEX) {
        g_assert_cmpfloat(after.all, >, before.all - 1e-11);
        assert_same(after.broken + after.joined, before.broken + before.joined);
    } else if (kind == EDIT_FLIP_EDGE || is_inner_vertex(old, edit->vertex)) {
        assert_same(after.all, before.all);
        assert_same(after.neumann, before.neumann);
    } else if (kind == EDIT_DELETE_VERTEX) {
        g_assert_cmpfloat(after.all, <, before.all + 1e-11);
    }
}

static void check_done(const Document *old, const Document *new, const CellIndex *index, const Edit *edit,
                       const EditPreview *preview)
{
    assert_mesh_sound(new->mesh);
    const Measures before = measure(old), after = measure(new);
    assert_same(after.all, before.all + total_measure(preview->added) - total_measure(preview->removed));
    check_measures(index, edit, before, after);
    if (edit->kind == EDIT_MOVE_VERTEX || edit->kind == EDIT_SMOOTH) {
        const size_t size = sizeof(int) * old->mesh->n_cells * (old->mesh->dim + 1);
        g_assert_cmpmem(old->mesh->cells, size, new->mesh->cells, size);
        g_assert_true(painting_equal(old->painting, new->painting, old->mesh));
    }
}

/* A refusal needs a reason too: what the preview shows in red must really be no mesh. */
static void check_refused(const Mesh *mesh, const EditPreview *preview, const GError *error)
{
    if (preview->added->len == 0 || strstr(error->message, "same place"))
        return;
    g_autoptr(GArray) cells = mesh_simplices(mesh);
    for (guint i = 0; i < preview->removed->len; i++) {
        const Vec3 centre = simplex_centroid(&g_array_index(preview->removed, Simplex, i));
        guint j = 0;
        while (vec3_distance(simplex_centroid(&g_array_index(cells, Simplex, j)), centre) > 0)
            j++;
        g_array_remove_index_fast(cells, j);
    }
    g_array_append_vals(cells, preview->added->data, preview->added->len);
    if (!find_fault(cells))
        g_error("A sound mesh was refused: %s", error->message);
}

static Document *attempt(Run *run, const Document *document)
{
    g_autoptr(CellIndex) index = cell_index_new(document->mesh);
    const Edit edit = random_edit(run, document->mesh);
    g_auto(EditPreview) preview = {0};
    g_autoptr(GError) error = NULL;
    const bool is_allowed = document_check_edit(document, index, &edit, &preview, &error);
    Document *edited = document_edited(document, index, &edit, NULL);
    g_assert_true(is_allowed == (edited != NULL) && is_allowed == (error == NULL));
    if (edited)
        check_done(document, edited, index, &edit, &preview);
    else
        check_refused(document->mesh, &preview, error);
    g_assert_true(edited || edit.kind != EDIT_DELETE_VERTEX || edit.vertex == NONE);
    (edited ? run->n_done : run->n_refused)[edit.kind]++;
    return edited;
}

static void edit_and_undo(Run *run, const Mesh *mesh)
{
    g_autoptr(Document) start = test_rich_document(mesh, g_rand_int(run->random));
    const View view = view_default();
    g_autoptr(GBytes) saved = project_file_serialise(start, &view);
    g_autoptr(History) history = history_new(start);
    int n_steps = 0;
    for (int i = 0; i < N_ATTEMPTS; i++) {
        g_autoptr(Document) edited = attempt(run, history_current(history));
        if (!edited)
            continue;
        /* Marks die out with the cells that bear them. */
        if (++n_steps % 40 == 0)
            test_paint_at_random(edited, g_rand_int(run->random));
        history_record(history, edited, NULL);
    }
    for (; history_can_undo(history); n_steps--)
        history_undo(history);
    g_assert_cmpint(n_steps, ==, 0);
    g_autoptr(Project) reloaded = project_file_parse(saved, "start", NULL, NULL);
    assert_documents_equal(history_current(history), reloaded->document);
}

static void run_edits(int dim, double grid)
{
    Run run = {.grid = grid};
    const guint32 n_seeds = g_test_slow() ? 400 : 8;
    for (guint32 seed = 0; seed < n_seeds; seed++) {
        g_autoptr(GRand) random = g_rand_new_with_seed(seed);
        run.random = random;
        const char *names[2][2] = {{"interval:5", "interval:2"}, {"square:5", "lshape:2"}};
        g_autoptr(Mesh) mesh = seed % 3 == 2 ? mesh_new_empty(dim) : test_mesh(names[dim - 1][seed % 3]);
        edit_and_undo(&run, mesh);
    }
    int n_done = 0;
    for (int kind = 0; kind < N_KINDS; kind++) {
        g_test_message("kind %d: %d done, %d refused", kind, run.n_done[kind], run.n_refused[kind]);
        g_assert_true(run.n_done[kind] > 0 || (dim == 1 && kind == EDIT_FLIP_EDGE));
        n_done += run.n_done[kind];
    }
    g_assert_cmpint(n_done, >, 2000);
    g_assert_cmpint(run.n_refused[EDIT_ADD_CELL], >, 100);
    g_assert_cmpint(run.n_refused[EDIT_MOVE_VERTEX], >, 100);
}

static void test_off_grid(void)
{
    run_edits(2, 0);
}

static void test_on_decimal_grid(void)
{
    run_edits(2, 0.1);
}

static void test_on_binary_grid(void)
{
    run_edits(2, 0.25);
}

static void test_intervals(void)
{
    run_edits(1, 0);
    run_edits(1, 0.1);
}

static void test_the_judge(void)
{
    const Simplex first = {3, {{{0, 0}}, {{2, 0}}, {{0, 2}}}};
    const struct {
        Simplex second;
        const char *fault;
    } cases[] = {
        {{3, {{{2, 0}}, {{2, 2}}, {{0, 2}}}}, NULL},
        {{3, {{{2, 0}}, {{2, 2}}, {{1, 1}}}}, "hanging node"},
        {{3, {{{-1, 1}}, {{3, 1}}, {{3, 2}}}}, "overlap"},
        {{3, {{{2, 0}}, {{0, 2}}, {{2, 2}}}}, "flat or inverted"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GArray) pair = g_array_new(FALSE, FALSE, sizeof(Simplex));
        g_array_append_vals(pair, (const Simplex[]){first, cases[i].second}, 2);
        g_assert_cmpstr(find_fault(pair), ==, cases[i].fault);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/random-edits/the-judge", test_the_judge);
    g_test_add_func("/random-edits/off-grid", test_off_grid);
    g_test_add_func("/random-edits/on-decimal-grid", test_on_decimal_grid);
    g_test_add_func("/random-edits/on-binary-grid", test_on_binary_grid);
    g_test_add_func("/random-edits/intervals", test_intervals);
    return g_test_run();
}
