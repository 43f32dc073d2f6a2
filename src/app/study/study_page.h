/* The Convergence page: errors against h, J_min or β, as plots beside a table. */
#pragma once

#include "app/state/session.h"

#include <gtk/gtk.h>

GtkWidget *study_page_new(FdgSession *session);
