/* The sparsity picture: squares come from cells, diamonds from flat elements. */
#pragma once

#include "model/teach/matrix.h"
#include "render/canvas/canvas.h"

/* The whole matrix, numbered by cell. It assembles, so on a large mesh it belongs on a worker. */
Drawable *view_of_matrix(const Solution *solution, const View *view);

/* Cheap. The camera zooms and pans. Shown.plot_x and plot_y count columns, and rows from the top. */
Drawable *matrix_picture_new(const Matrix *matrix, Numbering numbering, Camera camera);

/* The nearest camera that shows nothing beyond the matrix, and at least a few rows of it. */
Camera matrix_picture_camera(Camera camera, int size);

/* Where a picture has put an entry. */
Rect matrix_picture_square(const Shown *shown, int row, int column);
/* False outside the matrix. */
bool matrix_picture_pick(const Shown *shown, Point place, int *row, int *column);
