/* A table of results as a grid of labels. */
#pragma once

#include "io/table/table.h"

#include <gtk/gtk.h>

GtkWidget *table_grid_new(const Table *table);
