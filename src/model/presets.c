#include "model/presets.h"

#include "mesh/mesh.h"

#include <glib/gi18n.h>

static const struct {
    const char *title;
    ProblemField field;
    const char *formulas[MAX_DIM]; /* for d = 1, 2, 3 */
} presets[N_PRESETS] = {
    [PRESET_UNIT_SOURCE] = {N_("Unit source"), PROBLEM_SOURCE, {NULL, NULL, NULL}},
    [PRESET_HEAT] = {N_("Heat conduction"), PROBLEM_SOURCE, {"0", "0", "0"}},
    [PRESET_WAVE] = {N_("Wave"),
                     PROBLEM_EXACT,
                     {"cos(2πx)", "cos(2πx) sin(2πy)", "cos(2πx) sin(2πy) cos(2πz)"}},
    [PRESET_BUMP] = {N_("Bump"), PROBLEM_EXACT, {"sin(πx)", "sin(πx) sin(πy)", "sin(πx) sin(πy) sin(πz)"}},
    [PRESET_PEAK] = {N_("Sharp peak"),
                     PROBLEM_EXACT,
                     {"exp(−40(x−0.5)²)", "exp(−40((x−0.5)² + (y−0.5)²))",
                      "exp(−40((x−0.5)² + (y−0.5)² + (z−0.5)²))"}},
    [PRESET_LINEAR] = {N_("Linear"), PROBLEM_EXACT, {"1 + x", "1 + x + 2y", "1 + x + 2y + 3z"}},
    [PRESET_TWO_MATERIALS] = {N_("Two materials"),
                              PROBLEM_DIFFUSION,
                              {"if(x < 0.5, 1, 10)", "if(x < 0.5, 1, 10)", "if(x < 0.5, 1, 10)"}},
    /* The angle is measured so that its branch cut lies in the quadrant that the L-shape lacks. */
    [PRESET_CORNER] = {N_("Corner singularity"),
                       PROBLEM_EXACT,
                       {"abs(x)^(7/4)", "(x² + y²)^(1/3) cos(2/3 atan2(−x−y, y−x))",
                        "(x² + y²)^(1/3) cos(2/3 atan2(−x−y, y−x))"}},
};

const char *preset_title(Preset preset)
{
    return _(presets[preset].title);
}

static const char *preset_formula(Preset preset, ProblemField field, int dim)
{
    return field == presets[preset].field ? presets[preset].formulas[dim - 1] : NULL;
}

Problem *problem_with_preset(const Problem *problem, Preset preset, int dim, GError **error)
{
    Problem *changed = problem_with_rest_insulated(problem, preset == PRESET_HEAT, error);
    for (ProblemField field = 0; changed && field < N_PROBLEM_FIELDS; field++) {
        if (g_strcmp0(changed->text[field], preset_formula(preset, field, dim)) == 0)
            continue;
        g_autoptr(Problem) before = changed;
        changed = problem_with(before, field, preset_formula(preset, field, dim), error);
    }
    return changed;
}

Problem *preset_problem(Preset preset, int dim)
{
    g_autoptr(Problem) blank = problem_new();
    return problem_with_preset(blank, preset, dim, NULL);
}

Preset preset_of(const Problem *problem, int dim)
{
    for (Preset preset = 0; preset < N_PRESETS; preset++) {
        bool matches = (problem_insulated_rest(problem) != NONE) == (preset == PRESET_HEAT);
        for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++)
            matches = matches && g_strcmp0(problem->text[field], preset_formula(preset, field, dim)) == 0;
        if (matches)
            return preset;
    }
    return N_PRESETS;
}

int problem_insulated_rest(const Problem *problem)
{
    for (int i = 0; i < problem->n_entries; i++) {
        const Entry *entry = problem->entries[i];
        if (entry_kind_is_boundary(entry->kind))
            return entry->selection == SELECT_BY_FORMULA && g_str_equal(entry_where(entry), "all") &&
                           g_strcmp0(entry->text[PROBLEM_FLUX], "0") == 0
                       ? i
                       : NONE;
    }
    return NONE;
}

Problem *problem_with_rest_insulated(const Problem *problem, bool is_insulated, GError **error)
{
    const int rest = problem_insulated_rest(problem);
    if (is_insulated == (rest != NONE))
        return problem_ref(problem);
    if (!is_insulated)
        return problem_without_entry(problem, rest);
    const EntryText all = {ENTRY_NEUMANN, SELECT_BY_FORMULA, {[PROBLEM_FLUX] = "0", [PROBLEM_WHERE] = "all"}};
    g_autoptr(Problem) added = problem_with_entry(problem, problem->n_entries, &all, error);
    return added ? problem_with_entry_moved(added, problem->n_entries, 0) : NULL;
}

bool boundary_has_rest(const Problem *problem, const Placement *placement, const Mesh *mesh)
{
    const int rest = problem_insulated_rest(problem);
    for (int facet = 0; facet < mesh->n_facets; facet++)
        if (placement_is_boundary(placement, mesh, facet) && placement_facet_entry(placement, facet) == rest)
            return true;
    return false;
}
