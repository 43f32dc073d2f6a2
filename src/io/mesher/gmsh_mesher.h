/* Unstructured meshes from the gmsh program. These block, so they belong on a worker thread. Gmsh is killed
 * on a cancel and when we die, and no file is left behind. The same request gives the same mesh. */
#pragma once

#include "base/progress.h"
#include "mesh/edit/outline.h"
#include "mesh/groups.h"

bool gmsh_is_installed(void);
/* The same, with an error that says how to get it. */
bool gmsh_check_installed(GError **error);

/* Checks the outline and its mesh size first. Corners keep their digits, and vertices on the boundary and on
 * interfaces lie on their curves to round-off. An outline without a material gives the empty mesh. */
Mesh *gmsh_mesh_outline(const Outline *outline, Progress *progress, GError **error);
/* The same, with a group for each material that is on top somewhere. That of shapes[s] has the tag s + 1. */
Mesh *gmsh_mesh_shapes(const Outline *outline, MeshGroups **cells, Progress *progress, GError **error);

/* The unit square or cube, with edges of about this size. */
Mesh *gmsh_mesh_unit_box(int dim, double size, Progress *progress, GError **error);
