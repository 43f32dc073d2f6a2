/* Entries, parameters and presets among other edits that wait, and the flows that are shown for them. */
#include "app/state/posing.h"
#include "state/held_jobs.h"
#include "state/user.h"

/* So many cells that every change goes to a worker. */
#define LARGE "square:90"

static const Problem *problem_of(const User *user)
{
    return user_document(user)->problem;
}

static Entry *entry_on(const User *user, const char *where, EntryKind kind, ProblemField field,
                       const char *formula)
{
    EntryText text = {kind,
                      g_str_is_ascii(where) && g_ascii_isalpha(where[1]) ? SELECT_GROUP : SELECT_BY_FORMULA};
    text.text[PROBLEM_WHERE] = where;
    text.text[field] = formula;
    return entry_new(&text, problem_constants(problem_of(user)), 0, NULL);
}

static void add_value(User *user, const char *where, const char *value)
{
    g_autoptr(Entry) entry = entry_on(user, where, ENTRY_DIRICHLET, PROBLEM_DIRICHLET, value);
    session_set_entry(user->session, NULL, entry, NULL, (Reply){0});
}

static void add_region_of_first_cell(User *user)
{
    g_autoptr(Entry) entry = entry_on(user, "1 ", ENTRY_REGION, PROBLEM_DIFFUSION, "5");
    g_autoptr(MeshPart) cell = mesh_part_new(user_document(user)->mesh, GROUP_OF_CELLS,
                                             g_array_set_size(g_array_new(FALSE, TRUE, sizeof(int)), 1));
    session_set_entry(user->session, NULL, entry, cell, (Reply){0});
}

static void assert_entries(const User *user, const char *expected)
{
    g_autoptr(GString) names = g_string_new("");
    for (int i = 0; i < problem_of(user)->n_entries; i++)
        g_string_append_printf(names, "%s%s", i > 0 ? ", " : "", entry_where(problem_of(user)->entries[i]));
    g_assert_cmpstr(names->str, ==, expected);
}

static void test_formulas_presets_and_entries_that_wait_all_arrive(void)
{
    g_autoptr(User) user = user_new(LARGE);
    add_value(user, "left", "1");
    session_use_preset(user->session, PRESET_HEAT);
    user_set_formula(user, PROBLEM_DIFFUSION, "2");
    session_set_parameter(user->session, "k", 3, RANGE_EMPTY, NULL, (Reply){0});
    add_value(user, "right", "0");
    user_set_formula(user, PROBLEM_REACTION, "4");
    user_set_penalty(user, 5, NULL);
    assert_entries(user, "");
    user_wait(user);
    assert_entries(user, "all, left, right");
    g_assert_cmpint(problem_of(user)->n_parameters, ==, 1);
    g_assert_cmpstr(problem_of(user)->text[PROBLEM_SOURCE], ==, "0");
    g_assert_cmpstr(problem_of(user)->text[PROBLEM_DIFFUSION], ==, "2");
    g_assert_cmpstr(problem_of(user)->text[PROBLEM_REACTION], ==, "4");
    g_assert_cmpfloat(user_document(user)->penalty.value, ==, 5);

    session_use_preset(user->session, PRESET_WAVE);
    user_wait(user);
    assert_entries(user, "left, right");
    g_assert_cmpint(preset_of(problem_of(user), user_document(user)->mesh), ==, PRESET_WAVE);
}

static void test_a_waiting_undo_neither_places_entries_nor_refuses_a_formula(void)
{
    g_autoptr(User) user = user_new("square:4");
    add_region_of_first_cell(user);
    session_remove_entry(user->session, problem_of(user)->entries[0]);
    user_edit_mesh(user, ALL_FEM, true, NULL);
    session_undo(user->session);
    session_undo(user->session);
    g_assert_true(user_document(user)->painting == session_settled_document(user->session)->painting);
    user_set_formula(user, PROBLEM_SOURCE, "x");
    user_wait(user);
    assert_entries(user, "Region 1");
    g_assert_null(document_placement(user_document(user))->fault);
    g_assert_cmpstr(problem_of(user)->text[PROBLEM_SOURCE], ==, "x");
}

