/* Decimal text to the nearest double, several times faster than strtod() and deaf to the locale. */
#pragma once

/* Reads the number that begins at `text`, and returns where it ends: `text` itself if there is none.
 * The exponent may be Fortran's D, and the decimal sign a comma between digits. */
const char *decimal_parse(const char *text, const char *end, double *value);
