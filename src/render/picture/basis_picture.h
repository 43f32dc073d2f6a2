/* A basis function, shown on the cells round its vertex, so that it is as plain on a fine mesh as on a coarse
 * one. */
#pragma once

#include "render/canvas/canvas.h"

/* An unknown whose basis function is worth a first look: near the middle, with flat elements at it if any
 * has. */
int basis_picture_first_node(const FlatMesh *flat);

/* From where both the function's slope and its jump can be seen. */
Camera basis_picture_camera(const FlatMesh *flat, int node);

/* For an unknown. The thickness is for the eye. */
Drawable *basis_picture_new(const FlatMesh *flat, int node, double thickness, Camera camera);
