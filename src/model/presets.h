/* Problems to pick from a list. Their formulas are fitted to the mesh's box. */
#pragma once

#include "fem/placement.h"

typedef enum {
    PRESET_UNIT_SOURCE,
    PRESET_HEAT, /* no source, and insulated where no condition is given */
    PRESET_WAVE, /* the method's test solution */
    PRESET_BUMP,
    PRESET_PEAK,
    PRESET_LINEAR,
    PRESET_TWO_MATERIALS,
    PRESET_CORNER,
    N_PRESETS,
} Preset;

/* Translated. */
const char *preset_title(Preset preset);
Problem *preset_problem(Preset preset, const Mesh *mesh);
/* A preset sets the problem's own formulas and the rest of the boundary. Entries and parameters stay. */
Problem *problem_with_preset(const Problem *problem, Preset preset, const Mesh *mesh, GError **error);
/* The preset that would change nothing, or N_PRESETS. */
Preset preset_of(const Problem *problem, const Mesh *mesh);

/* The rest of the boundary is insulated by a first condition that gives all of it the flux 0. Returns that
 * entry, or NONE. */
int problem_insulated_rest(const Problem *problem);
/* `problem` itself where that holds already. */
Problem *problem_with_rest_insulated(const Problem *problem, bool is_insulated, GError **error);
/* Whether the conditions leave any of the boundary to that entry, or else to the problem's own g. */
bool boundary_has_rest(const Problem *problem, const Placement *placement, const Mesh *mesh);
