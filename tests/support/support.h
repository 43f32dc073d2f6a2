/* What the C tests share. */
#pragma once

#include "model/entries.h"
#include "model/solve/pipeline.h"

#include <string.h>

#define assert_close(actual, expected, relative) \
    g_assert_cmpfloat(fabs((actual) - (expected)), <=, (relative)*fabs((double)(expected)))

#define assert_error_says(error, words)                          \
    do {                                                         \
        g_assert_nonnull(error);                                 \
        if (!strstr((error)->message, words))                    \
            g_error("“%s” lacks “%s”", (error)->message, words); \
    } while (0)

/* Aborts unless the cells, facets and their cross-references agree, and no two cells fold over a facet. */
void assert_mesh_valid(const Mesh *mesh);

/* "square:8" and the like. */
Mesh *test_mesh(const char *name);
/* A built-in mesh with its inner vertices moved at random. */
Mesh *test_mesh_jittered(const char *name, guint32 seed);
/* A unit box with each coordinate raised to `power`: graded toward the origin. */
Mesh *test_mesh_graded(const char *name, double power);
/* The same cells on other points. */
Mesh *test_mesh_moved(const Mesh *mesh, const Vec3 *points);

/* A document that may still be changed. `dg` is as for --dg. */
Document *test_document(const char *mesh_name, const char *dg);
void test_set_formula(Document *document, ProblemField field, const char *text);
/* As on the command line. */
void test_add_entry(Document *document, EntryList list, const char *text);
/* Makes just these facets, of int, Neumann. */
void test_mark_by_hand(Document *document, const GArray *facets);
bool is_neumann(const Document *document, int facet);
void assert_problems_equal(const Problem *a, const Problem *b);
/* Random cells, facet overrides and Neumann facets; the first boundary facet stays Dirichlet. */
void test_paint_at_random(Document *document, guint32 seed);
Solution *test_solve(const Document *document);

/* Switches the process to a locale with a decimal comma. */
void test_use_decimal_comma(void);
