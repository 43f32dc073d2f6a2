/* Decimal text to the nearest double, several times faster than strtod() and deaf to the locale. */
#pragma once

#include <stdbool.h>

/* Reads the number that begins at `text`, and returns where it ends: `text` itself if there is none.
 * The exponent may be Fortran's D, and the decimal sign a comma between digits, which sets *saw_comma. */
const char *decimal_parse(const char *text, const char *end, double *value, bool *saw_comma);
