/* The places inside an entry at which its label may stand. */
#include "render/scene/shape_builder.h"

enum { SPOTS_OF_AN_ENTRY = 240, MOST_SEGMENTS_MEASURED = 400 };

static Vec3 area_vector(const Simplex *face)
{
    const Vec3 *p = face->corners;
    return vec3_scale(vec3_cross(vec3_sub(p[1], p[0]), vec3_sub(p[2], p[0])), 0.5);
}

/* In 3D, the faces that look along one half-axis count as one side. */
static Spot spot_on(const Mesh *mesh, const Simplex *face, Vec3 point)
{
    const Vec3 normal = mesh->dim == 3 ? vec3_unit(area_vector(face)) : vec3(0, 0, 0);
    const int axis = main_axis(normal);
    return (Spot){point, normal, .side = 2 * axis + (normal.axis[axis] > 0)};
}

static bool face_holds(const Simplex *face, Vec3 point)
{
    const Vec3 *p = face->corners, area = area_vector(face);
    const double squared = vec3_dot(area, area);
    for (int k = 0; k < 3; k++)
        if (!(vec3_dot(area, vec3_cross(vec3_sub(p[(k + 1) % 3], p[k]), vec3_sub(point, p[k]))) >
              -1e-9 * squared))
            return false;
    return fabs(vec3_dot(vec3_unit(area), vec3_sub(point, p[0]))) < 1e-3 * simplex_diameter(face);
}

static double distance_to_borders(const GPtrArray *borders, int stride, Vec3 point)
{
    double nearest = INFINITY;
    for (guint b = 0, counted = 0; b < borders->len; b++) {
        const GArray *border = borders->pdata[b];
        guint i = 1 + (stride - counted % stride) % stride;
        for (; i < border->len; i += stride) {
            const Vec3 from = g_array_index(border, Spot, i - 1).point;
            const Vec3 along = vec3_sub(g_array_index(border, Spot, i).point, from);
            const double t = vec3_dot(vec3_sub(point, from), along) / vec3_dot(along, along);
            nearest =
                fmin(nearest, vec3_distance(point, vec3_add(from, vec3_scale(along, fmin(fmax(t, 0), 1)))));
        }
        counted += border->len - 1;
    }
    return isfinite(nearest) ? nearest : 0;
}

/* What is gathered of one entry on one of the six sides. */
enum { N_SIDES = 6 };
typedef struct {
    double area;
    Vec3 moment;
    bool has_middle;
} SideSums;

typedef struct {
    double area, area_passed;
    SideSums sides[N_SIDES];
} Gathered;

static Vec3 middle_of(const SideSums *side)
{
    return vec3_scale(side->moment, 1 / side->area);
}

typedef struct {
    Spot spot;
    double merit;
} Ranked;

static int best_first(const void *first, const void *second)
{
    const Ranked *a = first, *b = second;
    return (a->merit < b->merit) - (a->merit > b->merit);
}

static void rank_spots(EntryShape *shape, const Gathered *gathered)
{
    guint n_segments = 0;
    for (guint b = 0; b < shape->borders->len; b++)
        n_segments += ((const GArray *)shape->borders->pdata[b])->len - 1;
    const int stride = 1 + (int)n_segments / MOST_SEGMENTS_MEASURED;
    g_autoptr(GArray) ranked = g_array_new(FALSE, FALSE, sizeof(Ranked));
    for (guint i = 0; i < shape->spots->len; i++) {
        const Spot spot = g_array_index(shape->spots, Spot, i);
        const Ranked own = {spot,
                            distance_to_borders(shape->borders, stride, spot.point) -
                                0.3 * vec3_distance(spot.point, middle_of(&gathered->sides[spot.side]))};
        g_array_append_val(ranked, own);
    }
    g_array_sort(ranked, best_first);
    for (guint i = 0; i < ranked->len; i++)
        g_array_index(shape->spots, Spot, i) = g_array_index(ranked, Ranked, i).spot;
}

/* The n-th of a sequence that fills a triangle evenly. */
static Vec3 scattered_point(const Simplex *face, guint n)
{
    const double s = fmod(0.3 + 0.7548776662 * n, 1), t = fmod(0.3 + 0.5698402910 * n, 1);
    return simplex_point(face, s + t < 1 ? (const double[MAX_CORNERS]){0, s, t}
                                         : (const double[MAX_CORNERS]){0, 1 - s, 1 - t});
}

void shapes_add_inner_spots(const SceneBuilder *builder, const GArray *faces)
{
    const Mesh *mesh = builder->flat->mesh;
    const EntryShapes *shapes = builder->scene->shapes;
    g_autofree Gathered *all = g_new0(Gathered, shapes->n_entries - NO_REGION);
    for (int pass = 0; pass < 2; pass++)
        for (guint i = 0; i < faces->len; i++) {
            const EntryFace *own = &g_array_index(faces, EntryFace, i);
            const Simplex face = mesh_simplex(mesh, own->vertices, 3);
            const double area = vec3_length(area_vector(&face));
            Gathered *gathered = &all[own->entry - NO_REGION];
            SideSums *side = &gathered->sides[spot_on(mesh, &face, face.corners[0]).side];
            if (!(area > 0))
                continue;
            if (pass == 0) {
                gathered->area += area;
                side->area += area;
                side->moment = vec3_add(side->moment, vec3_scale(simplex_centroid(&face), area));
                continue;
            }
            GArray *spots = entry_shape(shapes, own->entry)->spots;
            gathered->area_passed += area;
            while (spots->len < SPOTS_OF_AN_ENTRY * gathered->area_passed / gathered->area - 0.5)
                g_array_append_vals(spots, (Spot[]){spot_on(mesh, &face, scattered_point(&face, spots->len))},
                                    1);
            if (!side->has_middle && face_holds(&face, middle_of(side))) {
                g_array_append_vals(spots, (Spot[]){spot_on(mesh, &face, middle_of(side))}, 1);
                side->has_middle = true;
            }
        }
    for (int entry = NO_REGION; entry < shapes->n_entries; entry++)
        if (all[entry - NO_REGION].area > 0)
            rank_spots(entry_shape(shapes, entry), &all[entry - NO_REGION]);
}
