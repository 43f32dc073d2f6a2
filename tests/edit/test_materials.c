/* Outlines whose shapes touch, cross and lie on each other. */
#include "edit/brute_force.h"
#include "edit/documents.h"
#include "edit/shapes.h"
#include "io/project/project_file.h"
#include "mesh/edit/arrangement.h"
#include "model/edit/edit_document.h"
#include "model/edit/shape_groups.h"

enum { MOST_SHAPES = 6 };

static Document *meshed_from(const Document *old, const Outline *outline)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(MeshGroups) cells = NULL;
    g_autoptr(Mesh) mesh = gmsh_mesh_shapes(outline, &cells, NULL, &error);
    g_assert_no_error(error);
    return document_remeshed(old, outline, mesh, cells);
}

static Document *meshed(const Outline *plan)
{
    g_autoptr(Mesh) empty = mesh_new_empty(2);
    g_autoptr(Document) blank = document_new(empty);
    g_autoptr(Outline) outline = drawn(plan);
    Document *document = meshed_from(blank, outline);
    assert_mesh_sound(document->mesh);
    return document;
}

static const MeshGroup *group_of(const Document *document, int number)
{
    g_autofree char *name = g_strdup_printf("Shape %d", number);
    for (int i = 0; i < document->groups->count; i++)
        if (g_str_equal(document->groups->groups[i].name, name))
            return &document->groups->groups[i];
    return NULL;
}

static double area_of(const Document *document, int number)
{
    const MeshGroup *group = group_of(document, number);
    double area = 0;
    for (int i = 0; group && i < group->n_members; i++) {
        const Simplex cell = mesh_cell_simplex(document->mesh, group->members[i]);
        area += simplex_measure(&cell);
    }
    return area;
}

static double boundary_length(const Mesh *mesh)
{
    double length = 0;
    for (int facet = 0; facet < mesh->n_facets; facet++)
        length += mesh_facet_is_boundary(mesh, facet) ? mesh_facet_measure(mesh, facet) : 0;
    return length;
}

typedef struct {
    const Outline *plan;
    double perimeter; /* of the domain: any more would be boundary inside it */
    double areas[MOST_SHAPES];
} Case;

static void test_straight_sides(void)
{
    if (skip_without_gmsh())
        return;
    const Shape square = RECTANGLE(0, 0, 1, 1);
    const Case cases[] = {
        /* A side shared to round-off, a T-junction, and a shape across half of another. */
        {OUTLINE(0.2, RECTANGLE(0, 0, 0.3, 1), RECTANGLE(0.1 + 0.2, 0, 1, 1), RECTANGLE(0.2, 1, 0.6, 1.5),
                 RECTANGLE(1, 1, 0.65, 0)),
         5,
         {0.3, 0.35, 0.2, 0.35}},
        /* A crossing, a notch, and a material that fills a part of it. */
        {OUTLINE(0.2, square, RECTANGLE(0.5, 0.5, 1.5, 1.5), hole(RECTANGLE(-1, 0.2, 0.4, 0.4)),
                 RECTANGLE(0.2, 0.1, 0.45, 0.45)),
         6.4,
         {0.75 - 0.04 - 0.0875, 1, 0, 0.0875}},
        /* The last is drawn around a hole and a material, and covers only the square. */
        {OUTLINE(0.2, square, hole(RECTANGLE(0.6, 0.1, 0.8, 0.3)), RECTANGLE(0.6, 0.6, 0.8, 0.8),
                 RECTANGLE(0.5, -1, 2, 2)),
         10.8,
         {0.5, 0, 0.04, 4.42}},
        /* One material in four pieces, which touch at points; shapes that share only a corner. */
        {OUTLINE(0.2, square, POLYGON({{0.5, 0}}, {{0, 0.5}}, {{0.5, 1}}, {{1, 0.5}}), RECTANGLE(1, 1, 2, 2)),
         8,
         {0.5, 0.5, 1}},
        /* A hole that touches the boundary, and two that touch each other. */
        {OUTLINE(0.2, RECTANGLE(0, 0, 2, 1), hole(POLYGON({{0.5, 0}}, {{0.8, 0.4}}, {{0.2, 0.4}})),
                 hole(RECTANGLE(1.2, 0.2, 1.5, 0.5)), hole(RECTANGLE(1.5, 0.5, 1.8, 0.8)),
                 RECTANGLE(0.2, 0.6, 0.4, 0.8)),
         10,
         {1.66, 0, 0, 0, 0.04}},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Document) document = meshed(cases[i].plan);
        for (int s = 0; s < MOST_SHAPES; s++)
            assert_close(area_of(document, s + 1), cases[i].areas[s], 1e-14);
        assert_close(boundary_length(document->mesh), cases[i].perimeter, 1e-14);
        g_assert_cmpfloat(smallest_angle(document->mesh), >, 20);
    }
}

