#include "render/canvas/svg_page.h"

#include <string.h>

/* A stand-in is a stroke whose mitre limit is this plus its number. */
enum { FIRST_STAND_IN = 1000000 };

static const cairo_user_data_key_t additions_key;

static GPtrArray *additions_of(cairo_surface_t *sheet)
{
    return cairo_surface_get_user_data(sheet, &additions_key);
}

void svg_page_begin(cairo_surface_t *sheet)
{
    GPtrArray *additions = g_ptr_array_new_with_free_func(g_free);
    if (cairo_surface_set_user_data(sheet, &additions_key, additions,
                                    (cairo_destroy_func_t)g_ptr_array_unref))
        g_ptr_array_unref(additions);
}

bool svg_page_is_target(cairo_t *cr)
{
    return additions_of(cairo_get_target(cr)) != NULL;
}

guint svg_page_count(cairo_t *cr)
{
    return additions_of(cairo_get_target(cr))->len;
}

void svg_page_add(cairo_t *cr, Rect box, const char *elements)
{
    cairo_save(cr);
    cairo_new_path(cr);
    cairo_move_to(cr, box.x, box.y);
    cairo_rel_line_to(cr, box.width, box.height);
    cairo_set_source_rgb(cr, 0, 0, 0);
    cairo_set_dash(cr, NULL, 0, 0);
    cairo_set_line_width(cr, 1);
    cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
    cairo_set_miter_limit(cr, FIRST_STAND_IN + svg_page_count(cr));
    cairo_stroke(cr);
    cairo_restore(cr);

    cairo_matrix_t m;
    cairo_get_matrix(cr, &m);
    const double entries[] = {m.xx, m.yx, m.xy, m.yy, m.x0, m.y0};
    GString *group = g_string_new("<g transform=\"matrix");
    for (size_t i = 0; i < G_N_ELEMENTS(entries); i++) {
        g_string_append_c(group, i == 0 ? '(' : ' ');
        svg_append_number(group, entries[i], i < 4 ? 6 : 3);
    }
    g_string_append_printf(group, ")\">%s</g>", elements);
    g_ptr_array_add(additions_of(cairo_get_target(cr)), g_string_free(group, FALSE));
}

static gboolean replace_stand_in(const GMatchInfo *match, GString *svg, void *additions)
{
    g_autofree char *digits = g_match_info_fetch(match, 1);
    const guint64 number = g_ascii_strtoull(digits, NULL, 10) - FIRST_STAND_IN;
    g_string_append(svg, g_ptr_array_index((GPtrArray *)additions, number));
    return FALSE;
}

GBytes *svg_page_complete(cairo_surface_t *sheet, const char *written)
{
    /* Cairo 1.16 writes a style, and 1.18 attributes. */
    g_autoptr(GRegex) stand_in =
        g_regex_new("<path [^>]*?stroke-miterlimit(?::|=\")(\\d{7})[^>]*>", G_REGEX_RAW, 0, NULL);
    char *svg =
        g_regex_replace_eval(stand_in, written, -1, 0, 0, replace_stand_in, additions_of(sheet), NULL);
    return g_bytes_new_take(svg, strlen(svg));
}

void svg_append_number(GString *svg, double value, int decimals)
{
    static const gint64 units[] = {1, 10, 100, 1000, 10000, 100000, 1000000};
    gint64 scaled = llround(value * (double)units[decimals]);
    for (; decimals > 0 && scaled % 10 == 0; decimals--)
        scaled /= 10;
    char digits[32], *first = digits + sizeof digits;
    for (gint64 rest = ABS(scaled), place = 0; rest > 0 || place <= decimals; rest /= 10, place++) {
        if (place == decimals && decimals > 0)
            *--first = '.';
        *--first = (char)('0' + rest % 10);
    }
    if (scaled < 0)
        *--first = '-';
    g_string_append_len(svg, first, digits + sizeof digits - first);
}

void svg_append_length(GString *svg, const char *name, double value)
{
    g_string_append_printf(svg, " %s=\"", name);
    svg_append_number(svg, value, 3);
    g_string_append_c(svg, '"');
}

void svg_append_colour(GString *svg, const char *name, Colour colour)
{
    g_string_append_printf(svg, " %s=\"#%02lx%02lx%02lx\"", name, lround(255 * colour.red),
                           lround(255 * colour.green), lround(255 * colour.blue));
}
