/* Writing JSON for people: one item a line, but a row of numbers on one. A NULL key gives an item of a list.
 */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef struct {
    GString *text;
    int depth;
} JsonLayout;

void json_layout_open(JsonLayout *out, const char *key, char bracket);
void json_layout_close(JsonLayout *out, char bracket);

void json_layout_flag(JsonLayout *out, const char *key, bool value);
/* It must be finite, and reads back exactly. */
void json_layout_number(JsonLayout *out, const char *key, double value);
/* Writes nothing for NULL. */
void json_layout_string(JsonLayout *out, const char *key, const char *text);

void json_layout_number_row(JsonLayout *out, const double *values, int count);
/* These two are for numbers that are not negative. */
void json_layout_index_row(JsonLayout *out, const int *indices, int count);
/* A long list, with several numbers a line. */
void json_layout_indices(JsonLayout *out, const char *key, const int *indices, int count);
