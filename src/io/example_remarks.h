/* What to notice in each example, and how the window opens it so that this can be seen. */
#pragma once

#include "base/progress.h"
#include "model/project.h"

/* As example_open(), with the project's remark. The penalty and the view may differ from those that commands
 * and lessons start from. */
Project *example_open_to_show(const char *name, Progress *progress, GError **error);
