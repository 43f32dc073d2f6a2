/* A 2D mesh: its cells, its flat elements as walls or strips, and the holes between the strips. */
#include "render/scene/scene_builder.h"

#include "base/disjoint_sets.h"

/* Beyond so many cells, walls too low to fill a pixel are left out. */
enum { MOST_CELLS_WITH_EVERY_WALL = 20000 };
#define LOWEST_WALL 2e-4

static void add_cells(SceneBuilder *builder)
{
    const Mesh *mesh = builder->flat->mesh;
    const bool marks_edges =
        !builder->points && builder->recipe->flat_style == FLAT_WALLS && builder->recipe->is_from_above;
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        EdgeSet flat_edges = EDGES_NONE;
        for (int k = 0; marks_edges && k < 3; k++)
            if (painting_is_broken(builder->flat->painting, mesh, mesh_cell_facets(mesh, cell)[k]) ||
                placement_is_seam(builder->flat->painting->placement, mesh_cell_facets(mesh, cell)[k]))
                flat_edges |= 1U << k;
        scene_add_cell_face(builder, cell, (const int[]){0, 1, 2}, scene_cell_part(builder, cell),
                            flat_edges);
    }
}

/* On one side of a broken edge, the part t of the way along it. */
static SceneCorner rim(const SceneBuilder *builder, const BrokenFacet *broken, int side, double t)
{
    const int *nodes = side == 0 ? broken->minus : broken->plus;
    return (SceneCorner){
        vec3_lerp(scene_node_point(builder, nodes[0]), scene_node_point(builder, nodes[1]), t),
        builder->values ? field_value_beside(builder->values, broken, side, (const double[]){1 - t, t}) : 0,
    };
}

static bool is_too_low_to_see(const SceneBuilder *builder, SceneCorner minus, SceneCorner plus)
{
    return !builder->points && builder->flat->mesh->n_cells > MOST_CELLS_WITH_EVERY_WALL &&
           fabs(scene_scaled(builder->scene, plus.value) - scene_scaled(builder->scene, minus.value)) <
               LOWEST_WALL * builder->value_unit;
}

/* The elements (m₀, p₀, m₁) and (m₁, p₁, p₀); where the field bends, a pair of such for each division.
 * `element` is the first of them; returns the next. */
static int add_strip(SceneBuilder *builder, const BrokenFacet *broken, int element)
{
    const bool has[2] = {broken->minus[0] != broken->plus[0], broken->minus[1] != broken->plus[1]};
    const int n = builder->divisions;
    if (!has[0] && !has[1])
        return element;
    for (int i = 0; i < n; i++) {
        const SceneCorner m0 = rim(builder, broken, 0, (double)i / n),
                          m1 = rim(builder, broken, 0, (i + 1.0) / n);
        const SceneCorner p0 = rim(builder, broken, 1, (double)i / n),
                          p1 = rim(builder, broken, 1, (i + 1.0) / n);
        const SceneCorner halves[2][3] = {{m0, p0, m1}, {m1, p1, p0}};
        for (int k = 0; k < 2; k++) {
            if ((n == 1 && !has[k]) || is_too_low_to_see(builder, halves[k][0], halves[k][1]))
                continue;
            /* Two walls lie in one plane and may overlap, so they share a tone. */
            const Part part = builder->points && n == 1 ? PART_FLAT + k : PART_FLAT;
            scene_add_triangle(builder, halves[k], part, n == 1 ? EDGES_ALL : EDGES_NONE, EDGES_NONE,
                               element + (k == 1 && has[0] && has[1]));
        }
    }
    return element + has[0] + has[1];
}

/* A hole is a fan from its middle to the ends of the strips round it. It is a marker, not part of the field.
 */
static void add_fans(SceneBuilder *builder, const HoleSide *sides, int n_sides)
{
    const int n_vertices = builder->flat->mesh->n_vertices;
    g_autofree int *holes = disjoint_sets_new(n_vertices);
    g_autofree SceneCorner *sums = g_new0(SceneCorner, n_vertices);
    g_autofree int *counts = g_new0(int, n_vertices);
    for (int i = 0; i < n_sides; i++)
        disjoint_sets_merge(holes, sides[i].vertices[0], sides[i].vertices[1]);
    for (int i = 0; i < n_sides; i++) {
        const int hole = disjoint_sets_find(holes, sides[i].vertices[0]);
        const SceneCorner *ends = sides[i].ends;
        sums[hole].point = vec3_add(sums[hole].point, vec3_add(ends[0].point, ends[1].point));
        sums[hole].value += ends[0].value + ends[1].value;
        counts[hole] += 2;
    }
    for (int i = 0; i < n_sides; i++) {
        const int hole = disjoint_sets_find(holes, sides[i].vertices[0]);
        const SceneCorner middle = {vec3_scale(sums[hole].point, 1.0 / counts[hole]),
                                    sums[hole].value / counts[hole]};
        if (counts[hole] > 4)
            scene_add_triangle(builder, (const SceneCorner[]){middle, sides[i].ends[0], sides[i].ends[1]},
                               PART_HOLE, EDGES_NONE, EDGES_NONE, NONE);
    }
}

static void add_holes(SceneBuilder *builder)
{
    const FlatMesh *flat = builder->flat;
    g_autoptr(GArray) sides = g_array_new(FALSE, FALSE, sizeof(HoleSide));
    for (int end = 0; end < 2 * flat->n_broken; end++) {
        const BrokenFacet *broken = &flat->broken[end / 2];
        const int k = end % 2, v = flat->node_vertex[broken->minus[k]];
        if (broken->minus[k] != broken->plus[k])
            g_array_append_vals(
                sides, &(HoleSide){{v, v}, {rim(builder, broken, 0, k), rim(builder, broken, 1, k)}}, 1);
    }
    scene_list_seam_hole_sides(builder, sides);
    add_fans(builder, (const HoleSide *)sides->data, (int)sides->len);
}

void scene_add_triangles(SceneBuilder *builder)
{
    const FlatMesh *flat = builder->flat;
    add_cells(builder);
    if (builder->recipe->flat_style == FLAT_HIDDEN || (!builder->points && builder->recipe->is_from_above))
        return;
    for (int i = 0, element = flat->mesh->n_cells; i < flat->n_broken; i++)
        element = add_strip(builder, &flat->broken[i], element);
    scene_add_seams(builder);
    const ThickMesh *thick = builder->recipe->thick;
    if (thick ? thick->mesh->n_cells > flat->n_elements : builder->points != NULL)
        add_holes(builder);
    builder->scene->has_part[PART_FLAT] = flat->n_flat > 0;
}
