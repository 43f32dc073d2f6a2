/* The marks, labels and legend of a problem's regions, conditions and contacts. The scene must have shapes.
 */
#pragma once

#include "render/overlay/labels.h"
#include "render/plot/legend.h"

void entry_marks_add_to_legend(Legend *legend, const Canvas *canvas, const Scene *scene,
                               const Problem *problem);

/* The room that marks and labels need round a plan. */
double entry_marks_margin(const Canvas *canvas, const Scene *scene, const Problem *problem);

/* On a plan or a solid. With no `labels`, the marks alone. */
void entry_marks_draw(Canvas *canvas, const Surface *surface, const Problem *problem, Labels *labels);
