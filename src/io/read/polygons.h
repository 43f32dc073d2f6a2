/* Cutting quadrangles and other polygons into triangles that lie inside them. */
#pragma once

#include "io/read/raw_mesh.h"

/* Rewrites each fan in raw->polygons. */
bool polygons_split(RawMesh *raw, Progress *progress, GError **error);
