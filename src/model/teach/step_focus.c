#include "model/teach/step_focus.h"

Focus focus_of_step(const LessonStep *step, int target, int dim)
{
    const FocusKind kind = step->look == LOOK_AT_FACET    ? FOCUS_FACET
                           : step->look == LOOK_AT_VERTEX ? FOCUS_VERTEX
                                                          : FOCUS_ELEMENT;
    if (step->look == LOOK_ALONG_LINE && dim == 2)
        return (Focus){FOCUS_LINE, .from = step->points[0], .to = step->points[1]};
    return target == NONE ? (Focus){FOCUS_NOTHING} : (Focus){kind, target};
}

void step_set_focus(LessonStep *step, Focus focus)
{
    static const Look looks[] = {[FOCUS_NOTHING] = LOOK_NOWHERE,
                                 [FOCUS_ELEMENT] = LOOK_AT_CELL,
                                 [FOCUS_FACET] = LOOK_AT_FACET,
                                 [FOCUS_VERTEX] = LOOK_AT_VERTEX,
                                 [FOCUS_LINE] = LOOK_ALONG_LINE};
    const bool is_flat = focus.kind == FOCUS_ELEMENT && focus.index >= step->document->mesh->n_cells;
    step->look = is_flat ? LOOK_AT_FLAT : looks[focus.kind];
    step->look_index = focus.kind == FOCUS_NOTHING || focus.kind == FOCUS_LINE ? NONE : focus.index;
    step->points[0] = focus.from;
    step->points[1] = focus.to;
}
