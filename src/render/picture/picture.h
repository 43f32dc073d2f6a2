/* One scene, or two side by side under one camera and, if they are alike, one range, with axes, colour bar
 * and legend. */
#pragma once

#include "render/canvas/canvas.h"
#include "render/scene/scene_cache.h"

enum { PICTURE_MAX_SCENES = 2 };

typedef struct {
    int n_scenes;
    LazyScene *scenes[PICTURE_MAX_SCENES];
    const char *titles[PICTURE_MAX_SCENES]; /* markup, or NULL */
    const char *quantity;                   /* markup for the colour bar */
    Stage stage;
    Camera camera;
    ColourMap colour_map; /* resolved */
    bool is_signed;       /* the range is made symmetric about 0 */
    View view;
    const Problem *problem; /* on a mesh: the one to mark. A scene may be from an older document */
    const Solution *flowing[PICTURE_MAX_SCENES]; /* whose flux and flows may be shown, or NULL */
} PictureParts;

/* Copies and references what `parts` points to. */
Drawable *picture_new(const PictureParts *parts);
