/* Scenes are built when first drawn, on the thread that draws, and kept while only the camera changes. */
#pragma once

#include "render/scene/scene.h"

typedef struct LazyScene LazyScene;
DECLARE_SHARED(LazyScene, lazy_scene)

/* Remembers the last few recipes. For one thread. */
typedef struct SceneCache SceneCache;
SceneCache *scene_cache_new(void);
void scene_cache_free(SceneCache *cache);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SceneCache, scene_cache_free)

/* Cheap. `cache` may be NULL. */
LazyScene *lazy_scene_new(const SceneRecipe *recipe, SceneCache *cache);

const SceneRecipe *lazy_scene_recipe(const LazyScene *lazy);
/* Builds the scene if need be. A draft of a large mesh has no walls. */
const Scene *lazy_scene_get(LazyScene *lazy, bool is_draft);
