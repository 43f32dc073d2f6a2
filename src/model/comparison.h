/* The other solution that a view shows beside the document's own, or takes from it. */
#pragma once

#include "model/document.h"
#include "model/view.h"

/* NULL where nothing needs solving: for no comparison, and for the exact solution. */
Document *comparison_document(const Document *document, Comparison comparison);

/* Translated. */
const char *comparison_title(Comparison comparison);
const char *scheme_title(Scheme scheme);
