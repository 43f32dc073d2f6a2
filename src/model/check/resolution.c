/* Adaptive quadrature, led by interval arithmetic: that sees a peak which no point has hit. */
#include "model/check/resolution.h"

#include "fem/quadrature.h"

enum { SPLITS_IN_1D = 1000 };

/* What is known of one cell or facet of the mesh. */
typedef struct {
    double missed; /* the integral found by splitting, less the solver's */
    double peak;   /* the largest |formula| met */
    Vec3 point;    /* where */
} Tally;

typedef struct {
    Simplex simplex;
    double doubt;    /* its measure times the width of the formula's enclosure */
    double integral; /* by the rule; not yet known for a whole cell */
    int cell;        /* of a whole cell */
    Tally *tally;    /* NULL for a whole cell */
} Piece;

typedef struct {
    const Integrand *integrand;
    Quadrature rule;
    GSequence *pieces; /* of Piece, the most doubtful first */
    GPtrArray *tallies;
    int splits_left;
    double size;
    Range values;
    double round_off, largest_round_off;
    Vec3 round_off_point;
} Search;

static int by_falling_doubt(gconstpointer a, gconstpointer b, G_GNUC_UNUSED gpointer data)
{
    const double first = ((const Piece *)a)->doubt, second = ((const Piece *)b)->doubt;
    return (first < second) - (first > second);
}

/* Returns its doubt. Pieces that the search can no longer reach are dropped. */
static double add_piece(Search *search, Piece piece)
{
    Vec3 low, high;
    simplex_bounds(&piece.simplex, &low, &high);
    const double widest = 1e200;
    piece.doubt = simplex_measure(&piece.simplex) *
                  fmin(range_width(formula_enclose(search->integrand->formula, low, high)), widest);
    if (!(piece.doubt > 0) ||
        vec3_distance(low, high) < search->integrand->finest + mesh_round_off(search->integrand->mesh))
        return 0;
    if (g_sequence_get_length(search->pieces) > search->splits_left) {
        GSequenceIter *last = g_sequence_iter_prev(g_sequence_get_end_iter(search->pieces));
        if (piece.doubt <= ((const Piece *)g_sequence_get(last))->doubt)
            return piece.doubt;
        g_sequence_remove(last);
    }
    g_sequence_insert_sorted(search->pieces, g_memdup2(&piece, sizeof piece), by_falling_doubt, NULL);
    return piece.doubt;
}

/* Near 0 the second derivative of (1 − cos x)/x² seems to have a peak, which has no right digit. */
static bool is_round_off(const Formula *formula, Vec3 point, double value)
{
    return formula_round_off(formula, point) > 0.1 * fabs(value);
}

static void add_round_off(Search *search, Vec3 point, double amount)
{
    search->round_off += amount;
    if (amount > search->largest_round_off) {
        search->largest_round_off = amount;
        search->round_off_point = point;
    }
}

/* Values that are all round-off are left out. In a whole cell the solver takes them, so they are counted. */
static double integrate(Search *search, const Simplex *simplex, Tally *tally, bool is_whole)
{
    Vec3 points[QUADRATURE_MAX_POINTS];
    double values[QUADRATURE_MAX_POINTS], sum = 0;
    for (int q = 0; q < search->rule.n_points; q++)
        points[q] = simplex_point(simplex, search->rule.barycentric[q]);
    formula_evaluate(search->integrand->formula, points, search->rule.n_points, values);
    for (int q = 0; q < search->rule.n_points; q++) {
        if (!isfinite(values[q]))
            continue;
        if (fabs(values[q]) > tally->peak && is_round_off(search->integrand->formula, points[q], values[q])) {
            if (is_whole)
                add_round_off(search, points[q],
                              search->rule.weights[q] * fabs(values[q]) * simplex_measure(simplex));
            continue;
        }
        sum += search->rule.weights[q] * values[q];
        range_include(&search->values, values[q]);
        if (fabs(values[q]) >= tally->peak)
            *tally = (Tally){tally->missed, fabs(values[q]), points[q]};
    }
    return sum * simplex_measure(simplex);
}

