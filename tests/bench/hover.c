/* What the pointer costs on 270,000 triangles. The target for a hover or a brush event is 16 ms. Times are
 * processor time, so that other programs do not count. */
#include "io/project/project_file.h"
#include "model/edit/edit_document.h"
#include "support/support.h"

#include <time.h>

#define TARGET_MS 16.0
enum { N_EVENTS = 200 };

static double now_ms(void)
{
    return 1e3 * (double)clock() / CLOCKS_PER_SEC;
}

typedef struct {
    const char *name;
    EditKind kind;
    double radius; /* of the brush, or how far a point strays from the pointer */
} Tool;

static const Tool tools[] = {
    {"add a triangle", EDIT_ADD_CELL, 0.5},
    {"add a vertex", EDIT_ADD_VERTEX, 0},
    {"move a vertex", EDIT_MOVE_VERTEX, 1e-3},
    {"delete a vertex", EDIT_DELETE_VERTEX},
    {"delete a triangle", EDIT_DELETE_CELL},
    {"flip an edge", EDIT_FLIP_EDGE},
    {"refine, radius 0.05", EDIT_REFINE, 0.05},
    {"refine all", EDIT_REFINE_ALL},
    {"smooth", EDIT_SMOOTH},
};

static Vec3 random_point(GRand *random, Vec3 centre, double reach)
{
    const double x = g_rand_double_range(random, -reach, reach),
                 y = g_rand_double_range(random, -reach, reach);
    return vec3(centre.x + x, centre.y + y, 0);
}

/* Picking, the check and the preview. NULL is the paint brush. */
static void hover(const Document *document, const CellIndex *index, const Tool *tool, GRand *random,
                  EditPreview *preview)
{
    const Vec3 pointer = random_point(random, vec3(0.5, 0.5, 0), 0.6);
    if (!tool) {
        g_autoptr(GArray) cells =
            cell_index_near_segment(index, pointer, random_point(random, pointer, 0.05), 0.1);
        g_autoptr(Painting) painting = painting_copy(document->painting, document->mesh);
        for (guint i = 0; i < cells->len; i++)
            painting_set_cell(painting, g_array_index(cells, int, i), true);
        return;
    }
    Edit edit = {tool->kind, cell_index_nearest_vertex(index, pointer, 0.1),
                 cell_index_nearest_facet(index, pointer, 0.1), cell_index_find(index, pointer)};
    edit.radius = tool->radius;
    for (int i = 0; i < 3; i++)
        edit.points[i] = random_point(random, pointer, tool->radius);
    document_check_edit(document, index, &edit, preview, NULL);
}

static bool time_events(const Document *document, const CellIndex *index, const Tool *tool)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    g_auto(EditPreview) preview = {0};
    double sum = 0, worst = 0;
    for (int i = 0; i < N_EVENTS; i++) {
        const double start = now_ms();
        hover(document, index, tool, random, &preview);
        const double spent = now_ms() - start;
        sum += spent;
        worst = fmax(worst, spent);
    }
    g_print("  %-24s mean %6.2f ms, worst %6.2f ms%s\n", tool ? tool->name : "paint, radius 0.1",
            sum / N_EVENTS, worst, worst < TARGET_MS ? "" : "  OVER THE TARGET");
    return worst < TARGET_MS;
}

static void lap(const char *name, double *start)
{
    g_print("  %-24s %6.0f ms\n", name, now_ms() - *start);
    *start = now_ms();
}

static void time_whole_mesh_work(const Document *document)
{
    double start = now_ms();
    g_autoptr(CellIndex) index = cell_index_new(document->mesh);
    lap("build the index", &start);
    document_unref(
        document_edited(document, index, &(Edit){EDIT_ADD_VERTEX, .points = {{{0.3, 0.4}}}}, NULL));
    lap("apply an insertion", &start);
    document_unref(document_edited(document, index, &(Edit){EDIT_SMOOTH}, NULL));
    lap("apply smoothing", &start);
    const View view = view_default();
    g_autoptr(GBytes) bytes = project_file_serialise(document, &view);
    lap("serialise the project", &start);
    g_autoptr(Project) project = project_file_parse(bytes, "bench", NULL, NULL);
    g_assert_nonnull(project);
    lap("parse it", &start);
    g_print("  %-24s %6.1f MB\n", "its size", g_bytes_get_size(bytes) / 1e6);
}

int main(void)
{
    g_autoptr(Mesh) mesh = test_mesh_jittered("square:368", 1);
    g_autoptr(Document) document = document_new(mesh);
    g_assert_true(document_paint_dg(document, "x < 0.5", NULL));
    g_print("%d triangles on the unit square\n", mesh->n_cells);
    g_autoptr(CellIndex) index = cell_index_new(mesh);
    bool is_met = time_events(document, index, NULL);
    for (size_t i = 0; i < G_N_ELEMENTS(tools); i++)
        is_met = time_events(document, index, &tools[i]) && is_met;
    time_whole_mesh_work(document);

    g_autoptr(Mesh) graded = test_mesh_graded("square:368", 4);
    g_autoptr(Document) graded_document = document_new(graded);
    g_print("The same, graded toward a corner as x⁴\n");
    double start = now_ms();
    g_autoptr(CellIndex) graded_index = cell_index_new(graded);
    lap("build the index", &start);
    for (size_t i = 0; tools[i].kind != EDIT_REFINE; i++)
        is_met = time_events(graded_document, graded_index, &tools[i]) && is_met;
    return !is_met;
}
