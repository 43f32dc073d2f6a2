/* The step that all formats share: from what a file holds to a valid mesh, saying what was changed. */
#pragma once

#include "io/read/raw_mesh.h"
#include "model/project.h"

/* Uses up `raw`, whose nodes must all exist. */
Project *clean_up(RawMesh *raw, Progress *progress, GError **error);
