/* Opens whatever may stand as INPUT: a built-in mesh, an example, a mesh file or a project. */
#pragma once

#include "base/progress.h"
#include "model/project.h"

Project *input_open(const char *input, Progress *progress, GError **error);
