/* The text of a file, gathered line by line so that it can be written whole or not at all. */
#pragma once

#include "base/progress.h"
#include "base/vec3.h"

typedef struct {
    GString *text;
    Progress *progress;
    GError *error; /* a cancellation; it ends every loop on output_goes_on() */
} Output;

Output output_new(Progress *progress);
void output_clear(Output *out);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Output, output_clear)

/* The condition of a loop over `count` lines, which also reports progress. */
bool output_goes_on(Output *out, int index, int count);

/* Each number is followed by `after`. Reals read back to the last bit. */
void output_integer(Output *out, int value, char after);
void output_real(Output *out, double value, char after);
/* x y z and the end of the line. */
void output_point(Output *out, Vec3 point);

bool output_save(Output *out, const char *path, GError **error);
