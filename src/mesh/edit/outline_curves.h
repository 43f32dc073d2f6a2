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
    Vec3 low;         /* of the bounding box */
    double extent;    /* its longest side */
    double tolerance; /* things this near each other touch */
    double least_gap; /* things that do not touch must be farther apart */
} OutlineCurves;

/* Whether the points are in range, and not too many. */
bool outline_check_numbers(const Outline *outline, GError **error);

/* The numbers must pass that check. */
OutlineCurves outline_curves_new(const Outline *outline);
void outline_curves_clear(OutlineCurves *curves);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(OutlineCurves, outline_curves_clear)

/* Of int: the curves within `reach` of this one, and some more. */
GArray *outline_curves_near(const OutlineCurves *curves, const Curve *curve, double reach);
/* The same for the items of any tree, such as one of points. */
GArray *items_near_curve(const BoxTree *tree, const Curve *curve, double reach);
BoxTree *point_tree_new(const Vec3 *points, int count);

/* The corner within `reach` of the point, else the nearest point of a curve within it, else the point. */
Vec3 outline_curves_snap(const OutlineCurves *curves, Vec3 point, double reach);
