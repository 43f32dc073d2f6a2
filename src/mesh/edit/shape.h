/* One closed curve of an outline. */
#pragma once

#include "mesh/edit/box_tree.h"

typedef enum {
    SHAPE_POLYGON,   /* its corners, in either direction */
    SHAPE_RECTANGLE, /* two opposite corners */
    SHAPE_CIRCLE,    /* the centre and a point on it */
} ShapeKind;

typedef enum {
    ROLE_AUTOMATIC, /* for a shape that is yet to be added to an outline */
    ROLE_MATERIAL,
    ROLE_HOLE,
} ShapeRole;

typedef struct {
    ShapeKind kind;
    int n_points;
    Vec3 *points; /* [n_points] */
    ShapeRole role;
    int number; /* from 1; it stays when other shapes come and go */
} Shape;

/* Of Vec3: the corners in order, without the first one again. A circle gets enough to look round. */
GArray *shape_polyline(const Shape *shape);
double shape_area(const Shape *shape);
bool shape_turns_left(const Shape *shape);
double shape_perimeter(const Shape *shape);
/* For a point that is not on the curve. */
bool shape_contains(const Shape *shape, Vec3 point);

/* A side, or a whole circle. */
typedef struct {
    bool is_circle;
    Vec3 a, b; /* the ends; or the centre and a point on the circle */
} Curve;

int shape_count_curves(const Shape *shape);
/* Each side starts where the one before ends. */
Curve shape_curve(const Shape *shape, int place);

PlaneBox shape_box(const Shape *shape);
/* Whether a ray from the point to the right crosses the curve an odd number of times. */
bool curve_crosses_ray(const Curve *curve, Vec3 point);
PlaneBox curve_box(const Curve *curve);
Vec3 curve_nearest(const Curve *curve, Vec3 point);
/* 0 if they cross. */
double curve_distance(const Curve *first, const Curve *second);
/* Where two curves cross, or a circle comes within `tolerance` of being tangent. Returns how many places
 * there are. Curves that run along each other, and an end that only touches, give none. */
int curve_crossings(const Curve *first, const Curve *second, double tolerance, Vec3 places[2]);
