#include "render/basics/entry_style.h"

#include "model/entry_words.h"

Colour region_colour(int n, bool is_dark)
{
    /* None is near the amber of DG cells or the red of flat elements. */
    static const guint32 colours[][2] = {{0x007684, 0x4fd4e0}, {0x5b3fc4, 0xb7a4ff}, {0x1565a8, 0x7cc4f8},
                                         {0xa3307f, 0xf59ad6}, {0x6b5200, 0xe6dc8c}, {0x55606e, 0xc3ccd8}};
    return colour_hex(colours[n % (int)G_N_ELEMENTS(colours)][is_dark]);
}

Colour pattern_colour(Pattern pattern, bool is_dark)
{
    static const guint32 colours[N_PATTERNS][2] = {
        [PATTERN_REST] = {0x7d93b5, 0x6f87ab},    [PATTERN_DIRICHLET] = {0x17479e, 0x82b4ff},
        [PATTERN_NEUMANN] = {0x7a3fc4, 0xc49bff}, [PATTERN_INSULATED] = {0x4d555f, 0xb9bfc7},
        [PATTERN_ROBIN] = {0x2a7d14, 0x7fdc66},   [PATTERN_CONTACT] = {0x8c1060, 0xff9ad5},
    };
    return pattern == PATTERN_REGION ? region_colour(0, is_dark) : colour_hex(colours[pattern][is_dark]);
}

EntryStyle entry_style(const Problem *problem, int entry, bool is_dark)
{
    static const Pattern of_kind[N_ENTRY_KINDS] = {[ENTRY_REGION] = PATTERN_REGION,
                                                   [ENTRY_DIRICHLET] = PATTERN_DIRICHLET,
                                                   [ENTRY_NEUMANN] = PATTERN_NEUMANN,
                                                   [ENTRY_ROBIN] = PATTERN_ROBIN,
                                                   [ENTRY_CONTACT] = PATTERN_CONTACT};
    const Pattern pattern = entry == NONE                        ? PATTERN_REST
                            : entry_is_insulated(problem, entry) ? PATTERN_INSULATED
                                                                 : of_kind[problem->entries[entry]->kind];
    if (pattern != PATTERN_REGION)
        return (EntryStyle){pattern, pattern_colour(pattern, is_dark)};
    int n = 0;
    for (int i = 0; i < entry; i++)
        n += problem->entries[i]->kind == ENTRY_REGION;
    return (EntryStyle){pattern, region_colour(n, is_dark)};
}

static Point left_of(Point from, Point to)
{
    const Point along = point_direction(from, to);
    return (Point){along.y, -along.x};
}

static void add_point(cairo_t *cr, Point point)
{
    cairo_line_to(cr, point.x, point.y);
}

/* The line at `offset` to the left, mitred at its corners. Where it turns back, as at the end of a slit, a
 * mitre has no end, so the corner is bevelled. */
static void add_parallel(cairo_t *cr, const Point *line, int count, double offset)
{
    const bool is_closed = count > 2 && point_distance(line[0], line[count - 1]) == 0;
    const int last = count - 2;
    cairo_new_sub_path(cr);
    for (int i = 0; i < count - is_closed; i++) {
        const int before = i > 0 ? i - 1 : is_closed ? last : 0, after = MIN(i, last);
        const Point a = left_of(line[before], line[before + 1]), b = left_of(line[after], line[after + 1]);
        const double opening = 1 + a.x * b.x + a.y * b.y;
        if (opening < 0.4) {
            add_point(cr, point_moved(line[i], a, offset));
            add_point(cr, point_moved(line[i], b, offset));
        } else {
            add_point(cr, point_moved(line[i], (Point){a.x + b.x, a.y + b.y}, offset / opening));
        }
    }
    if (is_closed)
        cairo_close_path(cr);
}

static double length_of(const Point *line, int count)
{
    double length = 0;
    for (int i = 0; i + 1 < count; i++)
        length += point_distance(line[i], line[i + 1]);
    return length;
}

