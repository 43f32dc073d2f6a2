/* Lights up cells or facets of a mesh. */
#pragma once

#include "app/state/mesh_part.h"
#include "render/overlay/marks.h"

/* Too many to fill are shown by their rim. Of cells in 3D, the faces that look toward the viewer are. */
void marks_add_part(Marks *marks, const MeshPart *part, const Projection *projection);
