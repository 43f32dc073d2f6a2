/* What the inspector's sheets are made of: words, links, tables and matrices. All text is markup. */
#pragma once

#include "app/state/session.h"
#include "model/teach/inspection.h"

#include <gtk/gtk.h>

#define J_MIN "<i>J</i><sub>min</sub>"
#define U_H "<i>u<sub>h</sub></i>"

/* `css_class` may be NULL. Returns the label. */
GtkWidget *sheet_add_words(GtkBox *sheet, const char *markup, const char *css_class);
/* `words` are plain text. */
char *sheet_link(FocusKind kind, int index, const char *words);

GtkGrid *sheet_add_grid(GtkBox *sheet, const char *css_class);
/* The first cell stands at the left. Row 0 of a table holds its titles. */
void sheet_add_row(GtkGrid *grid, int row, const char *const *cells, int count);
void sheet_add_figure(GtkGrid *grid, int row, const char *id, const char *title, double value);

void sheet_add_matrix(GtkBox *sheet, const FlatMesh *flat, const NodeMatrix *matrix, const char *name);

/* A fixed node has a star, which the second explains if there is one among `nodes`. */
char *sheet_node_text(const FlatMesh *flat, int node);
void sheet_explain_stars(GtkBox *sheet, const FlatMesh *flat, const int *nodes, int count);
