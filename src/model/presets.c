#include "model/presets.h"

#include "model/preset_formulas.h"

#include <glib/gi18n.h>

static const struct {
    const char *title;
    ProblemField field;
} presets[N_PRESETS] = {
    [PRESET_UNIT_SOURCE] = {N_("Unit source"), PROBLEM_SOURCE},
    [PRESET_HEAT] = {N_("Heat conduction"), PROBLEM_SOURCE},
    [PRESET_WAVE] = {N_("Wave"), PROBLEM_EXACT},
    [PRESET_BUMP] = {N_("Bump"), PROBLEM_EXACT},
    [PRESET_PEAK] = {N_("Sharp peak"), PROBLEM_EXACT},
    [PRESET_LINEAR] = {N_("Linear"), PROBLEM_EXACT},
    [PRESET_TWO_MATERIALS] = {N_("Two materials"), PROBLEM_DIFFUSION},
    [PRESET_CORNER] = {N_("Corner singularity"), PROBLEM_EXACT},
};

const char *preset_title(Preset preset)
{
    return _(presets[preset].title);
}

Problem *problem_with_preset(const Problem *problem, Preset preset, const Mesh *mesh, GError **error)
{
    g_autofree char *formula = preset_formula(preset, mesh);
    Problem *changed = problem_with_rest_insulated(problem, preset == PRESET_HEAT, error);
    for (ProblemField field = 0; changed && field < N_PROBLEM_FIELDS; field++) {
        const char *text = field == presets[preset].field ? formula : NULL;
        if (g_strcmp0(changed->text[field], text) == 0)
            continue;
        g_autoptr(Problem) before = changed;
        changed = problem_with(before, field, text, error);
    }
    return changed;
}

Problem *preset_problem(Preset preset, const Mesh *mesh)
{
    g_autoptr(Problem) blank = problem_new();
    return problem_with_preset(blank, preset, mesh, NULL);
}

Preset preset_of(const Problem *problem, const Mesh *mesh)
{
    for (Preset preset = 0; preset < N_PRESETS; preset++) {
        const char *text = problem->text[presets[preset].field];
        bool may_match = (problem_insulated_rest(problem) != NONE) == (preset == PRESET_HEAT) &&
                         preset_may_have_formula(preset, text);
        for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++)
            may_match = may_match && (field == presets[preset].field || !problem->text[field]);
        g_autofree char *formula = may_match ? preset_formula(preset, mesh) : NULL;
        if (may_match && g_strcmp0(text, formula) == 0)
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
