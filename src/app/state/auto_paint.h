/* “DG only where it is needed”, as a change of the session. */
#pragma once

#include "app/state/session.h"

/* It then tells how many unknowns that saves. */
void session_paint_where_needed(FdgSession *session);
