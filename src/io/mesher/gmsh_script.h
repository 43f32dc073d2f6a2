/* Gmsh's scripts for an outline. Private to this folder.
 *
 * Gmsh sees the outline moved and scaled into the unit square, and rounded, so that neither its tolerances
 * nor the mesh depend on the origin or the unit of length. The cells of shape s get the physical tag s + 1.
 */
#pragma once

#include "io/mesher/outline_polygons.h"

#define SCRIPT_RESOLUTION 1e-10

/* Whether no shapes meet, and materials and holes take turns from the outside in. */
bool is_plainly_nested(const Arrangement *arrangement);
/* For such an outline. Gmsh divides the curves. */
GString *script_of_nested_shapes(const Outline *outline, const OutlineCurves *curves);
/* For any other. */
GString *script_of_loops(const Outline *outline, const OutlineCurves *curves, const Segments *segments,
                         const GArray *loops);
