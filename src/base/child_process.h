/* Runs another program on files without names, which it opens by platform_descriptor_path(): whoever is
 * killed, and whenever, nothing is left on the disk or running. */
#pragma once

#include <gio/gio.h>
#include <stdbool.h>

/* The descriptors that a child gets its files as: the first after standard error. */
enum { CHILD_INPUT = 3, CHILD_OUTPUT = 4 };

/* Its children die with this program. */
GSubprocessLauncher *child_launcher_new(void);

/* An empty file that the child gets as the descriptor `target`. Returns our descriptor for it, which the
 * launcher closes when it is dropped, or −1. `program` is for the message. */
int child_add_file(GSubprocessLauncher *launcher, int target, const char *program, GError **error);
bool child_file_append(int descriptor, const void *bytes, size_t length, const char *program, GError **error);

/* False if the child could not be started, or was cancelled. If it ran and failed, `complaint` is set to the
 * first line that it printed, or to how it ended. */
bool child_run(GSubprocessLauncher *launcher, const char *const *arguments, GCancellable *cancellable,
               char **complaint, GError **error);
