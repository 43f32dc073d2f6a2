#include "render/scene/scene_builder.h"

#include "fem/temper.h"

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
    vertex->value =
        (float)((scene_scaled(builder->scene, corner.value) - builder->value_origin) / builder->value_unit);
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
