#include "render/basics/colour_map.h"

/* Samples of viridis and magma (van der Walt and Smith), cividis (Nuñez, Anderton and Renslow) and
 * cool–warm (Moreland). The greys have equal steps of CIE L*. */
static const guint32 stops[N_COLOUR_MAPS][COLOUR_MAP_STOPS] = {
    [COLOURS_VIRIDIS] = {0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30,
                         0xfde725},
    [COLOURS_MAGMA] = {0x000004, 0x1d1147, 0x51127c, 0x832681, 0xb73779, 0xe75263, 0xfc8961, 0xfec488,
                       0xfcfdbf},
    [COLOURS_CIVIDIS] = {0x00224e, 0x1a386f, 0x434e6c, 0x61656f, 0x7d7c78, 0x9b9476, 0xbcae6c, 0xdec958,
                         0xfee838},
    [COLOURS_DIVERGING] = {0x3b4cc0, 0x6282ea, 0x8db0fe, 0xb8d0f9, 0xdddddd, 0xf5c4ad, 0xf49a7b, 0xde604d,
                           0xb40426},
    [COLOURS_GREY] = {0x262626, 0x3b3b3b, 0x525252, 0x6a6a6a, 0x848484, 0x9e9e9e, 0xb9b9b9, 0xd4d4d4,
                      0xf1f1f1},
};

ColourMap colour_map_resolve(ColourMap map, bool is_signed)
{
    if (map != COLOURS_AUTOMATIC)
        return map;
    return is_signed ? COLOURS_DIVERGING : COLOURS_VIRIDIS;
}

Colour colour_map_at(ColourMap map, double t)
{
    const double position = fmin(fmax(t, 0), 1) * (COLOUR_MAP_STOPS - 1);
    const int below = MIN((int)position, COLOUR_MAP_STOPS - 2);
    return colour_mix(colour_hex(stops[map][below]), colour_hex(stops[map][below + 1]), position - below);
}
