/* The slider's range and curve hold whatever penalty is typed, and stand still under a drag. */
#include "model/solve/bands.h"
#include "state/held_jobs.h"
#include "state/user.h"

static void set(User *user, Penalty penalty, Pace pace)
{
    g_autoptr(Document) document = document_copy(session_document(user->session));
    document->penalty = penalty;
    session_edit(user->session, document, pace == PACE_MOVING ? user : NULL, pace);
}

static void assert_range(const User *user, double low, double high)
{
    const Range range = live_solver_slider_range(session_solver(user->session));
    g_assert_cmpfloat(range.low, ==, low);
    g_assert_cmpfloat(range.high, ==, high);
}

static void test_follows_typing_and_not_dragging(void)
{
    g_autoptr(User) user = user_new("square:4");
    const Mesh *mesh = user_document(user)->mesh;
    for (PenaltyMode mode = 0; mode < N_PENALTY_MODES; mode++) {
        const Penalty kind = {mode};
        set(user, penalty_at_position(kind, mesh, -2.5), PACE_SETTLED);
        assert_range(user, -3, 7);
        set(user, penalty_at_position(kind, mesh, 13), PACE_SETTLED);
        for (int i = 0; i < 3; i++) {
            set(user, penalty_at_position(kind, mesh, (double[]){14, 1, 5}[i]), PACE_MOVING);
            session_end_gesture(user->session);
            assert_range(user, 1, 14);
        }
        set(user, penalty_at_position(kind, mesh, 7), PACE_SETTLED);
        assert_range(user, 1, 7);
    }
    held_jobs_run_all();
}

/* u is linear, so the error at a large p is round-off. */
static void test_the_curve_reaches_a_typed_p(void)
{
    g_autoptr(User) user = user_new("square:4");
    user_set_formula(user, PROBLEM_EXACT, "1 + x + 2y");
    held_jobs_run_all();
    user_set_penalty(user, 28, NULL);
    held_jobs_run_all();
    const Sweep *sweep = live_solver_sweep(session_solver(user->session));
    const SweepRow *last = &sweep->rows[sweep->n_rows - 1];
    g_assert_cmpfloat(sweep->rows[0].p, ==, 1);
    g_assert_cmpfloat(last->p, ==, 29);
    g_assert_cmpint(sweep->n_rows, <=, 65);
    g_assert_cmpfloat(sweep_row_error(last), >, 10 * sweep_row_error(&sweep->rows[2 * sweep->n_rows / 3]));
}

static void test_the_bands_stay_at_an_absurd_p(void)
{
    g_autoptr(User) user = user_new("example:half-painted");
    user_set_penalty(user, -40, NULL);
    held_jobs_run_all();
    const Sweep *sweep = live_solver_sweep(session_solver(user->session));
    g_assert_cmpfloat(
        bands_of(user_document(user), sweep, session_solution(user->session)).start[BAND_OPTIMAL], ==, 4);
}

static void test_follows_d_where_p_says_nothing(void)
{
    g_autoptr(User) user = user_new("example:two-triangles");
    set(user, (Penalty){PENALTY_D, 1e9}, PACE_SETTLED);
    const Range range = live_solver_slider_range(session_solver(user->session));
    g_assert_cmpfloat(
        penalty_at_position(user_document(user)->penalty, user_document(user)->mesh, range.high).value, >,
        1e9);
    held_jobs_run_all();
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/slider-range/typing-and-dragging", test_follows_typing_and_not_dragging);
    g_test_add_func("/slider-range/curve", test_the_curve_reaches_a_typed_p);
    g_test_add_func("/slider-range/few-cells", test_follows_d_where_p_says_nothing);
    g_test_add_func("/slider-range/bands", test_the_bands_stay_at_an_absurd_p);
    return g_test_run();
}
