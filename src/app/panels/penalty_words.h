/* The sentence under the slider. */
#pragma once

#include "model/solve/pipeline.h"

/* What the document's penalty means on its mesh. `solution` may be NULL, or belong to another penalty. */
char *penalty_words(const Document *document, const Solution *solution);
