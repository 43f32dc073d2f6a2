#include "render/canvas/open_fonts.h"

#include <pango/pangocairo.h>

#if CAIRO_HAS_FT_FONT
#include <cairo-ft.h>

/* A locked face is never closed. All sizes of a font share one file, so one lock serves them. */
static void hold_open(PangoFont *font)
{
    static GMutex lock;
    static GHashTable *held; /* from a font's description, without its size, to its cairo_scaled_font_t */
    g_autoptr(PangoFontDescription) description = pango_font_describe(font);
    pango_font_description_unset_fields(description, PANGO_FONT_MASK_SIZE);
    g_autofree char *name = pango_font_description_to_string(description);
    G_GNUC_UNUSED g_autoptr(GMutexLocker) locker = g_mutex_locker_new(&lock);
    if (!held)
        held = g_hash_table_new(g_str_hash, g_str_equal);
    if (g_hash_table_contains(held, name))
        return;
    cairo_scaled_font_t *scaled = pango_cairo_font_get_scaled_font(PANGO_CAIRO_FONT(font));
    if (scaled && cairo_scaled_font_get_type(scaled) == CAIRO_FONT_TYPE_FT &&
        cairo_ft_scaled_font_lock_face(scaled))
        g_hash_table_insert(held, g_steal_pointer(&name), cairo_scaled_font_reference(scaled));
}

#else

static void hold_open(G_GNUC_UNUSED PangoFont *font)
{
}

#endif

void fonts_hold_open(PangoLayout *layout)
{
    for (const GSList *line = pango_layout_get_lines_readonly(layout); line; line = line->next)
        for (const GSList *run = ((const PangoLayoutLine *)line->data)->runs; run; run = run->next) {
            PangoFont *font = ((const PangoLayoutRun *)run->data)->item->analysis.font;
            if (font)
                hold_open(font);
        }
}
