/* Two users do the same random things. One waits after each; the other's jobs end whenever chance has it. */
#include "io/project/project_file.h"
#include "state/held_jobs.h"
#include "state/user.h"

enum { N_SEEDS = 150, N_FREE_SEEDS = 25, N_DEEDS = 40, MOST_REFINEMENTS = 3 };

static const char *const names[] = {"a.flatdg", "b.flatdg", "no-folder/c.flatdg", "x.flatdg", "y.flatdg"};
enum { N_SAVED_NAMES = 3, N_NAMES = G_N_ELEMENTS(names) };

typedef enum {
    DO_MESH_EDIT,
    DO_STROKE,
    DO_PENALTY,
    DO_SLIDE,
    DO_FORMULA,
    DO_END_GESTURE,
    DO_CANCEL_STROKE,
    DO_UNDO,
    DO_REDO,
    DO_SAVE,
    DO_SAVE_AS,
    DO_EXPORT,
    N_FORESEEABLE_DEEDS,
    /* What these do to the settings is not known until they are done. */
    DO_REFUSED_EDIT = N_FORESEEABLE_DEEDS,
    DO_OPEN_FILE,
    DO_OPEN_BUILTIN,
    DO_START_LESSON,
    DO_END_LESSON,
    N_DEED_KINDS,
} Deed;

typedef struct {
    User *user;
    GRand *deeds, *answers;
    bool is_foreseeable;
    int n_values, n_refinements;
} Run;

static int choose(GRand *random, int count)
{
    return g_rand_int_range(random, 0, count);
}

/* A panel cannot be set to the value that it shows, so values repeat only where that is the same for both. */
static int next_value(Run *run)
{
    return run->is_foreseeable ? choose(run->deeds, 3) : ++run->n_values;
}

static void do_something(Run *run)
{
    static const char stroke = 0, slider = 0;
    User *user = run->user;
    GRand *random = run->deeds;
    const bool is_slow = g_rand_boolean(random);
    switch ((Deed)choose(random, run->is_foreseeable ? N_FORESEEABLE_DEEDS : N_DEED_KINDS)) {
    case DO_MESH_EDIT: {
        const bool refines = g_rand_boolean(random) && run->n_refinements++ < MOST_REFINEMENTS;
        user_edit_mesh(user, refines ? REFINE : INVERT, is_slow, NULL);
        break;
    }
    case DO_STROKE:
        user_edit_mesh(user, ALL_FEM, is_slow, &stroke);
        break;
    case DO_PENALTY:
        user_set_penalty(user, 4 + next_value(run) / 64.0, NULL);
        break;
    case DO_SLIDE:
        user_set_penalty(user, 4 + next_value(run) / 64.0, &slider);
        break;
    case DO_FORMULA: {
        g_autofree char *text = g_strdup_printf("%d + x", 1 + next_value(run));
        user_set_formula(user, choose(random, N_PROBLEM_FIELDS), text);
        break;
    }
    case DO_END_GESTURE:
        session_end_gesture(user->session);
        break;
    case DO_CANCEL_STROKE:
        session_cancel_gesture(user->session, &stroke);
        break;
    case DO_UNDO:
        if (session_can_undo(user->session))
            session_undo(user->session);
        session_end_gesture(user->session);
        break;
    case DO_REDO:
        if (session_can_redo(user->session))
            session_redo(user->session);
        session_end_gesture(user->session);
        break;
    case DO_SAVE:
        user_save(user, NULL);
        break;
    case DO_SAVE_AS:
        user_save(user, names[choose(random, N_SAVED_NAMES)]);
        break;
    case DO_EXPORT:
        user_export(user, names[N_SAVED_NAMES + choose(random, N_NAMES - N_SAVED_NAMES)]);
        break;
    case DO_REFUSED_EDIT:
        user_edit_mesh(user, REFUSED, is_slow, NULL);
        break;
    case DO_OPEN_FILE:
        user_open(user, names[choose(random, N_NAMES)]);
        break;
    case DO_OPEN_BUILTIN:
        project_files_open(user->files, is_slow ? "square:4" : "interval:7");
        break;
    case DO_START_LESSON:
        user_start_lesson(user);
        break;
    default:
        user_end_lesson(user);
    }
}

