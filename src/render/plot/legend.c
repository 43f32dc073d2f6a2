#include "render/plot/legend.h"

#include "render/plot/colour_bar.h"

#define LABEL_SIZE 0.92
#define SWATCH_WIDTH 1.69

Legend legend_new(void)
{
    return (Legend){g_array_new(FALSE, FALSE, sizeof(LegendItem)), g_string_chunk_new(128)};
}

void legend_clear(Legend *legend)
{
    g_array_unref(legend->items);
    g_string_chunk_free(legend->labels);
}

void legend_add(Legend *legend, LegendItem item)
{
    item.label = g_string_chunk_insert(legend->labels, item.label);
    g_array_append_val(legend->items, item);
}

double legend_arrow_length(const Canvas *canvas)
{
    const Style *style = &canvas->style;
    return SWATCH_WIDTH * (style->legend_font_size > 0 ? style->legend_font_size : style->font_size);
}

void mark_draw(Canvas *canvas, Mark mark, Point centre)
{
    static const struct {
        int corners;
        double radius, turn, waist;
    } shapes[N_MARKS] = {
        [MARK_CIRCLE] = {20, 3.2, 0, 1},      [MARK_SQUARE] = {4, 4.1, 0.125, 1},
        [MARK_TRIANGLE] = {3, 4.6, -0.25, 1}, [MARK_DIAMOND] = {4, 4.3, 0, 1},
        [MARK_CROSS] = {8, 5.4, 0.125, 0.35},
    };
    cairo_new_path(canvas->cr);
    for (int k = 0; k < shapes[mark].corners; k++) {
        const double angle = 2 * G_PI * (shapes[mark].turn + (double)k / shapes[mark].corners);
        const double radius =
            shapes[mark].radius * canvas_line_width(canvas) * (k % 2 ? shapes[mark].waist : 1);
        cairo_line_to(canvas->cr, centre.x + radius * cos(angle), centre.y + radius * sin(angle));
    }
    cairo_fill(canvas->cr);
}

void set_dashes(Canvas *canvas, bool is_dashed)
{
    const double dashes[] = {5 * canvas_line_width(canvas), 3.5 * canvas_line_width(canvas)};
    cairo_set_dash(canvas->cr, dashes, is_dashed ? 2 : 0, 0);
}

static void hatch(Canvas *canvas, Rect box, const LegendItem *item)
{
    const double spacing = 0.7 * G_SQRT2 * HATCH_SPACING * canvas_line_width(canvas);
    canvas_clip(canvas, box);
    for (int i = 0; i * spacing < box.width + box.height; i++) {
        const double right = box.x + i * spacing, left = right - box.height;
        canvas_line(canvas, (Point){left, box.y + box.height}, (Point){right, box.y});
        if (item->swatch == SWATCH_CROSS_HATCHED)
            canvas_line(canvas, (Point){left, box.y}, (Point){right, box.y + box.height});
    }
    canvas_set_colour(canvas, colour_mix(item->colour, (Colour){0, 0, 0}, 0.3));
    cairo_set_line_width(canvas->cr, HATCH_WIDTH * canvas_line_width(canvas));
    cairo_stroke(canvas->cr);
}

