/* Lessons that hold their own states: what is saved comes back to the last bit, with no other file. */
#include "edit/documents.h"
#include "io/input.h"
#include "io/lesson_file.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <locale.h>

static Lesson *parsed(const char *text, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    return lesson_file_parse(bytes, "/nowhere/mailed.lesson", NULL, error);
}

static char *serialised(const Lesson *lesson)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(Lesson) whole = lesson_self_contained(lesson, NULL, &error);
    g_assert_no_error(error);
    g_autoptr(GBytes) bytes = lesson_file_serialise(whole);
    return g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
}

static guint count_in(const char *text, const char *words)
{
    g_autoptr(GString) copy = g_string_new(text);
    return g_string_replace(copy, words, "", 0);
}

static void assert_same_solution(const Document *a, const Document *b)
{
    g_autoptr(Solution) first = test_solve(a);
    g_autoptr(Solution) second = test_solve(b);
    g_assert_cmpmem(first->values, first->flat->n_nodes * sizeof(double), second->values,
                    second->flat->n_nodes * sizeof(double));
}

static void assert_same_step(const Lesson *original, const Lesson *saved, int index)
{
    const LessonStep *a = lesson_step(original, index), *b = lesson_step(saved, index);
    g_assert_null(b->input);
    g_assert_cmpstr(a->title, ==, b->title);
    g_assert_cmpstr(a->text, ==, b->text);
    g_assert_cmpstr(a->task, ==, b->task);
    g_assert_cmpstr(a->tool, ==, b->tool);
    g_assert_cmpstr(a->pane, ==, b->pane);
    g_assert_true(a->page == b->page && a->look == b->look && a->study_kind == b->study_kind);
    g_assert_cmpmem(a->offers, sizeof a->offers, b->offers, sizeof b->offers);
    g_assert_cmpmem(&a->sweep, sizeof a->sweep, &b->sweep, sizeof b->sweep);
    g_assert_true(a->matrix.row == b->matrix.row && a->matrix.column == b->matrix.column);
    g_assert_cmpint(a->matrix.numbering, ==, b->matrix.numbering);
    g_assert_cmpmem(&a->matrix.camera, sizeof(Camera), &b->matrix.camera, sizeof(Camera));
    if (a->look == LOOK_ALONG_LINE)
        g_assert_cmpmem(a->points, sizeof a->points, b->points, sizeof b->points);

    int targets[2] = {0};
    g_autoptr(Project) first = lesson_open_step(original, index, &targets[0], NULL, NULL);
    g_autoptr(Project) second = lesson_open_step(saved, index, &targets[1], NULL, NULL);
    g_assert_cmpint(targets[0], ==, targets[1]);
    g_assert_cmpstr(first->study_exponents, ==, second->study_exponents);
    g_assert_true(!first->study_exponents || first->study_levels == second->study_levels);
    g_assert_true(view_equal(&first->view, &second->view));
    assert_documents_equal(first->document, second->document);
    assert_same_solution(first->document, second->document);
    if (a->page != PAGE_STUDY)
        return;
    g_autoptr(Document) finer = document_refined(first->document, NULL);
    g_autoptr(Document) finer_too = document_refined(second->document, NULL);
    assert_documents_equal(finer, finer_too);
}

/* Returns the file. */
static char *assert_round_trip(const Lesson *lesson)
{
    char *text = serialised(lesson);
    g_autoptr(GError) error = NULL;
    g_autoptr(Lesson) saved = parsed(text, &error);
    g_assert_no_error(error);
    g_assert_cmpstr(saved->title, ==, lesson->title);
    g_assert_cmpstr(saved->path, ==, "/nowhere/mailed.lesson");
    g_assert_cmpuint(saved->steps->len, ==, lesson->steps->len);
    for (int i = 0; i < (int)lesson->steps->len; i++)
        assert_same_step(lesson, saved, i);
    return text;
}

static void test_shipped(void)
{
    g_autoptr(GPtrArray) lessons = lessons_shipped();
    g_assert_cmpuint(lessons->len, >=, 11);
    for (guint i = 0; i < lessons->len; i++) {
        g_assert_null(((const Lesson *)lessons->pdata[i])->path);
        g_free(assert_round_trip(lessons->pdata[i]));
    }
}

