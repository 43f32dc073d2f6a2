#include "render/picture/picture_layout.h"

#include "render/plot/colour_bar.h"

/* What does not depend on the arrangement, and is dear to measure. Keys lie below [0] or beside [1]. */
typedef struct {
    Point legend[2], bar[2];
} KeySizes;

static KeySizes measure_keys(const Canvas *canvas, Rect area, const PictureContents *contents)
{
    KeySizes sizes = {0};
    for (int is_beside = 0; is_beside < 2; is_beside++) {
        sizes.legend[is_beside] = legend_size(canvas, contents->legend, is_beside ? 0 : area.width);
        for (int i = 0; contents->quantity && i < (contents->has_own_scales ? contents->n_scenes : 1); i++) {
            const Point size =
                colour_bar_least_size(canvas, contents->scales[i], contents->quantity, is_beside);
            sizes.bar[is_beside] =
                (Point){fmax(size.x, sizes.bar[is_beside].x), fmax(size.y, sizes.bar[is_beside].y)};
        }
    }
    return sizes;
}

/* Cuts a strip for a key off the right or the bottom of `rest`. One at the right keeps below `top`. */
static Rect cut_off(Rect *rest, Point size, bool is_beside, double top, bool *fits)
{
    if (size.x == 0 && size.y == 0)
        return (Rect){0};
    const double lowered = fmax(top - rest->y, 0);
    const Rect strip =
        is_beside ? (Rect){rest->x + rest->width - size.x, rest->y + lowered, size.x, rest->height - lowered}
                  : (Rect){rest->x, rest->y + rest->height - size.y, rest->width, size.y};
    *fits = *fits && size.x <= rest->width && size.y <= rest->height - (is_beside ? lowered : 0);
    *rest = rect_inset(*rest, 0, 0, is_beside ? size.x : 0, is_beside ? 0 : size.y);
    return strip;
}

TextStyle picture_title_style(const Canvas *canvas, const char *title, double width)
{
    TextStyle text = {canvas_palette(canvas, COLOURS_AUTOMATIC).ink, .align_x = 0.5, .align_y = 1};
    const double room = fmax(width - canvas->style.font_size, canvas->style.font_size);
    text.wrap_width = canvas_text_size(canvas, title, text).x > room ? room : 0;
    return text;
}

static Point title_size(const Canvas *canvas, const char *title, double width)
{
    if (!title)
        return (Point){0, 0};
    const Point size = canvas_text_size(canvas, title, picture_title_style(canvas, title, width));
    return (Point){size.x, size.y + 0.3 * canvas->style.font_size};
}

static Point fitted(const PictureContents *contents, Rect viewport)
{
    if (contents->row_height > 0)
        return (Point){viewport.width, fmin(viewport.height, contents->row_height)};
    const double scale = fmin(viewport.width / contents->size.x, viewport.height / contents->size.y);
    return (Point){scale * contents->size.x, scale * contents->size.y};
}

static PictureLayout lay_out(const Canvas *canvas, Rect area, const PictureContents *contents,
                             const KeySizes *keys, Arrangement how)
{
    const int n = contents->n_scenes;
    const Rect corner = canvas_covered_corner(canvas, area);
    const double top = corner.y + corner.height;
    PictureLayout layout = {.least_bar = keys->bar[how.is_bar_upright], .fits = true};
    Rect rest = area;
    layout.legend =
        cut_off(&rest, keys->legend[how.is_legend_beside], how.is_legend_beside, top, &layout.fits);
    if (!contents->has_own_scales)
        layout.bars[0] = cut_off(&rest, keys->bar[how.is_bar_upright], how.is_bar_upright, top, &layout.fits);
    rest = rect_inset(rest, 0, how.detour == BELOW_THE_CORNER ? corner.height : 0,
                      how.detour == BESIDE_THE_CORNER ? fmax(rest.x + rest.width - corner.x, 0) : 0, 0);

    double title_height = 0;
    for (int i = 0; i < n; i++) {
        Rect share = how.is_stacked
                         ? (Rect){rest.x, rest.y + i * rest.height / n, rest.width, rest.height / n}
                         : (Rect){rest.x + i * rest.width / n, rest.y, rest.width / n, rest.height};
        if (contents->has_own_scales)
            layout.bars[i] =
                cut_off(&share, keys->bar[how.is_bar_upright], how.is_bar_upright, top, &layout.fits);
        const Point title = title_size(canvas, contents->titles[i], share.width);
        layout.titles[i] = (Rect){rect_centre(share).x - title.x / 2, share.y, title.x};
        layout.shares[i] = share;
        title_height = fmax(title_height, title.y);
    }
    const Margins margins = contents->margins;
    for (int i = 0; i < n; i++) {
        layout.titles[i].height = title_height;
        const Rect share = layout.shares[i] = rect_inset(layout.shares[i], 0, title_height, 0, 0);
        Rect viewport = rect_inset(share, margins.left, margins.top, margins.right, margins.bottom);
        layout.stage_size = fitted(contents, viewport);
        const double spare = contents->row_height > 0 ? (viewport.height - layout.stage_size.y) / 2 : 0;
        layout.viewports[i] = rect_inset(viewport, 0, spare, 0, spare);
        if (!canvas->style.keeps_keys_at_edge)
            layout.legend.y -= spare;
    }
    return layout;
}