/* Each refinement must quarter the error of each area, which it does only along the true circles. */
static void test_circles(void)
{
    if (skip_without_gmsh())
        return;
    const double lens = 2 * G_PI / 3 - sqrt(3) / 2, cap = 25 * asin(0.28) - 1.4 * 4.8;
    const Case cases[] = {
        {OUTLINE(0.3, RECTANGLE(0, 0, 2, 1), CIRCLE(0.5, 0.5, 0.25)), 6, {2 - G_PI / 16, G_PI / 16}},
        {OUTLINE(0.3, RECTANGLE(0, 0, 2, 1), CIRCLE(0.5, 0.5, 0.5)), 6, {2 - G_PI / 4, G_PI / 4}},
        {OUTLINE(0.5, CIRCLE(0, 0, 1), CIRCLE(0.6, 0.8, 1)), 8 * G_PI / 3, {G_PI - lens, G_PI}},
        {OUTLINE(5, CIRCLE(0, 0, 1), CIRCLE(0.06, 0.08, 0.9), hole(CIRCLE(0, 0, 0.5)), CIRCLE(-1.5, 0, 0.5)),
         4 * G_PI,
         {0.19 * G_PI, 0.56 * G_PI, 0, G_PI / 4}},
        /* A coat that is thinner than the arcs over its cells are high. */
        {OUTLINE(0.3, CIRCLE(0, 0, 1), CIRCLE(0, 0, 0.995)), 2 * G_PI, {0.009975 * G_PI, 0.990025 * G_PI}},
        /* The rectangle's side is a short chord of the circle, and must stay straight. */
        {OUTLINE(5, CIRCLE(0, 0, 5), RECTANGLE(-1.4, 4.8, 1.4, 9)),
         10 * (G_PI - asin(0.28)) + 11.2,
         {25 * G_PI - cap, 11.76}},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(Document) coarse = meshed(cases[i].plan);
        g_autoptr(Document) middle = document_refined(coarse, NULL);
        g_autoptr(Document) fine = document_refined(middle, NULL);
        assert_mesh_valid(fine->mesh);
        for (int s = 0; s < MOST_SHAPES; s++) {
            const double exact = cases[i].areas[s], error = fabs(area_of(coarse, s + 1) - exact);
            g_assert_cmpfloat(error, <=, 0.05 * exact);
            g_assert_cmpfloat(fabs(area_of(fine, s + 1) - exact), <=, error / 15 + 1e-13);
        }
        assert_close(boundary_length(fine->mesh), cases[i].perimeter, 1e-3);
    }
}

/* Small materials in all its corners must not make the whole plate fine. */
static void test_small_materials(void)
{
    if (skip_without_gmsh())
        return;
    g_autoptr(Document) document =
        meshed(OUTLINE(0.2, RECTANGLE(0, 0, 1, 1), RECTANGLE(0, 0, 0.01, 0.01), RECTANGLE(0.99, 0, 1, 0.01),
                       RECTANGLE(0, 0.99, 0.01, 1), RECTANGLE(0.99, 0.99, 1, 1), CIRCLE(0.5, 0.5, 0.004)));
    for (int number = 2; number <= 6; number++)
        g_assert_cmpint(group_of(document, number)->n_members, >=, 18);
    assert_close(area_of(document, 6), G_PI * 0.004 * 0.004, 0.012);
    g_assert_cmpint(document->mesh->n_cells, <, 4000);
    g_assert_cmpfloat(smallest_angle(document->mesh), >, 15);
}