static void answer(Run *run)
{
    const Answer given = choose(run->answers, 4) == 0 ? ANSWER_CANCEL
                         : run->user->question == QUESTION_WHERE_TO_SAVE || g_rand_boolean(run->answers)
                             ? ANSWER_YES
                             : ANSWER_NO;
    user_answer(run->user, run->user->question, given, names[choose(run->answers, N_SAVED_NAMES)]);
}

static void wait_for_all(Run *run)
{
    for (user_wait(run->user); run->user->is_asked; user_wait(run->user))
        answer(run);
    g_assert_false(session_has_waiting(run->user->session));
}

static void describe_history(FdgSession *session, GString *text)
{
    const Origin *origin = session_origin(session);
    g_string_append_printf(text, "%s at %s, modified %d, shelved %d, in gesture %d\n", origin->title,
                           origin->path ? origin->path : "no path", session_is_modified(session),
                           session_is_shelved(session), session_is_in_gesture(session));
    int n_ahead = 0;
    for (; session_can_redo(session); n_ahead++)
        session_redo(session);
    g_string_append_printf(text, "%d to redo\n", n_ahead);
    for (bool has_more = true; has_more; session_undo(session)) {
        g_autoptr(GBytes) step = project_file_serialise(session_document(session), session_view(session));
        g_autofree char *digest = g_compute_checksum_for_bytes(G_CHECKSUM_MD5, step);
        g_string_append_printf(text, "step %s, modified %d\n", digest, session_is_modified(session));
        has_more = session_can_undo(session);
    }
}

/* The questions and errors, each step of the history and of that on the shelf, and the bytes on disk. */
static char *describe(User *user)
{
    GString *text = g_string_new(user->log->str);
    describe_history(user->session, text);
    user_end_lesson(user);
    describe_history(user->session, text);
    for (int i = 0; i < N_NAMES; i++) {
        g_autofree char *path = user_path(user, names[i]);
        g_autofree char *bytes = NULL;
        g_autofree char *digest = g_file_get_contents(path, &bytes, NULL, NULL)
                                      ? g_compute_checksum_for_string(G_CHECKSUM_MD5, bytes, -1)
                                      : NULL;
        g_string_append_printf(text, "%s: %s\n", names[i], digest ? digest : "none");
    }
    g_string_replace(text, user->folder, "", 0);
    return g_string_free(text, FALSE);
}

/* With a NULL `timing`, every job ends at once. */
static char *play(guint32 seed, GRand *timing)
{
    g_autoptr(User) user = user_new("square:4");
    g_autoptr(GRand) deeds = g_rand_new_with_seed(seed);
    g_autoptr(GRand) answers = g_rand_new_with_seed(~seed);
    Run run = {user, deeds, answers, .is_foreseeable = seed % 3 == 0};
    const int most_chances = 1 + (int)(seed % 7);
    for (int i = 0; i < N_DEEDS; i++) {
        do_something(&run);
        if (!timing)
            wait_for_all(&run);
        for (int chances = timing ? choose(timing, most_chances) : 0; chances > 0; chances--)
            if (!user_run(user, choose(timing, N_TASKS)) && user->is_asked)
                answer(&run);
    }
    wait_for_all(&run);
    return describe(user);
}

static void compare(guint32 n_seeds, bool jobs_run_free)
{
    for (guint32 seed = 1; seed <= (g_test_thorough() ? 20 * n_seeds : n_seeds); seed++) {
        g_autoptr(GRand) timing = g_rand_new_with_seed(seed + N_SEEDS);
        g_autofree char *instant = play(seed, NULL);
        held_jobs_let_run_free(jobs_run_free);
        g_autofree char *late = play(seed, timing);
        held_jobs_let_run_free(false);
        if (!g_str_equal(instant, late))
            g_error("Seed %u ends as\n%s\nand not as\n%s", seed, late, instant);
    }
}

static void test_held_jobs_end_as_instant_ones(void)
{
    compare(N_SEEDS, false);
}

static void test_free_jobs_end_as_instant_ones(void)
{
    compare(N_FREE_SEEDS, true);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/any-order/held-jobs", test_held_jobs_end_as_instant_ones);
    g_test_add_func("/any-order/free-jobs", test_free_jobs_end_as_instant_ones);
    return g_test_run();
}
