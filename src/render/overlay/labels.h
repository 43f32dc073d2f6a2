/* Short labels on a picture that keep inside it, and off each other. */
#pragma once

#include "render/canvas/canvas.h"

typedef struct {
    Canvas *canvas;
    Rect bounds;
    GArray *taken; /* of Rect: labels, and whatever else none may touch */
    GArray *marks; /* of Point: what a label should not cover */
} Labels;

Labels labels_new(Canvas *canvas, Rect bounds);
void labels_clear(Labels *labels);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Labels, labels_clear)

typedef struct {
    const char *text; /* plain text */
    Colour colour;
    bool is_upright;
    bool may_cover_marks;
    bool is_bold;
} Label;

/* Draws it `gap` from `anchor` along the unit vector `direction`, or centred there if that is 0. It may slide
 * sideways to keep in bounds. False, with nothing drawn, if there is no room. */
bool labels_put(Labels *labels, Label label, Point anchor, Point direction, double gap);

/* The room that a label takes across its line of text. */
double label_height(const Canvas *canvas);
