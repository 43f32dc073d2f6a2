/* One surface's scenes at all the stops of the slider, stored to the last bit for ui/web/scene.js.
 *
 * A scene repeats each node's position and value in some twenty triangles, and from stop to stop only the
 * values change. So vertices that agree at every stop share a place in a table, and a stop costs one table of
 * values. */
#pragma once

#include "render/scene/scene.h"
#include "render/web/pack.h"

/* At one stop. Positions are linear in the drawn thickness, so two thickened scenes give all the others. */
typedef struct {
    const Scene *plain;        /* at the drawn thickness 0 */
    const Scene *thickened[2]; /* both NULL if there is nothing to thicken */
} StopScenes;

typedef struct SceneSeries SceneSeries;

SceneSeries *scene_series_new(Pack *pack);
void scene_series_free(SceneSeries *series);

void scene_series_add(SceneSeries *series, StopScenes scenes);

/* Of int, borrowed: for each stop, the number of its object in the pack. */
const GArray *scene_series_finish(SceneSeries *series);
