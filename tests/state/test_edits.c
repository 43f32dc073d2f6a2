/* Edits, undo and redo behind an edit that is held on its worker. */
#include "app/state/writing.h"
#include "state/held_jobs.h"
#include "state/user.h"

enum { CELLS = 2 * 8 * 8 };

static int cells(const User *user)
{
    return user_document(user)->mesh->n_cells;
}

static void test_a_second_edit_of_a_large_mesh_follows_the_first(void)
{
    g_autoptr(User) user = user_new("square:90");
    user_edit_mesh(user, REFINE, false, NULL);
    user_edit_mesh(user, ALL_FEM, false, NULL);
    g_assert_cmpint(cells(user), ==, 16200);
    user_wait(user);
    g_assert_cmpint(cells(user), ==, 64800);
    g_assert_cmpint(user_dg_cells(user), ==, 0);
    session_undo(user->session);
    g_assert_cmpint(user_dg_cells(user), ==, 64800);
}

static void test_undo_takes_back_the_pending_edit_alone(void)
{
    g_autoptr(User) user = user_new("square:8");
    user_edit_mesh(user, ALL_FEM, false, NULL);
    user_edit_mesh(user, REFINE, true, NULL);
    session_undo(user->session);
    g_assert_true(session_can_redo(user->session));
    user_wait(user);
    g_assert_cmpint(cells(user), ==, CELLS);
    g_assert_cmpint(user_dg_cells(user), ==, 0);
    session_redo(user->session);
    g_assert_cmpint(cells(user), ==, 4 * CELLS);
}

static void test_the_first_edit_can_be_undone_while_it_is_pending(void)
{
    g_autoptr(User) user = user_new("square:8");
    user_edit_mesh(user, REFINE, true, NULL);
    g_assert_true(session_can_undo(user->session));
    session_undo(user->session);
    user_wait(user);
    g_assert_false(session_can_undo(user->session) || session_is_modified(user->session));
}

static void test_settings_show_at_once_and_are_recorded_in_order(void)
{
    g_autoptr(User) user = user_new("square:8");
    user_edit_mesh(user, REFINE, true, NULL);
    user_set_penalty(user, 5, user);
    user_set_penalty(user, 6, user);
    session_end_gesture(user->session);
    user_set_formula(user, PROBLEM_SOURCE, "x");
    g_autoptr(Problem) typed = problem_ref(user_document(user)->problem);
    g_assert_cmpfloat(user_document(user)->penalty.value, ==, 6);
    g_assert_cmpstr(typed->text[PROBLEM_SOURCE], ==, "x");
    g_assert_cmpfloat(session_settled_document(user->session)->penalty.value, ==, 4);
    g_assert_true(session_is_modified(user->session));

    user_wait(user);
    /* The panel would take another Problem for a change from elsewhere, and replace what is being typed. */
    g_assert_true(user_document(user)->problem == typed);
    session_undo(user->session);
    g_assert_cmpfloat(user_document(user)->penalty.value, ==, 6);
    session_undo(user->session);
    g_assert_cmpfloat(user_document(user)->penalty.value, ==, 4);
    g_assert_cmpint(cells(user), ==, 4 * CELLS);
}

static void test_a_setting_undone_while_it_waits_can_be_made_again(void)
{
    g_autoptr(User) user = user_new("square:8");
    user_edit_mesh(user, REFINE, true, NULL);
    user_set_penalty(user, 5, NULL);
    session_undo(user->session);
    g_assert_cmpfloat(user_document(user)->penalty.value, ==, 4);
    user_set_penalty(user, 5, NULL);
    user_wait(user);
    g_assert_cmpfloat(user_document(user)->penalty.value, ==, 5);
}

static void test_a_stream_of_changes_keeps_the_running_and_the_newest(void)
{
    g_autoptr(User) user = user_new("square:8");
    for (int i = 0; i < 50; i++)
        user_edit_mesh(user, ALL_FEM, true, user);
    session_end_gesture(user->session);
    int n_jobs = 0;
    while (user_run(user, TASK_CHANGING))
        n_jobs++;
    g_assert_cmpint(n_jobs, ==, 2);
    g_assert_false(session_is_in_gesture(user->session));
    session_undo(user->session);
    g_assert_false(session_can_undo(user->session));
}

static void test_a_cancelled_stroke_takes_no_other_edit_with_it(void)
{
    g_autoptr(User) user = user_new("square:8");
    user_edit_mesh(user, REFINE, true, NULL);
    user_edit_mesh(user, ALL_FEM, true, user);
    session_cancel_gesture(user->session, user);
    user_wait(user);
    g_assert_cmpint(user_dg_cells(user), ==, 4 * CELLS);
    g_assert_false(session_can_redo(user->session));
}