static LessonStep *add_step(Lesson *lesson, const Document *document, const char *words)
{
    LessonStep step = lesson_step_blank();
    step.title = g_strdup(words);
    step.text = g_strdup(words);
    step.task = *words ? g_strdup(words) : NULL;
    step.document = document_ref(document);
    step.view = view_default();
    step.view.camera.azimuth = 100.0 / 3;
    g_array_append_val(lesson->steps, step);
    return &g_array_index(lesson->steps, LessonStep, lesson->steps->len - 1);
}

static void assert_painted_mesh_is_kept_once(const char *input)
{
    g_autoptr(Lesson) lesson = lesson_new();
    lesson->title = g_strdup("Painted");
    for (int i = 0; i < 3; i++) {
        g_autoptr(Project) project = input_open(input, NULL, NULL);
        if (i < 2)
            document_paint_dg(project->document, i == 0 ? "sin(40 x) > 0" : "none", NULL);
        else
            test_paint_at_random(project->document, 7);
        project->document->penalty = penalty_fitted(project->document->mesh->dim);
        g_autofree char *flat = g_strdup_printf("flat #%d", project->document->mesh->n_cells + 1);
        g_assert_true(lesson_step_set(add_step(lesson, project->document, "S"), "inspect",
                                      i == 1 ? "vertex #3" : flat, NULL));
    }
    g_autofree char *text = assert_round_trip(lesson);
    g_assert_cmpuint(count_in(text, "\"vertices\""), ==, 1);
    g_assert_cmpuint(count_in(text, "\"groups\""), ==, 2); /* the random painting has one of its own */
    g_assert_null(strstr(text, input));
}

static void test_painted_mesh(void)
{
    test_use_decimal_comma();
    assert_painted_mesh_is_kept_once("disc:4");
    assert_painted_mesh_is_kept_once("cube:2");
}

static void test_public_mesh(gconstpointer path)
{
    assert_painted_mesh_is_kept_once(path);
}

static void test_settings_of_a_step(void)
{
    g_autoptr(Lesson) lesson = parsed(
        "<lesson input='square:2' page='study'><title>T</title>"
        "<step study='jmin' sweep='1.5 6' tool='outline' fill='study'><title>S</title><text>W</text></step>"
        "<step page='matrix' matrix.entry='2 3' matrix.numbering='vertex' matrix.zoom='4 0.1 -0.2'>"
        "<title>S</title><text>W</text></step>"
        "<step study='beta' inspect='line 0.1 0.2 0.3 1e-7'><title>S</title><text>W</text></step></lesson>",
        NULL);
    g_assert_null(lesson->path); /* saving would replace what was written by hand */
    g_assert_cmpint(lesson_step(lesson, 0)->study_kind, ==, STUDY_OF_J_MIN);
    g_assert_cmpstr(lesson_step(lesson, 0)->pane, ==, "study");
    g_assert_cmpint(lesson_step(lesson, 1)->matrix.column, ==, 3);
    g_assert_cmpfloat(lesson_step(lesson, 0)->sweep.low, ==, 1.5);
    g_free(assert_round_trip(lesson));
}

static void test_words(void)
{
    static const char *const words[] = {"  a < b && c ]]> <![CDATA[ &amp; \"'\n\n\tnext\r\nline\r ", "",
                                        "Quoi\u00a0? \x01 \u202f\ufeff😀", "Matrix"};
    g_autoptr(Document) document = test_document("interval:2", "all");
    g_autoptr(Lesson) lesson = lesson_new();
    lesson->title = g_strdup(words[0]);
    for (size_t i = 0; i < G_N_ELEMENTS(words); i++)
        add_step(lesson, document, words[i]);
    g_autofree char *text = assert_round_trip(lesson);

    /* As a mail program on Windows may hand it over. */
    g_autoptr(GString) mailed = g_string_prepend(g_string_new(text), "\ufeff");
    g_string_replace(mailed, "\n", "\r\n", 0);
    g_autofree char *path = NULL;
    g_close(g_file_open_tmp("XXXXXX.lesson.txt", &path, NULL), NULL);
    g_assert_true(g_file_set_contents_full(path, mailed->str, -1, G_FILE_SET_CONTENTS_NONE, 0600, NULL));
    g_assert_true(lesson_file_recognises(path));
    g_autoptr(Lesson) received = lesson_file_read(path, NULL, NULL);
    g_autoptr(GError) error = NULL;
    g_assert_null(input_open(path, NULL, &error));
    assert_error_says(error, "is a lesson");
    g_unlink(path);
    for (int i = 0; i < (int)lesson->steps->len; i++)
        assert_same_step(lesson, received, i);
}

