/* Results for other tools. The suffix of the name decides the format; docs/formats.md describes each.
 * A failure or a cancellation leaves no partial file. */
#pragma once

#include "model/solve/pipeline.h"

/* Both lists end with NULL. */
extern const char *const flat_mesh_suffixes[];
extern const char *const solution_suffixes[];

/* These tell before any long work whether the name and the place will do. */
bool export_check_flat_mesh(const char *path, GError **error);
bool export_check_solution(const char *path, GError **error);

/* `thickness` is from 0 to THICKNESS_MAX. */
bool export_flat_mesh(const Document *document, double thickness, const char *path, Progress *progress,
                      GError **error);

/* For NAME.mtx the right-hand side goes to NAME_rhs.mtx. */
bool export_solution(const Solution *solution, const char *path, Progress *progress, GError **error);

/* The error for a name that ends in none of `suffixes`. */
bool export_fail_suffix(const char *path, const char *const *suffixes, GError **error);
