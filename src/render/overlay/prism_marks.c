#include "render/overlay/prism_marks.h"

#include "fem/thick/thicken.h"
#include "render/plot/legend.h"
#include "render/scene/sight.h"

enum { N_EDGES = 9 };

void prism_marks_draw(Canvas *canvas, const Surface *surface, const SceneRecipe *recipe)
{
    const FlatMesh *flat = surface->scene->flat;
    if (!has_one_prism(surface->scene) || recipe->thick || !(recipe->thickness > 0))
        return;
    const Projection *projection = &surface->projection;
    const BrokenFacet *broken = &flat->broken[0];
    g_autofree Vec3 *points = thickened_points(flat, recipe->thickness);
    Vec3 ends[N_EDGES][2], middles[N_EDGES];
    for (int i = 0; i < N_EDGES; i++) {
        const int k = i % 3, *face = i < 3 ? broken->minus : broken->plus;
        const int nodes[2] = {face[k], i < 6 ? face[(k + 1) % 3] : broken->minus[k]};
        for (int end = 0; end < 2; end++)
            ends[i][end] = project(projection, stage_point(&projection->stage, points[nodes[end]]));
        middles[i] = vec3_lerp(ends[i][0], ends[i][1], 0.5);
    }
    g_autofree bool *is_seen = sight_test(surface, middles, N_EDGES);
    cairo_save(canvas->cr);
    canvas_set_colour(canvas, surface->palette.ink);
    for (int i = 0; i < N_EDGES; i++) {
        canvas_line(canvas, (Point){ends[i][0].x, ends[i][0].y}, (Point){ends[i][1].x, ends[i][1].y});
        cairo_set_line_width(canvas->cr, (is_seen[i] ? 1.9 : 1.2) * surface->line_width);
        set_dashes(canvas, !is_seen[i]);
        cairo_stroke(canvas->cr);
    }
    cairo_restore(canvas->cr);
}