static void begin_tally(Search *search, Piece *whole)
{
    const Integrand *integrand = search->integrand;
    const Simplex *simplex = &whole->simplex;
    whole->tally = g_new0(Tally, 1);
    g_ptr_array_add(search->tallies, whole->tally);
    whole->integral = integrate(search, simplex, whole->tally, true);
    if (!integrand->is_read_at_vertices && !integrand->cell_means)
        return;
    double seen = integrand->cell_means ? integrand->cell_means[whole->cell] * simplex_measure(simplex) : 0;
    for (int k = 0; integrand->is_read_at_vertices && k < simplex->n_corners; k++)
        seen += formula_at(integrand->formula, simplex->corners[k]) * simplex_measure(simplex) /
                simplex->n_corners;
    whole->tally->missed = whole->integral - seen;
    search->size += fabs(whole->integral) - fabs(seen);
}

/* Across its longest edge. */
static void split(Search *search, Piece piece)
{
    if (!piece.tally)
        begin_tally(search, &piece);
    const Vec3 *corners = piece.simplex.corners;
    int ends[2] = {0, 1};
    for (int i = 0; i < piece.simplex.n_corners; i++)
        for (int j = 0; j < i; j++)
            if (vec3_distance(corners[i], corners[j]) > vec3_distance(corners[ends[0]], corners[ends[1]])) {
                ends[0] = i;
                ends[1] = j;
            }
    piece.tally->missed -= piece.integral;
    search->size -= fabs(piece.integral);
    for (int k = 0; k < 2; k++) {
        Piece half = {piece.simplex, .tally = piece.tally};
        half.simplex.corners[ends[k]] = vec3_lerp(corners[ends[0]], corners[ends[1]], 0.5);
        half.integral = integrate(search, &half.simplex, half.tally, false);
        half.tally->missed += half.integral;
        search->size += fabs(half.integral);
        add_piece(search, half);
    }
}

/* Whether the formula could not miss much even in a whole layer of cells. This spares a large mesh the
 * search. */
static bool is_tame(const Integrand *integrand, double tolerance)
{
    const Mesh *mesh = integrand->mesh;
    const double width = range_width(formula_enclose(integrand->formula, mesh->low, mesh->high));
    return width == 0 || (!integrand->is_on_facets &&
                          width * mesh->measure * mesh->h / mesh->extent <= tolerance * integrand->size);
}

static Unresolved add_up(const Search *search)
{
    Unresolved unresolved = {
        .values = search->values, .round_off = search->round_off, .round_off_point = search->round_off_point};
    double most = 0;
    for (guint i = 0; search->size > 0 && i < search->tallies->len; i++) {
        const Tally *tally = search->tallies->pdata[i];
        unresolved.missed += fabs(tally->missed);
        unresolved.share += fabs(tally->missed) / search->size;
        unresolved.point = fabs(tally->missed) > most ? tally->point : unresolved.point;
        most = fmax(most, fabs(tally->missed));
    }
    return unresolved;
}

Unresolved find_unresolved(const Integrand *integrand, double tolerance)
{
    const Mesh *mesh = integrand->mesh;
    const int dim = integrand->is_on_facets ? mesh->dim - 1 : mesh->dim;
    if (dim == 0 || is_tame(integrand, tolerance))
        return (Unresolved){0};
    g_autoptr(GSequence) pieces = g_sequence_new(g_free);
    g_autoptr(GPtrArray) tallies = g_ptr_array_new_with_free_func(g_free);
    Search search = {integrand,       quadrature_rule(dim), pieces, tallies, SPLITS_IN_1D << (dim - 1),
                     integrand->size, RANGE_EMPTY};
    double doubt = 0;
    for (guint i = 0; i < integrand->members->len; i++) {
        const int member = g_array_index(integrand->members, int, i);
        doubt += add_piece(
            &search, (Piece){(integrand->is_on_facets ? mesh_facet_simplex : mesh_cell_simplex)(mesh, member),
                             .cell = member});
    }
    for (; doubt > tolerance * integrand->size && search.splits_left > 0 && !g_sequence_is_empty(pieces);
         search.splits_left--) {
        GSequenceIter *first = g_sequence_get_begin_iter(pieces);
        const Piece piece = *(const Piece *)g_sequence_get(first);
        g_sequence_remove(first);
        split(&search, piece);
    }
    return add_up(&search);
}
