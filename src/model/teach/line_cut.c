#include "model/teach/line_cut.h"

/* Barycentric coordinates, and shares of the line, below this are round-off. */
#define NEGLIGIBLE 1e-11

static void line_cut_clear(LineCut *cut)
{
    formula_unref(cut->exact);
    g_free(cut->pieces);
}

DEFINE_SHARED(LineCut, line_cut)

/* Along the line, the barycentric coordinates of a cell are start + t · slope, with t from 0 to 1. */
typedef struct {
    double start[3], slope[3];
    Range inside; /* of t */
} Crossing;

static Crossing cross_cell(const Mesh *mesh, const Placement *placement, int cell, Vec3 from, Vec3 to)
{
    const Simplex simplex = mesh_cell_simplex(mesh, cell);
    const SimplexMap map = simplex_map(&simplex);
    const Vec3 along = vec3_sub(to, from), left = vec3(-along.y, along.x, 0);
    Crossing crossing = {.inside = {0, 1}};
    for (int k = 0; k < 3; k++) {
        const Vec3 gradient = vec3_scale(map.gradients[k], 1 / map.determinant);
        const double start = crossing.start[k] =
            vec3_dot(gradient, vec3_sub(from, simplex.corners[(k + 1) % 3]));
        const double slope = crossing.slope[k] = vec3_dot(gradient, along);
        if (fabs(slope) > NEGLIGIBLE) {
            if (slope > 0)
                crossing.inside.low = fmax(crossing.inside.low, -start / slope);
            else
                crossing.inside.high = fmin(crossing.inside.high, -start / slope);
            continue;
        }
        const bool takes_edge = vec3_dot(gradient, left) > 0 ||
                                placement_is_boundary(placement, mesh, mesh_cell_facets(mesh, cell)[k]);
        if (start < (takes_edge ? -NEGLIGIBLE : NEGLIGIBLE))
            crossing.inside.high = -1;
    }
    return crossing;
}

static double value_at(const Solution *solution, int cell, const Crossing *crossing, double t)
{
    if (!solution)
        return NAN;
    double value = 0;
    for (int k = 0; k < 3; k++)
        value += (crossing->start[k] + t * crossing->slope[k]) *
                 solution->values[flat_mesh_element(solution->flat, cell)[k]];
    return value;
}

static int by_distance(gconstpointer a, gconstpointer b)
{
    const double first = ((const CutPiece *)a)->distance[0], second = ((const CutPiece *)b)->distance[0];
    return (first > second) - (first < second);
}

LineCut *line_cut_new(const Solution *solution, const Solution *fem, Vec3 from, Vec3 to)
{
    const Mesh *mesh = solution->flat->mesh;
    const double length = vec3_distance(from, to);
    GArray *pieces = g_array_new(FALSE, FALSE, sizeof(CutPiece));
    for (int cell = 0; mesh->dim == 2 && length > 0 && cell < mesh->n_cells; cell++) {
        const Crossing crossing = cross_cell(mesh, solution->flat->painting->placement, cell, from, to);
        if (!(crossing.inside.high - crossing.inside.low > NEGLIGIBLE) || mesh_cell_is_degenerate(mesh, cell))
            continue;
        CutPiece piece = {cell};
        for (int end = 0; end < 2; end++) {
            const double t = end == 0 ? crossing.inside.low : crossing.inside.high;
            piece.distance[end] = t * length;
            piece.value[end] = value_at(solution, cell, &crossing, t);
            piece.fem_value[end] = value_at(fem, cell, &crossing, t);
        }
        g_array_append_val(pieces, piece);
    }
    g_array_sort(pieces, by_distance);

    LineCut *cut = g_atomic_rc_box_new0(LineCut);
    *cut = (LineCut){
        from, to,
        solution->norms.has_errors ? formula_ref(solution->document->problem->given[PROBLEM_EXACT]) : NULL,
        (int)pieces->len};
    cut->pieces = (CutPiece *)g_array_free(pieces, FALSE);
    return cut;
}

Vec3 line_cut_point(const LineCut *cut, double distance)
{
    return vec3_lerp(cut->from, cut->to, distance / vec3_distance(cut->from, cut->to));
}

bool line_cut_goes_on(const LineCut *cut, int piece)
{
    return piece > 0 && cut->pieces[piece].distance[0] - cut->pieces[piece - 1].distance[1] <=
                            100 * NEGLIGIBLE * vec3_distance(cut->from, cut->to);
}
