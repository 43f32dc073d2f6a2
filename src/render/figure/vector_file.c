/* A page as a PDF or an SVG. */
#include "render/figure/formats.h"

#include "render/canvas/svg_page.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>

static cairo_status_t append(void *file, const unsigned char *bytes, unsigned length)
{
    g_string_append_len(file, (const char *)bytes, length);
    return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *open_sheet(const FigurePage *page, FigureFormat format, GString *file)
{
    if (format == FIGURE_PDF) {
        cairo_surface_t *pdf = cairo_pdf_surface_create_for_stream(append, file, page->width, page->height);
        cairo_pdf_surface_restrict_to_version(pdf, CAIRO_PDF_VERSION_1_5); /* pdfTeX warns of later ones */
        cairo_pdf_surface_set_metadata(pdf, CAIRO_PDF_METADATA_CREATOR, "FlatDG");
        return pdf;
    }
    cairo_surface_t *svg = cairo_svg_surface_create_for_stream(append, file, page->width, page->height);
    cairo_svg_surface_set_document_unit(svg, CAIRO_SVG_UNIT_PT);
    svg_page_begin(svg);
    return svg;
}

GBytes *vector_file_render(const FigurePage *page, FigureFormat format, PagePainter *painter,
                           Progress *progress, GError **error)
{
    if (!progress_step(progress, _("Drawing"), 0, error))
        return NULL;
    g_autoptr(GString) file = g_string_new(NULL);
    g_autoptr(cairo_surface_t) sheet = open_sheet(page, format, file);
    g_autoptr(cairo_t) cr = cairo_create(sheet);
    figure_page_draw(page, cr, &painter->painter, (PaintQuality){page->dpi / 72});
    cairo_surface_finish(sheet);
    if (!drawing_check(cairo_status(cr), error) || !drawing_check(cairo_surface_status(sheet), error) ||
        !progress_step(progress, _("Drawing"), 1, error))
        return NULL;
    return format == FIGURE_SVG ? svg_page_complete(sheet, file->str)
                                : g_string_free_to_bytes(g_steal_pointer(&file));
}
