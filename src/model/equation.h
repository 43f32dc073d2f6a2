/* The equation and its conditions as Pango markup. */
#pragma once

#include "fem/problem.h"

/* With only the terms that are in use. */
char *equation_markup(const Problem *problem);
/* What an entry of this kind asks for; NULL for a region. */
const char *condition_markup(EntryKind kind, bool is_insulated);
