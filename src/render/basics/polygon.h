/* Convex polygons on the page, and the linear functions that cut them. */
#pragma once

#include "render/basics/projection.h"

/* slope_x x + slope_y y + offset */
typedef struct {
    double slope_x, slope_y, offset;
} Linear;

enum { POLYGON_MAX_CORNERS = 16 };

/* With positive area, or with no corners. */
typedef struct {
    int n_corners;
    Point corners[POLYGON_MAX_CORNERS];
} Polygon;

static inline double linear_at(Linear f, Point point)
{
    return f.slope_x * point.x + f.slope_y * point.y + f.offset;
}

/* factor · f + shift */
static inline Linear linear_mapped(Linear f, double factor, double shift)
{
    return (Linear){factor * f.slope_x, factor * f.slope_y, factor * f.offset + shift};
}

static inline double linear_steepness(Linear f)
{
    return sqrt(f.slope_x * f.slope_x + f.slope_y * f.slope_y);
}

/* The point nearest to `near` at which f, which must not be constant, has this value. */
static inline Point linear_foot(Linear f, double value, Point near)
{
    const double way = (value - linear_at(f, near)) / (f.slope_x * f.slope_x + f.slope_y * f.slope_y);
    return (Point){near.x + way * f.slope_x, near.y + way * f.slope_y};
}

/* Twice the signed area of the triangle. */
static inline double turn_of(Point a, Point b, Point c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/* The function with these values at the corners of a triangle. */
Linear linear_through(const Point corners[3], const double values[3]);
/* Positive on the side of the line on which a polygon with the edge from → to lies. */
Linear linear_inside_edge(Point from, Point to);

double polygon_area(const Polygon *polygon);
Range polygon_range(const Polygon *polygon, Linear f);
/* Keeps the part where f ≥ 0. */
void polygon_cut(Polygon *polygon, Linear f);
/* If the two together are convex, to within the area `slack`, makes `polygon` their union. */
bool polygon_absorb(Polygon *polygon, const Polygon *other, double slack);
/* The stretch of the line f = 0 that is inside, as values of `along`; empty if low ≥ high. */
Range polygon_chord(const Polygon *polygon, Linear f, Linear along);
