#include "render/scene/scene_cache.h"

#include "fem/temper.h"

/* Two, for a side-by-side comparison. */
enum { CACHED_SCENES = 2, MOST_CELLS_WITH_WALLS_IN_A_DRAFT = 10000 };

struct LazyScene {
    SceneRecipe recipe;
    Document *document; /* these keep the recipe alive */
    Solution *solution, *subtracted;
    ThickMesh *thick;
    GMutex lock;
    Scene *full, *draft;
};

struct SceneCache {
    LazyScene *recent[CACHED_SCENES];
    int oldest;
};

static void lazy_scene_clear(LazyScene *lazy)
{
    document_unref(lazy->document);
    solution_unref(lazy->solution);
    solution_unref(lazy->subtracted);
    thick_mesh_unref(lazy->thick);
    scene_unref(lazy->full);
    scene_unref(lazy->draft);
    g_mutex_clear(&lazy->lock);
}

DEFINE_SHARED(LazyScene, lazy_scene)

SceneCache *scene_cache_new(void)
{
    return g_new0(SceneCache, 1);
}

void scene_cache_free(SceneCache *cache)
{
    for (int i = 0; i < CACHED_SCENES; i++)
        lazy_scene_unref(cache->recent[i]);
    g_free(cache);
}

/* The penalty shows in a scene only through the cells that temper-all softens. */
static bool gives_same_scene(const SceneRecipe *a, const SceneRecipe *b)
{
    const Document *first = a->document, *second = b->document;
    return first->mesh == second->mesh && first->painting == second->painting &&
           penalties_soften_alike(first->penalty, second->penalty) &&
           field_source_equal(&a->source, &b->source) && a->thick == b->thick &&
           a->flat_style == b->flat_style && a->thickness == b->thickness &&
           a->is_from_above == b->is_from_above && a->cut_axis == b->cut_axis &&
           a->cut_position == b->cut_position && a->has_entry_shapes == b->has_entry_shapes;
}

LazyScene *lazy_scene_new(const SceneRecipe *recipe, SceneCache *cache)
{
    for (int i = 0; cache && i < CACHED_SCENES; i++)
        if (cache->recent[i] && gives_same_scene(&cache->recent[i]->recipe, recipe))
            return lazy_scene_ref(cache->recent[i]);

    LazyScene *lazy = g_atomic_rc_box_new0(LazyScene);
    lazy->recipe = *recipe;
    lazy->document = document_ref(recipe->document);
    lazy->solution = solution_ref(recipe->source.solution);
    lazy->subtracted = solution_ref(recipe->source.subtracted);
    lazy->thick = thick_mesh_ref(recipe->thick);
    g_mutex_init(&lazy->lock);
    if (cache) {
        SHARED_SET(lazy_scene, &cache->recent[cache->oldest], lazy);
        cache->oldest = (cache->oldest + 1) % CACHED_SCENES;
    }
    return lazy;
}

const SceneRecipe *lazy_scene_recipe(const LazyScene *lazy)
{
    return &lazy->recipe;
}

const Scene *lazy_scene_get(LazyScene *lazy, bool is_draft)
{
    SceneRecipe recipe = lazy->recipe;
    const bool drops_walls = is_draft && recipe.flat_style == FLAT_WALLS && !recipe.is_from_above &&
                             recipe.document->mesh->dim == 2 &&
                             recipe.document->mesh->n_cells > MOST_CELLS_WITH_WALLS_IN_A_DRAFT;
    if (drops_walls)
        recipe.flat_style = FLAT_HIDDEN;

    Scene **slot = drops_walls ? &lazy->draft : &lazy->full;
    g_mutex_lock(&lazy->lock);
    if (!*slot) {
        *slot = scene_new(&recipe);
        /* The legend should not flicker between a draft and the full picture. */
        (*slot)->has_part[PART_FLAT] |= drops_walls && (*slot)->flat->n_flat > 0;
    }
    g_mutex_unlock(&lazy->lock);
    return *slot;
}
