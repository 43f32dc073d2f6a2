/* Running Gmsh. Private to this folder. */
#pragma once

#include "base/progress.h"
#include "mesh/groups.h"

/* A script can run shell commands, so this one must be ours, written from numbers. `groups` gets its physical
 * groups. */
Mesh *gmsh_run(const GString *script, int dim, MeshGroups **groups, Progress *progress, GError **error);
