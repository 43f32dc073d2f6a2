/* A file's contents, whatever the editor that last saved it. */
#pragma once

#include "base/progress.h"

/* Only a regular file that is not empty and fits in memory, so this never waits for a pipe or a device. */
GBytes *file_bytes_read(const char *path, Progress *progress, GError **error);

/* Drops a byte-order mark, turns UTF-16 and UTF-32 into UTF-8, and no-break spaces into plain ones. */
GBytes *file_bytes_decode(GBytes *bytes, const char *name, GError **error);

/* Whether `path` ends with `suffix`, in either case. */
bool path_has_suffix(const char *path, const char *suffix);
