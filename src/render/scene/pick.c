/* A small depth buffer over the part of the page in question, one sample per page unit. */
#include "render/scene/pick.h"

typedef struct {
    double depth, value;
    int triangle;
} Sample;

typedef struct {
    Point first; /* where sample (0, 0) lies */
    int width, height;
    Sample *samples; /* [height][width] */
} Patch;

static double twice_area(Vec3 a, Vec3 b, Point c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

static void rasterise(Patch *patch, const Surface *surface, const SurfaceMap *map, int triangle)
{
    const SceneVertex *vertices = surface->scene->triangles[triangle].vertices;
    Vec3 p[3];
    for (int k = 0; k < 3; k++)
        p[k] = vec3_sub(surface_project(surface, map, &vertices[k]), vec3(patch->first.x, patch->first.y, 0));
    const Vec3 low = vec3_min(p[0], vec3_min(p[1], p[2])), high = vec3_max(p[0], vec3_max(p[1], p[2]));
    const double area = twice_area(p[0], p[1], (Point){p[2].x, p[2].y});
    if (!(high.x >= 0 && high.y >= 0 && low.x <= patch->width && low.y <= patch->height) || area == 0)
        return;

    for (int y = (int)ceil(fmax(low.y, 0)); y < patch->height && y <= high.y; y++)
        for (int x = (int)ceil(fmax(low.x, 0)); x < patch->width && x <= high.x; x++) {
            Sample sample = {.triangle = triangle};
            bool is_inside = true;
            for (int k = 0; k < 3; k++) {
                const double share = twice_area(p[(k + 1) % 3], p[(k + 2) % 3], (Point){x, y}) / area;
                is_inside = is_inside && share >= 0;
                sample.depth += share * p[k].z;
                sample.value += share * vertices[k].value;
            }
            Sample *nearest = &patch->samples[y * patch->width + x];
            if (is_inside && sample.depth > nearest->depth)
                *nearest = sample;
        }
}

static Patch patch_new(const Surface *surface, Rect area)
{
    Patch patch = {{area.x, area.y}, (int)fmax(area.width + 1, 0), (int)fmax(area.height + 1, 0)};
    patch.samples = g_new0(Sample, patch.width * patch.height + 1);
    for (int i = 0; i <= patch.width * patch.height; i++)
        patch.samples[i] = (Sample){-INFINITY, 0, NONE};
    const SurfaceMap map = surface_map(surface);
    for (int triangle = 0; triangle < surface->scene->n_triangles; triangle++)
        rasterise(&patch, surface, &map, triangle);
    return patch;
}

Pick pick_at(const Surface *surface, Point place)
{
    const Scene *scene = surface->scene;
    const Patch patch = patch_new(surface, (Rect){place.x, place.y, 0, 0});
    const Sample sample = patch.samples[0];
    g_free(patch.samples);
    if (sample.triangle == NONE || !rect_contains(surface->clip, place))
        return (Pick){NONE, NAN};
    const Range scaled = scene_scaled_range(scene, scene->range);
    const double value = scaled.low + sample.value * range_width(scaled);
    return (Pick){scene->elements[sample.triangle], scene->has_floor && sample.value <= 0 ? NAN
                                                    : scene->is_logarithmic               ? pow(10, value)
                                                                                          : value};
}

Pick pick_on_graph(const Solution *solution, double x)
{
    const FlatMesh *flat = solution->flat;
    for (int cell = 0; cell < flat->mesh->n_cells; cell++) {
        const int *nodes = flat_mesh_element(flat, cell);
        const double left = flat_mesh_point(flat, nodes[0]).x,
                     t = (x - left) / (flat_mesh_point(flat, nodes[1]).x - left);
        if (t >= 0 && t <= 1)
            return (Pick){cell, (1 - t) * solution->values[nodes[0]] + t * solution->values[nodes[1]]};
    }
    return (Pick){NONE, NAN};
}

static double distance_to_segment(Point point, Point from, Point to)
{
    const Vec3 along = vec3(to.x - from.x, to.y - from.y, 0),
               offset = vec3(point.x - from.x, point.y - from.y, 0);
    const double t = vec3_dot(offset, along) / fmax(vec3_dot(along, along), 1e-12);
    return vec3_distance(offset, vec3_scale(along, CLAMP(t, 0, 1)));
}

GArray *pick_cells_along(const Surface *surface, Point from, Point to, double radius)
{
    radius = fmax(radius, 1);
    const Rect around = {fmin(from.x, to.x) - radius, fmin(from.y, to.y) - radius,
                         fabs(to.x - from.x) + 2 * radius, fabs(to.y - from.y) + 2 * radius};
    const Patch patch = patch_new(surface, rect_intersection(around, surface->clip));
    GArray *cells = g_array_new(FALSE, FALSE, sizeof(int));
    for (int y = 0, last = NONE; y < patch.height; y++)
        for (int x = 0; x < patch.width; x++) {
            const int triangle = patch.samples[y * patch.width + x].triangle;
            const int cell = triangle == NONE ? NONE : surface->scene->elements[triangle];
            if (cell == NONE || cell == last || flat_mesh_is_flat(surface->scene->flat, cell) ||
                distance_to_segment((Point){patch.first.x + x, patch.first.y + y}, from, to) > radius)
                continue;
            g_array_append_val(cells, cell);
            last = cell;
        }
    g_free(patch.samples);
    return cells;
}