static void test_cancel_drops_what_counted_on_the_edit_and_keeps_the_rest(void)
{
    g_autoptr(User) user = user_new("square:8");
    user_edit_mesh(user, ALL_FEM, false, NULL);
    user_edit_mesh(user, REFINE, true, NULL);
    session_undo(user->session);
    user_edit_mesh(user, INVERT, true, NULL);
    user_set_penalty(user, 5, NULL);
    user_save(user, "a.flatdg");
    session_cancel_task(user->session, TASK_CHANGING);
    user_wait(user);
    g_assert_cmpint(cells(user), ==, CELLS);
    g_assert_cmpint(user_dg_cells(user), ==, 0);
    g_autoptr(Project) saved = user_read(user, "a.flatdg");
    g_assert_cmpfloat(saved->document->penalty.value, ==, 5);
}

static void test_paint_for_a_mesh_that_is_gone_is_not_applied(void)
{
    g_autoptr(User) user = user_new("square:8");
    user_edit_mesh(user, REFINE, true, NULL);
    g_autoptr(Document) painted = document_copy(user_document(user));
    g_assert_true(document_paint_dg(painted, "none", NULL));
    session_edit(user->session, painted, NULL, PACE_SETTLED);
    user_wait(user);
    g_assert_cmpint(user_dg_cells(user), ==, 4 * CELLS);
}

static void keep_solution(GObject *session, G_GNUC_UNUSED const char *path)
{
    g_object_set_data_full(session, "solution",
                           solution_ref(session_solution_to_export(FDG_SESSION(session))),
                           (GDestroyNotify)solution_unref);
}

static void test_an_export_gets_the_solution_of_all_before_it_and_nothing_after(void)
{
    g_autoptr(User) user = user_new("square:8");
    GObject *session = G_OBJECT(user->session);
    user_edit_mesh(user, REFINE, true, NULL);
    user_set_penalty(user, 5, NULL);
    session_export(user->session, EXPORT_OF_SOLUTION, keep_solution, session, NULL);
    user_set_penalty(user, 6, NULL);
    user_wait(user);
    while (!g_object_get_data(session, "solution"))
        g_assert_true(held_jobs_run_one(live_solver_slot(session_solver(user->session))));
    const Solution *solution = g_object_get_data(session, "solution");
    g_assert_cmpint(solution->document->mesh->n_cells, ==, 4 * CELLS);
    g_assert_cmpfloat(solution->document->penalty.value, ==, 5);
    g_assert_cmpfloat(session_settled_document(user->session)->penalty.value, ==, 6);
}

static void test_cancelling_the_solve_frees_what_waits_behind_an_export(void)
{
    g_autoptr(User) user = user_new("square:8");
    session_export(user->session, EXPORT_OF_SOLUTION, keep_solution, G_OBJECT(user->session), NULL);
    user_edit_mesh(user, ALL_FEM, false, NULL);
    g_assert_cmpint(user_dg_cells(user), ==, CELLS);
    session_cancel_solve(user->session);
    g_assert_cmpint(user_dg_cells(user), ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/edits/second-follows-first", test_a_second_edit_of_a_large_mesh_follows_the_first);
    g_test_add_func("/edits/undo-pending", test_undo_takes_back_the_pending_edit_alone);
    g_test_add_func("/edits/undo-first", test_the_first_edit_can_be_undone_while_it_is_pending);
    g_test_add_func("/edits/settings", test_settings_show_at_once_and_are_recorded_in_order);
    g_test_add_func("/edits/setting-undone", test_a_setting_undone_while_it_waits_can_be_made_again);
    g_test_add_func("/edits/stream", test_a_stream_of_changes_keeps_the_running_and_the_newest);
    g_test_add_func("/edits/cancelled-stroke", test_a_cancelled_stroke_takes_no_other_edit_with_it);
    g_test_add_func("/edits/cancel", test_cancel_drops_what_counted_on_the_edit_and_keeps_the_rest);
    g_test_add_func("/edits/stale-paint", test_paint_for_a_mesh_that_is_gone_is_not_applied);
    g_test_add_func("/edits/export", test_an_export_gets_the_solution_of_all_before_it_and_nothing_after);
    g_test_add_func("/edits/export-cancelled", test_cancelling_the_solve_frees_what_waits_behind_an_export);
    return g_test_run();
}
