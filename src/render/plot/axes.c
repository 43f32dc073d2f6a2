#include "render/plot/axes.h"

#define LABEL_SIZE 0.88

static double character_width(const Canvas *canvas)
{
    return 0.6 * LABEL_SIZE * canvas->style.font_size;
}

double axis_label_room(const Canvas *canvas, const Ticks *ticks)
{
    return ticks->longest_label * character_width(canvas);
}

double scale_label_room(const Canvas *canvas, Scale scale)
{
    const int usual_characters = 5;
    return MAX(ticks_of_scale(scale, 7).longest_label, usual_characters) * character_width(canvas);
}

Ticks axis_ticks_side_by_side(const Canvas *canvas, Range range, double length)
{
    return ticks_that_fit(range, length, character_width(canvas));
}

static double axis_part(const Axis *axis, double value)
{
    return axis->is_logarithmic ? log(value / axis->range.low) / log(axis->range.high / axis->range.low)
                                : range_part(axis->range, value);
}

Point axis_point(const Axis *axis, double value)
{
    return point_moved(axis->from, (Point){axis->to.x - axis->from.x, axis->to.y - axis->from.y},
                       axis_part(axis, value));
}

/* A name may move to keep in bounds. A number must stay by its tick, or else is left out. */
static void draw_label(Canvas *canvas, const Axis *axis, Point place, const char *label, TextStyle text,
                       bool may_move)
{
    const double em = canvas->style.font_size;
    const Point size = canvas_text_size(canvas, label, text);
    const Rect bounds = axis->bounds;
    Rect box = {place.x - text.align_x * size.x, place.y - text.align_y * size.y, size.x, size.y};
    if (axis->taken) {
        const Point shift = {fmax(fmin(box.x, bounds.x + bounds.width - size.x), bounds.x) - box.x,
                             fmax(fmin(box.y, bounds.y + bounds.height - size.y), bounds.y) - box.y};
        if (size.x > bounds.width || hypot(shift.x, shift.y) > (may_move ? 1.2 : 0.3) * em)
            return;
        place = point_moved(place, shift, 1);
        box = rect_inset((Rect){box.x + shift.x, box.y + shift.y, size.x, size.y}, -0.15 * em, 0.1 * em,
                         -0.15 * em, 0.1 * em);
        for (guint i = 0; i < axis->taken->len; i++)
            if (rects_overlap(box, g_array_index(axis->taken, Rect, i)))
                return;
        g_array_append_val(axis->taken, box);
    }
    canvas_text(canvas, place, label, text);
}

/* Beside an upright axis, labels that are longer than foreseen, as after a zoom, are set smaller. */
static double label_size(const Canvas *canvas, const Axis *axis, double gap)
{
    if (!axis->taken || fabs(axis->outward.x) < 0.99)
        return LABEL_SIZE;
    const double left = axis->from.x - axis->bounds.x;
    const double room = (axis->outward.x < 0 ? left : axis->bounds.width - left) - gap;
    double widest = 0;
    for (int i = 0; i < axis->ticks->count; i++)
        widest = fmax(
            widest, canvas_text_size(canvas, axis->ticks->labels[i].text, (TextStyle){.size = LABEL_SIZE}).x);
    return widest > room ? LABEL_SIZE * fmax(floor(20 * room / widest) / 20, 0.6) : LABEL_SIZE;
}

void axis_draw(Canvas *canvas, const Axis *axis)
{
    const Palette palette = canvas_palette(canvas, COLOURS_AUTOMATIC);
    const double em = canvas->style.font_size, tick = 0.3 * em;
    const Point outward = axis->outward;
    if (!axis->hides_line)
        canvas_line(canvas, axis->from, axis->to);
    for (int i = 0; i < axis->ticks->count; i++) {
        const Point place = axis_point(axis, axis->ticks->values[i]);
        canvas_line(canvas, place, point_moved(place, outward, tick));
    }
    canvas_set_colour(canvas, palette.faint_ink);
    cairo_set_line_width(canvas->cr, 0.9 * canvas_line_width(canvas));
    cairo_stroke(canvas->cr);

    /* The side of each label that faces the axis is the one that is placed. */
    const double steepness = fmax(fabs(outward.x), fabs(outward.y));
    TextStyle text = {palette.faint_ink, label_size(canvas, axis, 1.6 * tick),
                      0.5 - 0.5 * outward.x / steepness, 0.5 - 0.5 * outward.y / steepness};
    for (int i = 0; i < axis->ticks->count; i++) {
        const Point place = point_moved(axis_point(axis, axis->ticks->values[i]), outward, 1.6 * tick);
        draw_label(canvas, axis, place, axis->ticks->labels[i].text, text, false);
    }
    if (axis->name && !canvas->style.hides_axis_names) {
        const Point middle = {(axis->from.x + axis->to.x) / 2, (axis->from.y + axis->to.y) / 2};
        const double labels =
            fabs(outward.x) * axis_label_room(canvas, axis->ticks) + fabs(outward.y) * 1.1 * em;
        text.colour = palette.ink;
        text.size = 1;
        draw_label(canvas, axis, point_moved(middle, outward, 2 * tick + labels), axis->name, text, true);
    }
}

