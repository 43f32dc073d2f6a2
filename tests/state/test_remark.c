/* An example's sentence stands only while what it speaks of does. */
#include "state/held_jobs.h"
#include "state/user.h"

static void test_goes_with_a_change_and_returns_with_its_undo(void)
{
    g_autoptr(User) user = user_new("example:1d");
    const char *remark = session_remark(user->session);
    g_assert_nonnull(remark);
    for (int change = 0; change < 3; change++) {
        if (change == 0)
            user_set_penalty(user, 3, NULL);
        else if (change == 1)
            user_set_formula(user, PROBLEM_DIFFUSION, "2");
        else
            user_edit_mesh(user, ALL_FEM, false, NULL);
        g_assert_null(session_remark(user->session));
        session_undo(user->session);
        g_assert_cmpstr(session_remark(user->session), ==, remark);
    }
    View view = *session_view(user->session);
    view.camera.zoom = 2;
    session_set_view(user->session, &view);
    user_start_lesson(user);
    user_wait(user);
    g_assert_null(session_remark(user->session));
    user_end_lesson(user);
    user_wait(user);
    g_assert_cmpstr(session_remark(user->session), ==, remark);
    view.field = FIELD_GRADIENT;
    session_set_view(user->session, &view);
    g_assert_null(session_remark(user->session));
    held_jobs_run_all();
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/remark/goes-and-returns", test_goes_with_a_change_and_returns_with_its_undo);
    return g_test_run();
}
