/* The inspector's sheet on a facet that is on no seam. */
#pragma once

#include "app/teach/sheet_widgets.h"

/* Returns the title. */
char *facet_sheet_fill(GtkBox *sheet, const Solution *solution, int facet);

/* These hold for its flat elements too. */
void facet_sheet_explain_contact(GtkBox *sheet);
void facet_sheet_explain_outflow(GtkBox *sheet);
