/* The inspector's sheet on a cell or a flat element. */
#pragma once

#include "app/teach/sheet_widgets.h"

/* Returns the title. */
char *element_sheet_fill(GtkBox *sheet, const Solution *solution, int element);
