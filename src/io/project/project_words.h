/* The words that the project file's reader and writer share. Private to this folder. */
#pragma once

#include "model/document.h"

#define PROJECT_FORMAT "flatdg"

/* The objects that hold only rows of document_settings. The formulas in "painting" go with its lists. */
static const char *const settings_sections[] = {"problem", "penalty", "method", NULL};

static const char *const shape_words[] = {
    [SHAPE_POLYGON] = "polygon",
    [SHAPE_RECTANGLE] = "rectangle",
    [SHAPE_CIRCLE] = "circle",
    NULL,
};

/* From ROLE_MATERIAL on. */
static const char *const role_words[] = {"material", "hole", NULL};

static const char *const group_kind_words[] = {
    [GROUP_OF_CELLS] = "cells", [GROUP_OF_FACETS] = "facets", NULL};