/* A judge that shares no code with the arrangement: it walks along many lines across the unit square, and
 * adds up the lengths over which each set of shapes lies. */
static void walk_line(const Outline *outline, double y, double *length_under)
{
    typedef struct {
        double x;
        int shape;
    } Stop;
    Stop stops[4 * MOST_SHAPES];
    int count = 0;
    for (int s = 0; s < outline->n_shapes; s++)
        for (int i = 0; i < shape_count_curves(&outline->shapes[s]); i++) {
            const Curve c = shape_curve(&outline->shapes[s], i);
            const double square = pow(vec3_distance(c.a, c.b), 2) - pow(y - c.a.y, 2);
            for (int sign = -1; c.is_circle && square > 0 && sign <= 1; sign += 2)
                stops[count++] = (Stop){c.a.x + sign * sqrt(square), s};
            if (!c.is_circle && (c.a.y < y) != (c.b.y < y))
                stops[count++] = (Stop){c.a.x + (c.b.x - c.a.x) * (y - c.a.y) / (c.b.y - c.a.y), s};
        }
    double x = 0;
    for (int set = 0; count > 0;) {
        int next = 0;
        for (int i = 1; i < count; i++)
            next = stops[i].x < stops[next].x ? i : next;
        length_under[set] += stops[next].x - x;
        x = stops[next].x;
        set ^= 1 << stops[next].shape;
        stops[next] = stops[--count];
    }
}

static void judge_areas(const Outline *outline, double *areas)
{
    const int n_lines = 4000, n_sets = 1 << outline->n_shapes;
    double length_under[1 << MOST_SHAPES] = {0}, height[MOST_SHAPES] = {0};
    for (int line = 0; line < n_lines; line++)
        walk_line(outline, (line + 0.5) / n_lines, length_under);
    for (int s = 0; s < outline->n_shapes; s++) {
        height[s] = pow(2, s);
        for (int older = 0; older < s; older++) {
            double outside = 0;
            for (int set = 0; set < n_sets; set++)
                outside += set & 1 << older && !(set & 1 << s) ? length_under[set] : 0;
            height[older] += outside < 1e-9 ? height[s] : 0;
        }
    }
    for (int set = 1; set < n_sets; set++) {
        int top = NONE;
        for (int s = 0; s < outline->n_shapes; s++)
            top = set & 1 << s && (top == NONE || height[s] > height[top]) ? s : top;
        areas[top] += outline->shapes[top].role == ROLE_HOLE ? 0 : length_under[set] / n_lines;
    }
}

/* On a coarse lattice, where shapes often share sides and corners, and circles are tangent. */
static Outline *random_outline(GRand *random, bool has_circles)
{
    const int steps = 10, count = g_rand_int_range(random, 2, MOST_SHAPES + 1);
    Outline *outline = outline_new(g_rand_double_range(random, 0.08, 0.5));
    while (outline->n_shapes < count) {
        Vec3 p[4];
        for (int k = 0; k < 4; k++)
            for (int axis = 0; axis < 3; axis++)
                p[k].axis[axis] = axis < 2 ? g_rand_int_range(random, 0, steps + 1) / (double)steps : 0;
        const ShapeKind kind = g_rand_int_range(random, 0, has_circles ? 3 : 2);
        if (kind == SHAPE_CIRCLE)
            p[1] = vec3(p[0].x + fmin(p[1].x, 0.5 - fmax(fabs(p[0].x - 0.5), fabs(p[0].y - 0.5))), p[0].y, 0);
        const bool is_hole = outline->n_shapes > 0 && g_rand_int_range(random, 0, 4) == 0;
        const Shape shape = {kind, kind == SHAPE_POLYGON ? g_rand_int_range(random, 3, 5) : 2, p,
                             is_hole ? ROLE_HOLE : ROLE_MATERIAL};
        g_autoptr(Outline) more = outline_with_shape(outline, &shape);
        g_autoptr(GError) error = NULL;
        if (outline_check(more, &error))
            SHARED_SET(outline, &outline, more);
    }
    return outline;
}

