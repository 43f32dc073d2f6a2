/* Unstructured meshes from the gmsh program. These block, so they belong on a worker thread. Gmsh is killed
 * on a cancel and when we die, and no file is left behind. The same request gives the same mesh. */
#pragma once

#include "base/progress.h"
#include "mesh/edit/outline.h"
#include "mesh/mesh.h"

bool gmsh_is_installed(void);
/* The same, with an error that says how to get it. */
bool gmsh_check_installed(GError **error);

/* Checks the outline and its mesh size first. Corners keep their digits, and boundary vertices lie on their
 * curves to round-off. An outline without shapes gives the empty mesh. */
Mesh *gmsh_mesh_outline(const Outline *outline, Progress *progress, GError **error);

/* The unit square or cube, with edges of about this size. */
Mesh *gmsh_mesh_unit_box(int dim, double size, Progress *progress, GError **error);
