/* Problems to pick from a list. */
#pragma once

#include "fem/problem.h"

typedef enum {
    PRESET_UNIT_SOURCE,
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
Problem *preset_problem(Preset preset, int dim);
/* The preset with these formulas, or N_PRESETS. */
Preset preset_of(const Problem *problem, int dim);
