/* Fits a picture to a canvas: its style, the room for its axes and marks, and what its camera takes in. */
#pragma once

#include "render/picture/picture_layout.h"

typedef struct {
    Arrangement arrangement;
    PictureLayout layout;
    Stage stage;
    bool has_axes;
    double marks_margin; /* between a plan and its axes */
    Rect corner;         /* that is covered */
    Rect clips[PICTURE_MAX_SCENES];
} PictureFit;

/* The canvas's style gives way where it must. `scales` has one for each scene. */
PictureFit picture_fit(Canvas *canvas, Rect area, const PictureParts *parts, const Legend *legend,
                       const Scale *scales, bool has_own_scales);
