/* Private to this folder: brings what is written as on paper into the one form f(a, b). */
#pragma once

#include "formula/token.h"

/* Rewrites |x|, \frac{a}{b}, \sqrt[3]{x}, \sin^2 x, And[a, b] and their like in an array of Token. What could
 * be meant in two ways is an error. */
bool notation_to_calls(GArray *tokens, const char *text, GError **error);
