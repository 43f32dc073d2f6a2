/* Private to this folder: finished PNG frames, an array of GBytes, as numbered files. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* front.png and 0 give front-001.png. */
char *frame_path(const char *path, int index);

/* All of them, or none: older frames of the same names then stay as they were. */
bool frame_files_write(const GPtrArray *frames, const char *path, GError **error);
