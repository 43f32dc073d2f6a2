/* The words in the attributes of a step. Each list ends with NULL. Private to this folder. */
#pragma once

#include "model/teach/lesson.h"

static const char *const offer_names[N_OFFERS + 1] = {
    "thickness", "beta",  "cut",    "unknowns",   "errors", "jump", "flow",
    "imbalance", "range", "peclet", "parameters", "upwind", "rule"};
static const char *const look_names[] = {"nothing", "cell", "flat", "facet", "vertex", "line", NULL};
static const char *const tool_names[] = {"pointer", "paint-dg", "paint-fem", "edge", "move",   "flip",
                                         "refine",  "inspect",  "cut",       "side", "region", "triangle",
                                         "vertex",  "delete",   "outline",   NULL};
static const char *const pane_names[] = {"nothing", "mesh",  "solution", "cut",       "study",
                                         "matrix",  "nodes", "basis",    "condition", NULL};
static const char *const numbering_names[] = {"cell", "vertex", NULL};
static const char *const study_names[] = {"h", "jmin", "beta", NULL};
