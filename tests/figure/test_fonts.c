/* A picture's text survives a window that uses more fonts than Cairo keeps open. */
#include "render/canvas/canvas.h"
#include "support/support.h"

#include <pango/pangocairo.h>
#include <stdatomic.h>
#include <string.h>

enum { SIDE = 64, N_SIZES = 100 };

static const char *const words = "ab<b>cd</b><i>ef<b>gh</b></i>";
static atomic_bool is_done;

static cairo_surface_t *text_picture(double font_size)
{
    cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_A8, SIDE, SIDE);
    g_autoptr(cairo_t) cr = cairo_create(image);
    Canvas canvas = {cr, {.font_size = font_size}, NULL, {1}};
    canvas_text(&canvas, (Point){0, 0}, words, (TextStyle){0});
    cairo_surface_flush(image);
    return image;
}

/* A new size has no glyphs yet, and so needs the font's file. */
static gpointer draw_pictures(G_GNUC_UNUSED gpointer data)
{
    const guint8 blank[SIDE * SIDE] = {0};
    for (int i = 0; i < N_SIZES; i++) {
        g_autoptr(cairo_surface_t) image = text_picture(10 + 0.01 * i);
        g_assert_true(memcmp(cairo_image_surface_get_data(image), blank, sizeof blank) != 0);
    }
    is_done = true;
    return NULL;
}

static void test_many_fonts(void)
{
    static const char *const fonts[] = {"Inter Thin",       "Inter Light",       "Inter Medium",
                                        "Inter Heavy",      "Inter Thin Italic", "Inter Light Italic",
                                        "DejaVu Serif",     "DejaVu Serif Bold", "DejaVu Sans",
                                        "DejaVu Sans Bold", "DejaVu Sans Mono",  "Cantarell"};
    g_autoptr(cairo_surface_t) image = text_picture(9);
    g_autoptr(cairo_t) cr = cairo_create(image);
    GThread *pictures = g_thread_new("pictures", draw_pictures, NULL);
    for (int i = 0; !is_done; i++) {
        g_autoptr(PangoLayout) layout = pango_cairo_create_layout(cr);
        g_autoptr(PangoFontDescription) font =
            pango_font_description_from_string(fonts[i % G_N_ELEMENTS(fonts)]);
        pango_font_description_set_size(font, 8 * PANGO_SCALE + i % 5000);
        pango_layout_set_font_description(layout, font);
        pango_layout_set_text(layout, "a", -1);
        pango_cairo_show_layout(cr, layout);
    }
    g_thread_join(pictures);
    g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/fonts/many-fonts", test_many_fonts);
    return g_test_run();
}
