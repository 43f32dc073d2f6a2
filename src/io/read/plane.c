#include "io/read/plane.h"

#include "mesh/simplex.h"

#include <float.h>
#include <stdbool.h>

/* How far from its plane, as a share of its length, a mesh written with six digits may lie. */
#define FLATNESS 3e-5

/* An orthonormal basis of a line or plane through `origin`. */
typedef struct {
    Vec3 origin;
    int dim;
    Vec3 axes[MAX_DIM];
} Frame;

static Vec3 across(const Frame *frame, Vec3 vector)
{
    for (int k = 0; k < frame->dim; k++)
        vector = vec3_sub(vector, vec3_scale(frame->axes[k], vec3_dot(vector, frame->axes[k])));
    return vector;
}

/* The longest way from the frame's line or plane to a point. */
static Vec3 farthest(const Frame *frame, const Vec3 *points, int count)
{
    Vec3 longest = vec3(0, 0, 0);
    for (int i = 0; i < count; i++) {
        const Vec3 way = across(frame, vec3_sub(points[i], frame->origin));
        if (vec3_dot(way, way) > vec3_dot(longest, longest))
            longest = way;
    }
    return longest;
}

/* The same line or plane, spanned by the shadows of the first coordinate axes that cast one. */
static Frame aligned(const Frame *fitted)
{
    Frame frame = {fitted->origin};
    for (int k = 0; k < MAX_DIM && frame.dim < fitted->dim; k++) {
        const Vec3 axis = vec3(k == 0, k == 1, k == 2);
        const Vec3 shadow = across(&frame, vec3_sub(axis, across(fitted, axis)));
        if (vec3_length(shadow) > 0.1)
            frame.axes[frame.dim++] = vec3_unit(shadow);
    }
    return frame;
}

/* Drops the axes along which the points spread least, if that is no more than `tolerance`. */
static Embedding drop_axes(Vec3 *points, int count, int dim, Vec3 spread, double tolerance)
{
    int kept[MAX_DIM] = {0, 1, 2};
    for (int n = MAX_DIM; n > dim; n--) {
        int thinnest = n - 1;
        for (int k = n - 2; k >= 0; k--)
            if (spread.axis[kept[k]] < spread.axis[kept[thinnest]])
                thinnest = k;
        if (spread.axis[kept[thinnest]] > tolerance)
            return EMBEDDING_CURVED;
        for (int k = thinnest; k < n - 1; k++)
            kept[k] = kept[k + 1];
    }
    bool is_changed = false;
    for (int i = 0; i < count; i++) {
        const Vec3 old = points[i];
        points[i] = vec3(old.axis[kept[0]], dim > 1 ? old.axis[kept[1]] : 0, 0);
        is_changed = is_changed || old.y != points[i].y || old.z != 0;
    }
    return kept[dim - 1] != dim - 1 ? EMBEDDING_TURNED : is_changed ? EMBEDDING_LEVELLED : EMBEDDING_KEPT;
}

Embedding lay_in_first_axes(Vec3 *points, int count, int dim)
{
    if (dim == MAX_DIM)
        return EMBEDDING_KEPT;
    Vec3 low = points[0], high = points[0];
    for (int i = 1; i < count; i++) {
        low = vec3_min(low, points[i]);
        high = vec3_max(high, points[i]);
    }
    const Vec3 spread = vec3_sub(high, low);
    const double round_off = 16 * DBL_EPSILON * fmax(vec3_length(low), vec3_length(high));

    /* Spanning the frame by far-apart points keeps their errors from tilting it. */
    Frame frame = {points[0]};
    frame.origin = vec3_add(frame.origin, farthest(&frame, points, count));
    double width = 0;
    while (frame.dim < dim) {
        const Vec3 way = farthest(&frame, points, count);
        width = vec3_length(way);
        frame.axes[frame.dim] = vec3_unit(across(&frame, way));
        frame.dim++;
    }
    const Embedding embedding = drop_axes(points, count, dim, spread, FLATNESS * width + round_off);
    if (embedding != EMBEDDING_CURVED ||
        vec3_length(farthest(&frame, points, count)) > FLATNESS * vec3_length(spread) + round_off)
        return embedding;

    frame = aligned(&frame);
    for (int i = 0; i < count; i++) {
        const Vec3 way = vec3_sub(points[i], frame.origin);
        points[i] = vec3(0, 0, 0);
        for (int k = 0; k < frame.dim; k++)
            points[i].axis[k] = vec3_dot(way, frame.axes[k]) + vec3_dot(frame.origin, frame.axes[k]);
    }
    return EMBEDDING_TURNED;
}
