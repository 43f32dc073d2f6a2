#include "render/overlay/marks.h"

typedef struct {
    Tone tone;
    Simplex simplex;
    GArray *path; /* of Vec3; instead of the simplex, unless it is NULL */
    int number;   /* makes a dot a badge, unless it is 0 */
    bool is_dashed, is_tint;
} Item;

static void item_clear(void *item)
{
    g_clear_pointer(&((Item *)item)->path, g_array_unref);
}

struct Marks {
    GArray *items; /* of Item */
    Point ring_centre;
    double ring_radius;
};

Marks *marks_new(void)
{
    Marks *marks = g_new0(Marks, 1);
    marks->items = g_array_new(FALSE, FALSE, sizeof(Item));
    g_array_set_clear_func(marks->items, item_clear);
    return marks;
}

void marks_free(Marks *marks)
{
    g_array_unref(marks->items);
    g_free(marks);
}

void marks_clear(Marks *marks)
{
    g_array_set_size(marks->items, 0);
    marks->ring_radius = 0;
}

static void add_shape(Marks *marks, Item item)
{
    const guint most_worth_drawing = 4000;
    if (marks->items->len < most_worth_drawing)
        g_array_append_val(marks->items, item);
}

void marks_add_simplex(Marks *marks, Tone tone, Simplex simplex)
{
    add_shape(marks, (Item){tone, simplex});
}

void marks_add_tint(Marks *marks, Tone tone, Simplex simplex)
{
    add_shape(marks, (Item){tone, simplex, .is_tint = true});
}

void marks_add_dot(Marks *marks, Tone tone, Vec3 point)
{
    marks_add_simplex(marks, tone, (Simplex){1, {point}});
}

void marks_add_line(Marks *marks, Tone tone, Vec3 from, Vec3 to)
{
    marks_add_simplex(marks, tone, (Simplex){2, {from, to}});
}

void marks_add_path(Marks *marks, Tone tone, GArray *points, bool is_dashed)
{
    const Item item = {tone, .path = g_array_ref(points), .is_dashed = is_dashed};
    g_array_append_val(marks->items, item);
}

void marks_add_badge(Marks *marks, Vec3 point, int number, bool is_dashed)
{
    const Item item = {TONE_STANDING, {1, {point}}, .number = number, .is_dashed = is_dashed};
    g_array_append_val(marks->items, item);
}

/* As it is drawn, in the mesh's coordinates. */
static Simplex drawn_triangle(const Surface *surface, int t)
{
    const Stage *stage = &surface->projection.stage;
    const SurfaceMap map = surface_map(surface);
    Simplex triangle = {.n_corners = 3};
    for (int k = 0; k < 3; k++)
        triangle.corners[k] =
            vec3_add(box_centre(stage->box),
                     vec3_scale(surface_stage_point(surface, &map, &surface->scene->triangles[t].vertices[k]),
                                box_extent(stage->box)));
    return triangle;
}

void marks_add_element(Marks *marks, Tone tone, const Surface *surface, int element)
{
    for (int t = 0; t < surface->scene->n_triangles; t++)
        if (surface->scene->elements[t] == element)
            marks_add_simplex(marks, tone, drawn_triangle(surface, t));
}

void marks_add_flat_tetrahedron(Marks *marks, Tone tone, const Surface *surface, int element,
                                bool is_spring_only)
{
    /* Its faces are those opposite its corners, in turn, so the third begins with the two that coincide. */
    for (int t = 0, face = 0; t < surface->scene->n_triangles; t++) {
        if (surface->scene->elements[t] != element)
            continue;
        const Simplex triangle = drawn_triangle(surface, t);
        for (int k = 0; k < 3; k++)
            if (!is_spring_only || (face == 2 && k == 0))
                marks_add_line(marks, tone, triangle.corners[k], triangle.corners[(k + 1) % 3]);
        face++;
    }
}

void marks_set_ring(Marks *marks, Point centre, double radius)
{
    marks->ring_centre = centre;
    marks->ring_radius = radius;
}

/* Far-off points are pulled in, since Cairo's coordinates have 24 bits. */
static void line_to(Canvas *canvas, const Projection *projection, Vec3 point)
{
    const Point place = project_mesh_point(projection, point);
    const double shrink = fmin(1, 4e6 / fmax(fabs(place.x), fabs(place.y)));
    cairo_line_to(canvas->cr, shrink * place.x, shrink * place.y);
}

static void trace(Canvas *canvas, const Projection *projection, const Simplex *simplex, int dim)
{
    const Box box = projection->stage.box;
    if (simplex->n_corners == 1) {
        const Point centre = project_mesh_point(projection, simplex->corners[0]);
        cairo_arc(canvas->cr, centre.x, centre.y, 4.5, 0, 2 * G_PI);
    } else if (dim == 1 && simplex->n_corners == 2) {
        for (int k = 0; k < 4; k++)
            line_to(canvas, projection,
                    vec3(simplex->corners[k / 2].x, k % 3 == 0 ? box.low.y : box.high.y, 0));
    } else {
        for (int k = 0; k < simplex->n_corners; k++)
            line_to(canvas, projection, simplex->corners[k]);
    }
    cairo_close_path(canvas->cr);
}

