/* A vector field as evenly spread arrows, whose lengths are in proportion to it. */
#pragma once

#include "render/plot/legend.h"

typedef struct {
    Vec3 (*at)(const void *data, int cell, Vec3 point);
    const void *data;
} VectorField;

/* A round size that the field stays below nearly everywhere, so that a singularity does not dwarf the rest.
 * 0 if the field is. */
double vector_field_scale(VectorField field, const Mesh *mesh);

typedef struct {
    Point tail, tip;
    int cell;
    bool is_cut_short; /* it is far beyond the scale, and gets two heads */
} FieldArrow;

/* Of FieldArrow. A vector of the size `scale` is as long as the legend's arrow. On a height surface they lie
 * along the cells. */
GArray *field_arrows_on_surface(const Canvas *canvas, const Surface *surface, VectorField field,
                                double scale);
/* For a 1D mesh: in a row along the middle of `strip`, whose ends are at `x`. */
GArray *field_arrows_in_a_row(const Canvas *canvas, const Mesh *mesh, Rect strip, Range x, VectorField field,
                              double scale);

void field_arrows_draw(Canvas *canvas, const GArray *arrows, ArrowStyle style);
