/* Private to this folder: the spellings of everything but functions, and what they stand for. */
#pragma once

#include "formula/token.h"

/* These take the longest spelling that the text at token->start begins with, and fill in the token. */

/* An operator, a bracket, or a coordinate such as x[0]. */
bool words_read_sign(Token *token);
/* One of the names that may run together, as in "2pixy", in any case of letters. */
bool words_read_short_name(Token *token);

/* These look up a whole name, and leave the token's place as it is. */

bool words_find_name(const char *name, Token *token);
/* A LaTeX command, given without its backslash. */
bool words_find_command(const char *name, Token *token);
/* A name of another language that has no meaning here. */
bool words_find_refused(const char *name, Token *token);

/* The length of a prefix such as "np." or "std::", or 0. */
int words_module_length(const char *text);
/* Whether a command's name and a name in a formula, such as "kappa" and "κ", are the same Greek letter. If
 * `name` is NULL, whether the command is any. */
bool words_is_greek(const char *command, const char *name);
