#include "render/overlay/focus_outline.h"

void focus_marks_add_element(Marks *marks, Tone tone, const Surface *surface, int element)
{
    const Scene *scene = surface->scene;
    if (scene->flat->mesh->dim > 1) {
        marks_add_element(marks, tone, surface, element);
        return;
    }
    Range across = {INFINITY, -INFINITY};
    for (int t = 0; t < scene->n_triangles; t++)
        for (int k = 0; scene->elements[t] == element && k < 3; k++)
            range_include(&across, box_centre(scene->box).x +
                                       box_extent(scene->box) * scene->triangles[t].vertices[k].position[0]);
    if (across.low <= across.high)
        marks_add_line(marks, tone, vec3(across.low, 0, 0), vec3(across.high, 0, 0));
}

static void mark_focus(Marks *marks, Focus focus, const Surface *surface)
{
    const FlatMesh *flat = surface->scene->flat;
    const Mesh *mesh = flat->mesh;
    const bool is_plan = surface->projection.stage.kind == STAGE_PLAN;
    const bool is_on_flat_element = focus.kind == FOCUS_ELEMENT && flat_mesh_is_flat(flat, focus.index);
    if (is_on_flat_element && mesh->dim == 3)
        marks_add_flat_tetrahedron(marks, TONE_PROPOSED, surface, focus.index, false);
    else if (focus.kind == FOCUS_ELEMENT)
        focus_marks_add_element(marks, TONE_STANDING, surface, focus.index);
    if (is_on_flat_element && is_plan && !surface->scene->has_part[PART_FLAT_2] &&
        focus.index < flat->n_elements)
        marks_add_simplex(marks, TONE_STANDING,
                          mesh_facet_simplex(mesh, flat_mesh_facet_of(flat, focus.index)));
    for (int element = mesh->n_cells; focus.kind == FOCUS_FACET && element < flat->n_elements; element++)
        if (flat_mesh_facet_of(flat, element) == focus.index && mesh->dim == 3)
            marks_add_flat_tetrahedron(marks, TONE_PROPOSED, surface, element, true);
        else if (flat_mesh_facet_of(flat, element) == focus.index)
            focus_marks_add_element(marks, TONE_STANDING, surface, element);
    if (focus.kind == FOCUS_FACET && is_plan)
        marks_add_simplex(marks, TONE_PROPOSED, mesh_facet_simplex(mesh, focus.index));
    if (focus.kind == FOCUS_VERTEX && is_plan)
        marks_add_dot(marks, TONE_PROPOSED, mesh->points[focus.index]);
    if (focus.kind == FOCUS_LINE && is_plan) {
        marks_add_line(marks, TONE_STANDING, focus.from, focus.to);
        marks_add_dot(marks, TONE_STANDING, focus.from);
    }
}

void focus_outline_draw(Canvas *canvas, const Surface *surface, Focus focus)
{
    g_autoptr(Marks) marks = marks_new();
    mark_focus(marks, focus, surface);
    marks_draw(marks, canvas, &surface->projection, surface->scene->flat->mesh->dim);
}
