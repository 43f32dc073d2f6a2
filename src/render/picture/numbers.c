#include "render/picture/numbers.h"

#include "fem/thick/thicken.h"

enum { MOST_NUMBERED_CELLS = 400 };

static void draw_number(Canvas *canvas, Point place, const char *markup_tag, int number, Colour colour)
{
    g_autofree char *text = g_strdup_printf("<%s>%d</%s>", markup_tag, number, markup_tag);
    canvas_text(canvas, place, text, (TextStyle){colour, 0.85, 0.5, 0.5});
}

/* A node's number stands inside the first cell that has it, so the copies of a vertex stand apart. */
void numbers_draw(Canvas *canvas, const Surface *surface, double thickness)
{
    const FlatMesh *flat = surface->scene->flat;
    const Mesh *mesh = flat->mesh;
    const Projection *projection = &surface->projection;
    const double em = canvas->style.font_size * projection_unit(projection);
    g_autofree Vec3 *points = thickened_points(flat, thickness);
    g_autofree bool *is_numbered = g_new0(bool, flat->n_nodes + 1);

    for (int cell = 0, count = 0; cell < mesh->n_cells && count < MOST_NUMBERED_CELLS; cell++) {
        const int *nodes = flat_mesh_element(flat, cell);
        Simplex simplex = {.n_corners = mesh->dim + 1};
        for (int k = 0; k <= mesh->dim; k++)
            simplex.corners[k] = points[nodes[k]];
        const Vec3 centre = simplex_centroid(&simplex);
        const double size = pow(factorial(mesh->dim) * simplex_measure(&simplex), 1.0 / mesh->dim);
        if (size < 2.2 * em || !rect_contains(surface->clip, project_mesh_point(projection, centre)))
            continue;
        count++;
        draw_number(canvas, project_mesh_point(projection, centre), "i", cell, surface->palette.faint_ink);
        for (int k = 0; size > 3.6 * em && k <= mesh->dim; k++) {
            const double part =
                fmin((mesh->dim == 1 ? 0.6 : 2) * em / vec3_distance(simplex.corners[k], centre), 0.45);
            if (!is_numbered[nodes[k]])
                draw_number(canvas,
                            project_mesh_point(projection, vec3_lerp(simplex.corners[k], centre, part)), "b",
                            nodes[k], surface->palette.ink);
            is_numbered[nodes[k]] = true;
        }
    }
}
