#include "render/canvas/panels.h"

typedef struct {
    Drawable drawable;
    GPtrArray *panels; /* of Drawable */
    double aspect;
} Panels;

static int best_columns(int count, Rect area, double aspect)
{
    int best = 1;
    double largest = 0;
    for (int columns = 1; columns <= count; columns++) {
        const int rows = (count + columns - 1) / columns;
        const double size = fmin(area.width / columns / aspect, area.height / rows);
        if (size > largest) {
            largest = size;
            best = columns;
        }
    }
    return best;
}

static void draw_panels(const Drawable *drawable, Canvas *canvas, Rect area)
{
    const Panels *grid = (const Panels *)drawable;
    const int count = (int)grid->panels->len;
    const int columns = best_columns(count, area, grid->aspect), rows = (count + columns - 1) / columns;
    const double width = area.width / columns, height = area.height / MAX(rows, 1);
    for (int i = 0; i < count; i++) {
        const int row = i / columns, column = i % columns;
        drawable_draw(grid->panels->pdata[i], canvas,
                      (Rect){area.x + column * width, area.y + row * height, width, height});
    }
}

static void clear_panels(Drawable *drawable)
{
    g_ptr_array_unref(((Panels *)drawable)->panels);
}

Drawable *panels_new(Drawable *const *panels, int count, double aspect)
{
    Panels *grid = g_atomic_rc_box_new0(Panels);
    *grid = (Panels){
        {draw_panels, clear_panels}, g_ptr_array_new_with_free_func((GDestroyNotify)drawable_unref), aspect};
    for (int i = 0; i < count; i++)
        g_ptr_array_add(grid->panels, drawable_ref(panels[i]));
    return &grid->drawable;
}

typedef struct {
    Drawable drawable;
    Drawable *inner;
    char *title, *caption;
} Captioned;

static void draw_captioned(const Drawable *drawable, Canvas *canvas, Rect area)
{
    const Captioned *captioned = (const Captioned *)drawable;
    const Palette palette = canvas_palette(canvas, COLOURS_AUTOMATIC);
    const double em = canvas->style.font_size, margin = 0.5 * em, middle = rect_centre(area).x;
    if (captioned->title) {
        const TextStyle text = {palette.ink, 1.2, 0.5, 0, .wrap_width = area.width - em};
        canvas_text(canvas, (Point){middle, area.y + margin}, captioned->title, text);
        area = rect_inset(area, 0, margin + canvas_text_size(canvas, captioned->title, text).y, 0, 0);
    }
    if (captioned->caption) {
        const TextStyle text = {palette.faint_ink, 0.92, 0.5, 1, .wrap_width = area.width - em};
        canvas_text(canvas, (Point){middle, area.y + area.height - margin}, captioned->caption, text);
        area = rect_inset(area, 0, 0, 0, margin + canvas_text_size(canvas, captioned->caption, text).y);
    }
    drawable_draw(captioned->inner, canvas, area);
}

static void clear_captioned(Drawable *drawable)
{
    Captioned *captioned = (Captioned *)drawable;
    drawable_unref(captioned->inner);
    g_free(captioned->title);
    g_free(captioned->caption);
}

Drawable *captioned_new(const Drawable *inner, const char *title, const char *caption)
{
    Captioned *captioned = g_atomic_rc_box_new0(Captioned);
    *captioned = (Captioned){
        {draw_captioned, clear_captioned}, drawable_ref(inner), g_strdup(title), g_strdup(caption)};
    return &captioned->drawable;
}

typedef struct {
    Drawable drawable;
    char *markup;
} Notice;

static void draw_notice(const Drawable *drawable, Canvas *canvas, Rect area)
{
    const char *markup = ((const Notice *)drawable)->markup;
    const double em = canvas->style.font_size, least = canvas->style.least_font_size;
    TextStyle text = {canvas_palette(canvas, COLOURS_AUTOMATIC).faint_ink, 1.1, 0.5, 0.5,
                      .wrap_width = fmax(fmin(area.width - 1.5 * em, 26 * em), em)};
    area = rect_inset(area, 0, canvas->style.covered_corner.y, 0, 0);
    while (least > 0 && text.size * em > least && canvas_text_size(canvas, markup, text).y > area.height)
        text.size *= 0.9;
    canvas_text(canvas, rect_centre(area), markup, text);
}

static void clear_notice(Drawable *drawable)
{
    g_free(((Notice *)drawable)->markup);
}

Drawable *notice_new(const char *text)
{
    Notice *notice = g_atomic_rc_box_new0(Notice);
    *notice = (Notice){{draw_notice, clear_notice}, g_markup_escape_text(text, -1)};
    return &notice->drawable;
}