static void test_only_shipped_words_are_translated(void)
{
    g_autofree char *catalogues = g_build_filename(g_getenv("FLATDG_BUILD"), "po", NULL);
    g_assert_nonnull(setlocale(LC_ALL, "fr_FR.UTF-8"));
    bindtextdomain("flatdg", catalogues);
    textdomain("flatdg");
    g_autoptr(GPtrArray) shipped = lessons_shipped();
    g_autoptr(Lesson) own = parsed(
        "<lesson input='square:2'><title>Matrix</title><step><title>S</title><text>W</text></step></lesson>",
        NULL);
    g_assert_cmpstr(_("Matrix"), ==, "Matrice");
    g_assert_cmpstr(own->title, ==, "Matrix");
    g_assert_cmpstr(((const Lesson *)shipped->pdata[0])->title, !=, "From a thin element to a jump");
    g_assert_nonnull(setlocale(LC_ALL, "C.UTF-8"));
}

static int line_with(const char *text, const char *words)
{
    g_autofree char *before = g_strndup(text, strstr(text, words) - text);
    return (int)count_in(before, "\n") + 1;
}

static void test_damage(void)
{
    static const char *const cases[][3] = {
        {"<lesson version=\"2\"", "<lesson new=\"1\" version=\"3\"",
         "version 3, and this FlatDG reads up to version 2"},
        {"<lesson version=\"2\"", "<lesson version=\"two\"", "“two” is not a version"},
        {"<project mesh=\"1\"", "<project mesh=\"9\"", "no <mesh> with the id “9”"},
        {"<project mesh=\"1\"", "<project", "the attribute “mesh”"},
        {"</mesh>", "</mesh><mesh id='1'/>", "Two meshes have the id “1”"},
        {"\"dimension\": 1", "\"dimension\": 5", "in “dimension”"},
        {"\"dg_cells\": \"all\"", "\"dg_cells\": [7]", "in “dg_cells”"},
        {"</project>", "</project><project mesh='1'/>", "<project> does not belong"},
        {"<step>", "<step inspect='cell #x'>", "“x” is not a number"},
    };
    g_autoptr(Document) document = test_document("interval:2", "all");
    g_autoptr(Lesson) lesson = lesson_new();
    lesson->title = g_strdup("T");
    LessonStep *step = add_step(lesson, document, "S");
    g_autofree char *text = serialised(lesson);
    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GString) damaged = g_string_new(text);
        g_autoptr(GError) error = NULL;
        g_autofree char *place = g_strdup_printf("“mailed.lesson”, line %d", line_with(text, cases[i][0]));
        g_assert_cmpuint(g_string_replace(damaged, cases[i][0], cases[i][1], 0), ==, 1);
        g_assert_null(parsed(damaged->str, &error));
        assert_error_says(error, cases[i][2]);
        assert_error_says(error, place);
    }
    g_autoptr(GError) error = NULL;
    g_assert_true(lesson_step_set(step, "inspect", "flat #9", NULL));
    g_assert_null(lesson_self_contained(lesson, NULL, &error));
    assert_error_says(error, "Step 1 of “T”: The mesh has nothing of that kind with the number 9");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/saved-lessons/shipped", test_shipped);
    g_test_add_func("/saved-lessons/settings", test_settings_of_a_step);
    g_test_add_func("/saved-lessons/words", test_words);
    g_test_add_func("/saved-lessons/damage", test_damage);
    g_test_add_func("/saved-lessons/translation", test_only_shipped_words_are_translated);
    g_test_add_func("/saved-lessons/painted", test_painted_mesh);
    /* The suite `shared` names a public mesh. */
    if (argc > 1)
        g_test_add_data_func("/saved-lessons/public", argv[1], test_public_mesh);
    return g_test_run();
}