/* Far from the origin, ticks count from a round offset, which goes into the axis's name. */
static double offset_of(const Stage *stage, int axis)
{
    const double extent = box_extent(stage->box), low = stage->box.low.axis[axis];
    const double unit = pow(10, ceil(log10(extent)));
    return fabs(low) > 300 * extent ? unit * floor(low / unit) : 0;
}

static Range axis_range(const Stage *stage, Box box, int axis)
{
    return (Range){box.low.axis[axis] - offset_of(stage, axis), box.high.axis[axis] - offset_of(stage, axis)};
}

static NumberText axis_name(const Stage *stage, int axis)
{
    const double offset = offset_of(stage, axis);
    NumberText name;
    g_snprintf(name.text, sizeof name.text, "<i>%c</i>%s%s", "xyz"[axis],
               offset > 0   ? " − "
               : offset < 0 ? " + "
                            : "",
               offset != 0 ? number_short(fabs(offset), 14).text : "");
    return name;
}

Margins axes_margins(const Canvas *canvas, const Stage *stage, Scale values)
{
    const double em = canvas->style.font_size;
    const bool has_names = !canvas->style.hides_axis_names;
    if (stage->kind == STAGE_SURFACE)
        return (Margins){scale_label_room(canvas, values) + 0.6 * em, 0.4 * em, 1.4 * em,
                         (has_names ? 1.9 : 1.6) * em};
    const Ticks upright = ticks_linear(axis_range(stage, stage->box, stage->kind == STAGE_PLAN ? 1 : 2), 7);
    const double left = fmax(axis_label_room(canvas, &upright), 3 * character_width(canvas)) + 1.1 * em;
    if (stage->kind == STAGE_SOLID)
        return (Margins){left + (has_names ? 0.4 * em : 0), 0.4 * em, 1.4 * em, (has_names ? 1.9 : 1.6) * em};
    return (Margins){left, (has_names && !stage->is_row ? 1.7 : 0.6) * em, 1.3 * em,
                     (has_names && offset_of(stage, 0) != 0 ? 3.4 : 2.1) * em};
}

/* They hug the mesh's box, or the viewport where the box is larger. */
static void draw_plan_axes(Canvas *canvas, const Projection *projection, double margin, Rect bounds,
                           GArray *taken)
{
    const double em = canvas->style.font_size, gap = 0.4 * em, out = gap + margin;
    const Point low = project_mesh_point(projection, projection->stage.box.low);
    const Point high = project_mesh_point(projection, projection->stage.box.high);
    const Rect frame =
        rect_intersection(projection->viewport, (Rect){low.x, high.y, high.x - low.x, low.y - high.y});
    if (frame.width < 2 * em || frame.height < 0)
        return;
    const double bottom = frame.y + frame.height, right = frame.x + frame.width;
    const Box seen = {unproject(projection, (Point){frame.x, bottom}),
                      unproject(projection, (Point){right, frame.y})};

    const Stage *stage = &projection->stage;
    const Range x = axis_range(stage, seen, 0), y = axis_range(stage, seen, 1);
    const NumberText x_name = axis_name(stage, 0);
    const bool is_name_long = offset_of(stage, 0) != 0;
    const Colour ink = canvas_palette(canvas, COLOURS_AUTOMATIC).ink;

    const bool has_names = !canvas->style.hides_axis_names;
    g_autoptr(GArray) labels = g_array_new(FALSE, FALSE, sizeof(Rect));

    const Ticks across = axis_ticks_side_by_side(canvas, x, frame.width);
    axis_draw(canvas, &(Axis){{frame.x, bottom + out},
                              {right, bottom + out},
                              {0, 1},
                              x,
                              &across,
                              .name = is_name_long ? x_name.text : NULL,
                              .taken = labels,
                              .bounds = bounds});
    g_array_append_vals(taken, &(Rect){frame.x - em, bottom + out, frame.width + 2.5 * em, 1.6 * em}, 1);
    if (!is_name_long && has_names && right + gap + 0.55 * em < bounds.x + bounds.width)
        canvas_text(canvas, (Point){right + gap, bottom + out}, x_name.text,
                    (TextStyle){ink, .align_y = 0.6});
    if (stage->is_row || frame.height < 2 * em)
        return;
    const Ticks upward = ticks_linear(y, fmin(frame.height / (2.4 * em), 7));
    axis_draw(canvas, &(Axis){{frame.x - out, bottom},
                              {frame.x - out, frame.y},
                              {-1, 0},
                              y,
                              &upward,
                              .taken = labels,
                              .bounds = bounds});
    const double room = axis_label_room(canvas, &upward) + em;
    g_array_append_vals(taken, &(Rect){frame.x - out - room, frame.y - 1.6 * em, room, frame.height + 2 * em},
                        1);
    if (has_names)
        canvas_text(canvas, (Point){frame.x - out - 0.7 * gap, frame.y - gap}, axis_name(stage, 1).text,
                    (TextStyle){ink, .align_y = 1});
}

