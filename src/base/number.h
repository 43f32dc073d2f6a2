/* Numbers as text. None of this follows the locale. */
#pragma once

#include "base/range.h"
#include "base/vec3.h"

#include <glib.h>
#include <stdbool.h>

/* Returned by value, so that `number_short(x, 3).text` can stand in an argument list. */
typedef struct {
    char text[96];
} NumberText;

/* The fewest digits that read back as the same double: for files. */
NumberText number_exact(double value);
/* As %g with so many significant digits: for messages and the terminal. */
NumberText number_short(double value, int digits);
/* For the window and for figures: −0.25, 6.9·10⁻⁴. */
NumberText number_pretty(double value, int digits);
/* −0.18…1.14, with the digits of the larger end. */
NumberText number_range(Range range, int digits);
/* From here on a share is told as a multiple. */
#define MANY_TIMES 10
/* Such a multiple, to two digits: 12, 9400, 3.1·10⁷. */
NumberText number_times(double share);
/* A share, to two digits or the nearest whole: 0.35 %, 37 %, 219 %; from MANY_TIMES on, 600 ×. */
NumberText number_percent(double share);
/* 10⁻² */
NumberText number_power_of_ten(int exponent);
/* 12 345, with a narrow space. */
NumberText number_count(gint64 count);
/* x = 0.5 in 1D, (0.5, 0.25) in 2D. */
NumberText number_point(Vec3 point, int dim);

/* Reads a whole string as one finite number. Takes surrounding space and a pasted minus sign. */
bool number_parse(const char *text, double *value);
/* The same for a field that holds one number, where a decimal comma can mean nothing else. */
bool number_parse_typed(const char *text, double *value);
