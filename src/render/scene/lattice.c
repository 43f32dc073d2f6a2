/* Each triangle takes the points of a square lattice that it covers, seen along the axis that it faces most.
 */
#include "render/scene/lattice.h"

#include "render/scene/sight.h"

/* A triangle seen edge-on under a large zoom covers countless points. */
enum { MOST_CANDIDATES = 12000, MOST_STEPS_ACROSS_A_PIECE = 16, MOST_PIECES = 100000 };

typedef struct {
    Site site;
    Vec3 on_page;
    double shift; /* from its lattice point */
} Candidate;

typedef struct {
    const Surface *surface;
    double step;  /* on the stage */
    Vec3 phase;   /* lattice points lie at (whole number + phase) · step */
    double reach; /* how far a point in a gap may be moved into a cell */
    GArray *candidates;
    int n_pieces;
} Lattice;

static void add_candidate(Lattice *lattice, int cell, Vec3 on_stage, Vec3 normal, double shift)
{
    const Projection *projection = &lattice->surface->projection;
    const Stage *stage = &projection->stage;
    const bool is_height = stage->kind == STAGE_SURFACE;
    const Vec3 on_page = project(projection, on_stage);
    const Vec3 offset =
        vec3_scale(vec3(on_stage.x, on_stage.y, is_height ? 0 : on_stage.z), box_extent(stage->box));
    const Site site = {cell,
                       vec3_add(box_centre(stage->box), offset),
                       {on_page.x, on_page.y},
                       is_height ? vec3(-normal.x / normal.z, -normal.y / normal.z, 0) : vec3(0, 0, 0)};
    if (rect_contains(lattice->surface->clip, site.place))
        g_array_append_vals(lattice->candidates, &(Candidate){site, on_page, shift}, 1);
}

/* The lattice point (u, v), or the triangle's point next to it. */
static void try_point(Lattice *lattice, int cell, const Vec3 p[3], Vec3 normal, int axis, Point at)
{
    const int u = (axis + 1) % 3, v = (axis + 2) % 3;
    Vec3 point = vec3(0, 0, 0);
    double sum = 0;
    for (int k = 0; k < 3; k++) {
        const Vec3 a = p[(k + 1) % 3], b = p[(k + 2) % 3];
        const double share =
            ((b.axis[u] - a.axis[u]) * (at.y - a.axis[v]) - (b.axis[v] - a.axis[v]) * (at.x - a.axis[u])) /
            normal.axis[axis];
        point = vec3_add(point, vec3_scale(p[k], fmax(share, 0)));
        sum += fmax(share, 0);
    }
    point = vec3_scale(point, 1 / sum);
    const double shift = hypot(point.axis[u] - at.x, point.axis[v] - at.y);
    if (shift <= lattice->reach)
        add_candidate(lattice, cell, point, normal, shift);
}

static bool is_off_the_page(const Surface *surface, const Vec3 p[3])
{
    const Vec3 a = project(&surface->projection, p[0]), b = project(&surface->projection, p[1]),
               c = project(&surface->projection, p[2]);
    const Vec3 low = vec3_min(a, vec3_min(b, c)), high = vec3_max(a, vec3_max(b, c));
    const Rect common =
        rect_intersection(surface->clip, (Rect){low.x, low.y, high.x - low.x, high.y - low.y});
    return !(common.width >= 0 && common.height >= 0);
}

static void cover(Lattice *lattice, int cell, const Vec3 p[3]);

/* Halves it across its longest extent along `axis`. */
static void cover_halves(Lattice *lattice, int cell, const Vec3 p[3], int axis)
{
    int longest = 0;
    for (int k = 1; k < 3; k++)
        if (fabs(p[(k + 1) % 3].axis[axis] - p[k].axis[axis]) >
            fabs(p[(longest + 1) % 3].axis[axis] - p[longest].axis[axis]))
            longest = k;
    const Vec3 a = p[longest], b = p[(longest + 1) % 3], c = p[(longest + 2) % 3],
               middle = vec3_lerp(a, b, 0.5);
    lattice->n_pieces++;
    cover(lattice, cell, (const Vec3[]){a, middle, c});
    cover(lattice, cell, (const Vec3[]){middle, b, c});
}

