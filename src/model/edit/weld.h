/* Closing slits: vertices at the same place become one. */
#pragma once

#include "model/project.h"

/* Cells that then repeat are dropped. Fails if three cells would share a facet. */
MeshChange *weld(const Mesh *mesh, GError **error);

/* Welds the project's document, if it has a slit, and brings has_slit and the warnings up to date. */
bool project_weld(Project *project, GError **error);
