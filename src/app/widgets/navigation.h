/* Turning, panning and zooming a canvas with mouse, touchpad and keys. */
#pragma once

#include "app/widgets/canvas_widget.h"

/* Whose camera is moved. */
typedef struct {
    Camera (*get)(GObject *owner);
    void (*set)(GObject *owner, Camera camera);
    /* Whether the first button and the arrow keys are free to navigate. NULL: always. */
    bool (*is_free)(GObject *owner);
    GObject *owner;
} CameraHolder;

/* The first button turns, or pans a plan; the second always turns; the middle one and Shift always pan. */
void navigation_attach(FdgCanvas *canvas, CameraHolder holder);

/* The projection that the canvas has, or will have once it is redrawn with `camera`. False before any
 * picture. */
bool navigation_projection(FdgCanvas *canvas, Camera camera, Projection *projection);

/* −1, 0 or 1 along each axis of the page; both 0 for any other key. */
Point arrow_key_direction(guint key);
