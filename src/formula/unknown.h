/* Private to this folder: says what to write in place of a name or sign that has no meaning. */
#pragma once

#include "formula/token.h"

/* Fails if one of the tokens is unknown or refused. */
bool unknown_check(const GArray *tokens, const char *text, FormulaConstants constants, GError **error);