static void draw_swatch(Canvas *canvas, Rect box, const LegendItem *item)
{
    cairo_t *cr = canvas->cr;
    const Point centre = rect_centre(box);
    cairo_save(cr);
    canvas_set_colour(canvas, item->colour);
    if (item->swatch == SWATCH_ENTRY) {
        entry_swatch_draw(cr, (EntryStyle){item->pattern, item->colour}, box, canvas_line_width(canvas));
    } else if (item->swatch == SWATCH_ARROW) {
        arrow_add(cr, (Point){box.x, centre.y}, (Point){box.x + box.width, centre.y}, item->arrow,
                  canvas_line_width(canvas));
        arrows_paint(cr, item->arrow, canvas_line_width(canvas));
    } else if (item->swatch >= SWATCH_LINE) {
        cairo_set_line_width(cr, (item->mark == MARK_NONE && item->swatch == SWATCH_LINE ? 2.4 : 1.7) *
                                     canvas_line_width(canvas));
        set_dashes(canvas, item->swatch == SWATCH_DASHED_LINE);
        canvas_line(canvas, (Point){box.x, centre.y}, (Point){box.x + box.width, centre.y});
        cairo_stroke(cr);
        mark_draw(canvas, item->mark, centre);
    } else {
        if (item->swatch == SWATCH_COLOUR_MAP)
            colour_bar_set_source(canvas, item->colour_map, (Point){box.x, 0}, (Point){box.x + box.width, 0});
        cairo_rectangle(cr, box.x, box.y, box.width, box.height);
        cairo_fill_preserve(cr);
        canvas_set_colour(canvas, canvas_palette(canvas, COLOURS_AUTOMATIC).faint_ink);
        cairo_set_line_width(cr, 0.6 * canvas_line_width(canvas));
        cairo_stroke(cr);
        if (item->swatch == SWATCH_HATCHED || item->swatch == SWATCH_CROSS_HATCHED)
            hatch(canvas, box, item);
    }
    cairo_restore(cr);
}

/* In font sizes. */
#define LABEL_START (SWATCH_WIDTH + 0.35)
#define ROW_HEIGHT 1.5

static TextStyle label_style(const Canvas *canvas)
{
    return (TextStyle){canvas_palette(canvas, COLOURS_AUTOMATIC).ink, LABEL_SIZE, .align_y = 0.5};
}

static double item_width(const Canvas *canvas, const Legend *legend, guint index)
{
    const char *label = g_array_index(legend->items, LegendItem, index).label;
    return LABEL_START * canvas->style.font_size + canvas_text_size(canvas, label, label_style(canvas)).x;
}

/* The width of the row that begins with item `first`, and ends before `*end`. */
static double row_width(const Canvas *canvas, const Legend *legend, double most, guint first, guint *end)
{
    const double em = canvas->style.font_size;
    double width = item_width(canvas, legend, first);
    for (*end = first + 1; *end < legend->items->len; ++*end) {
        const double longer = width + em + item_width(canvas, legend, *end);
        if (longer > most - em)
            break;
        width = longer;
    }
    return width;
}

Point legend_size(const Canvas *canvas, const Legend *legend, double width)
{
    if (canvas->style.hides_legend || (legend->items->len == 0 && !canvas->style.keeps_legend_row))
        return (Point){0, 0};
    const double em = canvas->style.font_size;
    double widest = 0;
    int n_rows = 0;
    for (guint first = 0, end = 0; first < legend->items->len; first = end, n_rows++)
        widest = fmax(widest, row_width(canvas, legend, width, first, &end));
    return (Point){widest + em, (MAX(n_rows, 1) * ROW_HEIGHT + 0.4) * em};
}

void legend_draw(Canvas *canvas, const Legend *legend, Rect area, double width)
{
    if (canvas->style.hides_legend)
        return;
    const double em = canvas->style.font_size;
    const Point size = legend_size(canvas, legend, width), centre = rect_centre(area);
    double y = centre.y - size.y / 2 + ROW_HEIGHT * em / 2;
    for (guint first = 0, end = 0; first < legend->items->len; first = end) {
        const double own_width = row_width(canvas, legend, width, first, &end);
        double x = centre.x - (width > 0 ? own_width : size.x - em) / 2;
        for (guint i = first; i < end; i++) {
            const LegendItem *item = &g_array_index(legend->items, LegendItem, i);
            draw_swatch(canvas, (Rect){x, y - 0.45 * em, SWATCH_WIDTH * em, 0.9 * em}, item);
            canvas_text(canvas, (Point){x + LABEL_START * em, y}, item->label, label_style(canvas));
            x += item_width(canvas, legend, i) + em;
        }
        y += ROW_HEIGHT * em;
    }
}
