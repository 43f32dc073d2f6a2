#include "render/scene/scene_builder.h"

#include "fem/temper.h"
#include "fem/thick/thicken.h"

#include <string.h>

static void scene_clear(Scene *scene)
{
    flat_mesh_unref(scene->flat);
    g_free(scene->triangles);
    g_free(scene->elements);
}

DEFINE_SHARED(Scene, scene)

Box scene_box(const Mesh *mesh)
{
    Box box = mesh->n_cells > 0 ? (Box){mesh->low, mesh->high} : (Box){vec3(0, 0, 0), vec3(1, 1, 0)};
    if (mesh->dim == 1) {
        box.high.y = 0.03 * (box.high.x - box.low.x);
        box.low.y = -box.high.y;
    }
    return box;
}

static SceneTriangle *next_triangle(SceneBuilder *builder, Part part, int element)
{
    Scene *scene = builder->scene;
    if (scene->n_triangles == builder->capacity) {
        builder->capacity = MAX(2 * builder->capacity, builder->flat->mesh->n_cells + 64);
        scene->triangles = g_renew(SceneTriangle, scene->triangles, builder->capacity);
        scene->elements = g_renew(int, scene->elements, builder->capacity);
    }
    scene->has_part[part] = true;
    scene->elements[scene->n_triangles] = element;
    return &scene->triangles[scene->n_triangles++];
}

static inline void place_vertex(const SceneBuilder *builder, SceneVertex *vertex, SceneCorner corner,
                                int style)
{
    for (int axis = 0; axis < 3; axis++)
        vertex->position[axis] =
            (float)((corner.point.axis[axis] - builder->centre.axis[axis]) * builder->shrink);
    vertex->value = (float)((corner.value - builder->value_origin) / builder->value_unit);
    vertex->style = (guint8)style;
}

void scene_add_triangle(SceneBuilder *builder, const SceneCorner corners[3], Part part, EdgeSet drawn,
                        EdgeSet flat, int element)
{
    SceneTriangle *triangle = next_triangle(builder, part, element);
    for (int i = 0; i < 3; i++) {
        place_vertex(builder, &triangle->vertices[i], corners[i], (int)(part | flat << 4));
        for (int k = 0; k < 3; k++)
            triangle->vertices[i].edge_distance[k] = k == i || !(drawn & 1U << k) ? SCENE_FAR_FROM_EDGE : 0;
    }
}

/* The point (i, j) of the face's lattice. */
static void place_lattice_vertex(const SceneBuilder *builder, SceneVertex *vertex, int cell,
                                 const int corners[3], const int lattice[2], int style)
{
    const int n = builder->divisions;
    const int shares[3] = {n - lattice[0] - lattice[1], lattice[0], lattice[1]};
    double barycentric[MAX_CORNERS] = {0};
    Vec3 point = vec3(0, 0, 0);
    for (int k = 0; k < 3; k++) {
        barycentric[corners[k]] = (double)shares[k] / n;
        const Vec3 node = scene_node_point(builder, flat_mesh_element(builder->flat, cell)[corners[k]]);
        point = vec3_add(point, vec3_scale(node, barycentric[corners[k]]));
        vertex->edge_distance[k] = (guint8)(shares[k] * SCENE_FAR_FROM_EDGE / n);
    }
    place_vertex(builder, vertex,
                 (SceneCorner){point, field_value_inside(builder->values, cell, barycentric)}, style);
}

static void add_divided_face(SceneBuilder *builder, int cell, const int corners[3], Part part, EdgeSet flat)
{
    const int n = builder->divisions;
    for (int i = 0; i < n; i++)
        for (int j = 0; i + j < n; j++) {
            const int pieces[2][3][2] = {{{i, j}, {i + 1, j}, {i, j + 1}},
                                         {{i + 1, j + 1}, {i, j + 1}, {i + 1, j}}};
            for (int piece = 0; piece < (i + j + 1 < n ? 2 : 1); piece++) {
                SceneTriangle *triangle = next_triangle(builder, part, cell);
                for (int k = 0; k < 3; k++)
                    place_lattice_vertex(builder, &triangle->vertices[k], cell, corners, pieces[piece][k],
                                         (int)(part | flat << 4));
            }
        }
}

void scene_add_cell_face(SceneBuilder *builder, int cell, const int corners[3], Part part, EdgeSet flat)
{
    const FieldValues *values = builder->values;
    builder->scene->has_part[PART_FLAT] |= flat != EDGES_NONE;
    if (values && !field_is_linear(values)) {
        add_divided_face(builder, cell, corners, part, flat);
        return;
    }
    const int first = cell * (builder->flat->mesh->dim + 1);
    SceneCorner face[3];
    for (int k = 0; k < 3; k++)
        face[k] = (SceneCorner){scene_node_point(builder, builder->flat->elements[first + corners[k]]),
                                values ? values->corners[first + corners[k]] : 0};
    scene_add_triangle(builder, face, part, EDGES_ALL, flat, cell);
}

Part scene_cell_part(const SceneBuilder *builder, int cell)
{
    const Penalty penalty = builder->recipe->document->penalty;
    if (cell_is_softened(penalty, builder->flat->mesh, cell))
        return PART_SOFTENED;
    return builder->flat->painting->is_dg[cell] ? PART_DG : PART_FEM;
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
    Range range = corner_range(values);
    /* A constant, or one with round-off on it, gets a range round it. */
    const double size = fmax(fabs(range.low), fabs(range.high));
    if (!(range.high - range.low > 1e-11 * size + 1e-200)) {
        const double margin = size > 1e-200 ? 1e-9 * size : 1e-16;
        range = (Range){range.low - margin, range.high + margin};
    }
    builder->values = values;
    builder->value_origin = range.low;
    builder->value_unit = range.high - range.low;
    builder->scene->range = range;
    builder->scene->has_values = true;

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

    if (mesh->dim == 1)
        scene_add_intervals(&builder);
    else if (mesh->dim == 2)
        scene_add_triangles(&builder);
    else
        scene_add_tetrahedra(&builder);
    if (values && !field_is_linear(values))
        widen_to_all_values(scene);
    return scene;
}
