/* The text of shaders/surface.* and what they are given. The OpenGL painter and the web page share this. */
#pragma once

#include "render/basics/colour_map.h"
#include "render/scene/surface.h"

typedef enum { SHADER_VERTEX, SHADER_FRAGMENT } ShaderStage;

typedef struct {
    bool is_es;        /* for OpenGL ES and WebGL */
    bool is_plain;     /* with no lines, contours or hatching */
    bool is_for_cairo; /* red and blue change places, as in a Cairo image */
} ShaderVariant;

char *shader_source(ShaderStage stage, ShaderVariant variant);

/* By location; ends with NULL. */
extern const char *const shader_attributes[];

/* The texture `colours`, as RGBA. */
typedef struct {
    guint8 texels[2][COLOUR_MAP_STOPS][4];
} ShaderColours;

ShaderColours shader_colours(const Surface *surface);

typedef struct {
    const char *name;
    int count; /* 1 or 2 */
    float values[2];
} Uniform;

enum { N_LOOK_UNIFORMS = 5 };

/* Those that depend on neither the camera nor the resolution. */
void shader_look_uniforms(const Surface *surface, Uniform uniforms[N_LOOK_UNIFORMS]);

/* The affine map from a vertex's (x, y, z, level) to the stage. */
typedef struct {
    Vec3 columns[4], shift;
    double reach; /* no vertex lands further from the stage's centre */
} StageMap;

StageMap shader_stage_map(const Surface *surface);
