#include "render/painter/visibility.h"

#include <stdlib.h>

enum { MOST_BINS_A_SIDE = 1024 };

typedef struct {
    Point corners[3];
    Linear depth;
    Point low, high; /* its box, inside the window */
    double nearest, farthest;
    int triangle;
    int last_met; /* the face that it was last tried against */
    bool is_hidden;
} Face;

/* A grid over the window. Each bin lists the faces whose boxes meet it, nearest first. */
typedef struct {
    int columns, rows;
    double side;
    gsize *first; /* [columns · rows + 1] */
    int *faces;
} Bins;

struct Visibility {
    const Scene *scene;
    Rect window;
    double same_depth; /* depths closer than this differ only by the round-off of floats */
    double no_area;
    Face *faces; /* [n_faces] nearest first */
    int n_faces, next;
    Bins bins;
    GArray *pieces; /* of Polygon */
};

typedef struct {
    int left, top, right, bottom;
} BinSpan;

/* False if the triangle is seen edge-on or lies outside the window. */
static bool make_face(const Visibility *visibility, const Surface *surface, const SurfaceMap *map,
                      int triangle, Face *face)
{
    Vec3 low = vec3(INFINITY, INFINITY, INFINITY), high = vec3_scale(low, -1);
    double depths[3];
    for (int k = 0; k < 3; k++) {
        const Vec3 corner = surface_project(surface, map, &surface->scene->triangles[triangle].vertices[k]);
        face->corners[k] = (Point){corner.x, corner.y};
        depths[k] = corner.z;
        low = vec3_min(low, corner);
        high = vec3_max(high, corner);
    }
    const Rect box =
        rect_intersection((Rect){low.x, low.y, high.x - low.x, high.y - low.y}, visibility->window);
    const double turn = fabs(turn_of(face->corners[0], face->corners[1], face->corners[2]));
    if (!(turn > 2 * visibility->no_area && isfinite(turn) && box.width > 0 && box.height > 0))
        return false;
    face->depth = linear_through(face->corners, depths);
    face->low = (Point){box.x, box.y};
    face->high = (Point){box.x + box.width, box.y + box.height};
    face->nearest = high.z;
    face->farthest = low.z;
    face->triangle = triangle;
    face->last_met = NONE;
    face->is_hidden = false;
    return true;
}

static int nearest_first(const void *first, const void *second)
{
    const Face *a = first, *b = second;
    return a->nearest != b->nearest ? (a->nearest < b->nearest) - (a->nearest > b->nearest)
                                    : a->triangle - b->triangle;
}

static BinSpan span_of(const Visibility *visibility, const Face *face)
{
    const Bins *bins = &visibility->bins;
    const Rect window = visibility->window;
    return (BinSpan){(int)((face->low.x - window.x) / bins->side),
                     (int)((face->low.y - window.y) / bins->side),
                     MIN((int)((face->high.x - window.x) / bins->side), bins->columns - 1),
                     MIN((int)((face->high.y - window.y) / bins->side), bins->rows - 1)};
}

static void fill_bins(Visibility *visibility)
{
    Bins *bins = &visibility->bins;
    const Rect window = visibility->window;
    double box_areas = 0;
    for (const Face *face = visibility->faces; face < visibility->faces + visibility->n_faces; face++)
        box_areas += (face->high.x - face->low.x) * (face->high.y - face->low.y);
    bins->side = fmax(sqrt(box_areas / MAX(visibility->n_faces, 1)),
                      fmax(window.width, window.height) / MOST_BINS_A_SIDE);
    bins->columns = (int)(window.width / bins->side) + 1;
    bins->rows = (int)(window.height / bins->side) + 1;
    const int n_bins = bins->columns * bins->rows;
    bins->first = g_new0(gsize, n_bins + 1);

    /* The first pass counts; the second fills each bin from its end. */
    for (int pass = 0; pass < 2; pass++) {
        for (int f = visibility->n_faces - 1; f >= 0; f--) {
            const BinSpan span = span_of(visibility, &visibility->faces[f]);
            for (int row = span.top; row <= span.bottom; row++)
                for (int bin = row * bins->columns + span.left; bin <= row * bins->columns + span.right;
                     bin++)
                    if (pass == 0)
                        bins->first[bin]++;
                    else
                        bins->faces[--bins->first[bin]] = f;
        }
        for (int bin = 0; pass == 0 && bin < n_bins; bin++)
            bins->first[bin + 1] += bins->first[bin];
        if (pass == 0)
            bins->faces = g_new0(int, bins->first[n_bins] + 1);
    }
}

Visibility *visibility_new(const Surface *surface, Rect window)
{
    const SurfaceMap map = surface_map(surface);
    Visibility *visibility = g_new0(Visibility, 1);
    *visibility = (Visibility){
        .scene = surface->scene,
        .window = window,
        .same_depth = 2e-6 * surface->projection.scale,
        .no_area = 1e-4 * surface->line_width * surface->line_width,
        .faces = g_new0(Face, surface->scene->n_triangles + 1),
        .pieces = g_array_new(FALSE, FALSE, sizeof(Polygon)),
    };
    for (int t = 0; t < surface->scene->n_triangles; t++)
        visibility->n_faces +=
            make_face(visibility, surface, &map, t, &visibility->faces[visibility->n_faces]);
    qsort(visibility->faces, visibility->n_faces, sizeof(Face), nearest_first);
    fill_bins(visibility);
    return visibility;
}

