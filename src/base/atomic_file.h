/* Writing a file so that a failure or a kill leaves the old one whole. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Follows a symbolic link and keeps the permissions of a file that is replaced. */
bool atomic_file_write(const char *path, const void *bytes, size_t length, GError **error);
/* Of char * and of GBytes. No old file is replaced until all the new ones are on the disk. */
bool atomic_files_write(const GPtrArray *paths, const GPtrArray *contents, GError **error);

/* Tells early, before long work, whether atomic_file_write() has a chance. */
bool atomic_file_check(const char *path, GError **error);
