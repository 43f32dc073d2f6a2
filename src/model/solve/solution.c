#include "model/solve/solution.h"

static void solution_clear(Solution *solution)
{
    document_unref(solution->document);
    flat_mesh_unref(solution->flat);
    node_data_unref(solution->data);
    sparsity_unref(solution->pattern);
    analysis_unref(solution->analysis);
    coarse_space_unref(solution->coarse);
    fem_reference_unref(solution->fem);
    diagnosis_unref(solution->diagnosis);
    thick_mesh_unref(solution->thick);
    solution_unref(solution->flat_solution);
    g_free(solution->values);
    g_ptr_array_unref(solution->warnings);
}

DEFINE_SHARED(Solution, solution)

Solution *solution_new(const Document *document)
{
    Solution *solution = g_atomic_rc_box_new0(Solution);
    solution->document = document_ref(document);
    solution->warnings = warnings_new();
    return solution;
}

const char *phase_name(Phase phase)
{
    static const char *const names[N_PHASES] = {"flatten", "formulas", "assemble",     "checks",
                                                "solve",   "norms",    "penalty_error"};
    return names[phase];
}

const char *solved_by_name(SolvedBy solved_by)
{
    static const char *const names[N_SOLVED_BY] = {"direct", "two-level", "slider-model"};
    return names[solved_by];
}

double solution_seconds(const Solution *solution)
{
    double total = 0;
    for (Phase phase = 0; phase < N_PHASES; phase++)
        total += solution->seconds[phase];
    return total;
}

void solution_set_norms(Solution *solution, Norms norms)
{
    solution->norms = norms;
    solution->norms.has_errors = norms.has_errors && !solution->diagnosis->exact_fails;
}

GPtrArray *solution_all_warnings(const Solution *solution)
{
    GPtrArray *warnings = warnings_new();
    warnings_add_all(warnings, solution->diagnosis->warnings);
    warnings_add_all(warnings, solution->warnings);
    return warnings;
}
