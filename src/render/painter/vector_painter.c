/* shaders/surface.frag, done with shapes. Every line in it is a level line of a function that is linear on
 * the triangle, so each becomes a segment, cut to what can be seen of that triangle. */
#include "render/painter/vector_painter.h"

#include "render/basics/colour_map.h"
#include "render/canvas/svg_page.h"
#include "render/painter/artwork.h"
#include "render/painter/visibility.h"

/* A triangle that is far outside the range shown may be crossed by countless contours. */
enum { MOST_LINES_ON_A_FACE = 4096 };

typedef struct {
    const Surface *surface;
    Artwork *artwork;
    GArray *chords; /* of Range; scratch */
    VisibleFace face;
    Part part;
    bool shows_value;
    Linear level;
    double light;
} Brush;

static const Colour black = {0, 0, 0}, white = {1, 1, 1};

static Colour colour_at(const Brush *brush, Point point)
{
    return brush->shows_value ? colour_map_at(brush->surface->colour_map, linear_at(brush->level, point))
                              : brush->surface->palette.parts[brush->part];
}

static Range visible_range(const Brush *brush, Linear f)
{
    Range range = {INFINITY, -INFINITY};
    for (int i = 0; i < brush->face.n_pieces; i++) {
        const Range own = polygon_range(&brush->face.pieces[i], f);
        range = (Range){MIN(range.low, own.low), MAX(range.high, own.high)};
    }
    return range;
}

static void add_fill(const Brush *brush)
{
    const VisibleFace *face = &brush->face;
    const Range levels = visible_range(brush, brush->level);
    const double one_shade = 1.0 / 400;
    if (brush->shows_value && fmin(levels.high, 1) - fmax(levels.low, 0) > one_shade) {
        artwork_add_shading(brush->artwork, (Shading){brush->level, levels, brush->light}, face->pieces,
                            face->n_pieces);
        return;
    }
    const Ink ink = {LAYER_FILL, colour_lit(colour_at(brush, face->pieces[0].corners[0]), brush->light), 1};
    for (int i = 0; i < face->n_pieces; i++)
        artwork_add(brush->artwork, ink, face->pieces[i].corners, face->pieces[i].n_corners);
}

/* Contours are dark on light colours and light on dark ones. */
static Ink contrasting(Colour under, Ink wanted)
{
    const bool is_bright = 0.3 * under.red + 0.6 * under.green + 0.1 * under.blue > 0.2;
    wanted.colour = is_bright ? black : white;
    wanted.opacity *= is_bright ? 0.75 : 0.6;
    return wanted;
}

static int by_start(const void *first, const void *second)
{
    const Range *a = first, *b = second;
    return (a->low > b->low) - (a->low < b->low);
}

/* The line f = 0. */
static void add_line(const Brush *brush, Linear f, Ink wanted)
{
    const Linear across = linear_mapped(f, 1 / linear_steepness(f), 0);
    const Linear along = {-across.slope_y, across.slope_x, 0};
    GArray *chords = g_array_set_size(brush->chords, 0);
    for (int i = 0; i < brush->face.n_pieces; i++) {
        const Range chord = polygon_chord(&brush->face.pieces[i], across, along);
        if (chord.low < chord.high)
            g_array_append_val(chords, chord);
    }
    g_array_sort(chords, by_start);

    const Point origin = linear_foot(across, 0, (Point){0, 0});
    const double no_length = 0.05 * brush->surface->line_width;
    for (guint i = 0; i < chords->len;) {
        Range run = g_array_index(chords, Range, i++);
        for (; i < chords->len && g_array_index(chords, Range, i).low < run.high + no_length; i++)
            run.high = fmax(run.high, g_array_index(chords, Range, i).high);
        const Point ends[2] = {linear_foot(along, run.low, origin), linear_foot(along, run.high, origin)};
        const Point middle = linear_foot(along, (run.low + run.high) / 2, origin);
        Ink ink = wanted.layer == LAYER_CONTOUR ? contrasting(colour_at(brush, middle), wanted) : wanted;
        ink.colour = colour_lit(ink.colour, brush->light);
        if (run.high - run.low > no_length)
            artwork_add(brush->artwork, ink, ends, 2);
    }
}

/* The lines on which f is a whole number. */
static void add_whole_lines(const Brush *brush, Linear f, Ink wanted)
{
    const Range range = visible_range(brush, f);
    const double first = ceil(range.low), count = floor(range.high) - first + 1;
    for (int i = 0; count <= MOST_LINES_ON_A_FACE && i < count; i++)
        add_line(brush, linear_mapped(f, 1, -first - i), wanted);
}

static double smoothstep(double low, double high, double value)
{
    const double t = fmin(fmax((value - low) / (high - low), 0), 1);
    return t * t * (3 - 2 * t);
}

/* Its least height, in line widths. `edges` are set to the distances from its edges. */
static double face_height(const Brush *brush, Linear edges[3])
{
    const SceneVertex *vertices = brush->face.triangle->vertices;
    double steepest = 1e-6;
    for (int k = 0; k < 3; k++) {
        const double distances[3] = {vertices[0].edge_distance[k], vertices[1].edge_distance[k],
                                     vertices[2].edge_distance[k]};
        edges[k] = linear_through(brush->face.corners, distances);
        steepest = fmax(steepest, linear_steepness(edges[k]));
    }
    return SCENE_FAR_FROM_EDGE / steepest / brush->surface->line_width;
}

