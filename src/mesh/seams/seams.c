#include "mesh/seams/seams.h"

#include "base/disjoint_sets.h"

#include <stdlib.h>

static void seams_clear(Seams *seams)
{
    g_free(seams->facets);
    g_free(seams->index);
    g_free(seams->pieces);
}

DEFINE_SHARED(Seams, seams)

static SeamPiece piece_of(const Mesh *mesh, const BoundaryEdge *edge, int facing)
{
    const BoundaryEdge other = boundary_edge(mesh, facing);
    return (SeamPiece){facing, fmax(boundary_edge_along(edge, mesh->points[other.end]), 0),
                       fmin(boundary_edge_along(edge, other.origin), edge->length)};
}

/* A facet beside the end of a seam may be touched by round-off alone. That does not put it on the seam. */
static void drop_grazing_pairs(const Mesh *mesh, GArray *pairs)
{
    FacingPair *all = (FacingPair *)pairs->data;
    g_autofree bool *is_covered = g_new0(bool, mesh->n_facets + 1);
    for (guint i = 0; i < pairs->len; i++)
        for (int side = 0; side < 2 && all[i].is_flat; side++) {
            const BoundaryEdge edge = boundary_edge(mesh, all[i].facets[side]),
                               other = boundary_edge(mesh, all[i].facets[1 - side]);
            const SeamPiece piece = piece_of(mesh, &edge, all[i].facets[1 - side]);
            is_covered[all[i].facets[side]] |=
                piece.to - piece.from > fmin(boundary_edge_tolerance(mesh, &edge), other.length / 2);
        }
    guint count = 0;
    for (guint i = 0; i < pairs->len; i++)
        if (!all[i].is_flat || (is_covered[all[i].facets[0]] && is_covered[all[i].facets[1]]))
            all[count++] = all[i];
    g_array_set_size(pairs, count);
}

static int compare_pieces(const void *first, const void *second)
{
    const SeamPiece *a = first, *b = second;
    return a->from != b->from ? (a->from > b->from) - (a->from < b->from) : a->facing - b->facing;
}

/* Walk along both sides, and always step on the side whose next midpoint comes first. At this facet's step
 * the other side stands at the node nearest to its midpoint. Of two equal midpoints, each facet takes the
 * other's start, so that the two agree on their diagonal. */
static void choose_apex(const Mesh *mesh, SeamFacet *own)
{
    const double half = own->edge.length / 2, tie = mesh_round_off(mesh);
    while (own->middle + 1 < own->n_pieces &&
           own->pieces[own->middle].to + own->pieces[own->middle + 1].from < 2 * (half - tie))
        own->middle++;
    const int across = seam_facet_across(own);
    const BoundaryEdge other = boundary_edge(mesh, across);
    const Vec3 offset = vec3_sub(mesh_facet_centroid(mesh, across), mesh_facet_centroid(mesh, own->facet));
    const bool comes_later = vec3_dot(offset, vec3_sub(own->edge.direction, other.direction)) > 2 * tie;
    own->apex = comes_later ? other.end : other.start;
}

static void list_facets(Seams *seams, const Mesh *mesh, const FacingPair *pairs, guint n_pairs)
{
    g_autofree int *next_piece = g_new0(int, mesh->n_facets + 1); /* at first their number */
    for (guint i = 0; i < n_pairs; i++)
        for (int side = 0; side < 2 && pairs[i].is_flat; side++)
            seams->count += next_piece[pairs[i].facets[side]]++ == 0;
    seams->facets = g_new0(SeamFacet, seams->count + 1);
    seams->pieces = g_new0(SeamPiece, 2 * n_pairs + 1);
    seams->index = g_new0(int, mesh->n_facets + 1);
    for (int f = 0, index = 0, first = 0; f < mesh->n_facets; f++) {
        const int n_pieces = next_piece[f];
        seams->index[f] = n_pieces > 0 ? index : NONE;
        if (n_pieces > 0)
            seams->facets[index++] = (SeamFacet){f, boundary_edge(mesh, f), n_pieces, seams->pieces + first};
        next_piece[f] = first;
        first += n_pieces;
    }
    for (guint i = 0; i < n_pairs; i++)
        for (int side = 0; side < 2 && pairs[i].is_flat; side++) {
            const int f = pairs[i].facets[side];
            const SeamPiece piece =
                piece_of(mesh, &seams->facets[seams->index[f]].edge, pairs[i].facets[1 - side]);
            seams->pieces[next_piece[f]++] = piece;
            seams->length += (piece.to - piece.from) / 2;
        }
    for (int f = 0; f < mesh->n_facets; f++) {
        if (seams->index[f] == NONE)
            continue;
        SeamFacet *own = &seams->facets[seams->index[f]];
        qsort(seams->pieces + (own->pieces - seams->pieces), own->n_pieces, sizeof(SeamPiece),
              compare_pieces);
        choose_apex(mesh, own);
    }
}

static void measure_runs(Seams *seams, const Mesh *mesh)
{
    g_autofree int *runs = disjoint_sets_new(seams->count + 1);
    for (int i = 0; i < seams->count; i++) {
        const SeamFacet *own = &seams->facets[i];
        for (const SeamPiece *piece = own->pieces; piece < own->pieces + own->n_pieces; piece++)
            if (piece->to - piece->from > boundary_edge_tolerance(mesh, &own->edge))
                disjoint_sets_merge(runs, i, seams->index[piece->facing]);
    }
    g_autofree double *lengths = g_new0(double, seams->count + 1);
    g_autofree double *longest = g_new0(double, seams->count + 1);
    for (int i = 0; i < seams->count; i++) {
        const int run = disjoint_sets_find(runs, i);
        lengths[run] += seams->facets[i].edge.length / 2;
        longest[run] = fmax(longest[run], seams->facets[i].edge.length);
    }
    for (int i = 0; i < seams->count; i++) {
        const int run = disjoint_sets_find(runs, i);
        const double ratio = lengths[run] / longest[run], nested = 1.05;
        seams->facets[i].run = ratio > nested ? ratio : 1;
    }
}

/* An edge on a seam is closed, whatever else lies near it. */
static void find_widest_gap(Seams *seams, const Mesh *mesh, const FacingPair *pairs, guint n_pairs)
{
    for (guint i = 0; i < n_pairs; i++) {
        const int *facets = pairs[i].facets;
        if (pairs[i].width > seams->gap_width && !seams_facet(seams, facets[0]) &&
            !seams_facet(seams, facets[1])) {
            seams->gap_width = pairs[i].width;
            seams->gap_place = mesh_facet_centroid(mesh, facets[0]);
        }
    }
}

Seams *seams_find(const Mesh *mesh)
{
    Seams *seams = g_atomic_rc_box_new0(Seams);
    g_autoptr(GArray) pairs = mesh->dim == 2 && mesh->n_cells > 0 ? find_facing_pairs(mesh) : NULL;
    seams->is_undecided = mesh->dim == 2 && mesh->n_cells > 0 && !pairs;
    if (!pairs)
        pairs = g_array_new(FALSE, FALSE, sizeof(FacingPair));
    drop_grazing_pairs(mesh, pairs);
    list_facets(seams, mesh, (const FacingPair *)pairs->data, pairs->len);
    measure_runs(seams, mesh);
    find_widest_gap(seams, mesh, (const FacingPair *)pairs->data, pairs->len);
    return seams;
}
