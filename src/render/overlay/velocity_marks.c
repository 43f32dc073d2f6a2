#include "render/overlay/velocity_marks.h"

#include "base/number.h"

#include <glib/gi18n.h>

static Vec3 arrow_at(const void *velocity, G_GNUC_UNUSED int cell, Vec3 point)
{
    return velocity_at(velocity, point);
}

static ArrowStyle arrow_style(const Canvas *canvas)
{
    const Palette palette = canvas_palette(canvas, COLOURS_AUTOMATIC);
    return (ArrowStyle){palette.ink, palette.ground, 1.8};
}

double velocity_scale(const Problem *problem, const Mesh *mesh)
{
    return problem_has_convection(problem) && problem->velocity.count == mesh->dim
               ? vector_field_scale((VectorField){arrow_at, &problem->velocity}, mesh)
               : 0;
}

void velocity_marks_add_to_legend(Legend *legend, const Canvas *canvas, double scale)
{
    g_autofree char *words =
        g_strdup_printf(_("Velocity %s of size %s"), "<i><b>b</b></i>", number_pretty(scale, 3).text);
    legend_add(legend, (LegendItem){words, SWATCH_ARROW, .arrow = arrow_style(canvas)});
}

/* The cells of a 1D mesh are too thin to hold arrows, which therefore run above them. */
static GArray *arrows_above(const Canvas *canvas, const Surface *surface, VectorField field, double scale)
{
    const Mesh *mesh = surface->scene->flat->mesh;
    const Rect bars = surface->projection.viewport;
    const Range x = {unproject(&surface->projection, (Point){bars.x, 0}).x,
                     unproject(&surface->projection, (Point){bars.x + bars.width, 0}).x};
    const double height = VELOCITY_ROW_HEIGHT * canvas->style.font_size;
    const Rect strip = {bars.x, bars.y - height, bars.width, height};
    return field_arrows_in_a_row(canvas, mesh, strip, x, field, scale);
}

void velocity_marks_draw(Canvas *canvas, const Surface *surface, const Problem *problem, double scale)
{
    const VectorField field = {arrow_at, &problem->velocity};
    g_autoptr(GArray) arrows =
        (surface->scene->flat->mesh->dim == 1 ? arrows_above : field_arrows_on_surface)(canvas, surface,
                                                                                        field, scale);
    field_arrows_draw(canvas, arrows, arrow_style(canvas));
}
