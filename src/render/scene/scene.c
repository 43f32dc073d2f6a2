#include "render/scene/scene_builder.h"

#include "fem/thick/thicken.h"

#include <string.h>

static void scene_clear(Scene *scene)
{
    flat_mesh_unref(scene->flat);
    g_free(scene->triangles);
    g_free(scene->elements);
    entry_shapes_free(scene->shapes);
}

DEFINE_SHARED(Scene, scene)

Box scene_box(const Mesh *mesh)
{
    Box box = mesh->n_cells > 0 ? (Box){mesh->low, mesh->high} : (Box){vec3(0, 0, 0), vec3(1, 1, 0)};
    if (mesh->dim == 1) {
        const double half_height_per_length = 0.03;
        box.high.y = half_height_per_length * (box.high.x - box.low.x);
        box.low.y = -box.high.y;
    }
    return box;
}

/* The range over all cells and boundary values, so that it depends on neither the cut nor the flat style. */
static Range corner_range(const FieldValues *values)
{
    const FlatMesh *flat = values->flat;
    const int n = flat->mesh->dim + 1;
    static const double unit[MAX_CORNERS][MAX_CORNERS] = {{1}, {0, 1}, {0, 0, 1}, {0, 0, 0, 1}};
    Range range = {INFINITY, -INFINITY};
    for (int corner = 0; corner < flat->mesh->n_cells * n; corner++) {
        const double value = field_is_linear(values)
                                 ? values->corners[corner]
                                 : field_value_inside(values, corner / n, unit[corner % n]);
        range = (Range){MIN(range.low, value), MAX(range.high, value)};
    }
    for (int i = 0; n < MAX_CORNERS && i < flat->n_broken; i++)
        for (int k = 0; flat->broken[i].plus[0] >= flat->n_unknowns && k < n - 1; k++) {
            const double value = field_value_beside(values, &flat->broken[i], 1, unit[k]);
            range = (Range){MIN(range.low, value), MAX(range.high, value)};
        }
    return range;
}

/* A field that is not linear may leave the range of its corner values. */
static void widen_to_all_values(Scene *scene)
{
    float low = 0, high = 1;
    for (int t = 0; t < scene->n_triangles; t++)
        for (int k = 0; k < 3 && scene_part(&scene->triangles[t]) < PART_FLAT; k++) {
            low = MIN(low, scene->triangles[t].vertices[k].value);
            high = MAX(high, scene->triangles[t].vertices[k].value);
        }
    for (int t = 0; t < scene->n_triangles; t++)
        for (int k = 0; k < 3; k++)
            scene->triangles[t].vertices[k].value =
                (scene->triangles[t].vertices[k].value - low) / (high - low);
    const Range corners = scene->range;
    scene->range = (Range){corners.low + low * (corners.high - corners.low),
                           corners.low + high * (corners.high - corners.low)};
}

static void take_values(SceneBuilder *builder, const FieldValues *values)
{
    const Mesh *mesh = builder->flat->mesh;
    Scene *scene = builder->scene;
    scene->has_values = true;
    scene->is_logarithmic = values->source.is_logarithmic;
    scene->has_floor = values->scale.low < values->scale.high;
    scene->range = scene->has_floor ? values->scale : corner_range(values);
    /* A field that is not linear may be constant at the corners alone. widen_to_all_values() finds its range.
     */
    const double size = fmax(fabs(scene->range.low), fabs(scene->range.high));
    if (!field_is_linear(values) && !(range_width(scene->range) > 1e-11 * size + 1e-200)) {
        const double margin = size > 1e-200 ? 1e-9 * size : 1e-16;
        scene->range = (Range){scene->range.low - margin, scene->range.high + margin};
    }
    builder->values = values;
    builder->value_origin = scene_scaled(scene, scene->range.low);
    builder->value_unit = range_width(scene_scaled_range(scene, scene->range));
    if (!(builder->value_unit > 0))
        builder->value_unit = 1;

    const double triangles_for_a_smooth_look = 8000;
    if (!field_is_linear(values))
        builder->divisions = CLAMP((int)sqrt(triangles_for_a_smooth_look / mesh->n_cells), 1, 16);
}

Scene *scene_new(const SceneRecipe *recipe)
{
    const Solution *solution = recipe->source.solution;
    const Mesh *mesh = recipe->document->mesh;
    Scene *scene = g_atomic_rc_box_new0(Scene);
    const FlatMesh *known = solution ? solution->flat : recipe->thick ? recipe->thick->data->flat : NULL;
    scene->flat = known ? flat_mesh_ref(known) : flatten(mesh, recipe->document->painting);
    scene->box = scene_box(mesh);
    scene->range = (Range){0, 1};

    SceneBuilder builder = {
        .recipe = recipe, .scene = scene, .flat = scene->flat, .divisions = 1, .value_unit = 1};
    builder.centre = box_centre(scene->box);
    builder.shrink = 1 / box_extent(scene->box);
    g_autoptr(FieldValues) values = solution ? field_values_new(&recipe->source) : NULL;
    if (values)
        take_values(&builder, values);
    g_autofree Vec3 *thickened = recipe->flat_style == FLAT_THICKENED && !recipe->thick
                                     ? thickened_points(scene->flat, recipe->thickness)
                                     : NULL;
    builder.points = recipe->thick ? recipe->thick->mesh->points : thickened;
    scene->has_gaps = builder.points != NULL;

    if (mesh->dim == 1)
        scene_add_intervals(&builder);
    else if (mesh->dim == 2)
        scene_add_triangles(&builder);
    else
        scene_add_tetrahedra(&builder);
    if (values && !field_is_linear(values))
        widen_to_all_values(scene);
    if (recipe->has_entry_shapes)
        scene_add_entry_shapes(&builder);
    return scene;
}