static void test_random_areas(void)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int round = 0; round < (g_test_thorough() ? 20000 : 150); round++) {
        g_autoptr(Outline) outline = random_outline(random, true);
        g_autoptr(Arrangement) arrangement = arrangement_new(outline, NULL);
        double areas[MOST_SHAPES] = {0};
        judge_areas(outline, areas);
        for (int s = 0; s < outline->n_shapes; s++)
            g_assert_cmpfloat_with_epsilon(arrangement->parts[s].area, areas[s], 1e-5);
    }
}

static void test_random_meshes(void)
{
    if (skip_without_gmsh())
        return;
    g_autoptr(GRand) random = g_rand_new_with_seed(2);
    for (int round = 0; round < (g_test_thorough() ? 500 : 8); round++) {
        const bool has_circles = round % 2 == 1;
        g_autoptr(Outline) outline = random_outline(random, has_circles);
        g_autoptr(Arrangement) arrangement = arrangement_new(outline, NULL);
        g_autoptr(Document) coarse = meshed(outline);
        g_autoptr(Document) middle = document_refined(coarse, NULL);
        g_autoptr(Document) fine = document_refined(middle, NULL);
        double perimeter = 0;
        for (const Edge *edge = arrangement->edges; edge < arrangement->edges + arrangement->n_edges; edge++)
            perimeter += edge->left == NONE || edge->right == NONE ? edge_length(edge) : 0;
        assert_close(boundary_length(fine->mesh), perimeter, has_circles ? 1e-3 : 1e-13);
        for (int s = 0; s < outline->n_shapes; s++) {
            const MaterialPart part = arrangement->parts[s];
            const double area =
                fine->groups->count == 0 && part.area > 0 ? fine->mesh->measure : area_of(fine, s + 1);
            g_assert_cmpfloat(fabs(area - part.area), <=, (has_circles ? 5e-4 : 1e-14) * part.perimeter);
        }
    }
}

static void test_names_last(void)
{
    if (skip_without_gmsh())
        return;
    g_autoptr(Document) three =
        meshed(OUTLINE(0.5, RECTANGLE(0, 0, 1, 1), RECTANGLE(1, 0, 3, 1), RECTANGLE(3, 0, 6, 1)));
    g_autoptr(Outline) first_two = outline_without_shape(three->outline, 2);
    g_autoptr(Outline) second = outline_without_shape(first_two, 0);
    g_autoptr(Outline) two = outline_with_shape(second, &RECTANGLE(1, 1, 3, 3));
    g_autoptr(Document) document = meshed_from(three, two);
    g_assert_cmpint(document->groups->count, ==, 2);
    assert_close(area_of(document, 2), 2, 1e-14);
    assert_close(area_of(document, 4), 4, 1e-14);

    test_add_entry(three, LIST_REGIONS, "Shape 2: diffusion=10");
    g_autoptr(Document) lone = meshed_from(three, second);
    assert_close(area_of(lone, 2), 2, 1e-14);

    g_autoptr(Outline) holed = outline_with_role(two, 1, ROLE_HOLE);
    g_autoptr(Outline) saved = outline_without_shape(holed, 0);
    document_set_outline(document, saved);
    const View view = view_default();
    g_autoptr(GBytes) bytes = project_file_serialise(document, &view);
    g_autoptr(Project) project = project_file_parse(bytes, "p", NULL, NULL);
    assert_documents_equal(project->document, document);
    g_autoptr(Document) nothing = meshed_from(document, saved);
    g_assert_true(nothing->mesh->n_cells == 0 && nothing->groups->count == 0);
}

