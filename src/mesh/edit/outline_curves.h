/* All the curves of an outline, found by position. */
#pragma once

#include "mesh/edit/outline.h"

typedef struct {
    Curve curve;
    int shape, place;
} OutlineCurve;

typedef struct {
    int count;
    OutlineCurve *curves; /* [count] shape by shape */
    BoxTree *tree;
    Vec3 low;      /* of the bounding box */
    double extent; /* its longest side */
} OutlineCurves;

/* The points must be finite. */
OutlineCurves outline_curves_new(const Outline *outline);
void outline_curves_clear(OutlineCurves *curves);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(OutlineCurves, outline_curves_clear)

/* Of int: the curves within `reach` of this one, and some more. */
GArray *outline_curves_near(const OutlineCurves *curves, const Curve *curve, double reach);

/* The corner within `reach` of the point, else the nearest point of a curve within it, else the point. */
Vec3 outline_curves_snap(const OutlineCurves *curves, Vec3 point, double reach);
