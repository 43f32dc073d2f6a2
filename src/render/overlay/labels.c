#include "render/overlay/labels.h"

#define LABEL_SIZE 0.92

Labels labels_new(Canvas *canvas, Rect bounds)
{
    return (Labels){canvas, bounds, g_array_new(FALSE, FALSE, sizeof(Rect)),
                    g_array_new(FALSE, FALSE, sizeof(Point))};
}

void labels_clear(Labels *labels)
{
    g_array_unref(labels->taken);
    g_array_unref(labels->marks);
}

double label_height(const Canvas *canvas)
{
    return 1.25 * canvas->style.font_size;
}

static bool is_free(const Labels *labels, Rect box, bool may_cover_marks)
{
    const double air = canvas_line_width(labels->canvas);
    const Rect inside = rect_intersection(box, labels->bounds),
               around = rect_inset(box, -air, -air, -air, -air);
    if (!(inside.width > box.width - 0.01 && inside.height > box.height - 0.01))
        return false;
    for (guint i = 0; i < labels->taken->len; i++) {
        const Rect common = rect_intersection(around, g_array_index(labels->taken, Rect, i));
        if (common.width > 0 && common.height > 0)
            return false;
    }
    for (guint i = 0; !may_cover_marks && i < labels->marks->len; i++)
        if (rect_contains(around, g_array_index(labels->marks, Point, i)))
            return false;
    return true;
}

static void draw_backing(Canvas *canvas, Rect box)
{
    const Colour ground = canvas_palette(canvas, COLOURS_AUTOMATIC).ground;
    const double radius = 0.3 * canvas->style.font_size;
    cairo_new_path(canvas->cr);
    for (int corner = 0; corner < 4; corner++)
        cairo_arc(canvas->cr, corner == 0 || corner == 3 ? box.x + box.width - radius : box.x + radius,
                  corner < 2 ? box.y + box.height - radius : box.y + radius, radius, corner * G_PI_2,
                  (corner + 1) * G_PI_2);
    cairo_set_source_rgba(canvas->cr, ground.red, ground.green, ground.blue, 0.9);
    cairo_fill(canvas->cr);
}

/* By no more than leaves it beside its anchor. */
static double slid_into(double start, double length, double low, double room)
{
    const double shift = fmax(fmin(start, low + room - length), low) - start;
    return fabs(shift) <= length / 2 ? start + shift : start;
}

bool labels_put(Labels *labels, Label label, Point anchor, Point direction, double gap)
{
    Canvas *canvas = labels->canvas;
    g_autofree char *markup = g_markup_printf_escaped(label.is_bold ? "<b>%s</b>" : "%s", label.text);
    const TextStyle text = {label.colour, LABEL_SIZE, 0.5, 0.5, label.is_upright};
    const double length = canvas_text_size(canvas, markup, text).x + 0.55 * canvas->style.font_size;
    const Point size =
        label.is_upright ? (Point){label_height(canvas), length} : (Point){length, label_height(canvas)};
    /* As far as makes its nearest corner clear a line across the direction. */
    const Point centre =
        point_moved(anchor, direction, gap + (fabs(direction.x) * size.x + fabs(direction.y) * size.y) / 2);
    Rect box = {centre.x - size.x / 2, centre.y - size.y / 2, size.x, size.y};
    if (fabs(direction.x) < 0.5)
        box.x = slid_into(box.x, box.width, labels->bounds.x, labels->bounds.width);
    if (fabs(direction.y) < 0.5)
        box.y = slid_into(box.y, box.height, labels->bounds.y, labels->bounds.height);
    if (!is_free(labels, box, label.may_cover_marks))
        return false;
    g_array_append_val(labels->taken, box);
    draw_backing(canvas, box);
    canvas_text(canvas, rect_centre(box), markup, text);
    return true;
}
