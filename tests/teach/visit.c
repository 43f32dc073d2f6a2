#include "teach/visit.h"

#include "base/number.h"
#include "io/input.h"
#include "io/lesson_file.h"

Visit visit;

void open_lesson(const char *name)
{
    g_autofree char *path = g_build_filename(g_getenv("FLATDG_SOURCE"), "data", "lessons", name, NULL);
    g_autoptr(GFile) file = g_file_new_for_path(path);
    g_autoptr(GBytes) bytes = g_file_load_bytes(file, NULL, NULL, NULL);
    g_autoptr(GError) error = NULL;
    visit = (Visit){lesson_file_parse(bytes, path, NULL, &error)};
    g_assert_no_error(error);
}

void solve_as(const Document *document)
{
    g_autoptr(Solution) solution = test_solve(document);
    SHARED_SET(solution, &visit.solution, solution);
}

void next_step(void)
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

void close_lesson(void)
{
    g_assert_cmpint(visit.n_visited, ==, visit.lesson->steps->len);
    lesson_unref(visit.lesson);
    solution_unref(visit.solution);
}

void assert_says(const char *words)
{
    if (!strstr(visit.step->text, words) && !strstr(visit.step->task, words))
        g_error("Step %d does not say “%s”", visit.n_visited, words);
}

void claim(const char *words, double measured, int digits)
{
    g_autoptr(GString) text = g_string_new(words);
    g_assert_cmpuint(g_string_replace(text, "#", number_short(measured, digits).text, 0), ==, 1);
    assert_says(text->str);
}

void set_penalty(double value)
{
    g_autoptr(Document) document = document_copy(visit.solution->document);
    document->penalty.value = value;
    solve_as(document);
}

void refine(void)
{
    g_autoptr(Document) document = document_refined(visit.solution->document, NULL);
    solve_as(document);
}

double l2_error(void)
{
    return visit.solution->norms.l2_error;
}

const FlatMesh *flat(void)
{
    return visit.solution->flat;
}
