#include "fem/fluxes.h"

#include "fem/assemble.h"
#include "fem/convection.h"
#include "fem/norms.h"
#include "fem/temper.h"

#include <float.h>

double natural_outflow(const FlatMesh *flat, const NaturalFacet *natural, const double *values)
{
    const FacetNodes nodes = flat_mesh_facet_nodes(flat, natural->facet, 0);
    double outflow = 0;
    for (int k = 0; k < flat->mesh->dim; k++) {
        outflow -= natural->load[k];
        for (int l = 0; l < flat->mesh->dim; l++)
            outflow += natural->robin[k][l] * values[nodes.at[l]];
    }
    return outflow;
}

Outflows outflows_compute(const NodeData *data, const double *values, const double *products)
{
    const FlatMesh *flat = data->flat;
    Outflows outflows = {{0}};
    for (int node = flat->n_unknowns; node < flat->n_nodes; node++)
        *outflow_slot(&outflows, flat_mesh_fixing_entry(flat, node)) += data->load[node] - products[node];
    for (int i = 0; i < data->facets->n_natural; i++) {
        const NaturalFacet *natural = &data->facets->natural[i];
        outflows.of_entry[placement_facet_entry(data->cells->placement, natural->facet)] +=
            natural_outflow(flat, natural, values);
    }
    return outflows;
}

Vec3 cell_flux(const NodeData *data, const double *values, int cell)
{
    return vec3_scale(cell_gradient(data->flat, values, cell), -data->cells->alpha[cell]);
}

/* ∫ {−α ∂ₙu}, out of the facet's first cell */
static double mean_gradient_flux(const NodeData *data, const double *values, int facet)
{
    const Mesh *mesh = data->flat->mesh;
    const int *sides = mesh->facets[facet].cells;
    Vec3 flux = cell_flux(data, values, sides[0]);
    if (sides[1] != NONE)
        flux = vec3_lerp(flux, cell_flux(data, values, sides[1]), 0.5);
    const double measure = mesh_facet_measure(mesh, facet);
    return measure > 0 ? measure * vec3_dot(flux, mesh_facet_normal(mesh, facet)) : 0;
}

typedef struct {
    const Mesh *mesh;
    double *of_cell;
    double largest_flux, round_off;
} Ledger;

static void book_flux(Ledger *ledger, int facet, double flux)
{
    const int *sides = ledger->mesh->facets[facet].cells;
    ledger->of_cell[sides[0]] += flux;
    if (sides[1] != NONE)
        ledger->of_cell[sides[1]] -= flux;
    ledger->largest_flux = fmax(ledger->largest_flux, fabs(flux));
}

/* The rows of K u of the facet's flat elements, summed over the nodes of its first cell, come to α D |Γ|
 * times the mean jump. So does the penalty of each other scheme. */
static void book_broken(Ledger *ledger, const NodeData *data, Penalty penalty, Scheme scheme,
                        const double *values)
{
    const Mesh *mesh = ledger->mesh;
    for (int i = 0; i < data->flat->n_broken; i++) {
        const BrokenFacet *broken = &data->flat->broken[i];
        const int f = broken->facet;
        const double weight = facet_alpha(data->cells, f) * mesh_facet_measure(mesh, f) / mesh->dim *
                              penalty_facet_d(mesh, f, facet_j_min(data, penalty, f));
        double flux = 0;
        for (int k = 0; k < mesh->dim; k++)
            flux += weight * (values[broken->minus[k]] - values[broken->plus[k]]);
        if (scheme == SCHEME_SIPG && !placement_is_contact(data->cells->placement, f))
            flux += mean_gradient_flux(data, values, f);
        book_flux(ledger, f, flux);
        ledger->round_off = fmax(ledger->round_off, DBL_EPSILON * weight * fabs(values[broken->minus[0]]));
    }
}

