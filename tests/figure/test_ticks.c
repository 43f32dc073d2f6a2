#include "render/basics/colour_map.h"
#include "render/plot/ticks.h"
#include "support/support.h"

static void test_linear_ticks_are_round(void)
{
    const Ticks ticks = ticks_linear((Range){-0.013, 0.61}, 5);
    g_assert_cmpint(ticks.count, ==, 4);
    g_assert_cmpstr(ticks.labels[0].text, ==, "0");
    g_assert_cmpstr(ticks.labels[3].text, ==, "0.6");
    g_assert_cmpint(ticks_linear((Range){1, 1}, 5).count, ==, 0);
}

static void test_a_short_logarithmic_axis_has_few_ticks(void)
{
    for (int decades = 3; decades < 30; decades++)
        for (int most = 1; most < 9; most++) {
            const Ticks ticks = ticks_logarithmic((Range){3, 3 * pow(10, decades)}, most);
            g_assert_cmpint(ticks.count, >=, 2);
            g_assert_cmpint(ticks.count, <=, MAX(most, 3));
        }
}

static double linear_light(double channel)
{
    return channel <= 0.04045 ? channel / 12.92 : pow((channel + 0.055) / 1.055, 2.4);
}

/* CIE L* */
static double lightness(Colour colour)
{
    const double y = 0.2126 * linear_light(colour.red) + 0.7152 * linear_light(colour.green) +
                     0.0722 * linear_light(colour.blue);
    return y > 0.008856 ? 116 * cbrt(y) - 16 : 903.3 * y;
}

/* They are designed to be even in CAM02-UCS, from which L* strays by a few units. */
static void test_colour_maps_change_evenly_in_lightness(void)
{
    const ColourMap maps[] = {COLOURS_VIRIDIS, COLOURS_MAGMA, COLOURS_CIVIDIS, COLOURS_GREY};
    for (int i = 0; i <= 32; i++) {
        const double t = i / 32.0;
        for (size_t m = 0; m < G_N_ELEMENTS(maps); m++)
            g_assert_cmpfloat_with_epsilon(
                lightness(colour_map_at(maps[m], t)),
                (1 - t) * lightness(colour_map_at(maps[m], 0)) + t * lightness(colour_map_at(maps[m], 1)), 7);
        g_assert_cmpfloat_with_epsilon(lightness(colour_map_at(COLOURS_DIVERGING, t)),
                                       lightness(colour_map_at(COLOURS_DIVERGING, 1 - t)), 2);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/ticks/linear", test_linear_ticks_are_round);
    g_test_add_func("/ticks/short-logarithmic", test_a_short_logarithmic_axis_has_few_ticks);
    g_test_add_func("/ticks/colour-maps", test_colour_maps_change_evenly_in_lightness);
    return g_test_run();
}
