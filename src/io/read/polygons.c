#include "io/read/polygons.h"

#include <glib/gi18n.h>
#include <string.h>

/* Areas below this share of the polygon's are round-off. */
#define NEGLIGIBLE 1e-9

typedef struct {
    const RawMesh *raw;
    int count;
    int corners[MAX_POLYGON_CORNERS];
    Vec3 normal; /* twice the area in length */
} Polygon;

static Vec3 corner(const Polygon *polygon, int k)
{
    return raw_mesh_point(polygon->raw, polygon->corners[k % polygon->count]);
}

static Vec3 normal_of(Vec3 a, Vec3 b, Vec3 c)
{
    return vec3_cross(vec3_sub(b, a), vec3_sub(c, a));
}

static bool turns_left(const Polygon *polygon, Vec3 a, Vec3 b, Vec3 c)
{
    const Vec3 n = polygon->normal;
    return vec3_dot(normal_of(a, b, c), n) > NEGLIGIBLE * vec3_dot(n, n);
}

/* Corner k is an ear if it is convex and its triangle holds no other corner, not even on a side. */
static bool is_ear(const Polygon *polygon, int k)
{
    const Vec3 a = corner(polygon, k + polygon->count - 1), b = corner(polygon, k),
               c = corner(polygon, k + 1);
    if (!turns_left(polygon, a, b, c))
        return false;
    for (int other = k + 2; other < k + polygon->count - 1; other++) {
        const Vec3 p = corner(polygon, other);
        if (!turns_left(polygon, b, a, p) && !turns_left(polygon, c, b, p) && !turns_left(polygon, a, c, p))
            return false;
    }
    return true;
}

/* The shorter of the diagonals that lie inside. A rectangle is cut from its lowest corner, as a built-in mesh
 * is, so the result does not depend on the order of nodes or corners. */
static int quadrangle_ear(const Polygon *polygon)
{
    const bool is_even_inside = is_ear(polygon, 1) && is_ear(polygon, 3);
    if (is_even_inside != (is_ear(polygon, 0) && is_ear(polygon, 2)))
        return is_even_inside;
    const double even = vec3_distance(corner(polygon, 0), corner(polygon, 2));
    const double odd = vec3_distance(corner(polygon, 1), corner(polygon, 3));
    if (fabs(even - odd) > 1e-4 * even)
        return even < odd;
    const Vec3 up = vec3(1, 1.1, 1.3); /* across no likely side or diagonal */
    int lowest = 0;
    for (int k = 1; k < 4; k++)
        if (vec3_dot(vec3_sub(corner(polygon, k), corner(polygon, lowest)), up) < 0)
            lowest = k;
    return lowest % 2 == 0;
}

/* NONE if the polygon crosses itself or has no area. */
static int find_ear(const Polygon *polygon, int from)
{
    if (polygon->count <= 4)
        return polygon->count == 4 ? quadrangle_ear(polygon) : 1;
    for (int k = from; k < from + polygon->count; k++)
        if (is_ear(polygon, k % polygon->count))
            return k % polygon->count;
    return NONE;
}

static void split(Polygon *polygon, int *triangles, int n_triangles)
{
    polygon->count = 3;
    polygon->normal = vec3(0, 0, 0);
    memcpy(polygon->corners, triangles, 3 * sizeof(int));
    for (int t = 1; t < n_triangles; t++)
        polygon->corners[polygon->count++] = triangles[3 * t + 2];
    for (int k = 2; k < polygon->count; k++)
        polygon->normal = vec3_add(polygon->normal,
                                   normal_of(corner(polygon, 0), corner(polygon, k - 1), corner(polygon, k)));

    for (int t = 0, ear = 0; t < n_triangles; t++) {
        ear = ear == NONE ? NONE : find_ear(polygon, ear + 1);
        const int cut = ear == NONE ? 1 : ear;
        for (int k = 0; k < 3; k++)
            triangles[3 * t + k] = polygon->corners[(cut + polygon->count - 1 + k) % polygon->count];
        polygon->count--;
        memmove(polygon->corners + cut, polygon->corners + cut + 1, (polygon->count - cut) * sizeof(int));
    }
}

bool polygons_split(RawMesh *raw, Progress *progress, GError **error)
{
    Polygon polygon = {.raw = raw};
    for (guint i = 0; i < raw->polygons->len; i++) {
        const Run fan = g_array_index(raw->polygons, Run, i);
        if ((i % 4096 == 0 || fan.count > 100) && !progress_step(progress, _("Checking the mesh"), 0, error))
            return false;
        split(&polygon, raw_mesh_simplex(raw, 2, fan.first), fan.count);
    }
    return true;
}
