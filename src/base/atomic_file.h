/* Writing a file so that a failure or a kill leaves the old one whole. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* Follows a symbolic link and keeps the permissions of a file that is replaced. */
bool atomic_file_write(const char *path, const void *bytes, size_t length, GError **error);

/* Tells early, before long work, whether atomic_file_write() has a chance. */
bool atomic_file_check(const char *path, GError **error);
