/* Artwork on a bitmap and in a PDF. */
#include "render/painter/artwork.h"

#include "render/basics/colour_map.h"

static void trace(cairo_t *cr, Shapes shapes)
{
    Polygon shape;
    while (shapes_next(&shapes, &shape)) {
        cairo_new_sub_path(cr);
        for (int k = 0; k < shape.n_corners; k++)
            cairo_line_to(cr, shape.corners[k].x, shape.corners[k].y);
        if (shape.n_corners > 2)
            cairo_close_path(cr);
    }
}

typedef enum { FILLS, OUTLINES_OF_FILLS, LINES } Pass;

static void draw_batches(const Artwork *artwork, cairo_t *cr, Pass pass)
{
    for (guint i = 0; i < artwork->batches->len; i++) {
        const Batch *batch = artwork->batches->pdata[i];
        const Ink ink = batch->ink;
        if ((ink.layer != LAYER_FILL) != (pass == LINES))
            continue;
        trace(cr, batch_shapes(batch));
        cairo_set_source_rgba(cr, ink.colour.red, ink.colour.green, ink.colour.blue, ink.opacity);
        cairo_set_line_width(cr, (pass == LINES ? ink.width : UNDERLAY_WIDTH) * artwork->surface->line_width);
        (pass == FILLS ? cairo_fill : cairo_stroke)(cr);
    }
}

static Colour shade_at(const Artwork *artwork, const Shading *shading, double level)
{
    return colour_lit(colour_map_at(artwork->surface->colour_map, level), shading->light);
}

/* The next level at which the colour map bends. */
static double next_bend(double level)
{
    const double n = COLOUR_MAP_STOPS - 1;
    return level >= 1 ? INFINITY : fmax(floor(level * n) + 1, 0) / n;
}

static void fill_with_gradient(const Artwork *artwork, cairo_t *cr, const Shading *shading)
{
    const Shapes shapes = shading_shapes(artwork, shading);
    const Range levels = shading->levels;
    const Point from = linear_foot(shading->level, levels.low, shapes.points[0]);
    const Point to = linear_foot(shading->level, levels.high, shapes.points[0]);
    cairo_pattern_t *gradient = cairo_pattern_create_linear(from.x, from.y, to.x, to.y);
    double level = levels.low;
    while (true) {
        const Colour colour = shade_at(artwork, shading, level);
        cairo_pattern_add_color_stop_rgb(gradient, (level - levels.low) / (levels.high - levels.low),
                                         colour.red, colour.green, colour.blue);
        if (level >= levels.high)
            break;
        level = fmin(next_bend(level), levels.high);
    }
    trace(cr, shapes);
    cairo_set_source(cr, gradient);
    cairo_fill(cr);
    cairo_pattern_destroy(gradient);
}

/* The fills are added, not laid over one another, so the parts of a pixel sum to the whole. */
void artwork_draw_on_bitmap(const Artwork *artwork, cairo_t *cr)
{
    cairo_push_group(cr);
    cairo_set_operator(cr, CAIRO_OPERATOR_ADD);
    for (guint i = 0; i < artwork->shadings->len; i++)
        fill_with_gradient(artwork, cr, &g_array_index(artwork->shadings, Shading, i));
    draw_batches(artwork, cr, FILLS);
    cairo_pop_group_to_source(cr);
    cairo_paint(cr);
    draw_batches(artwork, cr, LINES);
}

/* As a fan of quadrilaterals, on which bilinear colour is linear colour. The last may be a triangle. */
static void add_patches(const Artwork *artwork, cairo_pattern_t *mesh, const Shading *shading,
                        const Polygon *band)
{
    for (int first = 1; first + 1 < band->n_corners; first += 2) {
        cairo_mesh_pattern_begin_patch(mesh);
        for (int k = 0; k < 4; k++) {
            const Point corner = band->corners[k == 0 ? 0 : (first + k - 1) % band->n_corners];
            const Colour colour = shade_at(artwork, shading, linear_at(shading->level, corner));
            cairo_mesh_pattern_line_to(mesh, corner.x, corner.y);
            cairo_mesh_pattern_set_corner_color_rgb(mesh, k, colour.red, colour.green, colour.blue);
        }
        cairo_mesh_pattern_end_patch(mesh);
    }
}

/* A patch blends its corners' colours, so a shape is cut where the colour map bends, unless barely. */
static void add_to_mesh(const Artwork *artwork, cairo_pattern_t *mesh, const Shading *shading)
{
    const double barely = 0.006;
    Shapes shapes = shading_shapes(artwork, shading);
    Polygon rest;
    while (shapes_next(&shapes, &rest)) {
        const Range levels = polygon_range(&rest, shading->level);
        double bend = next_bend(levels.low + barely);
        while (bend < levels.high - barely) {
            Polygon band = rest;
            polygon_cut(&band, linear_mapped(shading->level, -1, bend));
            add_patches(artwork, mesh, shading, &band);
            polygon_cut(&rest, linear_mapped(shading->level, 1, -bend));
            bend = next_bend(bend);
        }
        add_patches(artwork, mesh, shading, &rest);
    }
}

/* One mesh shading is far smaller than a gradient for each triangle, and has no hairlines inside. */
void artwork_draw_on_pdf(const Artwork *artwork, cairo_t *cr)
{
    draw_batches(artwork, cr, OUTLINES_OF_FILLS);
    if (artwork->shadings->len > 0) {
        cairo_pattern_t *mesh = cairo_pattern_create_mesh();
        for (guint i = 0; i < artwork->shadings->len; i++)
            add_to_mesh(artwork, mesh, &g_array_index(artwork->shadings, Shading, i));
        cairo_set_source(cr, mesh);
        cairo_paint(cr);
        cairo_pattern_destroy(mesh);
    }
    draw_batches(artwork, cr, FILLS);
    draw_batches(artwork, cr, LINES);
}
