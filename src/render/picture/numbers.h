/* The numbers of nodes on a mesh, and on a plan those of its cells too. */
#pragma once

#include "render/overlay/labels.h"

/* Only for the cells in sight that have room for them. `recipe` is that of the surface's scene. */
void numbers_draw(Labels *labels, const Surface *surface, const SceneRecipe *recipe, bool has_file_numbers);
