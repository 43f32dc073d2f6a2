/* Private to this folder: cuts a formula into tokens, taking the spellings that people type and paste. */
#pragma once

#include "formula/token.h"

/* An array of Token that ends with TOKEN_END. `text` is valid UTF-8. What has no meaning becomes a token too.
 */
GArray *lexer_split(const char *text, FormulaConstants constants);
