/* A command's arguments. Values are taken as bytes and read by us, so no locale changes their meaning. */
#pragma once

#include "model/member.h"

#include <glib.h>
#include <stdbool.h>

/* Entries for a GOptionEntry list: `target` is a gboolean *, a char ** or a char ***. */
/* clang-format off */
#define OPTION_FLAG(name, target, help) {name, 0, 0, G_OPTION_ARG_NONE, target, help, NULL}
#define OPTION_TEXT(name, target, help, value) {name, 0, 0, G_OPTION_ARG_FILENAME, target, help, value}
#define OPTION_OUTPUTS(target, help) {"output", 'o', 0, G_OPTION_ARG_FILENAME_ARRAY, target, help, N_("FILE")}
#define OPTION_JSON(target) OPTION_FLAG("json", target, N_("Print one JSON object"))
/* clang-format on */

void arguments_add(GOptionGroup *group, GOptionEntry entry);

/* Parses a command's own `entries` and, unless NULL, the group `more`, which it takes over. `summary` is for
 * --help. Returns the one INPUT, or NULL with a usage error. */
char *arguments_parse(char **argv, const char *summary, const GOptionEntry *entries, GOptionGroup *more,
                      GError **error);

/* The same for a command that takes any number of inputs, which --help shows as `usage`. */
GStrv arguments_parse_list(char **argv, const char *usage, const char *summary, const GOptionEntry *entries,
                           GOptionGroup *more, GError **error);

/* These read the value of --`option`. If `text` is NULL they leave `value` alone. */
bool argument_number(const char *option, const char *text, double *value, GError **error);
bool argument_integer(const char *option, const char *text, int lowest, int highest, int *value,
                      GError **error);
/* `choices` ends with NULL; `value` gets the index. */
bool argument_choice(const char *option, const char *text, const char *const *choices, int *value,
                     GError **error);
/* A number in range, a choice, or a flag as a word such as "true" or "off". */
bool argument_member(const char *option, const char *text, const Member *member, double *value,
                     GError **error);
