/* Meshing an outline again, as a change of the session's document. */
#pragma once

#include "app/state/session.h"

void outline_start_meshing(FdgSession *session, const Outline *outline);
/* The outline that Gmsh is working on, or else the document's. May be NULL. */
const Outline *present_outline(FdgSession *session);
