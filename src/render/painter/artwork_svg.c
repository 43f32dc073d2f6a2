/* Artwork in an SVG. Each shaded face has a gradient of its own, which borrows the stops of the colour map.
 */
#include "render/painter/artwork.h"

#include "render/basics/colour_map.h"
#include "render/canvas/svg_page.h"

/* The colour map is written once for each step of the light that occurs. */
enum { LIGHT_STEPS = 128, BRIGHTEST = 2 * LIGHT_STEPS };

/* libxml2, and so librsvg and Inkscape, refuse an attribute of ten million characters. */
enum { MOST_POINTS_IN_A_PATH = 100000 };

typedef struct {
    const Artwork *artwork;
    GString *svg;
    guint id; /* keeps the ids of two surfaces apart */
    int decimals;
} SvgWriter;

static void append_path(const SvgWriter *writer, const char *attributes, Shapes shapes)
{
    GString *svg = writer->svg;
    Polygon shape;
    while (shapes.n_points > 0) {
        g_string_append_printf(svg, "<path%s d=\"", attributes);
        for (int n = 0; n < MOST_POINTS_IN_A_PATH && shapes_next(&shapes, &shape); n += shape.n_corners) {
            for (int k = 0; k < shape.n_corners; k++) {
                g_string_append_c(svg, k == 0 ? 'M' : ' ');
                svg_append_number(svg, shape.corners[k].x, writer->decimals);
                g_string_append_c(svg, ' ');
                svg_append_number(svg, shape.corners[k].y, writer->decimals);
            }
            g_string_append(svg, shape.n_corners > 2 ? "z" : "");
        }
        g_string_append(svg, "\"/>\n");
    }
}

static void append_colour_map(const SvgWriter *writer, int light)
{
    g_string_append_printf(writer->svg, "<linearGradient id=\"m%u-%d\" gradientUnits=\"userSpaceOnUse\">",
                           writer->id, light);
    for (int i = 0; i < COLOUR_MAP_STOPS; i++) {
        const double level = i / (COLOUR_MAP_STOPS - 1.0);
        const Colour colour = colour_map_at(writer->artwork->surface->colour_map, level);
        g_string_append(writer->svg, "<stop");
        svg_append_length(writer->svg, "offset", level);
        svg_append_colour(writer->svg, "stop-color", colour_lit(colour, (double)light / LIGHT_STEPS));
        g_string_append(writer->svg, "/>");
    }
    g_string_append(writer->svg, "</linearGradient>\n");
}

static void append_gradients(const SvgWriter *writer)
{
    bool has_map[BRIGHTEST + 1] = {false};
    for (guint i = 0; i < writer->artwork->shadings->len; i++) {
        const Shading *shading = &g_array_index(writer->artwork->shadings, Shading, i);
        const int light = MIN((int)lround(shading->light * LIGHT_STEPS), BRIGHTEST);
        if (!has_map[light])
            append_colour_map(writer, light);
        has_map[light] = true;

        const Point corner = shading_shapes(writer->artwork, shading).points[0];
        const Point from = linear_foot(shading->level, 0, corner),
                    to = linear_foot(shading->level, 1, corner);
        g_string_append_printf(writer->svg, "<linearGradient id=\"g%u-%u\" xlink:href=\"#m%u-%d\"",
                               writer->id, i, writer->id, light);
        svg_append_length(writer->svg, "x1", from.x);
        svg_append_length(writer->svg, "y1", from.y);
        svg_append_length(writer->svg, "x2", to.x);
        svg_append_length(writer->svg, "y2", to.y);
        g_string_append(writer->svg, "/>\n");
    }
}

static void append_shadings(const SvgWriter *writer)
{
    for (guint i = 0; i < writer->artwork->shadings->len; i++) {
        g_autofree char *paint =
            g_strdup_printf(" fill=\"url(#g%u-%u)\" stroke=\"url(#g%u-%u)\"", writer->id, i, writer->id, i);
        append_path(writer, paint,
                    shading_shapes(writer->artwork, &g_array_index(writer->artwork->shadings, Shading, i)));
    }
}

static void append_batches(const SvgWriter *writer, bool fills)
{
    for (guint i = 0; i < writer->artwork->batches->len; i++) {
        const Batch *batch = writer->artwork->batches->pdata[i];
        if ((batch->ink.layer == LAYER_FILL) != fills)
            continue;
        g_autoptr(GString) paint = g_string_new(NULL);
        svg_append_colour(paint, "stroke", batch->ink.colour);
        if (fills) {
            svg_append_colour(paint, "fill", batch->ink.colour);
        } else {
            svg_append_length(paint, "stroke-opacity", batch->ink.opacity);
            svg_append_length(paint, "stroke-width", batch->ink.width * writer->artwork->surface->line_width);
        }
        append_path(writer, paint->str, batch_shapes(batch));
    }
}

/* The fills are written once. They are drawn twice: stroked, as the underlay, and then as they are. */
void artwork_draw_on_svg(const Artwork *artwork, cairo_t *cr)
{
    const double line_width = artwork->surface->line_width;
    g_autoptr(GString) svg = g_string_new("\n<defs>\n");
    const SvgWriter writer = {artwork, svg, svg_page_count(cr), line_width > 0.3 ? 2 : 3};
    append_gradients(&writer);
    g_string_append_printf(svg, "</defs>\n<use xlink:href=\"#fills%u\" stroke-linejoin=\"round\"", writer.id);
    svg_append_length(svg, "stroke-width", UNDERLAY_WIDTH * line_width);
    g_string_append_printf(svg, "/>\n<g stroke-width=\"0\"><g id=\"fills%u\">\n", writer.id);
    append_shadings(&writer);
    append_batches(&writer, true);
    g_string_append(svg, "</g></g>\n<g fill=\"none\">\n");
    append_batches(&writer, false);
    g_string_append(svg, "</g>\n");
    svg_page_add(cr, artwork->surface->clip, svg->str);
}
