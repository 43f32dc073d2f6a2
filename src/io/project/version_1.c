#include "io/project/version_1.h"

#include "io/project/project_geometry.h"
#include "model/entries.h"

#include <glib/gi18n.h>

static GArray *read_marked_facets(JsonValue list, const Mesh *mesh)
{
    GArray *facets = project_read_members(list, GROUP_OF_FACETS, mesh);
    JsonValue row = json_text_first(list, '[');
    for (guint i = 0; i < facets->len && !list.source->error; i++, row = json_text_next(row))
        if (!mesh_facet_is_boundary(mesh, g_array_index(facets, int, i)))
            json_text_refuse(row, _("Only a facet on the boundary can be Neumann."));
    return facets;
}

static bool marks_just(const Document *document, const GArray *facets)
{
    const Placement *placement = document->painting->placement;
    for (guint i = 0; i < facets->len; i++)
        if (placement_facet_entry(placement, g_array_index(facets, int, i)) == NONE)
            return false;
    return (placement->n_entries > 0 ? placement->entries[0].n_held : 0) == (int)facets->len;
}

/* It was the list that counted, so the formula is kept only if it gives that list. */
void migrate_neumann_marks(JsonValue painting, Document *document)
{
    if (!painting.at)
        return;
    g_autofree char *formula = project_read_where(json_text_optional(painting, "neumann_formula"), document);
    g_autoptr(GArray) facets =
        read_marked_facets(json_text_required(painting, "neumann_facets"), document->mesh);
    if (painting.source->error ||
        (formula && document_mark_neumann(document, formula, NULL) && marks_just(document, facets)))
        return;
    document_mark_neumann(document, "none", NULL);
    g_autofree char *name =
        facets->len > 0 ? document_pick_by_hand(document, ENTRY_NEUMANN, NULL, facets) : NULL;
    if (name)
        document_mark_neumann_group(document, name, NULL);
}
