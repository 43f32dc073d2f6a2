/* The line cut, the condition number, and the small pictures beside the matrix. */
#pragma once

#include "model/teach/condition.h"
#include "model/teach/line_cut.h"
#include "render/canvas/canvas.h"

/* u_h with its jumps, over the FEM and the exact solution. */
Drawable *line_cut_plot(const LineCut *cut);

/* `curve` is an array of Condition. `present` may be NULL. */
Drawable *condition_plot(const GArray *curve, const Condition *present);

/* The same drawing without its legend and colour bar. */
Drawable *bare_picture_new(const Drawable *inner);
