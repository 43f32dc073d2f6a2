/* Saves, opens, exports and closing, with the work before them held on its worker. */
#include "state/user.h"

enum { CELLS = 2 * 8 * 8 };

static void assert_path_is(const User *user, const char *name)
{
    g_autofree char *path = user_path(user, name);
    g_assert_cmpstr(session_origin(user->session)->path, ==, path);
}

/* 0 if there is no such file. */
static int cells_in(const User *user, const char *name)
{
    g_autoptr(Project) project = user_read(user, name);
    return project ? project->document->mesh->n_cells : 0;
}

static void test_a_save_holds_all_before_it_and_nothing_after(void)
{
    g_autoptr(User) user = user_new("square:8");
    user_edit_mesh(user, REFINE, true, NULL);
    user_save(user, "a.flatdg");
    user_set_penalty(user, 5, NULL);
    View view = *session_view(user->session);
    view.camera.zoom = 2;
    session_set_view(user->session, &view);
    user_wait(user);
    g_autoptr(Project) saved = user_read(user, "a.flatdg");
    g_assert_cmpint(saved->document->mesh->n_cells, ==, 4 * CELLS);
    g_assert_cmpfloat(saved->document->penalty.value, ==, 4);
    g_assert_cmpfloat(saved->view.camera.zoom, ==, 1);
    g_assert_true(session_is_modified(user->session));
}

static void test_no_save_is_skipped_and_each_knows_the_path_before_it(void)
{
    g_autoptr(User) user = user_new("square:8");
    user_save(user, "a.flatdg");
    user_save(user, "b.flatdg");
    user_save(user, "c.flatdg");
    user_edit_mesh(user, REFINE, false, NULL);
    user_save(user, NULL);
    user_wait(user);
    g_assert_cmpint(cells_in(user, "b.flatdg"), ==, CELLS);
    g_assert_cmpint(cells_in(user, "c.flatdg"), ==, 4 * CELLS);
    g_assert_cmpstr(user->log->str, ==, "");
}

static void test_after_a_cancelled_save_no_step_counts_as_saved(void)
{
    g_autoptr(User) user = user_new("square:8");
    user_save(user, "a.flatdg");
    user_wait(user);
    user_edit_mesh(user, REFINE, false, NULL);
    user_save(user, NULL);
    session_undo(user->session);
    session_cancel_task(user->session, TASK_SAVING);
    g_assert_cmpint(user_document(user)->mesh->n_cells, ==, CELLS);
    g_assert_true(session_is_modified(user->session));
}

static void test_a_lesson_does_not_take_the_path_of_a_slow_save(void)
{
    g_autoptr(User) user = user_new("square:8");
    user_edit_mesh(user, ALL_FEM, false, NULL);
    user_save(user, "a.flatdg");
    user_start_lesson(user);
    user_run(user, TASK_OPENING);
    user_wait(user);
    g_assert_cmpstr(session_origin(user->session)->title, ==, "Lesson");
    assert_path_is(user, NULL);
    user_save(user, NULL);
    user_answer(user, QUESTION_WHERE_TO_SAVE, ANSWER_CANCEL, NULL);
    user_end_lesson(user);
    assert_path_is(user, "a.flatdg");
    g_assert_false(session_is_modified(user->session));
    g_assert_cmpint(cells_in(user, "a.flatdg"), ==, CELLS);
}

static void test_a_lesson_shelves_the_pending_edit_with_the_work(void)
{
    g_autoptr(User) user = user_new("square:8");
    user_edit_mesh(user, REFINE, true, NULL);
    user_start_lesson(user);
    user_end_lesson(user);
    user_wait(user);
    g_assert_cmpint(user_document(user)->mesh->n_cells, ==, 4 * CELLS);
}

static void test_opening_asks_about_the_pending_edit(void)
{
    g_autoptr(User) user = user_new("square:8");
    user_edit_mesh(user, REFINE, true, NULL);
    project_files_open(user->files, "interval:5");
    user_wait(user);
    user_answer(user, QUESTION_SAVE_CHANGES, ANSWER_YES, NULL);
    user_answer(user, QUESTION_WHERE_TO_SAVE, ANSWER_YES, "a.flatdg");
    user_wait(user);
    g_assert_cmpint(cells_in(user, "a.flatdg"), ==, 4 * CELLS);
    g_assert_cmpint(user_document(user)->mesh->n_cells, ==, 5);
}

static void test_opening_the_file_that_is_saved_on_the_way_shows_what_was_saved(void)
{
    g_autoptr(User) user = user_new("square:8");
    user_save(user, "a.flatdg");
    user_edit_mesh(user, REFINE, true, NULL);
    user_open(user, "a.flatdg");
    user_wait(user);
    user_answer(user, QUESTION_SAVE_CHANGES, ANSWER_YES, NULL);
    user_wait(user);
    g_assert_cmpint(user_document(user)->mesh->n_cells, ==, 4 * CELLS);
    g_assert_false(session_can_undo(user->session));
}

