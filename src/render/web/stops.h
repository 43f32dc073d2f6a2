/* The stops of a page's J_min slider. Each is a real solve. */
#pragma once

#include "model/solve/sweep.h"
#include "render/figure/subject.h"

typedef struct {
    double position; /* on the slider */
    Subject *subject;
} Stop;

typedef struct {
    Range range; /* of the slider */
    int count;
    Stop *all;      /* [count] from loose to stiff */
    int own;        /* the one with the document's own penalty */
    Sweep *sweep;   /* of the stops, for the error curve and the bands; may be NULL */
    char *omission; /* why some stops are missing, or NULL */
} Stops;

void stops_clear(Stops *stops);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Stops, stops_clear)

/* `wanted` stops lie evenly over the slider, and the document's own penalty takes the place of the nearest.
 * Where J_min has no effect on the subject, that is the only one. */
bool stops_solve(Stops *stops, SubjectKind kind, const Document *document, const View *view, int wanted,
                 Progress *progress, GError **error);

/* Whether J_min has any effect on it. */
bool stops_feel_j_min(const Subject *subject);