static void add_hatching(const Brush *brush)
{
    const double slope = sqrt(0.5) / (HATCH_SPACING * brush->surface->line_width);
    Linear edges[3];
    const double strength =
        brush->part == PART_DG ? 0.35 + 0.65 * smoothstep(15, 60, face_height(brush, edges)) : 1;
    const Ink ink = {LAYER_HATCH, black, 0.17 * strength, HATCH_WIDTH};
    if (brush->part == PART_SOFTENED || (brush->part == PART_DG && !brush->surface->scene->has_values))
        add_whole_lines(brush, (Linear){slope, slope, 0}, ink);
    if (brush->part == PART_SOFTENED)
        add_whole_lines(brush, (Linear){slope, -slope, 0}, ink);
}

static void add_contours(const Brush *brush)
{
    const Range range = brush->surface->range;
    const double step = brush->surface->contour_step;
    if (!brush->shows_value || step <= 0)
        return;
    const Linear count =
        linear_mapped(brush->level, (range.high - range.low) / step, remainder(range.low / step, 1));
    if (linear_steepness(count) * brush->surface->line_width > 1e-5)
        add_whole_lines(brush, count, (Ink){LAYER_CONTOUR, black, 0.8, CONTOUR_WIDTH});
}

/* A triangle draws the half of an edge's line that lies on it. */
static void add_half_line(const Brush *brush, Linear edge, Ink ink)
{
    ink.width /= 2;
    const double inset = ink.width / 2 * brush->surface->line_width * linear_steepness(edge);
    if (inset > 0 && ink.opacity > 0)
        add_line(brush, linear_mapped(edge, 1, -inset), ink);
}

/* Lines fade out on triangles too small to hold them. */
static void add_edges(const Brush *brush)
{
    const Surface *surface = brush->surface;
    Linear edges[3];
    const double height = face_height(brush, edges);
    const double room = smoothstep(2, 14, height);

    Ink ink = {LAYER_EDGE, black, 0.4 * room, MESH_LINE_WIDTH};
    if (brush->shows_value)
        ink.opacity = 0.42 * room * surface->show_mesh_lines;
    else if (brush->part < PART_FLAT)
        ink = (Ink){LAYER_EDGE, surface->palette.mesh_line, 0.75 * room, MESH_LINE_WIDTH};
    const Ink flat_ink = {
        LAYER_FLAT_EDGE, surface->palette.parts[PART_FLAT], smoothstep(1.5, 8, height),
        fmin(surface->scene->has_values ? FLAT_LINE_WIDTH_ON_VALUES : FLAT_LINE_WIDTH, 0.4 + 0.035 * height)};
    for (int k = 0; k < 3; k++) {
        const bool is_flat = scene_edge_is_flat_element(brush->face.triangle, k);
        add_half_line(brush, edges[k], is_flat ? flat_ink : ink);
    }
}

/* One light, above and left of the viewer, on whichever side faces them. */
static double light_on(const Surface *surface, bool shows_value, Linear depth)
{
    if (surface->projection.stage.kind == STAGE_PLAN)
        return 1;
    const Vec3 normal = vec3_unit(vec3(-depth.slope_x, -depth.slope_y, 1));
    const double light = fmax(vec3_dot(normal, vec3(-0.36, -0.66, 0.66)), 0);
    return !shows_value ? 0.86 + 0.18 * light : 0.7 + 0.36 * light;
}

static void add_face(Brush *brush, const SurfaceMap *map)
{
    const SceneVertex *vertices = brush->face.triangle->vertices;
    const double levels[3] = {surface_level(map, &vertices[0]), surface_level(map, &vertices[1]),
                              surface_level(map, &vertices[2])};
    brush->part = scene_part(brush->face.triangle);
    brush->shows_value = brush->surface->scene->has_values && brush->part < PART_FLAT;
    brush->level = linear_through(brush->face.corners, levels);
    brush->light = light_on(brush->surface, brush->shows_value, brush->face.depth);
    add_fill(brush);
    add_hatching(brush);
    add_contours(brush);
    add_edges(brush);
}

/* A little larger than the clip, so that no line is cut short inside it. */
static Rect window_of(cairo_t *cr, const Surface *surface)
{
    const double margin = 2 * surface->line_width;
    double left = 0, top = 0, right = 0, bottom = 0;
    cairo_clip_extents(cr, &left, &top, &right, &bottom);
    return rect_inset((Rect){left, top, right - left, bottom - top}, -margin, -margin, -margin, -margin);
}

static void draw_artwork(const Artwork *artwork, cairo_t *cr)
{
    cairo_new_path(cr);
    cairo_set_dash(cr, NULL, 0, 0);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_BUTT);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    if (svg_page_is_target(cr))
        artwork_draw_on_svg(artwork, cr);
    else if (cairo_surface_get_type(cairo_get_target(cr)) == CAIRO_SURFACE_TYPE_PDF)
        artwork_draw_on_pdf(artwork, cr);
    else
        artwork_draw_on_bitmap(artwork, cr);
}

void vector_paint(cairo_t *cr, const Surface *surface, GCancellable *cancellable)
{
    cairo_save(cr);
    cairo_rectangle(cr, surface->clip.x, surface->clip.y, surface->clip.width, surface->clip.height);
    cairo_clip(cr);
    const SurfaceMap map = surface_map(surface);
    g_autoptr(Visibility) visibility = visibility_new(surface, window_of(cr, surface));
    g_autoptr(Artwork) artwork = artwork_new(surface);
    g_autoptr(GArray) chords = g_array_new(FALSE, FALSE, sizeof(Range));
    Brush brush = {surface, artwork, chords};
    while (!g_cancellable_is_cancelled(cancellable) && visibility_next(visibility, &brush.face))
        add_face(&brush, &map);
    artwork_finish(artwork);
    if (!g_cancellable_is_cancelled(cancellable))
        draw_artwork(artwork, cr);
    cairo_restore(cr);
}
