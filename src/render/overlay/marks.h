/* What a tool or the inspector draws over the mesh: previews, handles, the brush. Points are in the mesh's
 * coordinates. */
#pragma once

#include "render/canvas/canvas.h"

typedef enum {
    TONE_PROPOSED, /* what a click would make */
    TONE_REFUSED,
    TONE_LEAVING, /* what it would take away */
    TONE_STANDING,
} Tone;

typedef struct Marks Marks;

Marks *marks_new(void);
void marks_free(Marks *marks);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Marks, marks_free)
void marks_clear(Marks *marks);

/* A dot, a line or a filled triangle. In 1D an interval is drawn as its bar. */
void marks_add_simplex(Marks *marks, Tone tone, Simplex simplex);
/* A cell or a face with no edges, which would strike through the labels under it. */
void marks_add_tint(Marks *marks, Tone tone, Simplex simplex);
void marks_add_dot(Marks *marks, Tone tone, Vec3 point);
void marks_add_line(Marks *marks, Tone tone, Vec3 from, Vec3 to);
/* A line through `points`, which are of Vec3. */
void marks_add_path(Marks *marks, Tone tone, GArray *points, bool is_dashed);
/* A number in a disc, or in a dashed ring. The radius is on the page. */
#define BADGE_RADIUS 10.0
void marks_add_badge(Marks *marks, Vec3 point, int number, bool is_dashed);
/* A thick or flat element, where the surface has drawn it. */
void marks_add_element(Marks *marks, Tone tone, const Surface *surface, int element);
/* Its edges, or just the one along which it is a spring. A tint would blur the shades of a prism. */
void marks_add_flat_tetrahedron(Marks *marks, Tone tone, const Surface *surface, int element,
                                bool is_spring_only);
/* On the page. */
void marks_set_ring(Marks *marks, Point centre, double radius);

void marks_draw(const Marks *marks, Canvas *canvas, const Projection *projection, int dim);
/* Dots at the multiples of `spacing`, unless they would crowd. */
void marks_draw_grid(Canvas *canvas, const Projection *projection, Rect area, double spacing, int dim);
