#include "model/presets.h"

#include "mesh/simplex.h"

#include <glib/gi18n.h>

static const struct {
    const char *title;
    ProblemField field;
    const char *formulas[MAX_DIM]; /* for d = 1, 2, 3 */
} presets[N_PRESETS] = {
    [PRESET_UNIT_SOURCE] = {N_("Unit source"), PROBLEM_SOURCE, {NULL, NULL, NULL}},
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

Problem *preset_problem(Preset preset, int dim)
{
    g_autoptr(Problem) blank = problem_new();
    return problem_with(blank, presets[preset].field, presets[preset].formulas[dim - 1], NULL);
}

Preset preset_of(const Problem *problem, int dim)
{
    for (Preset preset = 0; preset < N_PRESETS; preset++) {
        bool matches = problem->n_entries == 0;
        for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++) {
            const char *expected = field == presets[preset].field ? presets[preset].formulas[dim - 1] : NULL;
            matches = matches && g_strcmp0(problem->text[field], expected) == 0;
        }
        if (matches)
            return preset;
    }
    return N_PRESETS;
}
