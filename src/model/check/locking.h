/* Cells so flat that FEM may lock on them. */
#pragma once

#include "mesh/mesh.h"

bool fem_may_lock(const Mesh *mesh);
/* A warning, or NULL if there are none. */
char *describe_locking(const Mesh *mesh);
