/* The points are sorted into a grid, so that each triangle meets only those near it. */
#include "render/scene/sight.h"

enum { GRID = 96 };

typedef struct {
    Rect area;
    int first[GRID][GRID]; /* a point in each square, or NONE */
    int *next;             /* [count] another in the same square, or NONE */
} Grid;

static int square_at(double place, double start, double length)
{
    const double square = GRID * (place - start) / length;
    return square > 0 ? (int)MIN(square, GRID - 1) : 0;
}

static double twice_area(Vec3 a, Vec3 b, Vec3 c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

static bool hides(const Vec3 corners[3], Vec3 point, double tolerance)
{
    const double area = twice_area(corners[0], corners[1], corners[2]);
    double depth = 0;
    for (int k = 0; k < 3; k++) {
        const double share = twice_area(corners[(k + 1) % 3], corners[(k + 2) % 3], point) / area;
        if (!(share >= 0 && isfinite(share)))
            return false;
        depth += share * corners[k].z;
    }
    return depth > point.z + tolerance;
}

static void hide_behind(const Grid *grid, const Vec3 corners[3], const Vec3 *points, double tolerance,
                        bool *is_seen)
{
    const Rect area = grid->area;
    const Vec3 low = vec3_min(corners[0], vec3_min(corners[1], corners[2])),
               high = vec3_max(corners[0], vec3_max(corners[1], corners[2]));
    const int last_row = square_at(high.y, area.y, area.height),
              last_column = square_at(high.x, area.x, area.width);
    for (int row = square_at(low.y, area.y, area.height); row <= last_row; row++)
        for (int column = square_at(low.x, area.x, area.width); column <= last_column; column++)
            for (int i = grid->first[row][column]; i != NONE; i = grid->next[i])
                is_seen[i] = is_seen[i] && !(high.z > points[i].z && hides(corners, points[i], tolerance));
}

bool *sight_test(const Surface *surface, const Vec3 *points, guint count)
{
    const Rect clip = surface->clip;
    bool *is_seen = g_new0(bool, count + 1);
    for (guint i = 0; i < count; i++)
        is_seen[i] = rect_contains(clip, (Point){points[i].x, points[i].y});
    if (surface->projection.stage.kind == STAGE_PLAN || count == 0)
        return is_seen;

    g_autofree int *next = g_new(int, count);
    g_autofree Grid *grid = g_new(Grid, 1);
    grid->area = clip;
    grid->next = next;
    for (int square = 0; square < GRID * GRID; square++)
        grid->first[square / GRID][square % GRID] = NONE;
    for (guint i = 0; i < count; i++) {
        if (!is_seen[i])
            continue;
        int *first = &grid->first[square_at(points[i].y, clip.y, clip.height)]
                                 [square_at(points[i].x, clip.x, clip.width)];
        next[i] = *first;
        *first = (int)i;
    }
    /* The scene's vertices are floats. */
    const double tolerance = surface->line_width + 1e-5 * surface->projection.scale;
    const SurfaceMap map = surface_map(surface);
    for (int t = 0; t < surface->scene->n_triangles; t++) {
        Vec3 corners[3];
        for (int k = 0; k < 3; k++)
            corners[k] = surface_project(surface, &map, &surface->scene->triangles[t].vertices[k]);
        hide_behind(grid, corners, points, tolerance, is_seen);
    }
    return is_seen;
}
