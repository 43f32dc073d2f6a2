/* Documents for the tests of edits and projects. */
#pragma once

#include "support/support.h"

/* With random paint and marks, a group of cells and one of facets, and a problem. */
Document *test_rich_document(const Mesh *mesh, guint32 seed);

/* To the last bit. */
void assert_documents_equal(const Document *a, const Document *b);
