/* Every step of the shipped lessons is solved, and what its words claim is measured. */
#include "base/number.h"
#include "io/input.h"
#include "model/teach/condition.h"
#include "model/teach/inspection.h"
#include "model/teach/lesson.h"
#include "support/support.h"

typedef struct {
    Lesson *lesson;
    const LessonStep *step;
    Solution *solution;
    int target, n_visited;
} Visit;

static Visit visit;

static void open_lesson(const char *name)
{
    g_autofree char *path = g_build_filename(g_getenv("FLATDG_SOURCE"), "data", "lessons", name, NULL);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GBytes) bytes = g_file_load_bytes(file, NULL, NULL, NULL);
    g_autoptr(GError) error = NULL;
    visit = (Visit){lesson_parse(bytes, path, &error)};
    g_assert_no_error(error);
}

static void solve_as(const Document *document)
{
    g_autoptr(Solution) solution = test_solve(document);
    SHARED_SET(solution, &visit.solution, solution);
}

static void next_step(void)
{
    g_autoptr(GError) error = NULL;
    visit.step = lesson_step(visit.lesson, visit.n_visited++);
    g_autoptr(Project) project = input_open(visit.step->input, NULL, &error);
    g_assert_true(project && lesson_step_apply(visit.step, project, &error));
    g_assert_nonnull(visit.step->task);
    visit.target = lesson_step_target(visit.step, project->document);
    solve_as(project->document);
    g_assert_false(warnings_offer(visit.solution->warnings, CURE_FIT_PENALTY));
    g_assert_cmpuint(visit.solution->diagnosis->warnings->len, ==, 0);
}

static void close_lesson(void)
{
    g_assert_cmpint(visit.n_visited, ==, visit.lesson->steps->len);
    lesson_unref(visit.lesson);
    solution_unref(visit.solution);
}

static void assert_says(const char *words)
{
    if (!strstr(visit.step->text, words) && !strstr(visit.step->task, words))
        g_error("Step %d does not say “%s”", visit.n_visited, words);
}

/* The step says `words`, with the measured value to so many digits in place of #. */
static void claim(const char *words, double measured, int digits)
{
    g_autoptr(GString) text = g_string_new(words);
    g_assert_cmpuint(g_string_replace(text, "#", number_short(measured, digits).text, 0), ==, 1);
    assert_says(text->str);
}

static void set_penalty(double value)
{
    g_autoptr(Document) document = document_copy(visit.solution->document);
    document->penalty.value = value;
    solve_as(document);
}

static void refine(void)
{
    g_autoptr(Document) document = document_refined(visit.solution->document, NULL);
    solve_as(document);
}

static double l2_error(void)
{
    return visit.solution->norms.l2_error;
}

static const FlatMesh *flat(void)
{
    return visit.solution->flat;
}

static void assert_is_spring(ElementReport report)
{
    g_assert_cmpfloat(report.true_j, ==, 0);
    g_assert_cmpfloat(report.used_j, ==, report.j_min);
    for (int i = 0; i < report.matrix.size; i++)
        for (int j = 0; j < report.matrix.size; j++)
            g_assert_true((report.matrix.entries[i][j] != 0) == (i < 2 && j < 2));
}

static void test_thin_element(void)
{
    const int at_quarter = 1;
    open_lesson("1-thin-element.lesson");
    next_step();
    claim("# cells", flat()->mesh->n_cells, 6);
    claim("leave # unknowns", flat()->n_unknowns, 6);
    claim("J = #.", inspect_element(visit.solution, 2).true_j, 6);
    next_step();
    claim("x = # climbs", mesh_facet_centroid(flat()->mesh, at_quarter).x, 6);
    claim("D = #.", inspect_facet(visit.solution, at_quarter).d, 6);
    claim("climbs by #.", inspect_facet(visit.solution, at_quarter).jumps[0], 6);
    g_autoptr(Document) thinner = document_copy(visit.solution->document);
    thinner->method.beta /= 7;
    solve_as(thinner);
    claim("climbs by #.", inspect_facet(visit.solution, at_quarter).jumps[0], 6);
    next_step();
    assert_is_spring(inspect_element(visit.solution, visit.target));
    claim("J_min = # instead", inspect_element(visit.solution, visit.target).used_j, 6);
    next_step();
    claim("a jump of #.", inspect_facet(visit.solution, visit.target).jumps[0], 6);
    assert_says("Type 100");
    set_penalty(100);
    claim("falls to #.", inspect_facet(visit.solution, visit.target).jumps[0], 6);
    close_lesson();
}