void visibility_free(Visibility *visibility)
{
    g_free(visibility->faces);
    g_free(visibility->bins.first);
    g_free(visibility->bins.faces);
    g_array_unref(visibility->pieces);
    g_free(visibility);
}

static Polygon outline_of(const Face *face)
{
    const Point *corners = face->corners;
    const bool is_positive = turn_of(corners[0], corners[1], corners[2]) > 0;
    return (Polygon){3, {corners[0], corners[is_positive ? 1 : 2], corners[is_positive ? 2 : 1]}};
}

/* A cover hides a face where these are all positive: inside its three edges, and where it is nearer. At one
 * depth the scene's earlier triangle wins, as in OpenGL. */
typedef struct {
    Linear sides[4];
} Shadow;

static Shadow shadow_of(const Visibility *visibility, const Face *cover, const Face *face)
{
    const Polygon outline = outline_of(cover);
    const double bias = cover->triangle < face->triangle ? visibility->same_depth : -visibility->same_depth;
    return (Shadow){{
        linear_inside_edge(outline.corners[0], outline.corners[1]),
        linear_inside_edge(outline.corners[1], outline.corners[2]),
        linear_inside_edge(outline.corners[2], outline.corners[0]),
        {cover->depth.slope_x - face->depth.slope_x, cover->depth.slope_y - face->depth.slope_y,
         cover->depth.offset - face->depth.offset + bias},
    }};
}

static bool falls_on(const Shadow *shadow, const Polygon *piece, double no_area)
{
    for (int k = 0; k < 4; k++)
        if (polygon_range(piece, shadow->sides[k]).high <= 0)
            return false;
    Polygon shaded = *piece;
    for (int k = 0; k < 4; k++)
        polygon_cut(&shaded, shadow->sides[k]);
    return polygon_area(&shaded) > no_area / 2;
}

static void cut_away(Visibility *visibility, const Shadow *shadow)
{
    GArray *pieces = visibility->pieces;
    for (guint i = pieces->len; i-- > 0;) {
        if (!falls_on(shadow, &g_array_index(pieces, Polygon, i), visibility->no_area))
            continue;
        Polygon rest = g_array_index(pieces, Polygon, i);
        g_array_remove_index_fast(pieces, i);
        for (int k = 0; k < 4; k++) {
            Polygon outside = rest;
            polygon_cut(&outside, linear_mapped(shadow->sides[k], -1, 0));
            if (polygon_area(&outside) > visibility->no_area)
                g_array_append_val(pieces, outside);
            polygon_cut(&rest, shadow->sides[k]);
        }
    }
}

/* A face that is wholly hidden need not be tried as a cover: what hides it also hides what is behind it. */
static void cut_away_bin(Visibility *visibility, int f, int bin)
{
    const Face *face = &visibility->faces[f];
    const Bins *bins = &visibility->bins;
    for (gsize i = bins->first[bin]; i < bins->first[bin + 1] && visibility->pieces->len > 0; i++) {
        Face *cover = &visibility->faces[bins->faces[i]];
        if (cover->nearest < face->farthest - visibility->same_depth)
            break;
        if (cover == face || cover->is_hidden || cover->last_met == f || cover->low.x >= face->high.x ||
            cover->high.x <= face->low.x || cover->low.y >= face->high.y || cover->high.y <= face->low.y)
            continue;
        cover->last_met = f;
        const Shadow shadow = shadow_of(visibility, cover, face);
        cut_away(visibility, &shadow);
    }
}

static void join_pieces(GArray *pieces, double slack)
{
    const guint most_worth_joining = 64;
    for (guint i = 0; pieces->len <= most_worth_joining && i < pieces->len; i++)
        for (guint j = i + 1; j < pieces->len; j++)
            if (polygon_absorb(&g_array_index(pieces, Polygon, i), &g_array_index(pieces, Polygon, j),
                               slack)) {
                g_array_remove_index_fast(pieces, j);
                j = i;
            }
}

static void find_pieces(Visibility *visibility, int f)
{
    const Rect window = visibility->window;
    Polygon whole = outline_of(&visibility->faces[f]);
    polygon_cut(&whole, (Linear){1, 0, -window.x});
    polygon_cut(&whole, (Linear){0, 1, -window.y});
    polygon_cut(&whole, (Linear){-1, 0, window.x + window.width});
    polygon_cut(&whole, (Linear){0, -1, window.y + window.height});
    g_array_set_size(visibility->pieces, 0);
    if (whole.n_corners > 0)
        g_array_append_val(visibility->pieces, whole);

    const BinSpan span = span_of(visibility, &visibility->faces[f]);
    for (int row = span.top; row <= span.bottom; row++)
        for (int column = span.left; column <= span.right; column++)
            cut_away_bin(visibility, f, row * visibility->bins.columns + column);
    join_pieces(visibility->pieces, visibility->no_area);
}

bool visibility_next(Visibility *visibility, VisibleFace *visible)
{
    while (visibility->next < visibility->n_faces) {
        Face *face = &visibility->faces[visibility->next];
        find_pieces(visibility, visibility->next++);
        face->is_hidden = visibility->pieces->len == 0;
        if (!face->is_hidden) {
            *visible = (VisibleFace){&visibility->scene->triangles[face->triangle],
                                     {face->corners[0], face->corners[1], face->corners[2]},
                                     face->depth,
                                     &g_array_index(visibility->pieces, Polygon, 0),
                                     (int)visibility->pieces->len};
            return true;
        }
    }
    return false;
}
