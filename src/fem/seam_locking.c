#include "fem/seam_locking.h"

/* A flat triangle with sides a, b, c holds the energy α (a b c u″)² / 8 J_min, so a seam resists bending like
 * a beam. For one wave across the mesh, that is set against the error (h u″)² of an edge of length h. The
 * constant is fitted to blocks:32:34. A fully locked run of n edges is no worse than one edge n times as
 * long. With convection the seam competes with a diffusion of α (1 + Pe). */
static double facet_locking(Penalty penalty, const Mesh *mesh, const Seams *seams, const SeamFacet *own,
                            double peclet)
{
    const double constant = 4, h = own->edge.length;
    const double along = boundary_edge_along(&own->edge, mesh->points[own->apex]),
                 sides = h * along * (h - along);
    const double j_min = penalty_stitched_j_min(penalty, mesh, seams, own->facet);
    return fmin(constant * sides * sides / (j_min * h * h * h * mesh->extent * (1 + peclet)),
                own->run * own->run - 1);
}

double seam_locking(Penalty penalty, const Mesh *mesh, const Placement *placement, double peclet)
{
    const Seams *seams = placement->seams;
    double sum = 0, weights = 0;
    for (int i = 0; seams && i < seams->count; i++) {
        const SeamFacet *own = &seams->facets[i];
        if (own->run == 1 || placement_is_contact(placement, own->facet))
            continue;
        const double weight = pow(own->edge.length, 3);
        sum += weight * facet_locking(penalty, mesh, seams, own, peclet);
        weights += weight;
    }
    return weights > 0 ? sum / weights : 0;
}

double seam_locking_exponent(Penalty penalty, const Mesh *mesh, const Placement *placement, double peclet)
{
    Range p = {mesh->dim - 2, mesh->dim + 14};
    if (seam_locking(penalty_at_exponent(penalty, mesh, p.high), mesh, placement, peclet) < LOCKING_BEGINS)
        return INFINITY;
    while (range_width(p) > 0.01) {
        const double middle = (p.low + p.high) / 2;
        *(seam_locking(penalty_at_exponent(penalty, mesh, middle), mesh, placement, peclet) < LOCKING_BEGINS
              ? &p.low
              : &p.high) = middle;
    }
    return p.low;
}
