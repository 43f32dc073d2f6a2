#include "render/basics/palette.h"

static Colour by_ground(bool is_dark, guint32 on_light, guint32 on_dark)
{
    return colour_hex(is_dark ? on_dark : on_light);
}

Palette palette_new(bool is_dark, ColourMap map)
{
    const bool map_has_red = map == COLOURS_MAGMA || map == COLOURS_DIVERGING;
    return (Palette){
        .ground = by_ground(is_dark, 0xffffff, 0x1e1e1e),
        .ink = by_ground(is_dark, 0x24292f, 0xececec),
        .faint_ink = by_ground(is_dark, 0x5b636d, 0xaab0b8),
        .grid = by_ground(is_dark, 0xe0e3e8, 0x3a3d42),
        .mesh_line = by_ground(is_dark, 0x4a6584, 0x9db4d0),
        .accent = by_ground(is_dark, 0x1c64d8, 0x78aeed),
        .refusal = by_ground(is_dark, 0xc01c28, 0xff7b63),
        .parts =
            {
                [PART_FEM] = by_ground(is_dark, 0xe6effa, 0x26364a),
                [PART_DG] = by_ground(is_dark, 0xffe2ad, 0x5f4a24),
                [PART_SOFTENED] = by_ground(is_dark, 0xe3a6ee, 0x8a4a9a),
                [PART_FLAT] = map_has_red ? colour_hex(0x12936a) : by_ground(is_dark, 0xe04a26, 0xf2603c),
                [PART_FLAT_2] = colour_hex(map_has_red ? 0x5fcf9f : 0xff9068),
                [PART_FLAT_3] = colour_hex(map_has_red ? 0x0b5a4a : 0x9c1f4a),
                [PART_HOLE] = by_ground(is_dark, 0x30343c, 0x08080a),
            },
        /* After Okabe and Ito, whose colours stay apart with every kind of colour vision. */
        .series =
            {
                by_ground(is_dark, 0x0072b2, 0x56b4e9),
                by_ground(is_dark, 0xd55e00, 0xff8a3d),
                by_ground(is_dark, 0x009e73, 0x2fcf9f),
                by_ground(is_dark, 0xb8508f, 0xe596c2),
                by_ground(is_dark, 0xc98a00, 0xf0d442),
                by_ground(is_dark, 0x6a4fc9, 0xa894ff),
                by_ground(is_dark, 0x3fa3dc, 0xb5e0fa),
            },
    };
}
