#include "render/overlay/seam_marks.h"

#include "render/overlay/traces.h"

void seam_marks_draw(Canvas *canvas, const Surface *surface)
{
    const Seams *seams = flat_mesh_seams(surface->scene->flat);
    if (!seams)
        return;
    const Mesh *mesh = surface->scene->flat->mesh;
    cairo_t *cr = canvas->cr;
    cairo_save(cr);
    for (const SeamFacet *own = seams->facets; own < seams->facets + seams->count; own++) {
        const Point start = project_mesh_point(&surface->projection, mesh->points[own->edge.start]),
                    end = project_mesh_point(&surface->projection, mesh->points[own->edge.end]);
        const Vec3 ends[] = {vec3(start.x, start.y, 0), vec3(end.x, end.y, 0)};
        const Range part = segment_part_within(ends[0], ends[1], surface->clip);
        if (!(part.low < part.high))
            continue;
        const Vec3 from = vec3_lerp(ends[0], ends[1], part.low), to = vec3_lerp(ends[0], ends[1], part.high);
        cairo_move_to(cr, from.x, from.y);
        cairo_line_to(cr, to.x, to.y);
    }
    canvas_set_colour(canvas, surface->palette.parts[PART_FLAT]);
    cairo_set_line_width(cr, FLAT_LINE_WIDTH * surface->line_width);
    cairo_set_line_cap(cr, CAIRO_LINE_CAP_ROUND);
    cairo_stroke(cr);
    cairo_restore(cr);
}
