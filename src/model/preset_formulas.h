/* Private to this folder: the formulas of the presets, fitted to a mesh. */
#pragma once

#include "model/presets.h"

/* NULL for a preset that leaves every field at its default. */
char *preset_formula(Preset preset, const Mesh *mesh);
/* Cheap: false only if `text`, which may be NULL, is that formula on no mesh. */
bool preset_may_have_formula(Preset preset, const char *text);
