#include "io/mesher/outline_polygons.h"

#include "mesh/edit/plane.h"

static const Segment *segment_of(const Segments *all, int step)
{
    return &g_array_index(all->segments, Segment, step / 2);
}

static int shape_left_of(const Segments *all, int step)
{
    return step % 2 == 0 ? segment_of(all, step)->left : segment_of(all, step)->right;
}

/* A step ends where its opposite, step ^ 1, starts. */
static int start_of(const Segments *all, int step)
{
    return segment_of(all, step)->ends[step % 2];
}

static Vec3 start_point(const Segments *all, int step)
{
    return g_array_index(all->points, Vec3, start_of(all, step));
}

/* [n_steps] the step that follows each: of those with the same material, the one that turns left the most. */
static int *link_steps(const Segments *all, int n_steps)
{
    g_autofree int *first_from = g_new(int, all->points->len + 1), *next_from = g_new(int, n_steps + 1);
    for (guint point = 0; point < all->points->len; point++)
        first_from[point] = NONE;
    for (int step = 0; step < n_steps; step++) {
        next_from[step] = first_from[start_of(all, step)];
        first_from[start_of(all, step)] = step;
    }
    int *following = g_new(int, n_steps + 1);
    for (int step = 0; step < n_steps; step++) {
        double narrowest = INFINITY;
        following[step] = NONE;
        for (int out = first_from[start_of(all, step ^ 1)]; out != NONE; out = next_from[out]) {
            const double angle =
                angle_at(start_point(all, out), start_point(all, out ^ 1), start_point(all, step));
            const double corner = angle < 0 ? angle + 2 * G_PI : angle;
            if (shape_left_of(all, out) == shape_left_of(all, step) && corner < narrowest) {
                narrowest = corner;
                following[step] = out;
            }
        }
    }
    return following;
}

static bool loop_contains(const Segments *all, const Loop *loop, Vec3 point)
{
    bool is_inside = false;
    for (guint i = 0; i < loop->steps->len; i++) {
        const int step = g_array_index(loop->steps, int, i);
        is_inside ^=
            curve_crosses_ray(&(Curve){false, start_point(all, step), start_point(all, step ^ 1)}, point);
    }
    return is_inside;
}

static int loop_around(const Segments *all, const GArray *loops, const Loop *hole)
{
    const int step = g_array_index(hole->steps, int, 0);
    const Vec3 point = vec3_lerp(start_point(all, step), start_point(all, step ^ 1), 0.5);
    int smallest = NONE;
    for (guint i = 0; i < loops->len; i++) {
        const Loop *loop = &g_array_index(loops, Loop, i);
        if (loop->shape == hole->shape && loop->area > 0 &&
            (smallest == NONE || loop->area < g_array_index(loops, Loop, smallest).area) &&
            loop_contains(all, loop, point))
            smallest = (int)i;
    }
    return smallest;
}

static void loop_clear(void *loop)
{
    g_array_unref(((Loop *)loop)->steps);
}

GArray *outline_loops(const Segments *all)
{
    const int n_steps = 2 * (int)all->segments->len;
    g_autofree int *following = link_steps(all, n_steps);
    g_autofree bool *is_taken = g_new0(bool, n_steps + 1);
    GArray *loops = g_array_new(FALSE, FALSE, sizeof(Loop));
    g_array_set_clear_func(loops, loop_clear);
    for (int first = 0; first < n_steps; first++) {
        if (is_taken[first] || shape_left_of(all, first) == NONE)
            continue;
        Loop loop = {shape_left_of(all, first), g_array_new(FALSE, FALSE, sizeof(int)), 0, (int)loops->len};
        for (int step = first; step != NONE && !is_taken[step]; step = following[step]) {
            is_taken[step] = true;
            g_array_append_val(loop.steps, step);
            loop.area +=
                twice_area(start_point(all, first), start_point(all, step), start_point(all, step ^ 1)) / 2;
        }
        g_array_append_val(loops, loop);
    }
    for (guint i = 0; i < loops->len; i++) {
        Loop *loop = &g_array_index(loops, Loop, i);
        if (loop->area < 0)
            loop->outer = loop_around(all, loops, loop);
    }
    return loops;
}
