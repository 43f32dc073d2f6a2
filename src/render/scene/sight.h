/* Which points of the page a surface hides. */
#pragma once

#include "render/scene/surface.h"

/* `points` are as from project(). Returns [count], to be freed with g_free(): whether each lies in the clip,
 * with nothing of the surface in front of it. */
bool *sight_test(const Surface *surface, const Vec3 *points, guint count);