static Point on_page(const Projection *projection, Vec3 on_stage)
{
    const Vec3 point = project(projection, on_stage);
    return (Point){point.x, point.y};
}

static Vec3 with(Vec3 point, int axis, double value)
{
    point.axis[axis] = value;
    return point;
}

/* Lines at the ticks of one axis, on the two far faces that it runs along. `far` is the box's hidden corner.
 */
static void add_grid_lines(Canvas *canvas, const Projection *projection, Vec3 far, int axis, const Axis *edge)
{
    const Ticks *ticks = edge->ticks;
    for (int i = -2; i < ticks->count; i++) {
        const double part = i < 0 ? i + 2 : axis_part(edge, ticks->values[i]);
        const Vec3 start = with(far, axis, fabs(far.axis[axis]) * (2 * part - 1));
        for (int other = 0; other < 3; other++)
            if (other != axis)
                canvas_line(canvas, on_page(projection, start),
                            on_page(projection, with(start, other, -far.axis[other])));
    }
}

/* The edge of the box's outline that runs along `axis`: on the floor's near side for x and y, at the left for
 * z. */
static Axis outline_edge(const Projection *projection, Vec3 far, int axis)
{
    Vec3 corner = with(far, axis == 0 ? 1 : 0, -far.axis[axis == 0 ? 1 : 0]);
    if (axis == 2 && vec3_dot(corner, projection->right) > 0)
        corner = vec3(-corner.x, -corner.y, corner.z);
    const double half = fabs(far.axis[axis]);
    Axis edge = {on_page(projection, with(corner, axis, -half)),
                 on_page(projection, with(corner, axis, half))};

    const double length = fmax(point_distance(edge.from, edge.to), 1e-9);
    edge.outward = (Point){(edge.to.y - edge.from.y) / length, (edge.from.x - edge.to.x) / length};
    if (edge.outward.x * (edge.from.x - projection->origin.x) +
            edge.outward.y * (edge.from.y - projection->origin.y) <
        0)
        edge.outward = (Point){-edge.outward.x, -edge.outward.y};
    return edge;
}

static void draw_box_axes(Canvas *canvas, const Projection *projection, Scale values, Rect bounds,
                          GArray *labels)
{
    const Stage *stage = &projection->stage;
    const double em = canvas->style.font_size;
    Vec3 far = stage_half_size(stage);
    for (int axis = 0; axis < 3; axis++)
        far.axis[axis] *= projection->toward.axis[axis] >= 0 ? -1 : 1;

    Axis edges[3];
    Ticks ticks[3];
    NumberText names[3];
    for (int axis = 0; axis < 3; axis++) {
        const bool is_height = axis == 2 && stage->kind == STAGE_SURFACE;
        Axis *edge = &edges[axis];
        *edge = outline_edge(projection, far, axis);
        const Scale scale = is_height ? values : (Scale){axis_range(stage, stage->box, axis)};
        edge->range = scale.range;
        edge->is_logarithmic = scale.is_logarithmic;
        const Ticks stacked =
            ticks_of_scale(scale, fmin(1 + fabs(edge->to.y - edge->from.y) / (1.7 * em), 6));
        const Ticks side_by_side =
            axis_ticks_side_by_side(canvas, edge->range, 0.7 * fabs(edge->to.x - edge->from.x));
        ticks[axis] = axis < 2 && side_by_side.count > stacked.count ? side_by_side : stacked;
        edge->ticks = &ticks[axis];
        names[axis] = axis_name(stage, axis);
        edge->name = is_height ? NULL : names[axis].text;
        edge->taken = labels;
        edge->bounds = bounds;
        add_grid_lines(canvas, projection, far, axis, edge);
    }
    canvas_set_colour(canvas, canvas_palette(canvas, COLOURS_AUTOMATIC).grid);
    cairo_stroke(canvas->cr);
    /* Where two axes meet, the upright one keeps its label, and x before y. */
    for (int i = 0; i < 3; i++) {
        const Axis *edge = &edges[(i + 2) % 3];
        if (point_distance(edge->from, edge->to) > 2 * em)
            axis_draw(canvas, edge);
    }
}

void axes_draw(Canvas *canvas, const Projection *projection, Scale values, double margin, Rect bounds,
               GArray *taken)
{
    if (projection->stage.kind == STAGE_PLAN)
        draw_plan_axes(canvas, projection, margin, bounds, taken);
    else
        draw_box_axes(canvas, projection, values, bounds, taken);
}
