#include "render/overlay/arrow_field.h"

#include "render/scene/lattice.h"

enum { SAMPLES_FOR_THE_SCALE = 1000, MOST_SITES_ON_A_PLAN = 900 };

/* As multiples of the legend's arrow. */
#define LONGEST_ARROW 1.3
#define SPACING 1.4

static int ascending(const void *first, const void *second)
{
    const double a = *(const double *)first, b = *(const double *)second;
    return (a > b) - (a < b);
}

static double round_size_near(double size)
{
    static const double mantissas[] = {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10};
    const double decade = pow(10, floor(log10(size)));
    gsize i = 0;
    while (i + 1 < G_N_ELEMENTS(mantissas) && 1.1 * mantissas[i] * decade < size)
        i++;
    return mantissas[i] * decade;
}

double vector_field_scale(VectorField field, const Mesh *mesh)
{
    /* Sampled by measure, not by cell, since cells crowd where a field is singular. */
    g_autoptr(GArray) sizes = g_array_new(FALSE, FALSE, sizeof(double));
    double passed = 0;
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const Simplex simplex = mesh_cell_simplex(mesh, cell);
        passed += SAMPLES_FOR_THE_SCALE * simplex_measure(&simplex) / mesh->measure;
        if (!(sizes->len + 0.5 < passed))
            continue;
        const double length = vec3_length(field.at(field.data, cell, simplex_centroid(&simplex)));
        const double size = isfinite(length) ? length : 0;
        while (sizes->len + 0.5 < fmin(passed, SAMPLES_FOR_THE_SCALE))
            g_array_append_val(sizes, size);
    }
    if (sizes->len == 0)
        return 0;
    g_array_sort(sizes, ascending);
    const double largest = g_array_index(sizes, double, sizes->len - 1);
    const double usual = g_array_index(sizes, double, sizes->len * 97 / 100);
    const double size = largest < 1.5 * usual || usual < 1e-6 * largest ? largest : usual;
    return size > 1e-290 ? round_size_near(size) : 0;
}

/* `direction` is a unit vector as the page shows it. */
static void add_arrow(GArray *arrows, const Canvas *canvas, int cell, Point place, Point direction,
                      double size)
{
    const double half = fmin(size, LONGEST_ARROW) * legend_arrow_length(canvas) / 2;
    const FieldArrow arrow = {point_moved(place, direction, -half), point_moved(place, direction, half), cell,
                              size > LONGEST_ARROW};
    if (isfinite(size))
        g_array_append_val(arrows, arrow);
}

GArray *field_arrows_on_surface(const Canvas *canvas, const Surface *surface, VectorField field, double scale)
{
    const Projection *projection = &surface->projection;
    const double spacing = fmax(SPACING * legend_arrow_length(canvas),
                                sqrt(surface->clip.width * surface->clip.height / MOST_SITES_ON_A_PLAN));
    g_autoptr(GArray) sites = lattice_sites(surface, spacing);
    GArray *arrows = g_array_new(FALSE, FALSE, sizeof(FieldArrow));
    for (guint i = 0; i < sites->len; i++) {
        const Site *site = &g_array_index(sites, Site, i);
        const Vec3 vector = vec3_scale(field.at(field.data, site->cell, site->point), 1 / scale);
        const Vec3 along = vec3_unit(vec3_add(vector, vec3(0, 0, vec3_dot(vector, site->slope))));
        add_arrow(arrows, canvas, site->cell, site->place,
                  (Point){vec3_dot(along, projection->right), -vec3_dot(along, projection->up)},
                  vec3_length(vector));
    }
    return arrows;
}

GArray *field_arrows_in_a_row(const Canvas *canvas, const Mesh *mesh, Rect strip, Range x, VectorField field,
                              double scale)
{
    GArray *arrows = g_array_new(FALSE, FALSE, sizeof(FieldArrow));
    const Range seen = {fmax(x.low, mesh->low.x), fmin(x.high, mesh->high.x)};
    const double per_unit = strip.width / range_width(x);
    const double room = range_width(seen) * per_unit / (SPACING * legend_arrow_length(canvas));
    const int n = room > 0 ? (int)fmin(fmax(room, 1), MOST_SITES_ON_A_PLAN) : 0;
    const double step = range_width(seen) / n;
    for (int cell = 0; n > 0 && cell < mesh->n_cells; cell++) {
        const Simplex ends = mesh_cell_simplex(mesh, cell);
        const double first = ceil((ends.corners[0].x - seen.low) / step - 0.5);
        const double end = fmin(ceil((ends.corners[1].x - seen.low) / step - 0.5), n);
        for (int i = (int)fmin(fmax(first, 0), n); i < end; i++) {
            const double at = seen.low + (i + 0.5) * step;
            const double size = field.at(field.data, cell, vec3(at, 0, 0)).x / scale;
            add_arrow(arrows, canvas, cell, (Point){strip.x + (at - x.low) * per_unit, rect_centre(strip).y},
                      (Point){copysign(1, size), 0}, fabs(size));
        }
    }
    return arrows;
}

void field_arrows_draw(Canvas *canvas, const GArray *arrows, ArrowStyle style)
{
    const double unit = canvas_line_width(canvas);
    cairo_new_path(canvas->cr);
    for (guint i = 0; i < arrows->len; i++) {
        const FieldArrow *arrow = &g_array_index(arrows, FieldArrow, i);
        arrow_add(canvas->cr, arrow->tail, arrow->tip, style, unit);
        if (arrow->is_cut_short)
            arrow_add_second_head(canvas->cr, arrow->tail, arrow->tip, style, unit);
    }
    arrows_paint(canvas->cr, style, unit);
}
