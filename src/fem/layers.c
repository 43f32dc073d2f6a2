#include "fem/layers.h"

#include "fem/convection.h"
#include "fem/fluxes.h"
#include "fem/norms.h"
#include "fem/temper.h"

/* With the cell's height over the facet. Plain FEM's oscillation falls by (Pe − 1) / (Pe + 1) from cell to
 * cell. */
static double oscillating_share(const NodeData *data, int facet, int cell, double across)
{
    const Mesh *mesh = data->flat->mesh;
    const Simplex simplex = mesh_cell_simplex(mesh, cell);
    const double height = mesh->dim * simplex_measure(&simplex) / mesh_facet_measure(mesh, facet);
    const double inverse_peclet = 2 * data->cells->alpha[cell] / (across * height);
    return inverse_peclet < 1 ? (1 - inverse_peclet) / (1 + inverse_peclet) : 0;
}

static double outflow_velocity(const NodeData *data, int facet)
{
    return painting_facet_kind(data->flat->painting, data->flat->mesh, facet) == FACET_DIRICHLET
               ? fmax(facet_normal_velocity(data->cells, facet), 0)
               : 0;
}

/* [n_vertices] ∫ b·n φ over the outflow boundary */
static double *vertex_outflows(const NodeData *data)
{
    const Mesh *mesh = data->flat->mesh;
    double *outflows = g_new0(double, mesh->n_vertices);
    for (int f = 0; f < mesh->n_facets; f++)
        for (int k = 0; k < mesh->dim && mesh_facet_is_boundary(mesh, f); k++)
            outflows[mesh->facets[f].vertices[k]] +=
                outflow_velocity(data, f) * mesh_facet_measure(mesh, f) / mesh->dim;
    return outflows;
}

/* At a corner the residual is also that of the other side, so the facet's smallest counts. */
static double forced_through_nodes(const NodeData *data, int facet, const double *products,
                                   const double *outflows)
{
    const FacetNodes nodes = flat_mesh_facet_nodes(data->flat, facet, 0);
    double least = INFINITY;
    for (int k = 0; k < data->flat->mesh->dim; k++)
        least = fmin(least, fabs(data->load[nodes.at[k]] - products[nodes.at[k]]) /
                                outflows[data->flat->node_vertex[nodes.at[k]]]);
    return least;
}

/* The cell from which the flow runs into a layer at this facet, or NONE. */
static int upstream_cell(const NodeData *data, int facet, double across)
{
    const int *cells = data->flat->mesh->facets[facet].cells;
    if (cells[1] == NONE)
        return across > 0 && !placement_is_seam(data->cells->placement, facet) ? cells[0] : NONE;
    const int from = cells[across < 0], to = cells[across > 0];
    const double contrast = 4;
    const bool holds_layer = placement_is_contact(data->cells->placement, facet) ||
                             data->cells->alpha[to] > contrast * data->cells->alpha[from];
    return across != 0 && holds_layer ? from : NONE;
}

typedef struct {
    LayerKind kind;
    double forced; /* the diffusive flux over |b·n| */
} Layer;

/* A facet, with what it has of these. */
typedef struct {
    int facet;
    const BrokenFacet *broken;
    const NaturalFacet *natural;
} Place;

typedef struct {
    const NodeData *data;
    Penalty penalty;
    const double *values, *products, *outflows;
} Measuring;

static Layer layer_at(const Measuring *run, Place place, double across)
{
    const FlatMesh *flat = run->data->flat;
    const Mesh *mesh = flat->mesh;
    if (place.natural)
        return (Layer){LAYER_AT_NATURAL_SIDE, fabs(natural_outflow(flat, place.natural, run->values) /
                                                   (across * mesh_facet_measure(mesh, place.facet)))};
    if (place.broken)
        return (Layer){placement_is_contact(run->data->cells->placement, place.facet) ? LAYER_AT_CONTACT
                                                                                      : LAYER_BROKEN,
                       facet_conductance(run->data, run->penalty, place.facet) / fabs(across) *
                           sqrt(broken_facet_square_jump(place.broken, mesh->dim, run->values))};
    if (mesh_facet_is_boundary(mesh, place.facet))
        return (Layer){LAYER_JOINED,
                       forced_through_nodes(run->data, place.facet, run->products, run->outflows)};
    const int downstream = mesh->facets[place.facet].cells[across > 0];
    const double slope =
        vec3_dot(cell_gradient(flat, run->values, downstream), run->data->cells->normals[place.facet]);
    return (Layer){LAYER_JOINED, run->data->cells->alpha[downstream] * fabs(slope / across)};
}

void layers_measure(PenaltyFit *fit, const NodeData *data, Penalty penalty, const double *values,
                    const double *products, Range u)
{
    const FlatMesh *flat = data->flat;
    const Mesh *mesh = flat->mesh;
    const double size = range_width(u) + 1e-9 * fmax(fabs(u.low), fabs(u.high)),
                 calm = 0.8 * OSCILLATION_SHOWS;
    g_autofree double *outflows = vertex_outflows(data);
    const Measuring run = {data, penalty, values, products, outflows};
    double sum = 0, weights = 0, worst = 0, stiffest = 0, penalised_weights = 0;
    for (int f = 0, n_broken = 0, n_natural = 0; f < mesh->n_facets; f++) {
        Place place = {f};
        if (n_broken < flat->n_broken && flat->broken[n_broken].facet == f)
            place.broken = &flat->broken[n_broken++];
        if (n_natural < data->facets->n_natural && data->facets->natural[n_natural].facet == f)
            place.natural = &data->facets->natural[n_natural++];
        const double across = facet_normal_velocity(data->cells, f);
        const int cell = upstream_cell(data, f, across);
        const double share = cell == NONE ? 0 : oscillating_share(data, f, cell, fabs(across));
        if (share == 0)
            continue;
        const Layer layer = layer_at(&run, place, across);
        if (place.natural && layer.forced == 0)
            continue;
        const double weight = fabs(across) * mesh_facet_measure(mesh, f), forced = share * layer.forced;
        sum += weight * forced * forced;
        weights += weight;
        if (layer.kind == LAYER_BROKEN || layer.kind == LAYER_JOINED) {
            stiffest += weight * pow(share * facet_conductance(data, penalty, f) / across, 2);
            penalised_weights += weight;
        }
        if (forced > worst) {
            worst = forced;
            fit->worst_place = mesh_facet_centroid(mesh, f);
            fit->worst_kind = layer.kind;
        }
    }
    fit->oscillation = weights > 0 && size > 0 ? sqrt(sum / weights) / size : 0;
    fit->calm_exponent = penalised_weights > 0 ? penalty_exponent(penalty, mesh) +
                                                     log(sqrt(stiffest / penalised_weights) / calm) /
                                                         log(penalty_base(penalty, mesh))
                                               : NAN;
}
