/* The facet that the pointer means. */
#pragma once

#include "app/tools/tool.h"

/* In 1D and 2D. */
double distance_to_facet(const Mesh *mesh, int facet, Vec3 point);

/* NONE if there is none in reach. */
int tool_facet_under_pointer(const ToolContext *context);
