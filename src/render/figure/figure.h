/* Any drawing as a PNG, PDF or SVG file. Everything here may be called on any thread, and needs no display.
 */
#pragma once

#include "render/canvas/canvas.h"
#include "render/figure/options.h"

#define J_MIN_MARKUP "<i>J</i><sub>min</sub>"
#define PARAMETER_SEPARATOR ",\u2002"

/* All borrowed. */
typedef struct {
    const Drawable *drawable;
    const char *parameters;   /* markup for the line under it, or NULL */
    const Document *document; /* with `view`: what a PNG can carry; or NULL */
    const View *view;
    bool is_frame; /* of an animation */
} Figure;

/* Markup for Figure.parameters: the problem's parameters, the mesh, the penalty and the errors. */
char *figure_parameters(const Solution *solution);
/* The same for a mesh alone. */
char *figure_mesh_parameters(const Document *document);
/* "<i>k</i> = 2.5" */
char *figure_parameter_markup(const char *name, double value);
/* The items that all these lines have. */
char *figure_common_parameters(const GPtrArray *lines);

/* A figure with its title and parameters, as it will be written. */
typedef struct {
    Drawable *drawable; /* fills (0, 0, width, height) */
    Style style;
    bool is_transparent;
    Colour ground;
    double width, height; /* in points, which are the page units */
    int pixel_width, pixel_height;
    double dpi;
} FigurePage;

/* Cheap. The options must have passed figure_options_check(). */
FigurePage figure_page(const Figure *figure, const FigureOptions *options);
void figure_page_clear(FigurePage *page);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FigurePage, figure_page_clear)

/* Fills the clip with the background, and draws the page in `cr`'s units. */
void figure_page_draw(const FigurePage *page, cairo_t *cr, SurfacePainter *painter, PaintQuality quality);

/* The page with its background, as large as fits in the middle of the area that it is given, in its own
 * style whatever the canvas's: a preview. */
Drawable *figure_page_preview(const FigurePage *page);

/* The usage error for a path that ends in none of `extensions`. Always false. */
bool refuse_extension(const char *path, const char *extensions, GError **error);

/* Instant: the extension, the limits, and whether the path can be written. */
bool figure_check(const FigureOptions *options, const char *path, GError **error);

/* The file's contents, as for the clipboard. */
GBytes *figure_render(const Figure *figure, const FigureOptions *options, FigureFormat format,
                      Progress *progress, GError **error);

/* The format follows the extension. After a failure the file that was there is still whole. */
bool figure_write(const Figure *figure, const FigureOptions *options, const char *path, Progress *progress,
                  GError **error);
