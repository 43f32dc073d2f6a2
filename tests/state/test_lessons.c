/* Writing a lesson, with the work before each action held on its worker. */
#include "state/user.h"

#include "app/state/lesson_editing.h"
#include "app/state/lesson_saving.h"
#include "io/lesson_file.h"
#include "state/held_jobs.h"

enum { CELLS = 2 * 4 * 4 };

static void describe(G_GNUC_UNUSED GObject *owner, LessonStep *step)
{
    step->page = PAGE_EXPLORE;
}

static void show(GObject *session, const LessonStep *step, Focus focus)
{
    g_assert_true(session_document(FDG_SESSION(session)) == step->document);
    g_assert_cmpint(focus.kind, ==, FOCUS_NOTHING);
}

static LessonEditing editing(const User *user)
{
    return (LessonEditing){user->files, describe, show};
}

static FdgLessonDraft *draft(const User *user)
{
    return session_draft(user->session);
}

static void add_step(const User *user, const char *title)
{
    g_assert_true(lesson_editing_add_step(editing(user)));
    lesson_draft_set_words(draft(user), WORDS_TITLE, title);
}

/* With one step, "a", that is not saved. */
static User *lecturer(void)
{
    User *user = user_new("square:4");
    lesson_editing_start_new(editing(user));
    user_wait(user);
    add_step(user, "a");
    return user;
}

static void assert_titles(const Lesson *lesson, const char *expected)
{
    g_autoptr(GString) titles = g_string_new(NULL);
    for (int i = 0; i < (int)lesson->steps->len; i++)
        g_string_append(titles, lesson_step(lesson, i)->title);
    g_assert_cmpstr(titles->str, ==, expected);
}

static Lesson *lesson_in(const User *user, const char *name)
{
    g_autofree char *path = user_path(user, name);
    return lesson_file_read(path, NULL, NULL);
}

static void save_as(User *user, const char *name)
{
    lesson_save_as(user->files);
    user_wait(user);
    user_answer(user, QUESTION_WHERE_TO_SAVE_LESSON, ANSWER_YES, name);
    user_wait(user);
}

static void test_a_step_holds_all_before_it_and_nothing_after(void)
{
    g_autoptr(User) user = lecturer();
    user_edit_mesh(user, REFINE, true, NULL);
    add_step(user, "b");
    user_set_penalty(user, 5, NULL);
    save_as(user, "a.lesson");
    g_autoptr(Lesson) saved = lesson_in(user, "a.lesson");
    assert_titles(saved, "ab");
    g_assert_cmpint(lesson_step(saved, 0)->document->mesh->n_cells, ==, CELLS);
    g_assert_cmpint(lesson_step(saved, 1)->document->mesh->n_cells, ==, 4 * CELLS);
    g_assert_cmpfloat(lesson_step(saved, 1)->document->penalty.value, ==, 4);
    g_assert_false(lesson_draft_is_modified(draft(user)));
    lesson_draft_go(draft(user), -1);
    g_assert_cmpint(lesson_step(lesson_draft_lesson(draft(user)), 1)->document->mesh->n_cells, ==, 4 * CELLS);
}

static void test_undo(void)
{
    g_autoptr(User) user = lecturer();
    add_step(user, "b");
    add_step(user, "x");
    lesson_draft_set_words(draft(user), WORDS_TITLE, "c");
    lesson_draft_move(draft(user), 0);
    lesson_draft_select(draft(user), 1);
    lesson_draft_remove(draft(user));
    const char *const titles[] = {"cb", "cab", "abc", "ab"};
    for (size_t i = 0; i < G_N_ELEMENTS(titles); i++) {
        assert_titles(lesson_draft_lesson(draft(user)), titles[i]);
        lesson_draft_go(draft(user), -1);
    }
    g_assert_cmpuint(lesson_draft_lesson(draft(user))->steps->len, ==, 2);
}

static void test_offers_follow_the_state_until_they_are_ticked(void)
{
    g_autoptr(User) user = lecturer();
    const FdgLessonDraft *mine = draft(user);
    g_assert_true(lesson_step(lesson_draft_lesson(mine), 0)->offers[OFFER_JUMP]);
    user_edit_mesh(user, ALL_FEM, false, NULL);
    lesson_editing_update_step(editing(user));
    g_assert_false(lesson_step(lesson_draft_lesson(mine), 0)->offers[OFFER_JUMP]);
    lesson_draft_set_offer(draft(user), OFFER_FLOW, true);
    user_edit_mesh(user, INVERT, false, NULL);
    lesson_editing_update_step(editing(user));
    g_assert_true(lesson_step(lesson_draft_lesson(mine), 0)->offers[OFFER_FLOW]);
    g_assert_false(lesson_step(lesson_draft_lesson(mine), 0)->offers[OFFER_JUMP]);
    assert_titles(lesson_draft_lesson(mine), "a");
}

