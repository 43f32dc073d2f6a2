#include "render/painter/shader_inputs.h"

#include "base/number.h"

#include <gio/gio.h>

const char *const shader_attributes[] = {"position_and_value", "edges_and_style", NULL};

char *shader_source(ShaderStage stage, ShaderVariant variant)
{
    const struct {
        const char *name;
        double value;
    } numbers[] = {
        {"MESH_LINE_WIDTH", MESH_LINE_WIDTH},
        {"FLAT_LINE_WIDTH", FLAT_LINE_WIDTH},
        {"FLAT_LINE_WIDTH_ON_VALUES", FLAT_LINE_WIDTH_ON_VALUES},
        {"CONTOUR_WIDTH", CONTOUR_WIDTH},
        {"HATCH_WIDTH", HATCH_WIDTH},
        {"HATCH_SPACING", HATCH_SPACING},
        {"FAR_FROM_EDGE", SCENE_FAR_FROM_EDGE},
        {"COLOUR_MAP_STOPS", COLOUR_MAP_STOPS},
    };
    GString *text =
        g_string_new(variant.is_es ? "#version 300 es\nprecision highp float;\nprecision highp int;\n"
                                   : "#version 150 core\n");
    g_string_append_printf(text, "%s#define CHANNELS %s\n", variant.is_plain ? "#define PLAIN\n" : "",
                           variant.is_for_cairo ? "bgr" : "rgb");
    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++)
        g_string_append_printf(text, "const float %s = float(%s);\n", numbers[i].name,
                               number_exact(numbers[i].value).text);
    g_string_append_printf(text,
                           "const int PART_DG = %d, PART_SOFTENED = %d, PART_FLAT = %d, N_PARTS = %d;\n",
                           PART_DG, PART_SOFTENED, PART_FLAT, N_PARTS);
    g_autoptr(GBytes) file =
        g_resources_lookup_data(stage == SHADER_VERTEX ? "/org/flatdg/FlatDG/shaders/surface.vert"
                                                       : "/org/flatdg/FlatDG/shaders/surface.frag",
                                G_RESOURCE_LOOKUP_FLAGS_NONE, NULL);
    g_string_append(text, g_bytes_get_data(file, NULL));
    return g_string_free(text, FALSE);
}

ShaderColours shader_colours(const Surface *surface)
{
    G_STATIC_ASSERT(N_PARTS + 1 <= COLOUR_MAP_STOPS);
    ShaderColours colours = {{{{0}}}};
    for (int i = 0; i < COLOUR_MAP_STOPS; i++) {
        const Colour rows[2] = {colour_map_at(surface->colour_map, i / (COLOUR_MAP_STOPS - 1.0)),
                                i < N_PARTS ? surface->palette.parts[i] : surface->palette.mesh_line};
        for (int row = 0; row < 2; row++) {
            colours.texels[row][i][0] = (guint8)lround(255 * rows[row].red);
            colours.texels[row][i][1] = (guint8)lround(255 * rows[row].green);
            colours.texels[row][i][2] = (guint8)lround(255 * rows[row].blue);
        }
    }
    return colours;
}

void shader_look_uniforms(const Surface *surface, Uniform uniforms[N_LOOK_UNIFORMS])
{
    const SurfaceMap map = surface_map(surface);
    const Range range = surface->range;
    const double step = surface->contour_step;
    uniforms[0] = (Uniform){"level_map", 2, {(float)map.value_shift, (float)map.value_stretch}};
    uniforms[1] = (Uniform){"has_values", 1, {surface->scene->has_values}};
    uniforms[2] = (Uniform){"is_lit", 1, {surface->projection.stage.kind != STAGE_PLAN}};
    uniforms[3] = (Uniform){"mesh_lines", 1, {surface->show_mesh_lines}};
    uniforms[4] = (Uniform){"contour_map",
                            2,
                            {step > 0 ? (float)remainder(range.low / step, 1) : 0,
                             step > 0 ? (float)(range_width(range) / step) : 0}};
}

/* An affine map can be read off from the images of unit vectors. */
StageMap shader_stage_map(const Surface *surface)
{
    SurfaceMap map = surface_map(surface);
    const double most_level = fabs(map.value_shift) + fabs(map.value_stretch) + 1;
    StageMap result = {.reach = vec3_length(map.shift) + map.stretch +
                                surface->projection.stage.height * most_level};

    map.value_shift = 0;
    map.value_stretch = 1;
    const SceneVertex units[4] = {{{1, 0, 0}}, {{0, 1, 0}}, {{0, 0, 1}}, {.value = 1}};
    result.shift = surface_stage_point(surface, &map, &(SceneVertex){{0}});
    for (int column = 0; column < 4; column++)
        result.columns[column] = vec3_sub(surface_stage_point(surface, &map, &units[column]), result.shift);
    return result;
}
