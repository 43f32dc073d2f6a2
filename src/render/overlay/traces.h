/* The parts of the entries' borders, and the spots, that can be seen on the page. */
#pragma once

#include "render/scene/surface.h"

typedef struct {
    int entry;
    guint first, count; /* in Traces.points */
    double length;
} Trace;

typedef struct {
    GArray *traces; /* of Trace */
    GArray *points; /* of Point */
} Traces;

/* Of a plan or a solid. */
Traces traces_new(const Surface *surface);
void traces_clear(Traces *traces);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Traces, traces_clear)

static inline const Point *trace_points(const Traces *all, const Trace *trace)
{
    return &g_array_index(all->points, Point, trace->first);
}

/* A Spot on the page. */
typedef struct {
    int entry, side;
    Point place;
    Point outward; /* its normal, which is shorter than 1 where that points at the viewer or away */
    bool is_hidden;
} Anchor;

/* Of Anchor: those in the clip, entry by entry, the best of each first. */
GArray *anchors_new(const Surface *surface);

/* The part of a segment on the page that lies in the area, as shares of the way along it. */
Range segment_part_within(Vec3 from, Vec3 to, Rect area);