static void test_exports_line_up_and_opening_one_waits_for_it(void)
{
    g_autoptr(User) user = user_new("square:8");
    user_export(user, "x.flatdg");
    user_edit_mesh(user, REFINE, false, NULL);
    user_export(user, "y.flatdg");
    user_export(user, "z.flatdg");
    session_undo(user->session);
    user_open(user, "y.flatdg");
    g_assert_false(user_run(user, TASK_OPENING));
    session_cancel_task(user->session, TASK_WRITING);
    user_wait(user);
    g_assert_cmpint(cells_in(user, "x.flatdg"), ==, 0);
    g_assert_cmpint(cells_in(user, "z.flatdg"), ==, 4 * CELLS);
    assert_path_is(user, "y.flatdg");
}

static void close_window(User *user)
{
    g_assert_false(project_files_can_close(user->files));
    project_files_close(user->files);
}

static void test_closing_asks_about_the_pending_edit_and_stays_if_the_save_fails(void)
{
    g_autoptr(User) user = user_new("square:8");
    user_edit_mesh(user, REFINE, true, NULL);
    close_window(user);
    close_window(user);
    user_wait(user);
    user_answer(user, QUESTION_SAVE_CHANGES, ANSWER_YES, NULL);
    user_answer(user, QUESTION_WHERE_TO_SAVE, ANSWER_YES, "no-folder/a.flatdg");
    user_wait(user);
    g_assert_false(user->is_closed || user->is_asked);
    close_window(user);
    user_answer(user, QUESTION_SAVE_CHANGES, ANSWER_NO, NULL);
    g_assert_true(user->is_closed);
}

static void test_an_edit_made_while_closing_waits_is_asked_about(void)
{
    g_autoptr(User) user = user_new("square:8");
    user_save(user, "a.flatdg");
    close_window(user);
    user_edit_mesh(user, REFINE, false, NULL);
    user_wait(user);
    user_answer(user, QUESTION_SAVE_CHANGES, ANSWER_YES, NULL);
    user_wait(user);
    g_assert_true(user->is_closed);
    g_assert_cmpint(cells_in(user, "a.flatdg"), ==, 4 * CELLS);
}

static void test_closing_asks_about_a_running_export(void)
{
    for (Answer answer = ANSWER_CANCEL; answer <= ANSWER_YES; answer++) {
        g_autoptr(User) user = user_new("square:8");
        user_export(user, "x.flatdg");
        close_window(user);
        user_answer(user, QUESTION_FINISH_WRITING, answer, NULL);
        g_assert_cmpint(user->is_closed, ==, answer == ANSWER_NO);
        user_wait(user);
        g_assert_cmpint(user->is_closed, ==, answer != ANSWER_CANCEL);
        g_assert_cmpint(cells_in(user, "x.flatdg"), ==, answer == ANSWER_NO ? 0 : CELLS);
    }
}

static void test_the_window_stays_if_the_awaited_export_fails(void)
{
    g_autoptr(User) user = user_new("square:8");
    user_export(user, "no-folder/x.flatdg");
    close_window(user);
    user_answer(user, QUESTION_FINISH_WRITING, ANSWER_YES, NULL);
    user_wait(user);
    g_assert_false(user->is_closed);
    g_assert_nonnull(strstr(user->log->str, "no-folder/x.flatdg"));
}

static void test_closing_does_not_wait_for_a_file_being_read(void)
{
    g_autoptr(User) user = user_new("square:8");
    project_files_open(user->files, "square:9");
    g_assert_true(project_files_can_close(user->files));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/files/save", test_a_save_holds_all_before_it_and_nothing_after);
    g_test_add_func("/files/saves", test_no_save_is_skipped_and_each_knows_the_path_before_it);
    g_test_add_func("/files/cancelled-save", test_after_a_cancelled_save_no_step_counts_as_saved);
    g_test_add_func("/files/lesson-during-save", test_a_lesson_does_not_take_the_path_of_a_slow_save);
    g_test_add_func("/files/lesson-during-edit", test_a_lesson_shelves_the_pending_edit_with_the_work);
    g_test_add_func("/files/open-during-edit", test_opening_asks_about_the_pending_edit);
    g_test_add_func("/files/open-own", test_opening_the_file_that_is_saved_on_the_way_shows_what_was_saved);
    g_test_add_func("/files/exports", test_exports_line_up_and_opening_one_waits_for_it);
    g_test_add_func("/files/close-during-edit",
                    test_closing_asks_about_the_pending_edit_and_stays_if_the_save_fails);
    g_test_add_func("/files/edit-during-close", test_an_edit_made_while_closing_waits_is_asked_about);
    g_test_add_func("/files/close-during-export", test_closing_asks_about_a_running_export);
    g_test_add_func("/files/close-failed-export", test_the_window_stays_if_the_awaited_export_fails);
    g_test_add_func("/files/close-during-open", test_closing_does_not_wait_for_a_file_being_read);
    return g_test_run();
}
