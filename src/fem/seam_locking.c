#include "fem/seam_locking.h"

/* A seam resists bending like a beam with a hinge at each node of its coarser side. If that node cuts an edge
 * of the other side into a and b, a kink u″ H there holds the energy α (a b u″ H)² / 2 J_min. For one wave
 * across the mesh, that is set against the error (H u″)² of an edge of length H. The factor, from 4 for sides
 * that are alike to 8, is fitted to blocks:N:M. A fully locked run of n edges is no worse than one edge n
 * times as long. With convection the seam competes with a diffusion of α (1 + Pe). */
void locking_add_facet(Locking *locking, const Mesh *mesh, const Seams *seams, const SeamFacet *own,
                       double j_min, double peclet)
{
    const double coarse = own->edge.length, weight = pow(coarse, 3), alike = 1.001;
    for (int end = 0; end < 2 && own->run > 1; end++) {
        const SeamPiece *piece = &own->pieces[end * (own->n_pieces - 1)];
        const double fine = seams_facet(seams, piece->facing)->edge.length;
        if (fine > alike * coarse)
            continue;
        const double a = piece->to - piece->from, b = fine - a, factor = 8 - 4 * fine / coarse;
        locking->sum += weight * fmin(factor * pow(a * b, 2) / (j_min * coarse * mesh->extent * (1 + peclet)),
                                      own->run * own->run - 1);
        locking->weights += weight;
    }
}

double seam_locking(Penalty penalty, const Mesh *mesh, const Placement *placement, double peclet)
{
    const Seams *seams = placement->seams;
    Locking locking = {0};
    for (int i = 0; seams && i < seams->count; i++) {
        const SeamFacet *own = &seams->facets[i];
        if (own->run > 1 && !placement_is_contact(placement, own->facet))
            locking_add_facet(&locking, mesh, seams, own,
                              penalty_stitched_j_min(penalty, mesh, seams, own->facet), peclet);
    }
    return locking_mean(locking);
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
