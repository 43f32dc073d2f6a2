/* The edges of the prism that opens between two tetrahedra, with the hidden ones dashed as in a textbook. */
#pragma once

#include "render/canvas/canvas.h"

static inline bool has_one_prism(const Scene *scene)
{
    return scene->flat->mesh->dim == 3 && scene->flat->n_broken == 1 && scene->has_gaps &&
           scene->has_part[PART_FLAT_2];
}

/* Only where there is just one: more would be a tangle. */
void prism_marks_draw(Canvas *canvas, const Surface *surface, const SceneRecipe *recipe);