static void test_two_triangles(void)
{
    open_lesson("2-two-triangles.lesson");
    next_step();
    claim("share the # nodes", 6 - flat()->n_nodes, 6);
    for (int node = flat()->n_unknowns; node < flat()->n_nodes; node++)
        g_assert_true(flat_mesh_point(flat(), node).y == flat()->mesh->low.y &&
                      visit.solution->values[node] == 0);
    next_step();
    claim("# in all", flat()->n_nodes, 6);
    claim("# more triangles", flat()->n_flat, 6);
    next_step();
    assert_is_spring(inspect_element(visit.solution, visit.target));
    next_step();
    const FacetReport loose = inspect_facet(visit.solution, visit.target);
    claim("/ 2 = #.", loose.sum.entries[0][0], 4);
    set_penalty(20);
    for (int k = 0; k < 2; k++)
        g_assert_cmpfloat(fabs(inspect_facet(visit.solution, visit.target).jumps[k]), <,
                          fabs(loose.jumps[k]));
    next_step();
    claim("are # unknowns", flat()->n_unknowns, 6);
    close_lesson();
}

static void test_painting(void)
{
    open_lesson("3-painting.lesson");
    next_step();
    const int as_fem = flat()->n_unknowns;
    claim("has # triangles", flat()->mesh->n_cells, 6);
    claim("and # unknowns", as_fem, 6);
    next_step();
    g_assert_cmpint(painting_count_dg(flat()->painting, flat()->mesh), ==, 1);
    claim("brings # new", flat()->n_unknowns - as_fem, 6);
    claim("makes # unknowns", flat()->n_unknowns, 6);
    claim("on # flat", flat()->n_flat, 6);
    next_step();
    g_autoptr(GArray) copies = inspect_vertex(flat(), visit.target);
    claim("the # triangles", flat()->mesh->n_cells, 6);
    claim("are # unknowns", flat()->n_unknowns, 6);
    claim("has # copies", copies->len, 6);
    next_step();
    g_assert_cmpint(2 * painting_count_dg(flat()->painting, flat()->mesh), ==, flat()->mesh->n_cells);
    next_step();
    close_lesson();
}

/* Between the third and the fourth level, as on the Convergence page. */
static double last_order(const Document *coarse, double p)
{
    solve_as(coarse);
    set_penalty(p);
    refine();
    refine();
    const double before = l2_error();
    refine();
    return log2(before / l2_error());
}

static void test_why_p_4(void)
{
    open_lesson("4-why-p-4.lesson");
    next_step();
    claim("error is #.", l2_error(), 3);
    refine();
    claim("still #.", l2_error(), 2);
    next_step();
    const double jump = visit.solution->norms.max_jump;
    claim("here #.", l2_error(), 3);
    refine();
    claim("halves, to #.", l2_error(), 2);
    assert_close(jump / visit.solution->norms.max_jump, 4, 0.1);
    next_step();
    claim("error is #.", l2_error(), 3);
    refine();
    claim("falls to #,", l2_error(), 3);
    next_step();
    g_autoptr(Document) coarse = document_ref(visit.solution->document);
    for (int p = 2; p <= 5; p++)
        g_assert_cmpfloat_with_epsilon(last_order(coarse, p), MIN(p - 2, 2), 0.05);
    close_lesson();
}

static Condition condition_at(double p)
{
    Condition condition;
    g_assert_true(condition_estimate(visit.solution, (Penalty){PENALTY_EXPONENT, p}, &condition, NULL, NULL));
    return condition;
}

static void test_too_much_penalty(void)
{
    open_lesson("5-too-much-penalty.lesson");
    next_step();
    claim("error is #.", l2_error(), 3);
    set_penalty(7);
    claim("settles at #,", l2_error(), 3);
    g_autoptr(Document) fem = document_copy(visit.solution->document);
    document_paint_dg(fem, "none", NULL);
    solve_as(fem);
    claim("settles at #,", l2_error(), 3);
    next_step();
    for (int p = 4; p < 7; p++)
        claim("about # in", condition_at(p + 1).number / condition_at(p).number, 2);
    assert_close(condition_at(7).smallest, condition_at(4).smallest, 0.05);
    next_step();
    claim("at p = # is", visit.solution->document->penalty.value, 6);
    g_assert_cmpfloat(l2_error(), >, 1e-5);
    g_assert_cmpfloat(visit.solution->norms.max_jump, <, 1e-10);
    assert_says("Type 7");
    set_penalty(7);
    assert_says("below 10⁻⁶");
    g_assert_cmpfloat(l2_error(), <, 1e-6);
    close_lesson();
}

