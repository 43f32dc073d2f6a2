/* Private to this folder: finds room for the data of each entry, beside its mark. */
#pragma once

#include "render/overlay/labels.h"
#include "render/overlay/traces.h"

/* Whether any side has a condition. Until one has, the problem's own g gets no label. */
bool has_own_conditions(const Scene *scene, const Problem *problem);

static inline bool is_region_or_outside(const Problem *problem, int entry)
{
    return entry == NO_REGION || (entry >= 0 && problem->entries[entry]->kind == ENTRY_REGION);
}

/* Between a side and its label. */
double entry_label_gap(const Canvas *canvas);

void entry_labels_draw(Labels *labels, const Surface *surface, const Problem *problem, const Traces *all);
