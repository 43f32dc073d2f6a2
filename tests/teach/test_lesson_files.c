/* Lessons that users write, good and bad. */
#include "io/input.h"
#include "io/lesson_file.h"
#include "support/support.h"

static Lesson *parsed(const char *text, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new(text, strlen(text));
    return lesson_file_parse(bytes, "/course/mine.lesson", NULL, error);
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
        {HEAD "<step sweep='1'>" WORDS, "sweep: Expected a list of 2 numbers"},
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
    g_test_add_func("/lessons/bad", test_bad_lessons);
    g_test_add_func("/lessons/own", test_own_lesson);
    return g_test_run();
}
