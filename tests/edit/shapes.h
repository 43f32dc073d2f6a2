/* Outlines written in place. */
#pragma once

#include "io/mesher/gmsh_mesher.h"

#define POINTS(...) ((Vec3[]){__VA_ARGS__})
#define SHAPE(kind, ...) \
    ((Shape){kind, G_N_ELEMENTS(POINTS(__VA_ARGS__)), POINTS(__VA_ARGS__), ROLE_MATERIAL})
#define POLYGON(...) SHAPE(SHAPE_POLYGON, __VA_ARGS__)
#define RECTANGLE(left, low, right, high) SHAPE(SHAPE_RECTANGLE, {{left, low}}, {{right, high}})
#define CIRCLE(x, y, radius) SHAPE(SHAPE_CIRCLE, {{x, y}}, {{(x) + (radius), y}})
#define OUTLINE(size, ...) (&(Outline){G_N_ELEMENTS(((Shape[]){__VA_ARGS__})), (Shape[]){__VA_ARGS__}, size})

static inline Shape hole(Shape shape)
{
    shape.role = ROLE_HOLE;
    return shape;
}

static inline Shape automatic(Shape shape)
{
    shape.role = ROLE_AUTOMATIC;
    return shape;
}

/* The same shapes, added one by one, so that they have numbers and roles. */
static inline Outline *drawn(const Outline *plan)
{
    Outline *outline = outline_new(plan->mesh_size);
    for (int s = 0; s < plan->n_shapes; s++) {
        g_autoptr(Outline) fewer = outline;
        outline = outline_with_shape(fewer, &plan->shapes[s]);
    }
    return outline;
}

static inline bool skip_without_gmsh(void)
{
    if (!gmsh_is_installed())
        g_test_skip("Gmsh is not installed");
    return !gmsh_is_installed();
}
