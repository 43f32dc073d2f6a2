#include "render/figure/page_painter.h"

#include "base/error.h"
#include "render/painter/vector_painter.h"

#include <glib/gi18n.h>

/* A side of a bitmap inside a PDF or an SVG. */
enum { MOST_EMBEDDED_PIXELS = 6000 };

static void paint_pixels(PagePainter *painter, cairo_t *cr, const Surface *surface, PaintQuality quality)
{
    if (!painter->has_tried_gl) {
        painter->has_tried_gl = true;
        painter->context = offscreen_gl_new();
        painter->gl = painter->context ? gl_painter_new(NULL) : NULL;
    }
    if (painter->gl && gl_painter_paint(painter->gl, cr, surface, quality, NULL))
        return;
    g_clear_pointer(&painter->gl, gl_painter_free);
    vector_paint(cr, surface, painter->cancellable);
}

/* One image, since a viewer would show the joins between tiles. */
static void embed_bitmap(PagePainter *painter, cairo_t *cr, const Surface *surface, PaintQuality quality)
{
    const Rect clip = surface->clip;
    const double scale = fmin(quality.pixels_per_unit, MOST_EMBEDDED_PIXELS / fmax(clip.width, clip.height));
    const double left = floor(clip.x * scale), top = floor(clip.y * scale);
    g_autoptr(cairo_surface_t) image = cairo_image_surface_create(
        CAIRO_FORMAT_ARGB32, (int)(clip.width * scale) + 2, (int)(clip.height * scale) + 2);
    g_autoptr(cairo_t) on_image = cairo_create(image);
    cairo_translate(on_image, -left, -top);
    cairo_scale(on_image, scale, scale);
    paint_pixels(painter, on_image, surface, (PaintQuality){scale});

    cairo_save(cr);
    cairo_scale(cr, 1 / scale, 1 / scale);
    cairo_set_source_surface(cr, image, left, top);
    cairo_paint(cr);
    cairo_restore(cr);
}

static void paint(SurfacePainter *self, cairo_t *cr, const Surface *surface, PaintQuality quality)
{
    PagePainter *painter = (PagePainter *)self;
    if (!painter->is_for_vectors)
        paint_pixels(painter, cr, surface, quality);
    else if (painter->allows_bitmap && surface->scene->flat->mesh->n_cells > FIGURE_MOST_VECTOR_CELLS)
        embed_bitmap(painter, cr, surface, quality);
    else
        vector_paint(cr, surface, painter->cancellable);
}

PagePainter *page_painter_new(FigureFormat format, bool allows_bitmap, Progress *progress)
{
    PagePainter *painter = g_new0(PagePainter, 1);
    *painter =
        (PagePainter){{paint}, format != FIGURE_PNG, allows_bitmap, progress ? progress->cancellable : NULL};
    return painter;
}

void page_painter_free(PagePainter *painter)
{
    gl_painter_free(painter->gl);
    offscreen_gl_free(painter->context);
    g_free(painter);
}

bool drawing_check(cairo_status_t status, GError **error)
{
    return status == CAIRO_STATUS_SUCCESS ||
           fail(error, ERROR_LIMIT, _("The figure cannot be drawn: %s. Try a smaller size."),
                cairo_status_to_string(status));
}
