/* A problem's velocity as arrows on its mesh. */
#pragma once

#include "render/overlay/arrow_field.h"

/* The speed of an arrow of full length; 0 where there is none to draw. */
double velocity_scale(const Problem *problem, const Mesh *mesh);

/* What the arrows take above a 1D mesh, in font sizes. */
#define VELOCITY_ROW_HEIGHT 1.3

void velocity_marks_add_to_legend(Legend *legend, const Canvas *canvas, double scale);
void velocity_marks_draw(Canvas *canvas, const Surface *surface, const Problem *problem, double scale);