static void test_other_groups_stay(void)
{
    g_autoptr(Document) document = test_document("square:2", "1");
    g_autoptr(Outline) outline = drawn(OUTLINE(1, RECTANGLE(0, 0, 1, 1)));
    document_set_outline(document, outline);
    g_autoptr(MeshGroups) cells = mesh_groups_new();
    mesh_groups_add(cells, GROUP_OF_CELLS, 1, "1", (int[]){0, 1, 2, 3, 4, 5, 6, 7}, 8);
    document_set_shape_groups(document, cells);
    g_assert_null(group_of(document, 1));

    g_autoptr(MeshGroups) old = mesh_groups_new();
    const char *names[] = {"Shape 1 left", "Shape 1", "Shape 7"};
    for (int i = 0; i < 3; i++)
        mesh_groups_add(old, GROUP_OF_CELLS, i + 1, names[i], &i, 1);
    mesh_groups_add(old, GROUP_OF_FACETS, 1, "Shape 9", (int[]){0}, 1);
    old->groups[0].is_by_hand = true;
    document_set_groups(document, old);
    document_set_shape_groups(document, cells);
    g_assert_cmpint(document->groups->count, ==, 3);
    g_assert_cmpstr(document->groups->groups[0].name, ==, "Shape 1 left");
    g_assert_true(document->groups->groups[0].is_by_hand);
    g_assert_nonnull(group_of(document, 9));
    g_assert_true(group_of(document, 1)->n_members == 8 && group_of(document, 1)->tag == 2);
}

static Project *project_with_shapes(const char *shapes, GError **error)
{
    char *text = g_strdup_printf(
        "{\"format\": \"flatdg\", \"version\": 1, \"mesh\": {\"dimension\": 2, \"vertices\": [], "
        "\"cells\": []}, \"outline\": {\"mesh_size\": 0.5, \"shapes\": [%s]}}",
        shapes);
    g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));
    return project_file_parse(bytes, "p", NULL, error);
}

#define BOX(more, low, high) \
    "{\"kind\": \"rectangle\", " more "\"points\": [[" #low ", " #low "], [" #high ", " #high "]]}"

static void test_files(void)
{
    const char *const bad[][2] = {
        {BOX("\"role\": \"gap\", ", 0, 1), "material, hole"},
        {BOX("\"number\": 0, ", 0, 1), "from 1"},
        {BOX("\"number\": 2, ", 0, 1) ", " BOX("\"number\": 2, ", 1, 2), "Two shapes have the number 2"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(bad); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(project_with_shapes(bad[i][0], &error));
        assert_error_says(error, bad[i][1]);
    }

    /* With no roles, nesting decides, in whatever order the shapes were drawn. */
    g_autoptr(Project) old = project_with_shapes(BOX("", 2, 3) ", " BOX("", 1, 4) ", " BOX("", 0, 5), NULL);
    const Outline *outline = old->document->outline;
    for (int s = 0; s < 3; s++)
        g_assert_true(outline->shapes[s].number == s + 1 &&
                      (outline->shapes[s].role == ROLE_HOLE) == (s == 1));
    if (skip_without_gmsh())
        return;
    g_autoptr(Document) document = meshed_from(old->document, outline);
    assert_close(area_of(document, 1), 1, 1e-14);
    assert_close(area_of(document, 3), 16, 1e-14);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/materials/straight-sides", test_straight_sides);
    g_test_add_func("/materials/circles", test_circles);
    g_test_add_func("/materials/small", test_small_materials);
    g_test_add_func("/materials/random-areas", test_random_areas);
    g_test_add_func("/materials/random-meshes", test_random_meshes);
    g_test_add_func("/materials/names-last", test_names_last);
    g_test_add_func("/materials/other-groups-stay", test_other_groups_stay);
    g_test_add_func("/materials/files", test_files);
    return g_test_run();
}
