#include "render/plot/slope_triangle.h"

#include "base/number.h"
#include "render/basics/polygon.h"

#define LABEL_SIZE 0.85

static Polygon polygon_of_rect(Rect box)
{
    const double right = box.x + box.width, bottom = box.y + box.height;
    return (Polygon){4, {{box.x, box.y}, {right, box.y}, {right, bottom}, {box.x, bottom}}};
}

/* Whether the stretch, drawn twice `clearance` wide, meets the shape. */
static bool meets(Polygon shape, Stretch stretch, double clearance)
{
    const Linear side = linear_inside_edge(stretch.from, stretch.to);
    const double length = linear_steepness(side);
    if (length == 0)
        return false;
    const Linear across = linear_mapped(side, 1 / length, 0);
    Linear along = {across.slope_y, -across.slope_x, 0};
    along.offset = -linear_at(along, stretch.from);
    polygon_cut(&shape, linear_mapped(across, 1, clearance));
    polygon_cut(&shape, linear_mapped(across, -1, clearance));
    polygon_cut(&shape, linear_mapped(along, 1, clearance));
    polygon_cut(&shape, linear_mapped(along, -1, length + clearance));
    return shape.n_corners > 0;
}

static bool is_free(const Obstacles *obstacles, const Polygon *shape, double clearance)
{
    for (int k = 0; k < shape->n_corners; k++)
        if (!rect_contains(rect_inset(obstacles->area, clearance, 0, 0, clearance), shape->corners[k]))
            return false;
    for (guint i = 0; i < obstacles->taken->len; i++)
        if (meets(*shape, g_array_index(obstacles->taken, Stretch, i), clearance))
            return false;
    return true;
}

/* `side` is 1 for a triangle under its hypotenuse and −1 for one above it. */
static SlopeTriangle triangle_at(Point middle, double run, double fall, int side, Point label_size, double em)
{
    const Point left = {middle.x - run / 2, middle.y - fall * run / 2};
    const Point right = {middle.x + run / 2, middle.y + fall * run / 2};
    const bool is_upright_at_right = side * fall < 0;
    const Point corner = is_upright_at_right ? (Point){right.x, left.y} : (Point){left.x, right.y};
    const double label_x = is_upright_at_right ? corner.x + 0.25 * em : corner.x - 0.25 * em - label_size.x;
    /* The label of a low triangle slides away from the curve. */
    const double slide = side * fmax(label_size.y - fabs(fall) * run, 0) / 2;
    return (SlopeTriangle){{left, right, corner},
                           {label_x, middle.y + slide - label_size.y / 2, label_size.x, label_size.y}};
}

SlopeTriangle slope_triangle_beside(const Canvas *canvas, const Obstacles *obstacles, Stretch stretch,
                                    double fall, const char *label)
{
    static const double runs[] = {3.4, 2.6, 1.9}, places[] = {0.5, 0.35, 0.65, 0.2, 0.8};
    const double em = canvas->style.font_size, clearance = 0.3 * em;
    const Point way = {stretch.to.x - stretch.from.x, stretch.to.y - stretch.from.y};
    const double own_fall = way.y / way.x, mismatch = fabs(own_fall / fall - 1), too_different = 0.35;
    const Point label_size = {canvas_text_size(canvas, label, (TextStyle){.size = LABEL_SIZE}).x, 0.75 * em};

    /* In the order of preference: large, then below, then in the middle. */
    const int n_places = G_N_ELEMENTS(places), n_tries = 2 * n_places * (int)G_N_ELEMENTS(runs);
    for (int i = 0; mismatch < too_different && i < n_tries; i++) {
        const double run = runs[i / (2 * n_places)] * em / fmax(fabs(fall), 1), place = places[i % n_places];
        const int side = i / n_places % 2 == 0 ? 1 : -1;
        const double gap = 1.5 * clearance * hypot(1, fall) + fabs(own_fall - fall) * run / 2;
        const Point middle = {stretch.from.x + place * way.x, stretch.from.y + place * way.y + side * gap};
        SlopeTriangle triangle = triangle_at(middle, run, fall, side, label_size, em);
        const Polygon shape = {3, {triangle.corners[0], triangle.corners[1], triangle.corners[2]}};
        const Polygon box = polygon_of_rect(triangle.label);
        triangle.cost = mismatch + 0.01 * i;
        if (is_free(obstacles, &shape, clearance) && is_free(obstacles, &box, clearance))
            return triangle;
    }
    return (SlopeTriangle){.cost = INFINITY};
}

static void take_outline(Obstacles *obstacles, const Point *corners, int count)
{
    for (int k = 0; k < count; k++) {
        const Stretch side = {corners[k], corners[(k + 1) % count]};
        g_array_append_val(obstacles->taken, side);
    }
}

static void draw_triangle(Canvas *canvas, Obstacles *obstacles, const SlopeTriangle *triangle,
                          const char *label, Colour colour)
{
    canvas_line(canvas, triangle->corners[0], triangle->corners[1]);
    cairo_line_to(canvas->cr, triangle->corners[2].x, triangle->corners[2].y);
    cairo_close_path(canvas->cr);
    canvas_set_colour(canvas, colour);
    cairo_set_line_width(canvas->cr, 0.9 * canvas_line_width(canvas));
    cairo_stroke(canvas->cr);
    canvas_text(canvas, rect_centre(triangle->label), label, (TextStyle){colour, LABEL_SIZE, 0.5, 0.5});

    const Polygon box = polygon_of_rect(triangle->label);
    take_outline(obstacles, triangle->corners, 3);
    take_outline(obstacles, box.corners, 4);
}

/* Preferably toward the left, where a study has its finest meshes. One that serves several curves is grey. */
static void draw_for_slope(Canvas *canvas, Obstacles *obstacles, Stretch first, double unit_fall)
{
    const NumberText label = number_pretty(first.slope, 2);
    SlopeTriangle best = {.cost = INFINITY};
    Colour colour = first.colour;
    for (guint i = 0; i < obstacles->taken->len; i++) {
        const Stretch stretch = g_array_index(obstacles->taken, Stretch, i);
        if (stretch.slope != first.slope)
            continue;
        if (stretch.colour.red != first.colour.red || stretch.colour.blue != first.colour.blue)
            colour = canvas_palette(canvas, COLOURS_AUTOMATIC).faint_ink;
        SlopeTriangle next =
            slope_triangle_beside(canvas, obstacles, stretch, first.slope * unit_fall, label.text);
        next.cost += 0.6 * (stretch.from.x - obstacles->area.x) / obstacles->area.width;
        best = next.cost < best.cost ? next : best;
    }
    if (isfinite(best.cost))
        draw_triangle(canvas, obstacles, &best, label.text, colour);
}

void slope_triangles_draw(Canvas *canvas, Obstacles *obstacles, double unit_fall)
{
    for (guint i = 0; i < obstacles->taken->len; i++) {
        const Stretch stretch = g_array_index(obstacles->taken, Stretch, i);
        guint first_alike = 0;
        while (first_alike < i &&
               g_array_index(obstacles->taken, Stretch, first_alike).slope != stretch.slope)
            first_alike++;
        if (stretch.slope != 0 && first_alike == i)
            draw_for_slope(canvas, obstacles, stretch, unit_fall);
    }
}
