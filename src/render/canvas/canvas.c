#include "render/canvas/canvas.h"

#include "render/canvas/open_fonts.h"
#include "render/canvas/svg_page.h"

#include <pango/pangocairo.h>

static void drawable_clear(Drawable *drawable)
{
    drawable->clear(drawable);
}

DEFINE_SHARED(Drawable, drawable)

void drawable_draw(const Drawable *drawable, Canvas *canvas, Rect area)
{
    cairo_save(canvas->cr);
    canvas_clip(canvas, area);
    cairo_set_line_width(canvas->cr, canvas_line_width(canvas));
    cairo_set_line_join(canvas->cr, CAIRO_LINE_JOIN_ROUND);
    const Style style = canvas->style;
    drawable->draw(drawable, canvas, area);
    canvas->style = style;
    cairo_restore(canvas->cr);
}

Shown drawable_measure(const Drawable *drawable, Style style, Rect area)
{
    g_autoptr(cairo_surface_t) nowhere = cairo_image_surface_create(CAIRO_FORMAT_A8, 1, 1);
    g_autoptr(cairo_t) cr = cairo_create(nowhere);
    Canvas canvas = {cr, style, NULL, {1}};
    drawable_draw(drawable, &canvas, area);
    return canvas.shown;
}

void shown_clear(Shown *shown)
{
    scene_unref(shown->scene);
    *shown = (Shown){0};
}

Palette canvas_palette(const Canvas *canvas, ColourMap map)
{
    Palette palette = palette_new(canvas->style.is_dark, map);
    if (canvas->style.is_high_contrast) {
        palette.grid = colour_mix(palette.grid, palette.ink, 0.3);
        palette.faint_ink = palette.mesh_line = palette.ink;
    }
    return palette;
}

double canvas_line_width(const Canvas *canvas)
{
    const double font_size_with_unit_lines = 13;
    return canvas->style.font_size / font_size_with_unit_lines;
}

void canvas_set_colour(Canvas *canvas, Colour colour)
{
    cairo_set_source_rgb(canvas->cr, colour.red, colour.green, colour.blue);
}

void canvas_line(Canvas *canvas, Point from, Point to)
{
    cairo_move_to(canvas->cr, from.x, from.y);
    cairo_line_to(canvas->cr, to.x, to.y);
}

void canvas_clip(Canvas *canvas, Rect area)
{
    cairo_rectangle(canvas->cr, area.x, area.y, area.width, area.height);
    cairo_clip(canvas->cr);
}

Rect canvas_covered_corner(const Canvas *canvas, Rect area)
{
    const Point size = canvas->style.covered_corner;
    return (Rect){area.x + area.width - size.x, area.y, size.x, size.y};
}

/* The font's own subscripts are too small for print, and hardly lowered. */
static void set_markup(PangoLayout *layout, const char *markup, double size)
{
    g_autoptr(GString) text = g_string_new(markup);
    g_autofree char *lowered = g_strdup_printf("<span size='74%%' line_height='0.6' rise='%d'>",
                                               pango_units_from_double(-0.18 * size));
    g_string_replace(text, "<sub>", lowered, 0);
    g_string_replace(text, "</sub>", "</span>", 0);
    pango_layout_set_markup(layout, text->str, -1);
}

/* Unhinted, so that text takes the same room at every resolution. */
static PangoLayout *lay_out_anew(const Canvas *canvas, const char *markup, TextStyle style)
{
    PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(context, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(context, FALSE);

    g_autoptr(PangoFontDescription) font = pango_font_description_from_string("Inter, Sans");
    const double size = canvas->style.font_size * (style.size > 0 ? style.size : 1);
    pango_font_description_set_absolute_size(font, size * PANGO_SCALE);
    PangoLayout *layout = pango_layout_new(context);
    g_object_unref(context);
    pango_layout_set_font_description(layout, font);
    set_markup(layout, markup, size);
    if (style.wrap_width > 0) {
        pango_layout_set_width(layout, pango_units_from_double(style.wrap_width));
        pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
        pango_layout_set_alignment(layout, PANGO_ALIGN_CENTER);
    }
    fonts_hold_open(layout);
    return layout;
}

/* The same labels come back frame after frame, and shaping them costs more than drawing them. */
static PangoLayout *lay_out(const Canvas *canvas, const char *markup, TextStyle style)
{
    static GPrivate of_this_thread = G_PRIVATE_INIT((GDestroyNotify)g_hash_table_unref);
    const guint most_kept = 500;
    if (!g_private_get(&of_this_thread))
        g_private_set(&of_this_thread,
                      g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_object_unref));
    GHashTable *layouts = g_private_get(&of_this_thread);
    if (g_hash_table_size(layouts) > most_kept)
        g_hash_table_remove_all(layouts);

    g_autofree char *key =
        g_strdup_printf("%a %a %a %s", canvas->style.font_size, style.size, style.wrap_width, markup);
    if (!g_hash_table_contains(layouts, key))
        g_hash_table_insert(layouts, g_strdup(key), lay_out_anew(canvas, markup, style));
    return g_object_ref(g_hash_table_lookup(layouts, key));
}

static Rect extents_of(PangoLayout *layout)
{
    PangoRectangle box;
    pango_layout_get_extents(layout, NULL, &box);
    return (Rect){pango_units_to_double(box.x), pango_units_to_double(box.y),
                  pango_units_to_double(box.width), pango_units_to_double(box.height)};
}

Point canvas_text_size(const Canvas *canvas, const char *markup, TextStyle style)
{
    g_autoptr(PangoLayout) layout = lay_out(canvas, markup, style);
    const Rect box = extents_of(layout);
    return (Point){box.width, box.height};
}

void canvas_text(Canvas *canvas, Point place, const char *markup, TextStyle style)
{
    cairo_t *cr = canvas->cr;
    g_autoptr(PangoLayout) layout = lay_out(canvas, markup, style);
    const Rect box = extents_of(layout);
    if (canvas->text_boxes) {
        const Rect drawn = style.is_upright
                               ? (Rect){place.x - style.align_y * box.height,
                                        place.y - (1 - style.align_x) * box.width, box.height, box.width}
                               : (Rect){place.x - style.align_x * box.width,
                                        place.y - style.align_y * box.height, box.width, box.height};
        g_array_append_val(canvas->text_boxes, drawn);
    }
    cairo_save(cr);
    cairo_translate(cr, place.x, place.y);
    if (style.is_upright)
        cairo_rotate(cr, -G_PI_2);
    cairo_translate(cr, -box.x - style.align_x * box.width, -box.y - style.align_y * box.height);
    cairo_new_path(cr);
    canvas_set_colour(canvas, style.colour);
    if (svg_page_is_target(cr))
        svg_page_add_text(cr, layout, box, style.colour, style.wrap_width > 0 ? 0.5 : style.align_x);
    else
        pango_cairo_show_layout(cr, layout);
    cairo_restore(cr);
    cairo_new_path(cr);
}
