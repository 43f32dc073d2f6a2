#include "model/solve/auto_dg.h"

#include "fem/convection.h"
#include "model/solve/expected_orders.h"
#include "model/solve/pipeline.h"

#include <glib/gi18n.h>

/* [n_vertices] the largest difference between copies that FEM would make one node. */
static double *vertex_spreads(const Solution *all_dg, const FlatMesh *joined)
{
    const FlatMesh *flat = all_dg->flat;
    const Mesh *mesh = flat->mesh;
    g_autofree Range *ranges = g_new0(Range, joined->n_nodes);
    for (int node = 0; node < joined->n_nodes; node++)
        ranges[node] = RANGE_EMPTY;
    for (int corner = 0; corner < mesh->n_cells * (mesh->dim + 1); corner++)
        range_include(&ranges[joined->elements[corner]], all_dg->values[flat->elements[corner]]);
    for (const BrokenFacet *broken = flat->broken; broken < flat->broken + flat->n_broken; broken++)
        for (int k = 0; k < mesh->dim && mesh_facet_is_boundary(mesh, broken->facet); k++)
            range_include(&ranges[flat_mesh_facet_nodes(joined, broken->facet, 0).at[k]],
                          all_dg->values[broken->plus[k]]);

    double *spreads = g_new0(double, mesh->n_vertices);
    for (int node = 0; node < joined->n_nodes; node++)
        spreads[joined->node_vertex[node]] =
            fmax(spreads[joined->node_vertex[node]], range_width(ranges[node]));
    return spreads;
}

/* Where convection dominates, FEM cells can spoil even a solution that has no jumps. */
static bool stays_close(const Document *painted, const Solution *all_dg, Progress *progress)
{
    g_autoptr(Solution) mixed = solve(painted, all_dg, progress, NULL);
    if (!mixed)
        return false;
    const double size = (all_dg->norms.u_max - all_dg->norms.u_min) * sqrt(painted->mesh->measure);
    return norms_distance(mixed->flat, mixed->values, all_dg->flat, all_dg->values).l2 <=
           AUTO_DG_SPREAD * size + 1e-10 * fabs(all_dg->norms.u_max) * sqrt(painted->mesh->measure);
}

static void paint_outflow(Document *painted, const CellData *cells)
{
    const Mesh *mesh = painted->mesh;
    g_autoptr(Painting) painting = painting_copy(painted->painting, mesh);
    for (int facet = 0; facet < mesh->n_facets; facet++)
        if (placement_facet_kind(cells->placement, mesh, facet) == FACET_DIRICHLET &&
            facet_normal_velocity(cells, facet) > 0)
            painting->is_dg[mesh->facets[facet].cells[0]] = true;
    document_set_painting(painted, painting);
}

Document *document_with_dg_where_needed(const Document *document, Progress *progress, GError **error)
{
    g_autoptr(Document) broken = document_copy(document), painted = document_copy(document);
    document_paint_dg(broken, "all", NULL);
    document_paint_dg(painted, "none", NULL);
    g_autoptr(Solution) all_dg = solve(broken, NULL, progress, error);
    if (!all_dg)
        return NULL;

    const Mesh *mesh = document->mesh;
    g_autoptr(FlatMesh) joined = flatten(mesh, painted->painting);
    g_autofree double *spreads = vertex_spreads(all_dg, joined);
    const Norms norms = all_dg->norms;
    const double round_off = 1e-10 * fmax(fabs(norms.u_min), fabs(norms.u_max));
    const double tolerance = AUTO_DG_SPREAD * (norms.u_max - norms.u_min) + round_off;
    g_autoptr(Painting) painting = painting_copy(painted->painting, mesh);
    for (int corner = 0; corner < mesh->n_cells * (mesh->dim + 1); corner++)
        painting->is_dg[corner / (mesh->dim + 1)] |= spreads[mesh->cells[corner]] > tolerance;
    document_set_painting(painted, painting);
    if (all_dg->peclet <= PECLET_DOMINATES || stays_close(painted, all_dg, progress))
        return g_steal_pointer(&painted);
    g_autoptr(Document) wider = document_copy(painted);
    paint_outflow(wider, all_dg->data->cells);
    const bool is_enough = stays_close(wider, all_dg, progress);
    return progress_step(progress, _("Solving"), 1, error) ? document_ref(is_enough ? wider : broken) : NULL;
}
