/* What libFuzzer and the seeded mutation test feed their inputs to. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* `target` is a reader ("gmsh"), "project", "page", "lesson" or "formula". Returns whether the input was
 * accepted, and aborts if the outcome is neither a sound result nor a message. */
bool fuzz_one(const char *target, const guint8 *data, size_t size);

/* A "project", a "page" or a "lesson" to start from, with all its parts in use. */
GBytes *fuzz_seed(const char *target);
