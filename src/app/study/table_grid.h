/* A table of results as a grid of labels. */
#pragma once

#include "io/table/table.h"

#include <gtk/gtk.h>

typedef enum { TABLE_WHOLE, TABLE_WITHOUT_COUNTS, TABLE_MEASURED_ONLY, N_TABLE_DETAILS } TableDetail;

/* `note`, which may be NULL, stands under the table. */
GtkWidget *table_grid_new(const Table *table, TableDetail detail, const char *note);
