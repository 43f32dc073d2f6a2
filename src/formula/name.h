/* Private to this folder: reads names and LaTeX commands, and finds what they stand for. */
#pragma once

#include "formula/token.h"

/* The end of the letters, digits and _ that start here with a letter, or `text` if none do. */
const char *name_end(const char *text);
/* The length of the LaTeX command that starts here, if it is one of `commands`; else 0. */
int name_command_length(const char *text, const char *const *commands);
/* Without its LaTeX: T_{hot} and \kappa are T_hot and kappa. */
char *name_plain(const Token *token);

/* Appends the tokens of the name that starts here. */
void name_read(GArray *tokens, const char *start, FormulaConstants constants);
/* Fills in a token that starts with a backslash and a letter. */
void name_read_command(Token *token, FormulaConstants constants);
