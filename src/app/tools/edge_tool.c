/* Breaks or joins single facets. */
#include "app/tools/tool.h"

#include <glib/gi18n.h>

static int facet_in_reach(const ToolContext *context)
{
    return cell_index_nearest_facet(context->index, context->point, 2 * tool_reach(context));
}

/* Why the facet stays as it is, or NULL. */
static const char *refusal(const Document *document, int facet)
{
    const FacetKind kind = painting_facet_kind(document->painting, document->mesh, facet);
    if (kind == FACET_SEAM)
        return _("A seam always has its flat triangles.");
    if (kind == FACET_CONTACT)
        return _("A contact is always broken.");
    return facet_kind_is_natural(kind) ? _("A Neumann or Robin side needs no flat elements.") : NULL;
}

static void hover(ToolContext *context)
{
    const Document *document = context->document;
    const int facet = facet_in_reach(context);
    if (facet == NONE)
        return;
    if (refusal(document, facet)) {
        tool_set_hint(context, "%s", refusal(document, facet));
        return;
    }
    marks_add_simplex(context->marks, TONE_PROPOSED, mesh_facet_simplex(document->mesh, facet));
    tool_set_hint(context, "%s",
                  painting_is_broken(document->painting, document->mesh, facet)
                      ? _("Click to join the two sides.")
                      : _("Click to break it with flat elements."));
}

static void press(ToolContext *context)
{
    const Mesh *mesh = context->document->mesh;
    const int facet = facet_in_reach(context);
    const char *reason = facet != NONE    ? refusal(context->document, facet)
                         : mesh->dim == 1 ? _("Point at a vertex.")
                                          : _("Point at an edge.");
    if (reason) {
        tool_explain_no_change(context, reason);
        return;
    }
    g_autoptr(Painting) painting = painting_copy(context->document->painting, mesh);
    const bool breaks = !painting_is_broken(painting, mesh, facet);
    painting->facet_rule[facet] = breaks == painting_has_dg_beside(painting, mesh, facet)
                                      ? FACET_FOLLOWS_CELLS
                                  : breaks ? FACET_BROKEN
                                           : FACET_JOINED;
    g_autoptr(Document) changed = document_copy(context->document);
    document_set_painting(changed, painting);
    session_edit(context->session, changed, context, PACE_MOVING);
}

const Tool edge_tool = {
    "edge",         N_("Edges"),    N_("Click an edge to break or join it."), 'e', IN_1D | IN_2D,
    .hover = hover, .press = press,
};