static void test_showing_a_step_loses_no_state(void)
{
    g_autoptr(User) user = lecturer();
    user_set_penalty(user, 5, NULL);
    lesson_editing_show_step(editing(user));
    user_answer(user, QUESTION_KEEP_STATE, ANSWER_CANCEL, NULL);
    user_wait(user);
    g_assert_cmpfloat(user_document(user)->penalty.value, ==, 5);
    lesson_editing_show_step(editing(user));
    user_answer(user, QUESTION_KEEP_STATE, ANSWER_YES, NULL);
    user_wait(user);
    g_assert_cmpfloat(user_document(user)->penalty.value, ==, 4);
    g_assert_cmpfloat(lesson_step(lesson_draft_lesson(draft(user)), 1)->document->penalty.value, ==, 5);

    /* What is a step already is not asked about, unless it belongs to a project's file. */
    user_set_penalty(user, 6, NULL);
    add_step(user, "c");
    project_files_open(user->files, "interval:3");
    user_wait(user);
    g_assert_cmpint(user_document(user)->mesh->n_cells, ==, 3);
    user_save(user, "p.flatdg");
    user_set_penalty(user, 7, NULL);
    add_step(user, "d");
    lesson_editing_show_step(editing(user));
    user_wait(user);
    user_answer(user, QUESTION_SAVE_CHANGES, ANSWER_NO, NULL);
}

static void test_closing(void)
{
    g_autoptr(User) user = lecturer();
    user_set_penalty(user, 5, NULL);
    add_step(user, "b");
    g_assert_false(project_files_can_close(user->files));
    project_files_close(user->files);
    user_answer(user, QUESTION_SAVE_LESSON, ANSWER_NO, NULL);
    user_answer(user, QUESTION_SAVE_CHANGES, ANSWER_CANCEL, NULL);

    project_files_close(user->files);
    user_answer(user, QUESTION_SAVE_LESSON, ANSWER_YES, NULL);
    user_answer(user, QUESTION_WHERE_TO_SAVE_LESSON, ANSWER_YES, "no/such/folder.lesson");
    user_wait(user);
    g_assert_nonnull(strstr(user->log->str, "No such file or directory"));
    g_assert_false(user->is_closed || user->is_asked);

    project_files_close(user->files);
    user_answer(user, QUESTION_SAVE_LESSON, ANSWER_YES, NULL);
    user_answer(user, QUESTION_WHERE_TO_SAVE_LESSON, ANSWER_YES, "a.lesson");
    user_wait(user);
    g_assert_true(user->is_closed);
    g_autoptr(Lesson) saved = lesson_in(user, "a.lesson");
    assert_titles(saved, "ab");
}

static void test_starting_another(void)
{
    g_autoptr(User) user = lecturer();
    g_autofree char *path = user_path(user, "a.lesson");
    lesson_draft_set_words(draft(user), WORDS_LESSON_TITLE, "Mine");
    lesson_editing_start_new(editing(user));
    user_answer(user, QUESTION_SAVE_LESSON, ANSWER_CANCEL, NULL);
    lesson_editing_start_from_file(editing(user), path);
    user_answer(user, QUESTION_SAVE_LESSON, ANSWER_NO, NULL);
    user_wait(user);
    assert_titles(lesson_draft_lesson(draft(user)), "a"); /* the file was not there */

    save_as(user, "a.lesson");
    add_step(user, "b");
    lesson_editing_start_from_file(editing(user), path);
    user_answer(user, QUESTION_SAVE_LESSON, ANSWER_YES, NULL);
    user_wait(user);
    assert_titles(lesson_draft_lesson(draft(user)), "ab");
    g_assert_cmpstr(lesson_draft_path(draft(user)), ==, path);

    lesson_editing_end(editing(user));
    g_assert_null(lesson_draft_lesson(draft(user)));
    user_open(user, "a.lesson");
    user_wait(user);
    g_assert_true(g_str_has_suffix(user->log->str, "plays Mine\n"));
}

static void test_a_cancelled_save(void)
{
    g_autoptr(User) user = lecturer();
    save_as(user, "a.lesson");
    lesson_draft_set_words(draft(user), WORDS_TEXT, "more");
    lesson_save(user->files);
    lesson_draft_go(draft(user), -1);
    session_cancel_task(user->session, TASK_SAVING);
    held_jobs_run_all();
    g_assert_true(lesson_draft_is_modified(draft(user)));
}

static void test_limits(void)
{
    g_autoptr(User) user = lecturer();
    g_autoptr(Lesson) nearly_full = lesson_copy(lesson_draft_lesson(draft(user)));
    while (nearly_full->steps->len < LESSON_MOST_STEPS - 1) {
        const LessonStep *first = lesson_step(nearly_full, 0);
        const LessonStep step = lesson_step_on(first, first->document, &first->view);
        g_array_append_val(nearly_full->steps, step);
    }
    lesson_draft_remove(draft(user));
    lesson_save(user->files);
    g_assert_nonnull(strstr(user->log->str, "no steps"));
    lesson_draft_open(draft(user), nearly_full, 0, NULL);
    g_assert_true(lesson_editing_add_step(editing(user)));
    g_assert_false(lesson_editing_add_step(editing(user)));
    g_assert_nonnull(strstr(user->log->str, "at most 500 steps"));
    save_as(user, "a.lesson");
    g_autoptr(Lesson) saved = lesson_in(user, "a.lesson");
    g_assert_cmpuint(saved->steps->len, ==, LESSON_MOST_STEPS);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/lessons/order", test_a_step_holds_all_before_it_and_nothing_after);
    g_test_add_func("/lessons/undo", test_undo);
    g_test_add_func("/lessons/offers", test_offers_follow_the_state_until_they_are_ticked);
    g_test_add_func("/lessons/showing", test_showing_a_step_loses_no_state);
    g_test_add_func("/lessons/closing", test_closing);
    g_test_add_func("/lessons/starting", test_starting_another);
    g_test_add_func("/lessons/cancelled-save", test_a_cancelled_save);
    g_test_add_func("/lessons/limits", test_limits);
    return g_test_run();
}
