/* A page as a PNG, drawn and compressed in bands, so that the whole bitmap is never in memory. */
#include "render/figure/formats.h"

#include "io/png_project.h"

#include <glib/gi18n.h>
#include <png.h>

enum { MOST_PIXELS_IN_A_BAND = 1 << 23 };

typedef struct {
    png_structp png;
    png_infop info;
    const FigurePage *page;
    PagePainter *painter;
    cairo_surface_t *band;
    guint8 *row;
    GString *file;
} PngWriter;

static void append(png_structp png, png_bytep bytes, size_t length)
{
    g_string_append_len(png_get_io_ptr(png), (const char *)bytes, (gssize)length);
}

static void do_not_flush(G_GNUC_UNUSED png_structp png)
{
}

static void give_up(png_structp png, G_GNUC_UNUSED png_const_charp message)
{
    png_longjmp(png, 1);
}

static void write_header(const PngWriter *writer)
{
    const FigurePage *page = writer->page;
    const png_uint_32 pixels_per_metre = (png_uint_32)lround(page->dpi / 0.0254);
    png_set_write_fn(writer->png, writer->file, append, do_not_flush);
    png_set_IHDR(writer->png, writer->info, page->pixel_width, page->pixel_height, 8,
                 page->is_transparent ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_pHYs(writer->png, writer->info, pixels_per_metre, pixels_per_metre, PNG_RESOLUTION_METER);
    png_set_sRGB(writer->png, writer->info, PNG_sRGB_INTENT_PERCEPTUAL);
    /* Trying every filter on every row would take longer than the drawing. */
    png_set_filter(writer->png, PNG_FILTER_TYPE_DEFAULT, PNG_FILTER_UP);
    png_set_compression_level(writer->png, 4);
    png_write_info(writer->png, writer->info);
}

/* Cairo's colours are multiplied by their alpha; those of a PNG are not. */
static void convert_row(const guint32 *pixels, int width, bool has_alpha, guint8 *row)
{
    for (int x = 0; x < width; x++) {
        const guint32 alpha = pixels[x] >> 24;
        for (int shift = 16; shift >= 0; shift -= 8) {
            const guint32 value = pixels[x] >> shift & 0xff;
            *row++ =
                (guint8)(alpha == 0 || alpha == 255 ? value : MIN((value * 255 + alpha / 2) / alpha, 255));
        }
        if (has_alpha)
            *row++ = (guint8)alpha;
    }
}

static bool draw_band(const PngWriter *writer, int top, int height, GError **error)
{
    const double scale = writer->page->dpi / 72;
    g_autoptr(cairo_t) cr = cairo_create(writer->band);
    cairo_rectangle(cr, 0, 0, writer->page->pixel_width, height);
    cairo_clip(cr);
    cairo_set_operator(cr, CAIRO_OPERATOR_CLEAR);
    cairo_paint(cr);
    cairo_set_operator(cr, CAIRO_OPERATOR_OVER);
    cairo_translate(cr, 0, -top);
    cairo_scale(cr, scale, scale);
    figure_page_draw(writer->page, cr, &writer->painter->painter, (PaintQuality){scale});
    cairo_surface_flush(writer->band);
    return drawing_check(cairo_status(cr), error);
}

static bool write_rows(const PngWriter *writer, Progress *progress, GError **error)
{
    const FigurePage *page = writer->page;
    const int band_height = cairo_image_surface_get_height(writer->band);
    const size_t stride = cairo_image_surface_get_stride(writer->band);
    for (int y = 0; y < page->pixel_height; y++) {
        if (!progress_step(progress, _("Drawing"), (double)y / page->pixel_height, error) ||
            (y % band_height == 0 && !draw_band(writer, y, MIN(band_height, page->pixel_height - y), error)))
            return false;
        const void *pixels = cairo_image_surface_get_data(writer->band) + y % band_height * stride;
        convert_row(pixels, page->pixel_width, page->is_transparent, writer->row);
        png_write_row(writer->png, writer->row);
    }
    return true;
}

/* libpng leaves by longjmp, which it does here only for want of memory. */
static bool write_file(const PngWriter *writer, GBytes *project, Progress *progress, GError **error)
{
    if (!writer->info)
        return drawing_check(CAIRO_STATUS_NO_MEMORY, error);
    if (setjmp(png_jmpbuf(writer->png)))
        return drawing_check(CAIRO_STATUS_NO_MEMORY, error);
    write_header(writer);
    if (!write_rows(writer, progress, error))
        return false;
    if (project)
        png_write_chunk(writer->png, (png_const_bytep)PNG_PROJECT_CHUNK, g_bytes_get_data(project, NULL),
                        g_bytes_get_size(project));
    png_write_end(writer->png, NULL);
    return true;
}

GBytes *png_render(const FigurePage *page, PagePainter *painter, GBytes *project, Progress *progress,
                   GError **error)
{
    g_autoptr(cairo_surface_t) band =
        cairo_image_surface_create(CAIRO_FORMAT_ARGB32, page->pixel_width,
                                   MIN(page->pixel_height, MOST_PIXELS_IN_A_BAND / page->pixel_width));
    if (!drawing_check(cairo_surface_status(band), error))
        return NULL;
    g_autofree guint8 *row = g_malloc_n(page->pixel_width, 4);
    g_autoptr(GString) file = g_string_new(NULL);
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, give_up, NULL);
    PngWriter writer = {png, png_create_info_struct(png), page, painter, band, row, file};
    const bool is_written = write_file(&writer, project, progress, error);
    png_destroy_write_struct(&writer.png, &writer.info);
    return is_written ? g_string_free_to_bytes(g_steal_pointer(&file)) : NULL;
}
