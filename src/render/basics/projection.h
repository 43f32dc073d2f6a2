/* The camera: an orthographic map from a scene to the page. */
#pragma once

#include "model/view.h"

/* On the page, in the canvas's units, with y downward. */
typedef struct {
    double x, y;
} Point;

typedef struct {
    double x, y, width, height;
} Rect;

typedef struct {
    Vec3 low, high;
} Box;

typedef struct {
    double left, top, right, bottom;
} Margins;

typedef enum {
    STAGE_PLAN,    /* from above */
    STAGE_SURFACE, /* a 2D mesh with the value as height */
    STAGE_SOLID,   /* a 3D mesh */
} StageKind;

/* What a camera looks at. Stage coordinates have the box's centre at 0 and its longest side 1. */
typedef struct {
    StageKind kind;
    Box box;       /* in the mesh's coordinates */
    double height; /* of a surface, in stage coordinates */
    bool is_row;   /* a plan of a 1D mesh: its bars are as high as the viewport, at any zoom */
    Rect outline;  /* from stage_fit(); if it has no width, the box is fitted */
} Stage;

/* The share of the viewport's width that a 1D mesh or its graph takes. */
#define ROW_SHARE (1 / 1.06)

/* Makes the camera fit these points of the mesh instead of the box. On a surface each stands for all heights,
 * so that the fit does not move with the solution. */
void stage_fit(Stage *stage, Camera camera, const Vec3 *points, int count);
/* The width and height that the camera fits, in stage units. */
Point stage_size(const Stage *stage, Camera camera);

typedef struct {
    Stage stage;
    Rect viewport;
    Vec3 right, up, toward; /* the viewer's unit axes */
    Point origin;           /* where the stage's centre lands */
    double scale;           /* page units per stage unit */
} Projection;

Projection projection_new(Stage stage, Camera camera, Rect viewport);

Vec3 box_centre(Box box);
double box_extent(Box box);
Vec3 stage_point(const Stage *stage, Vec3 mesh_point);
/* Half the size of the stage along each axis. */
Vec3 stage_half_size(const Stage *stage);

/* x and y on the page, and z toward the viewer in the same unit. */
Vec3 project(const Projection *projection, Vec3 on_stage);
Point project_mesh_point(const Projection *projection, Vec3 mesh_point);
/* For STAGE_PLAN: the mesh's point under a point of the page. */
Vec3 unproject(const Projection *projection, Point point);
/* The length in the mesh of one page unit. */
double projection_unit(const Projection *projection);

/* Cameras after a gesture on `projection`, which was made with `camera`. */
Camera camera_panned(Camera camera, const Projection *projection, double dx, double dy);
Camera camera_zoomed(Camera camera, const Projection *projection, double factor, Point fixed);
Camera camera_turned(Camera camera, StageKind kind, double dx, double dy);

static inline double point_distance(Point a, Point b)
{
    return hypot(b.x - a.x, b.y - a.y);
}

static inline Point point_moved(Point point, Point direction, double distance)
{
    return (Point){point.x + distance * direction.x, point.y + distance * direction.y};
}

/* A unit vector, or 0 if the two are one. */
static inline Point point_direction(Point from, Point to)
{
    const double length = point_distance(from, to);
    return length > 0 ? (Point){(to.x - from.x) / length, (to.y - from.y) / length} : (Point){0, 0};
}

/* The axis along which a vector is longest. */
static inline int main_axis(Vec3 vector)
{
    const int in_plane = fabs(vector.y) > fabs(vector.x);
    return fabs(vector.z) > fabs(vector.axis[in_plane]) ? 2 : in_plane;
}

static inline Rect rect_inset(Rect rect, double left, double top, double right, double bottom)
{
    return (Rect){rect.x + left, rect.y + top, fmax(rect.width - left - right, 1),
                  fmax(rect.height - top - bottom, 1)};
}

static inline Point rect_centre(Rect rect)
{
    return (Point){rect.x + rect.width / 2, rect.y + rect.height / 2};
}

static inline bool rect_contains(Rect rect, Point point)
{
    return point.x >= rect.x && point.x <= rect.x + rect.width && point.y >= rect.y &&
           point.y <= rect.y + rect.height;
}

/* The width or height is negative where they do not meet. */
static inline Rect rect_intersection(Rect a, Rect b)
{
    const double x = fmax(a.x, b.x), y = fmax(a.y, b.y);
    return (Rect){x, y, fmin(a.x + a.width, b.x + b.width) - x, fmin(a.y + a.height, b.y + b.height) - y};
}

static inline bool rects_overlap(Rect a, Rect b)
{
    const Rect common = rect_intersection(a, b);
    return common.width > 0 && common.height > 0;
}
