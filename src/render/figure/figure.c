#include "render/figure/formats.h"

#include "base/atomic_file.h"
#include "base/error.h"
#include "io/png_project.h"

#include <glib/gi18n.h>

bool refuse_extension(const char *path, const char *extensions, GError **error)
{
    return fail(error, ERROR_USAGE, _("Cannot tell the format of “%s”. End its name with one of %s."), path,
                extensions);
}

bool figure_check(const FigureOptions *options, const char *path, GError **error)
{
    const FigureFormat format = figure_format_of(path);
    if (format == N_FIGURE_FORMATS)
        return refuse_extension(path, ".png, .pdf, .svg", error);
    return figure_options_check(options, format, error) && atomic_file_check(path, error);
}

GBytes *figure_render_with(PagePainter *painter, const Figure *figure, const FigureOptions *options,
                           FigureFormat format, Progress *progress, GError **error)
{
    if (!figure_options_check(options, format, error))
        return NULL;
    g_auto(FigurePage) page = figure_page(figure, options);
    if (format != FIGURE_PNG)
        return vector_file_render(&page, format, painter, progress, error);
    g_autoptr(GBytes) project =
        options->embeds_project && figure->document ? png_project_pack(figure->document, figure->view) : NULL;
    return png_render(&page, painter, project, progress, error);
}

GBytes *figure_render(const Figure *figure, const FigureOptions *options, FigureFormat format,
                      Progress *progress, GError **error)
{
    g_autoptr(PagePainter) painter = page_painter_new(format, options->allows_bitmap, progress);
    return figure_render_with(painter, figure, options, format, progress, error);
}

bool figure_write(const Figure *figure, const FigureOptions *options, const char *path, Progress *progress,
                  GError **error)
{
    if (!figure_check(options, path, error))
        return false;
    g_autoptr(GBytes) bytes = figure_render(figure, options, figure_format_of(path), progress, error);
    return bytes && atomic_file_write(path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error);
}
