/* A scene as one camera sees it: all that a painter needs. shaders/surface.* define the look. */
#pragma once

#include "render/scene/scene.h"

#include <cairo.h>

/* Widths and spacings, in units of Surface.line_width. */
#define MESH_LINE_WIDTH 1.0
#define FLAT_LINE_WIDTH 2.4
#define FLAT_LINE_WIDTH_ON_VALUES 1.5
#define CONTOUR_WIDTH 1.1
#define HATCH_WIDTH 0.8
#define HATCH_SPACING 6.0

typedef struct {
    const Scene *scene;
    Projection projection;
    Rect clip;
    Range range;          /* of colours and heights */
    ColourMap colour_map; /* resolved */
    Palette palette;
    double line_width;
    bool show_mesh_lines;
    double contour_step; /* contours lie at its multiples; 0 for none */
} Surface;

/* Affine maps, from a SceneVertex to the stage and to the surface's range. */
typedef struct {
    Vec3 shift;
    double stretch;
    double value_shift, value_stretch;
} SurfaceMap;

static inline SurfaceMap surface_map(const Surface *surface)
{
    const Scene *scene = surface->scene;
    const Stage *stage = &surface->projection.stage;
    const Range own = scene_scaled_range(scene, scene->range),
                shown = scene_scaled_range(scene, surface->range);
    return (SurfaceMap){stage_point(stage, box_centre(scene->box)),
                        box_extent(scene->box) / box_extent(stage->box),
                        (own.low - shown.low) / range_width(shown), range_width(own) / range_width(shown)};
}

/* 0 … 1 over the surface's range. */
static inline double surface_level(const SurfaceMap *map, const SceneVertex *vertex)
{
    return map->value_shift + map->value_stretch * vertex->value;
}

static inline Vec3 surface_stage_point(const Surface *surface, const SurfaceMap *map,
                                       const SceneVertex *vertex)
{
    const Stage *stage = &surface->projection.stage;
    const float *position = vertex->position;
    Vec3 point = vec3_add(map->shift, vec3_scale(vec3(position[0], position[1], position[2]), map->stretch));
    if (stage->kind == STAGE_SURFACE)
        point.z = stage->height * (surface_level(map, vertex) - 0.5);
    return point;
}

/* x and y on the page, and z toward the viewer. */
static inline Vec3 surface_project(const Surface *surface, const SurfaceMap *map, const SceneVertex *vertex)
{
    return project(&surface->projection, surface_stage_point(surface, map, vertex));
}

typedef struct {
    double pixels_per_unit; /* for a painter that makes a bitmap */
    bool is_draft;          /* speed matters more than smooth edges */
} PaintQuality;

/* What a picture draws for each surface, in this order. Its axes and marks follow the camera. */
typedef enum { SECTION_AXES, SECTION_MARKS, SECTION_FIXED } PictureSection;

/* Embedded as the first member of each back end. */
typedef struct SurfacePainter SurfacePainter;
struct SurfacePainter {
    void (*paint)(SurfacePainter *self, cairo_t *cr, const Surface *surface, PaintQuality quality);
    /* May be NULL. Told that all which is drawn from now on belongs to `section`. */
    void (*begin_section)(SurfacePainter *self, cairo_t *cr, const Surface *surface, PictureSection section);
};

G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_t, cairo_destroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(cairo_surface_t, cairo_surface_destroy)