static void test_three_dimensions(void)
{
    open_lesson("6-three-dimensions.lesson");
    next_step();
    claim("with # tetrahedra", flat()->n_flat, 6);
    next_step();
    assert_is_spring(inspect_element(visit.solution, visit.target));
    next_step();
    claim("/ 3 = #.", inspect_facet(visit.solution, visit.target).sum.entries[4][4], 4);
    next_step();
    claim("here it is #.", penalty_default(3).value, 6);
    g_assert_true(penalty_equal(visit.solution->document->penalty, penalty_fitted(3)));
    claim("3D: # unknowns", flat()->n_unknowns, 6);
    g_autoptr(Document) fem = document_copy(visit.solution->document);
    document_paint_dg(fem, "none", NULL);
    solve_as(fem);
    claim("FEM has #.", flat()->n_unknowns, 6);
    close_lesson();
}

static Lesson *parsed(const char *text, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    return lesson_parse(bytes, "/course/mine.lesson", error);
}

#define HEAD "<lesson input='square:2'>\n<title>T</title>\n"
#define WORDS "<title>S</title><text>W</text></step>"

static Penalty penalty_of_step(const Lesson *lesson, int index)
{
    g_autoptr(Project) project = input_open("square:2", NULL, NULL);
    g_assert_true(lesson_step_apply(lesson_step(lesson, index), project, NULL));
    return project->document->penalty;
}

static void test_own_lesson(void)
{
    test_use_decimal_comma();
    g_autoptr(Lesson) lesson =
        parsed("<lesson input='../a.msh' p='2.5'><title>A &amp;\r\n  B</title><step>" WORDS
               "<step jmin='0.5' input='disc:2'>" WORDS "<step fitted-p='4'>" WORDS "</lesson>",
               NULL);
    g_assert_cmpstr(lesson->title, ==, "A & B");
    g_assert_cmpstr(lesson_step(lesson, 0)->input, ==, "/a.msh");
    g_assert_true(penalty_equal(penalty_of_step(lesson, 0), (Penalty){PENALTY_EXPONENT, 2.5}));
    g_assert_cmpstr(lesson_step(lesson, 1)->input, ==, "disc:2");
    g_assert_true(penalty_equal(penalty_of_step(lesson, 1), (Penalty){PENALTY_JMIN, 0.5}));
    g_assert_true(penalty_equal(penalty_of_step(lesson, 2), penalty_fitted(2)));
}

static void test_bad_lessons(void)
{
    static const char *const cases[][2] = {
        {"\xff\xfe", "is not a lesson"},
        {"<!-- nothing -->", "no <lesson>"},
        {"<html/>", "<html> does not belong"},
        {HEAD "</lesson>", "needs a <title> and a <step>"},
        {HEAD "<step><title>S</title></step></lesson>", "line 3: The <step> that ends here needs"},
        {HEAD "<step>" WORDS, "mine.lesson"},
        {HEAD "<step pee='3'>\n" WORDS, "line 3: pee: A step has no such setting"},
        {HEAD "<step p='three'>" WORDS, "p: “three” is not a number"},
        {HEAD "<step view.thickness='7'>" WORDS, "not between 0 and 0.9"},
        {HEAD "<step offer='jump tea'>" WORDS, "“tea” is not one of"},
        {HEAD "<step inspect='line 1 2'>" WORDS, "Give one point"},
        {HEAD "<step inspect=''>" WORDS, "is not one of"},
        {HEAD "<step source='sin('>" WORDS, "source: "},
        {HEAD "<step neumann='x >'>" WORDS, "neumann: "},
        {HEAD "<step scheme='dg'>" WORDS, "scheme: “dg” is not one of: tfem, "},
        {HEAD "<step temper_all='1'>" WORDS, "temper_all: “1” is not one of: false, true"},
        {HEAD "<step beta='-1'>" WORDS, "beta: -1 is not between 0 and"},
        {HEAD "<step mode='jmin'>" WORDS, "mode: A step has no such setting"},
        {HEAD "<step><text>a <b>b</b></text>", "<b> does not belong"},
        {HEAD "<step><step>", "<step> does not belong"},
        {HEAD "<step>loose words" WORDS, "Words belong inside"},
        {"<lesson><title>T</title><step>" WORDS, "has no mesh"},
    };
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        g_assert_null(parsed(cases[i][0], &error));
        assert_error_says(error, cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/lessons/thin-element", test_thin_element);
    g_test_add_func("/lessons/two-triangles", test_two_triangles);
    g_test_add_func("/lessons/painting", test_painting);
    g_test_add_func("/lessons/why-p-4", test_why_p_4);
    g_test_add_func("/lessons/too-much-penalty", test_too_much_penalty);
    g_test_add_func("/lessons/three-dimensions", test_three_dimensions);
    g_test_add_func("/lessons/bad", test_bad_lessons);
    g_test_add_func("/lessons/own", test_own_lesson);
    return g_test_run();
}