/* Hatching and waves repeat along the whole line, however short its segments are. */
static void add_repeats(cairo_t *cr, Pattern pattern, const Point *line, int count, double unit)
{
    const bool is_wave = pattern == PATTERN_ROBIN;
    const int steps_of_a_period = is_wave ? 8 : 1;
    const double length = length_of(line, count), period = (is_wave ? 10 : 5.5) * unit;
    const int n = steps_of_a_period * (int)fmax(round(length / period), 1);
    cairo_new_sub_path(cr);
    double start = 0;
    for (int step = 0, i = 0; step < n + is_wave; step++) {
        const double along = (step + (is_wave ? 0 : 0.5)) * length / n;
        for (; i + 2 < count && start + point_distance(line[i], line[i + 1]) < along; i++)
            start += point_distance(line[i], line[i + 1]);
        const Point out = left_of(line[i], line[i + 1]), forward = {-out.y, out.x};
        const Point foot = point_moved(line[i], forward, along - start);
        if (is_wave) {
            const Point place =
                point_moved(foot, out, (4.8 + 2 * sin(2 * G_PI * step / steps_of_a_period)) * unit);
            cairo_line_to(cr, place.x, place.y);
        } else {
            const Point from = point_moved(point_moved(foot, out, 1.4 * unit), forward, -2.7 * unit),
                        to = point_moved(point_moved(foot, out, 7.6 * unit), forward, 2.7 * unit);
            cairo_move_to(cr, from.x, from.y);
            cairo_line_to(cr, to.x, to.y);
        }
    }
}

static void stroke(cairo_t *cr, Colour colour, double opacity, double width)
{
    cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, opacity);
    cairo_set_line_width(cr, width);
    cairo_stroke(cr);
}

void entry_mark_draw(cairo_t *cr, EntryStyle style, const Point *line, int count, double unit)
{
    if (count < 2)
        return;
    cairo_save(cr);
    cairo_new_path(cr);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_MITER);
    cairo_set_miter_limit(cr, 2.5);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_BUTT);
    cairo_set_dash(cr, (const double[]){6 * unit, 3.5 * unit}, style.pattern == PATTERN_NEUMANN ? 2 : 0, 0);
    switch (style.pattern) {
    case PATTERN_REST:
        add_parallel(cr, line, count, 3 * unit);
        stroke(cr, style.colour, 1, 1.4 * unit);
        break;
    case PATTERN_DIRICHLET:
    case PATTERN_NEUMANN:
        add_parallel(cr, line, count, 4 * unit);
        stroke(cr, style.colour, 1, 4.2 * unit);
        break;
    case PATTERN_INSULATED:
        add_parallel(cr, line, count, 1.4 * unit);
        add_repeats(cr, style.pattern, line, count, unit);
        stroke(cr, style.colour, 1, 1.15 * unit);
        break;
    case PATTERN_ROBIN:
        add_repeats(cr, style.pattern, line, count, unit);
        stroke(cr, style.colour, 1, 1.8 * unit);
        break;
    case PATTERN_CONTACT:
        add_parallel(cr, line, count, 2.8 * unit);
        add_parallel(cr, line, count, -2.8 * unit);
        stroke(cr, style.colour, 1, 2.2 * unit);
        break;
    default:
        add_parallel(cr, line, count, -4 * unit);
        stroke(cr, style.colour, 0.3, 8 * unit);
        add_parallel(cr, line, count, -1.2 * unit);
        stroke(cr, style.colour, 1, 2 * unit);
    }
    cairo_restore(cr);
}

void entry_swatch_draw(cairo_t *cr, EntryStyle style, Rect box, double unit)
{
    const double left = box.x, right = box.x + box.width, top = box.y, bottom = box.y + box.height;
    if (style.pattern == PATTERN_REGION) {
        const Point outline[] = {{left, top}, {right, top}, {right, bottom}, {left, bottom}, {left, top}};
        entry_mark_draw(cr, style, outline, G_N_ELEMENTS(outline), fmin(0.8 * unit, box.height / 16));
        return;
    }
    const double middle_of_mark = style.pattern == PATTERN_CONTACT ? 0
                                  : style.pattern == PATTERN_REST  ? 3
                                                                   : 4.4;
    const double y = rect_centre(box).y + middle_of_mark * unit;
    entry_mark_draw(cr, style, (const Point[]){{left, y}, {right, y}}, 2, unit);
}