/* The gaps between dashes hide the mesh's own line. */
static void stroke(Canvas *canvas, Colour colour, Colour gaps, double width, double dash)
{
    cairo_set_line_width(canvas->cr, width);
    if (dash > 0) {
        canvas_set_colour(canvas, gaps);
        cairo_stroke_preserve(canvas->cr);
        cairo_set_dash(canvas->cr, (const double[]){dash, 0.75 * dash}, 2, 0);
    }
    canvas_set_colour(canvas, colour);
    cairo_stroke(canvas->cr);
    cairo_set_dash(canvas->cr, NULL, 0, 0);
}

static void draw_path(const Item *item, Canvas *canvas, const Projection *projection, Colour colour,
                      Colour ground)
{
    for (guint i = 0; i < item->path->len; i++)
        line_to(canvas, projection, g_array_index(item->path, Vec3, i));
    const double width = item->tone == TONE_LEAVING ? 1 : item->tone == TONE_STANDING ? 2 : 3.2;
    stroke(canvas, colour, ground, width, item->is_dashed ? 6 : 0);
}

static void draw_badge(const Item *item, Canvas *canvas, const Projection *projection, const Palette *palette)
{
    const Point centre = project_mesh_point(projection, item->simplex.corners[0]);
    cairo_arc(canvas->cr, centre.x, centre.y, BADGE_RADIUS, 0, 2 * G_PI);
    canvas_set_colour(canvas, item->is_dashed ? palette->ground : palette->ink);
    cairo_fill_preserve(canvas->cr);
    stroke(canvas, item->is_dashed ? palette->ink : palette->ground, palette->ground, 1.4,
           item->is_dashed ? 3 : 0);
    g_autofree char *markup = g_strdup_printf("<b>%d</b>", item->number);
    const double height = item->number < 100 ? 12 : 9;
    canvas_text(canvas, centre, markup,
                (TextStyle){item->is_dashed ? palette->ink : palette->ground,
                            height / canvas->style.font_size, 0.5, 0.5});
    cairo_new_path(canvas->cr);
}

void marks_draw(const Marks *marks, Canvas *canvas, const Projection *projection, int dim)
{
    cairo_t *cr = canvas->cr;
    const Palette palette = canvas_palette(canvas, COLOURS_AUTOMATIC);
    const Colour colours[] = {[TONE_PROPOSED] = palette.accent,
                              [TONE_REFUSED] = palette.refusal,
                              [TONE_LEAVING] = palette.faint_ink,
                              [TONE_STANDING] = palette.ink};
    const bool is_crowd = marks->items->len > 150;
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    for (guint i = 0; i < marks->items->len; i++) {
        const Item *item = &g_array_index(marks->items, Item, i);
        const Colour colour = colours[item->tone];
        if (item->path)
            draw_path(item, canvas, projection, colour, palette.ground);
        else if (item->number > 0)
            draw_badge(item, canvas, projection, &palette);
        if (item->path || item->number > 0)
            continue;
        const bool is_dot = item->simplex.n_corners == 1, is_line = item->simplex.n_corners == 2 && dim > 1;
        trace(canvas, projection, &item->simplex, dim);
        cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue,
                              is_dot                       ? 1
                              : item->tone == TONE_LEAVING ? 0.45
                                                           : 0.22);
        cairo_fill_preserve(cr);
        canvas_set_colour(canvas, is_dot ? palette.ground : colour);
        cairo_set_line_width(cr, is_line ? (item->tone == TONE_STANDING ? 2 : 3.2) : 1.4);
        if (is_dot || is_line || !(is_crowd || item->is_tint))
            cairo_stroke(cr);
        cairo_new_path(cr);
    }
    for (int pass = 0; pass < 2 && marks->ring_radius > 0; pass++) {
        cairo_arc(cr, marks->ring_centre.x, marks->ring_centre.y, marks->ring_radius, 0, 2 * G_PI);
        canvas_set_colour(canvas, pass == 0 ? palette.ground : palette.ink);
        cairo_set_line_width(cr, pass == 0 ? 3 : 1.2);
        cairo_stroke(cr);
    }
}

void marks_draw_grid(Canvas *canvas, const Projection *projection, Rect area, double spacing, int dim)
{
    const double step = spacing / projection_unit(projection), closest = 7;
    if (!(step >= closest))
        return;
    const Vec3 corner = unproject(projection, (Point){area.x, area.y});
    const Point first =
        project_mesh_point(projection, vec3(ceil(corner.x / spacing) * spacing,
                                            dim == 1 ? 0 : floor(corner.y / spacing) * spacing, 0));
    for (int row = 0; row < (dim == 1 ? 1 : area.height / step); row++)
        for (int column = 0; column < area.width / step; column++)
            cairo_rectangle(canvas->cr, round(first.x + column * step) - 1, round(first.y + row * step) - 1,
                            2, 2);
    const Colour ink = canvas_palette(canvas, COLOURS_AUTOMATIC).faint_ink;
    cairo_set_source_rgba(canvas->cr, ink.red, ink.green, ink.blue, 0.6);
    cairo_fill(canvas->cr);
}
