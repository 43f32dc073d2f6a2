/* The words that the project file's reader and writer share. Private to this folder. */
#pragma once

#include "model/document.h"

#define PROJECT_FORMAT "flatdg"

static const char *const penalty_mode_words[N_PENALTY_MODES + 1] = {
    [PENALTY_EXPONENT] = "exponent",
    [PENALTY_LOCAL_EXPONENT] = "local_exponent",
    [PENALTY_FITTED] = "fitted",
    [PENALTY_JMIN] = "jmin",
    [PENALTY_D] = "d",
};

static const char *const shape_words[] = {
    [SHAPE_POLYGON] = "polygon",
    [SHAPE_RECTANGLE] = "rectangle",
    [SHAPE_CIRCLE] = "circle",
    NULL,
};

static const char *const group_kind_words[] = {
    [GROUP_OF_CELLS] = "cells", [GROUP_OF_FACETS] = "facets", NULL};