static void cover(Lattice *lattice, int cell, const Vec3 p[3])
{
    const Vec3 normal = vec3_cross(vec3_sub(p[1], p[0]), vec3_sub(p[2], p[0]));
    const int axis = lattice->surface->projection.stage.kind == STAGE_SOLID ? main_axis(normal) : 2;
    const Vec3 low = vec3_min(p[0], vec3_min(p[1], p[2])), high = vec3_max(p[0], vec3_max(p[1], p[2]));
    double first[2], count[2];
    for (int i = 0; i < 2; i++) {
        const int along = (axis + 1 + i) % 3;
        const double reach = MIN(lattice->reach, 2 * (high.axis[along] - low.axis[along]));
        const double phase = lattice->phase.axis[along];
        first[i] = ceil((low.axis[along] - reach) / lattice->step - phase) + phase;
        count[i] = floor((high.axis[along] + reach) / lattice->step - first[i]) + 1;
        if (!(count[i] > 0))
            return;
    }
    if (normal.axis[axis] == 0 || lattice->candidates->len > MOST_CANDIDATES ||
        lattice->n_pieces > MOST_PIECES || is_off_the_page(lattice->surface, p))
        return;
    if (fmax(count[0], count[1]) > MOST_STEPS_ACROSS_A_PIECE) {
        cover_halves(lattice, cell, p, (axis + 1 + (count[1] > count[0])) % 3);
        return;
    }
    for (int i = 0; i < count[0]; i++)
        for (int j = 0; j < count[1]; j++)
            try_point(lattice, cell, p, normal, axis,
                      (Point){(first[0] + i) * lattice->step, (first[1] + j) * lattice->step});
}

static int least_shifted_first(const void *first, const void *second)
{
    const Candidate *a = first, *b = second;
    return (a->shift > b->shift) - (a->shift < b->shift);
}

static bool is_near_one_of(const GArray *sites, Point place, double least)
{
    for (guint i = 0; i < sites->len; i++) {
        const Point other = g_array_index(sites, Site, i).place;
        if (fabs(other.x - place.x) < least && point_distance(other, place) < least)
            return true;
    }
    return false;
}

GArray *lattice_sites(const Surface *surface, double spacing)
{
    const Scene *scene = surface->scene;
    const StageKind kind = surface->projection.stage.kind;
    const double step = spacing / surface->projection.scale;
    g_autoptr(GArray) candidates = g_array_new(FALSE, FALSE, sizeof(Candidate));
    Lattice lattice = {surface, step, .reach = (scene->has_gaps ? 0.3 : 1e-4) * step,
                       .candidates = candidates};
    /* Centred in the box, so that even a thin strip gets a row. */
    const Vec3 half = stage_half_size(&surface->projection.stage);
    for (int axis = 0; axis < 3; axis++)
        lattice.phase.axis[axis] = fmod(fmax(floor(2 * half.axis[axis] / step), 1) + 1, 2) / 2;

    const SurfaceMap map = surface_map(surface);
    for (int t = 0; t < scene->n_triangles; t++) {
        if (scene_part(&scene->triangles[t]) >= PART_FLAT)
            continue;
        Vec3 corners[3];
        for (int k = 0; k < 3; k++)
            corners[k] = surface_stage_point(surface, &map, &scene->triangles[t].vertices[k]);
        cover(&lattice, scene->elements[t], corners);
    }
    g_array_sort(candidates, least_shifted_first);
    g_autofree Vec3 *on_page = g_new(Vec3, candidates->len + 1);
    for (guint i = 0; i < candidates->len; i++)
        on_page[i] = g_array_index(candidates, Candidate, i).on_page;
    g_autofree bool *is_seen = sight_test(surface, on_page, candidates->len);

    /* Foreshortening crowds them, and so do the steps of a cut. */
    const double least = (kind == STAGE_SURFACE ? 0.42 : 0.6) * spacing;
    GArray *sites = g_array_new(FALSE, FALSE, sizeof(Site));
    for (guint i = 0; i < candidates->len; i++) {
        const Site site = g_array_index(candidates, Candidate, i).site;
        if (is_seen[i] && !is_near_one_of(sites, site.place, least))
            g_array_append_val(sites, site);
    }
    return sites;
}
