/* A page as the bytes of a file. */
#pragma once

#include "render/figure/figure.h"
#include "render/figure/page_painter.h"

/* `project` is a chunk's data from png_project_pack(), or NULL. */
GBytes *png_render(const FigurePage *page, PagePainter *painter, GBytes *project, Progress *progress,
                   GError **error);

/* PDF or SVG. */
GBytes *vector_file_render(const FigurePage *page, FigureFormat format, PagePainter *painter,
                           Progress *progress, GError **error);

/* As figure_render(), with a painter that serves many figures. */
GBytes *figure_render_with(PagePainter *painter, const Figure *figure, const FigureOptions *options,
                           FigureFormat format, Progress *progress, GError **error);
