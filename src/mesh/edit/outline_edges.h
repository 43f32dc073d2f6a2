/* The curves of an outline, cut wherever they meet. What several shapes share is one edge. */
#pragma once

#include "mesh/edit/outline_curves.h"
#include "mesh/mesh.h"

/* A piece of a side, or an arc that turns left. A whole circle begins and ends at one node. */
typedef struct {
    Curve curve; /* that it is part of */
    int nodes[2];
    Vec3 ends[2];
    int left, right; /* the material on top, as a place in the outline, or NONE */
} Edge;

double edge_length(const Edge *edge);
/* For a share of its length. */
Vec3 edge_point(const Edge *edge, double share);
double edge_distance(const Edge *edge, Vec3 point);
double edge_radius(const Edge *arc);
/* From the arc's beginning, in [0, 2π). */
double arc_angle_to(const Edge *arc, Vec3 point);

/* That an edge is part of a shape's curve. */
typedef struct {
    int shape;
    bool has_it_left; /* the shape's inside */
    int next;         /* of the same edge, or NONE */
} EdgeUse;

typedef struct {
    GArray *nodes; /* of Vec3; the shapes' corners come first */
    int n_corners;
    GArray *edges;     /* of Edge, curve by curve and along each, with no materials yet */
    GArray *first_use; /* of int, for each edge */
    GArray *uses;      /* of EdgeUse */
    bool shapes_meet;
} OutlineEdges;

/* False if shapes nearly touch, or meet too often. Clear `edges` in either case. */
bool outline_edges_find(OutlineEdges *edges, const Outline *outline, const OutlineCurves *curves,
                        GError **error);
void outline_edges_clear(OutlineEdges *edges);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(OutlineEdges, outline_edges_clear)

bool fail_repeated_shape(GError **error);
