/* Reading JSON in place. JSON-GLib's tree takes a node for every number, forgets the lines, and recurses
 * without a limit; here a value is only a position in the text.
 *
 * The first complaint is kept and later ones are dropped, so a reader may go on and look at the end. A value
 * that is missing, or of the wrong kind, reads as zero or empty. */
#pragma once

#include <glib.h>
#include <stdbool.h>

enum { JSON_MAX_DEPTH = 32 };

typedef struct {
    const char *name; /* of the file */
    const char *text; /* UTF-8 that ends with NUL */
    GError *error;
    int lines_before; /* in the file, if the text is only a part of it */
} JsonText;

typedef struct {
    JsonText *source;
    const char *at;  /* its first character, or NULL if it is missing */
    const char *key; /* the opening quote of the name that it, or the list around it, goes by; or NULL */
} JsonValue;

/* Checks the syntax of the whole text. The root is missing if that is wrong. */
JsonValue json_text_root(JsonText *source);
/* Complains, with the file, the line and the key before the message. */
void json_text_refuse(JsonValue value, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* for (JsonValue item = json_text_first(list, '['); item.at; item = json_text_next(item)), or '{'. */
JsonValue json_text_first(JsonValue container, char bracket);
JsonValue json_text_next(JsonValue item);
gsize json_text_count(JsonValue list);

char *json_text_key(JsonValue member);
/* A member that is null counts as missing. */
JsonValue json_text_optional(JsonValue object, const char *key);
JsonValue json_text_required(JsonValue object, const char *key);
/* Complains of a key that comes twice, or is not among `keys`, which ends with NULL. */
void json_text_allow_keys(JsonValue object, const char *const *keys);

bool json_text_flag(JsonValue value);
double json_text_number(JsonValue value, double low, double high);
int json_text_integer(JsonValue value, int low, int high);
/* NULL if it is missing. */
char *json_text_string(JsonValue value);
/* The place of a string among `choices`, which ends with NULL. */
int json_text_choice(JsonValue value, const char *const *choices);
