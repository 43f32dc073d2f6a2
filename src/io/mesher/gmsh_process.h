/* Running Gmsh. Private to this folder. */
#pragma once

#include "base/progress.h"
#include "mesh/mesh.h"

/* A script can run shell commands, so this one must be ours, written from numbers. */
Mesh *gmsh_run(const GString *script, int dim, Progress *progress, GError **error);
