/* The shapes that a mesh was made from, kept so that they can be changed and meshed again. */
#pragma once

#include "base/shared.h"
#include "base/vec3.h"

typedef enum {
    SHAPE_POLYGON,   /* its corners, in either direction */
    SHAPE_RECTANGLE, /* two opposite corners */
    SHAPE_CIRCLE,    /* the centre and a point on it */
} ShapeKind;

typedef struct {
    ShapeKind kind;
    int n_points;
    Vec3 *points; /* [n_points] */
} Shape;

/* A shape inside an odd number of others is a hole. */
typedef struct {
    int n_shapes;
    Shape *shapes; /* [n_shapes] */
    double mesh_size;
} Outline;

DECLARE_SHARED(Outline, outline)