static void test_an_entry_is_found_after_those_before_it_have_gone(void)
{
    g_autoptr(User) user = user_new(LARGE);
    add_value(user, "left", "1");
    add_value(user, "top", "2");
    add_value(user, "right", "3");
    user_wait(user);
    g_autoptr(Problem) shown = problem_ref(problem_of(user));
    g_autoptr(Entry) hotter = entry_on(user, "right", ENTRY_DIRICHLET, PROBLEM_DIRICHLET, "9");
    session_remove_entry(user->session, shown->entries[0]);
    session_remove_entry(user->session, shown->entries[0]);
    session_move_entry(user->session, shown->entries[2], -1);
    session_set_entry(user->session, shown->entries[2], hotter, NULL, (Reply){0});
    user_wait(user);
    assert_entries(user, "right, top");
    g_assert_cmpstr(problem_of(user)->entries[0]->text[PROBLEM_DIRICHLET], ==, "9");
}

static void test_what_cannot_be_added_is_told_and_a_part_is_not_hidden(void)
{
    g_autoptr(User) user = user_new("square:4");
    add_value(user, "x > 7", "1");
    g_assert_nonnull(strstr(user->log->str, "selects no boundary facet"));
    user_edit_mesh(user, REFINE, true, NULL);
    add_region_of_first_cell(user);
    user_wait(user);
    g_assert_nonnull(strstr(user->log->str, "changed in the meantime"));
    add_value(user, "x == 0 && y < 0.5", "1");
    add_value(user, "left", "2");
    assert_entries(user, "left, x == 0 && y < 0.5");
}

static void test_a_drag_of_a_parameter_is_one_step(void)
{
    g_autoptr(User) user = user_new(LARGE);
    for (int value = 1; value <= 20; value++)
        session_set_parameter(user->session, "k", value, RANGE_EMPTY, user, (Reply){0});
    session_end_gesture(user->session);
    user_wait(user);
    g_assert_cmpfloat(problem_of(user)->parameters[0].value, ==, 20);
    session_undo(user->session);
    g_assert_false(session_can_undo(user->session));
}

static const Outcome *solved(User *user)
{
    held_jobs_run_all();
    return session_outcome(user->session);
}

static void test_flows_balance_and_round_off_is_zero(void)
{
    g_autoptr(User) user = user_new("square:6");
    session_insulate_rest(user->session, true);
    g_assert_true(solved(user)->is_unbalanced);
    user_set_formula(user, PROBLEM_SOURCE, "sqrt(-1-x)");
    g_assert_true(solved(user)->error && !solved(user)->is_unbalanced);

    user_set_formula(user, PROBLEM_SOURCE, "0");
    add_value(user, "left", "300.1");
    g_assert_cmpfloat(solved(user)->solution->outflows.of_entry[1], !=, 0);
    g_assert_cmpfloat(solved(user)->flows.outflows.of_entry[1], ==, 0);
    add_value(user, "right", "300.1001");
    user_set_penalty(user, 7, NULL);
    assert_close(solved(user)->flows.outflows.of_entry[1], 1e-4, 0.01);

    user_set_formula(user, PROBLEM_SOURCE, "3");
    user_set_formula(user, PROBLEM_REACTION, "2");
    session_insulate_rest(user->session, false);
    const FlowBalance *flows = &solved(user)->flows;
    g_assert_cmpfloat(flows->outflows.of_rest, !=, 0);
    assert_close(flows->source, 3, 1e-12);
    assert_close(flows->outflows.of_entry[0] + flows->outflows.of_entry[1] + flows->outflows.of_rest,
                 flows->source - flows->absorbed, 1e-9);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/posing/all-arrive", test_formulas_presets_and_entries_that_wait_all_arrive);
    g_test_add_func("/posing/waiting-undo", test_a_waiting_undo_neither_places_entries_nor_refuses_a_formula);
    g_test_add_func("/posing/found-again", test_an_entry_is_found_after_those_before_it_have_gone);
    g_test_add_func("/posing/refusals", test_what_cannot_be_added_is_told_and_a_part_is_not_hidden);
    g_test_add_func("/posing/parameter-drag", test_a_drag_of_a_parameter_is_one_step);
    g_test_add_func("/posing/flows", test_flows_balance_and_round_off_is_zero);
    return g_test_run();
}
