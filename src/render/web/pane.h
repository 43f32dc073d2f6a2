/* One picture of a page, at every stop and every drawn thickness. */
#pragma once

#include "model/teach/lesson.h"
#include "render/figure/page_painter.h"
#include "render/web/sheet.h"
#include "render/web/stops.h"

enum { MAX_THICKNESSES = 20 };

/* The stops of the slider for the drawn thickness. */
typedef struct {
    int count;                      /* 1 if there is nothing to thicken */
    double values[MAX_THICKNESSES]; /* rising from 0 */
    int own;                        /* the view's */
    double ends[2];                 /* at which the thickened scenes are stored */
    bool move_solution_sheet;       /* then they are few, since it is drawn for each of them at each stop */
} Thicknesses;

typedef enum { PANE_MESH, PANE_SOLUTION, PANE_MATRIX, PANE_BASIS, PANE_CONDITION, PANE_PLOT } PaneKind;

/* `kind` is that of the figure's main pane. */
Thicknesses thicknesses_of(PaneKind kind, const Subject *subject, const View *view, Focus focus);

typedef struct {
    PaneKind kind;
    bool is_alone;
    const Stops *stops;
    const View *view;
    const Thicknesses *thicknesses;
    const Drawable *plot;   /* for PANE_CONDITION and PANE_PLOT */
    const LessonStep *step; /* may be NULL */
    const Solution *fem;    /* for a line cut; may be NULL */
    Style style;
    Focus focus;
} Pane;

/* Whether it shows two surfaces, or one and a line cut. */
bool pane_is_side_by_side(const Pane *pane);
SheetFormat pane_format(const Pane *pane);

/* Writes an object into `json`. */
bool pane_pack(const Pane *pane, Pack *pack, JsonLayout *json, Progress *progress, GError **error);

/* A PNG of it as it first shows, for a browser that cannot draw it. */
GBytes *pane_still(const Pane *pane, PagePainter *painter, Progress *progress, GError **error);