/* Each row of K u of a seam's triangle leaves the cell that has its node. The rows of K sum to 0. */
static void book_seams(Ledger *ledger, const NodeData *data, Penalty penalty, const double *values)
{
    const FlatMesh *flat = data->flat;
    for (int t = 0; t < flat->n_seam; t++) {
        const int element = flat->n_elements - flat->n_seam + t, *nodes = flat_mesh_element(flat, element);
        const ElementMatrix matrix = assemble_element(data, penalty, element);
        for (int i = 0; i < 3; i++) {
            double flux = 0;
            for (int j = 0; j < 3; j++)
                flux += matrix.entries[i][j] * (values[nodes[j]] - values[nodes[i]]);
            ledger->of_cell[flat->seam_cells[3 * t + i]] += flux;
            ledger->largest_flux = fmax(ledger->largest_flux, fabs(flux));
            ledger->round_off =
                fmax(ledger->round_off, DBL_EPSILON * matrix.entries[i][i] * fabs(values[nodes[i]]));
        }
    }
}

static void book_sources(Ledger *ledger, const NodeData *data, const double *values)
{
    const int n = ledger->mesh->dim + 1;
    for (int cell = 0; cell < ledger->mesh->n_cells; cell++)
        for (int i = 0; i < n; i++) {
            ledger->of_cell[cell] -= node_data_corner_load(data, cell, i);
            for (int j = 0; data->cells->reaction && j < n; j++)
                ledger->of_cell[cell] += data->cells->reaction[((gsize)cell * n + i) * n + j] *
                                         values[flat_mesh_element(data->flat, cell)[j]];
        }
}

/* The rows of a cell with nodes of its own hold its facets' convective fluxes too. */
static void book_convection(Ledger *ledger, const NodeData *data, const double *values,
                            const double *convected, const bool *is_joined)
{
    const Mesh *mesh = ledger->mesh;
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const Simplex simplex = mesh_cell_simplex(mesh, cell);
        const Vec3 gradient = vec3_scale(cell_gradient(data->flat, values, cell),
                                         simplex_measure(&simplex) / simplex.n_corners);
        for (int k = 0; k <= mesh->dim; k++)
            ledger->of_cell[cell] += is_joined[cell]
                                         ? vec3_dot(data->cells->velocity[mesh_cell(mesh, cell)[k]], gradient)
                                         : convected[flat_mesh_element(data->flat, cell)[k]];
    }
    for (int f = 0; f < mesh->n_facets; f++) {
        const double value = values[flat_mesh_facet_nodes(data->flat, f, 0).at[0]];
        ledger->largest_flux = fmax(ledger->largest_flux, fabs(facet_normal_velocity(data->cells, f) *
                                                               mesh_facet_measure(mesh, f) * value));
    }
}

Imbalances imbalances_compute(const NodeData *data, Penalty penalty, Scheme scheme, const double *values,
                              const double *convected)
{
    const Mesh *mesh = data->flat->mesh;
    const Painting *painting = data->flat->painting;
    Ledger ledger = {mesh, g_new0(double, mesh->n_cells)};
    book_broken(&ledger, data, penalty_resolved(penalty, data->flat), scheme, values);
    book_seams(&ledger, data, penalty, values);
    book_sources(&ledger, data, values);
    for (int i = 0; i < data->facets->n_natural; i++)
        book_flux(&ledger, data->facets->natural[i].facet,
                  natural_outflow(data->flat, &data->facets->natural[i], values));

    g_autofree bool *is_joined = g_new0(bool, mesh->n_cells);
    for (int f = 0; f < mesh->n_facets; f++) {
        if (painting_is_broken(painting, mesh, f) || placement_is_seam(painting->placement, f) ||
            facet_kind_is_natural(painting_facet_kind(painting, mesh, f)))
            continue;
        book_flux(&ledger, f, mean_gradient_flux(data, values, f));
        for (int side = 0; side < 2 && mesh->facets[f].cells[side] != NONE; side++)
            is_joined[mesh->facets[f].cells[side]] = true;
    }
    if (convected)
        book_convection(&ledger, data, values, convected, is_joined);
    double largest = 0;
    for (int cell = 0; cell < mesh->n_cells; cell++)
        largest = fmax(largest, is_joined[cell] ? 0 : fabs(ledger.of_cell[cell]));
    /* A constant solution has no flux to measure by. */
    const bool has_flux = ledger.largest_flux > 100 * ledger.round_off;
    return (Imbalances){ledger.of_cell, has_flux ? largest / ledger.largest_flux : 0};
}