static bool reaches(const PictureLayout *layout, const PictureContents *contents, Rect corner)
{
    const Margins margins = contents->margins;
    const Point size = layout->stage_size;
    for (int i = 0; i < contents->n_scenes; i++) {
        const Point centre = rect_centre(layout->viewports[i]);
        const Rect stage = {centre.x - size.x / 2, centre.y - size.y / 2, size.x, size.y};
        if (rects_overlap(corner, layout->titles[i]) ||
            rects_overlap(corner,
                          rect_inset(stage, -margins.left, -margins.top, -margins.right, -margins.bottom)))
            return true;
    }
    return false;
}

Arrangement picture_arrange(const Canvas *canvas, Rect area, const PictureContents *contents)
{
    const KeySizes keys = measure_keys(canvas, area, contents);
    const Rect corner = rect_inset(canvas_covered_corner(canvas, area), 0.01, 0, 0, 0.01);
    const bool is_covered = canvas->style.covered_corner.x > 0, is_row = contents->row_height > 0;
    const bool is_wide = area.width > 1.25 * area.height;
    /* The legend of a figure stays where a reader looks for it. */
    const bool may_move_legend = style_may_give_way(&canvas->style) && !is_row;
    const int n_detours = !is_covered ? 1 : is_row ? 2 : 3;
    Arrangement best = {.is_stacked = area.height > area.width,
                        .is_bar_upright = is_wide,
                        .detour = is_covered ? BELOW_THE_CORNER : 0};
    double largest = 0;
    for (int choice = 0; choice < 8 * n_detours; choice++) {
        const Arrangement how = {choice & 1, choice & 2, choice & 4, choice / 8};
        if ((how.is_stacked && contents->n_scenes < 2) || (how.is_legend_beside && !may_move_legend))
            continue;
        const PictureLayout layout = lay_out(canvas, area, contents, &keys, how);
        /* The usual places are given up only for a clear gain. */
        const double size = layout.stage_size.x * layout.stage_size.y * (how.is_legend_beside ? 0.8 : 1) *
                            (how.is_bar_upright == is_wide ? 1 : 0.97);
        if (layout.fits && size > largest && !(is_covered && reaches(&layout, contents, corner))) {
            largest = size;
            best = how;
        }
    }
    return best;
}

PictureLayout picture_lay_out(const Canvas *canvas, Rect area, const PictureContents *contents,
                              Arrangement arrangement)
{
    const KeySizes keys = measure_keys(canvas, area, contents);
    return lay_out(canvas, area, contents, &keys, arrangement);
}

static void close_up(Rect *key, bool is_beside, Margins spare)
{
    key->x -= is_beside ? spare.right : 0;
    key->y -= is_beside ? 0 : spare.bottom;
}

void picture_layout_close_up(PictureLayout *layout, Arrangement arrangement, Margins spare)
{
    PictureLayout closer = *layout;
    close_up(&closer.legend, arrangement.is_legend_beside, spare);
    for (int i = 0; i < PICTURE_MAX_SCENES; i++) {
        close_up(&closer.bars[i], arrangement.is_bar_upright, spare);
        closer.titles[i].y += spare.top;
        /* Keys at right angles: the bar ends where the legend now begins, if that leaves it long enough. */
        Rect *bar = &closer.bars[i];
        if (rects_overlap(*bar, rect_inset(closer.legend, 0.01, 0.01, 0, 0))) {
            *bar = arrangement.is_bar_upright ? rect_inset(*bar, 0, spare.top, 0, spare.bottom)
                                              : rect_inset(*bar, spare.left, 0, spare.right, 0);
            if (bar->width < layout->least_bar.x || bar->height < layout->least_bar.y)
                return;
        }
    }
    *layout = closer;
}
