#include "render/scene/shape_builder.h"

void entry_shapes_free(EntryShapes *shapes)
{
    for (int entry = NO_REGION; shapes && entry < shapes->n_entries; entry++) {
        g_ptr_array_unref(entry_shape(shapes, entry)->borders);
        g_array_unref(entry_shape(shapes, entry)->spots);
    }
    g_free(shapes ? shapes->all : NULL);
    g_free(shapes);
}

void scene_add_entry_shapes(SceneBuilder *builder)
{
    const Mesh *mesh = builder->flat->mesh;
    const Placement *placement = builder->flat->painting->placement;
    EntryShapes *shapes = builder->scene->shapes = g_new(EntryShapes, 1);
    *shapes = (EntryShapes){placement->n_entries, g_new(EntryShape, placement->n_entries - NO_REGION)};
    for (int entry = NO_REGION; entry < shapes->n_entries; entry++)
        *entry_shape(shapes, entry) =
            (EntryShape){g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref),
                         g_array_new(FALSE, FALSE, sizeof(Spot))};
    for (int f = 0; f < mesh->n_facets; f++)
        if (placement_has_condition(placement, mesh, f))
            entry_shape(shapes, placement_facet_entry(placement, f))->is_held = true;
    for (int cell = 0; placement->cell_material && cell < mesh->n_cells; cell++)
        entry_shape(shapes, region_of(placement, cell))->is_held = true;

    if (mesh->dim == 1)
        shapes_add_of_intervals(builder);
    else if (mesh->dim == 2)
        shapes_add_of_triangles(builder);
    else
        shapes_add_of_tetrahedra(builder);
}
