#include "fem/compare/upwind.h"

#include "fem/convection.h"
#include "fem/quadrature.h"

/* −∫ b·n [u]{v} + θ/2 ∫ |b·n| [u][v], with [u] = u⁻ − u⁺; nothing where the flow leaves the mesh. */
UpwindTerm upwind_term(const NodeData *data, const BrokenFacet *broken)
{
    const Mesh *mesh = data->flat->mesh;
    const int f = broken->facet, d = mesh->dim;
    const Quadrature rule = quadrature_rule(d - 1);
    const double measure = mesh_facet_measure(mesh, f), theta = facet_upwind_weight(data, f);
    UpwindTerm term = {{0}};
    double across[MAX_DIM] = {0};
    for (int k = 0; k < d; k++) {
        term.nodes[k] = broken->minus[k];
        term.nodes[d + k] = broken->plus[k];
        across[k] = measure > 0 ? vec3_dot(data->cells->velocity[mesh->facets[f].vertices[k]],
                                           data->cells->normals[f])
                                : 0;
    }
    for (int q = 0; q < rule.n_points; q++) {
        const double *phi = rule.barycentric[q];
        double flow = 0;
        for (int k = 0; k < d; k++)
            flow += measure * rule.weights[q] * phi[k] * across[k];
        if (flow > 0 && mesh_facet_is_boundary(mesh, f))
            continue;
        const double of_side[2] = {(theta * fabs(flow) - flow) / 2, (-theta * fabs(flow) - flow) / 2};
        for (int row = 0; row < 2 * d; row++)
            for (int l = 0; l < d; l++) {
                const double weight =
                    broken->minus[l] == broken->plus[l] ? 0 : of_side[row / d] * phi[row % d] * phi[l];
                term.entries[row][l] += weight;
                term.entries[row][d + l] -= weight;
            }
    }
    return term;
}
