/* A figure on its page: title, parameters and background. */
#include "render/figure/figure.h"

#include "render/canvas/panels.h"

/* XML has no way to write most control characters. */
static char *title_markup(const char *title)
{
    g_autofree char *valid = g_utf8_make_valid(title ? title : "", -1);
    g_autoptr(GString) clean = g_string_new(NULL);
    for (const char *at = valid; *at; at = g_utf8_next_char(at)) {
        const gunichar c = g_utf8_get_char(at);
        const bool is_forbidden = (g_unichar_iscntrl(c) && c != '\n') || c == 0xfffe || c == 0xffff;
        g_string_append_unichar(clean, is_forbidden ? ' ' : c);
    }
    return *g_strstrip(clean->str) ? g_markup_escape_text(clean->str, -1) : NULL;
}

FigurePage figure_page(const Figure *figure, const FigureOptions *options)
{
    g_autofree char *title = title_markup(options->title);
    const bool is_dark = options->background == BACKGROUND_DARK;
    const double pixel_width = options->width * figure_pixels_per_unit(options);
    const double pixel_height = options->height * figure_pixels_per_unit(options);
    return (FigurePage){
        .drawable =
            captioned_new(figure->drawable, title, options->shows_parameters ? figure->parameters : NULL),
        .style = {.is_dark = is_dark,
                  .font_size = figure_font_size(options),
                  .hides_colour_bar = !options->shows_colour_bar,
                  .hides_legend = !options->shows_legend,
                  .hides_axes = !options->shows_axes,
                  .keeps_legend_row = figure->is_frame},
        .is_transparent = options->background == BACKGROUND_TRANSPARENT,
        .ground = palette_new(is_dark, COLOURS_AUTOMATIC).ground,
        .width = pixel_width * 72 / options->dpi,
        .height = pixel_height * 72 / options->dpi,
        .pixel_width = (int)lround(pixel_width),
        .pixel_height = (int)lround(pixel_height),
        .dpi = options->dpi,
    };
}

void figure_page_clear(FigurePage *page)
{
    g_clear_pointer(&page->drawable, drawable_unref);
}

void figure_page_draw(const FigurePage *page, cairo_t *cr, SurfacePainter *painter, PaintQuality quality)
{
    Canvas canvas = {cr, page->style, painter, quality};
    if (!page->is_transparent) {
        canvas_set_colour(&canvas, page->ground);
        cairo_paint(cr);
    }
    drawable_draw(page->drawable, &canvas, (Rect){0, 0, page->width, page->height});
    shown_clear(&canvas.shown);
}

typedef struct {
    Drawable drawable;
    FigurePage page;
} Preview;

static void draw_chequers(Canvas *canvas, Rect area)
{
    const double side = 8;
    canvas_set_colour(canvas, colour_hex(0xffffff));
    cairo_paint(canvas->cr);
    for (int row = 0; row * side < area.height; row++)
        for (int column = row % 2; column * side < area.width; column += 2)
            cairo_rectangle(canvas->cr, area.x + column * side, area.y + row * side, side, side);
    canvas_set_colour(canvas, colour_hex(0xe4e4e4));
    cairo_fill(canvas->cr);
}

static void draw_preview(const Drawable *drawable, Canvas *canvas, Rect area)
{
    const FigurePage *page = &((const Preview *)drawable)->page;
    const double scale = fmin(area.width / page->width, area.height / page->height);
    if (!(scale > 0))
        return;
    /* A bitmap painter needs the page's corner on a pixel. */
    const Rect sheet = {round(rect_centre(area).x - scale * page->width / 2),
                        round(rect_centre(area).y - scale * page->height / 2), scale * page->width,
                        scale * page->height};
    canvas_clip(canvas, sheet);
    if (page->is_transparent)
        draw_chequers(canvas, sheet);
    cairo_translate(canvas->cr, sheet.x, sheet.y);
    cairo_scale(canvas->cr, scale, scale);
    figure_page_draw(page, canvas->cr, canvas->painter,
                     (PaintQuality){scale * canvas->quality.pixels_per_unit});
}

static void clear_preview(Drawable *drawable)
{
    figure_page_clear(&((Preview *)drawable)->page);
}

Drawable *figure_page_preview(const FigurePage *page)
{
    Preview *preview = g_atomic_rc_box_new0(Preview);
    *preview = (Preview){{draw_preview, clear_preview}, *page};
    drawable_ref(page->drawable);
    return &preview->drawable;
}
