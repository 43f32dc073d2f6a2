#include "fem/floating.h"

#include "base/disjoint_sets.h"
#include "base/number.h"

#include <glib/gi18n.h>

static void floating_parts_clear(FloatingParts *floating)
{
    g_free(floating->parts);
    g_free(floating->cell_part);
}

DEFINE_SHARED(FloatingParts, floating_parts)

enum { GROUND = 0 };

static bool is_crossed(const CellData *cells, int facet)
{
    const Mesh *mesh = cells->mesh;
    bool has_flow = false;
    for (int k = 0; cells->velocity && k < mesh->dim; k++)
        has_flow |= vec3_dot(cells->velocity[mesh->facets[facet].vertices[k]], cells->normals[facet]) != 0;
    return has_flow;
}

/* Cell c is member c + 1. Broken or not, an inner facet or a seam couples its two cells, unless it conducts
 * nothing. */
static int *connect_cells(const CellData *cells, const FacetData *facets)
{
    const Mesh *mesh = cells->mesh;
    const int n = mesh->dim + 1;
    int *sets = disjoint_sets_new(mesh->n_cells + 1);
    for (int f = 0; f < mesh->n_facets; f++) {
        const int *sides = mesh->facets[f].cells;
        const FacetKind kind = placement_facet_kind(cells->placement, mesh, f);
        const int beyond = seams_cell_beyond(cells->placement->seams, mesh, f);
        if (beyond != NONE && (!placement_is_contact(cells->placement, f) || facets->conductance[f] > 0 ||
                               is_crossed(cells, f)))
            disjoint_sets_merge(sets, sides[0] + 1, beyond + 1);
        else if (kind == FACET_DIRICHLET)
            disjoint_sets_merge(sets, sides[0] + 1, GROUND);
    }
    for (int i = 0; i < facets->n_natural; i++)
        if (facets->natural[i].robin[0][0] > 0)
            disjoint_sets_merge(sets, mesh->facets[facets->natural[i].facet].cells[0] + 1, GROUND);
    for (gsize i = 0; cells->reaction && i < (gsize)mesh->n_cells * n * n; i++)
        if (cells->reaction[i] != 0)
            disjoint_sets_merge(sets, (int)(i / n / n) + 1, GROUND);
    return sets;
}

static void find_parts(FloatingParts *floating, const CellData *cells, const FacetData *facets)
{
    const int n_cells = cells->mesh->n_cells;
    g_autofree int *sets = connect_cells(cells, facets);
    for (int cell = 0; cell < n_cells; cell++)
        floating->count += disjoint_sets_find(sets, cell + 1) == cell + 1;
    if (floating->count == 0)
        return;
    floating->parts = g_new0(FloatingPart, floating->count);
    floating->cell_part = g_new0(int, (guint)n_cells);
    for (int cell = 0, count = 0; cell < n_cells; cell++) {
        const int first = disjoint_sets_find(sets, cell + 1) - 1;
        if (first == cell)
            floating->parts[count++].first_cell = cell;
        floating->cell_part[cell] = first == cell ? count - 1 : first < 0 ? NONE : floating->cell_part[first];
    }
}

typedef struct {
    long double source, flux, size; /* ∫ f, ∫ flux, and about ∫ |f| + ∫ |flux| */
    long double of_exact;           /* ∫ u */
    int entry;                      /* one of its Neumann conditions */
} Balance;

static void add_up(FloatingParts *floating, const CellData *cells, const FacetData *facets, Balance *balances)
{
    const Mesh *mesh = cells->mesh;
    const int n = mesh->dim + 1;
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const int part = floating->cell_part[cell];
        if (part == NONE)
            continue;
        const Simplex simplex = mesh_cell_simplex(mesh, cell);
        floating->parts[part].measure += simplex_measure(&simplex);
        for (int corner = cell * n; corner < (cell + 1) * n; corner++) {
            balances[part].source += cells->load[corner];
            balances[part].size += fabs(cells->load[corner]);
            if (cells->projection)
                balances[part].of_exact += simplex_measure(&simplex) / n * cells->projection[corner];
        }
    }
    for (int i = 0; i < facets->n_natural; i++) {
        const NaturalFacet *natural = &facets->natural[i];
        const int part = floating->cell_part[mesh->facets[natural->facet].cells[0]];
        for (int k = 0; part != NONE && k < mesh->dim; k++) {
            balances[part].flux += natural->load[k];
            balances[part].size += fabs(natural->load[k]);
            if (natural->load[k] != 0)
                balances[part].entry = placement_facet_entry(cells->placement, natural->facet);
        }
    }
}

/* The flux is to blame if there is one, and else the source. */
static bool fail_unbalanced(const CellData *cells, const FloatingPart *part, Balance balance, GError **error)
{
    const Mesh *mesh = cells->mesh;
    const Datum culprit = balance.entry == NONE ? cell_data_coefficients(cells, part->first_cell)->source
                                                : problem_datum(cells->problem, balance.entry, PROBLEM_FLUX);
    g_autofree char *cause =
        part->measure > (1 - 1e-9) * mesh->measure
            ? g_strdup(
                  _("With no Dirichlet or Robin boundary and no reaction, source and flux must balance."))
            : g_strdup_printf(_("The part of the mesh around %s has no Dirichlet or Robin boundary and no "
                                "reaction, so its source and flux must balance."),
                              number_point(mesh_cell_centroid(mesh, part->first_cell), mesh->dim).text);
    return problem_fail(
        cells->problem, culprit.origin, error,
        _("%s But ∫ f = %s and ∫ α ∂u/∂n = %s, which leaves an imbalance of %s. %s"), cause,
        number_short((double)balance.source, 4).text, number_short((double)balance.flux, 4).text,
        number_short((double)(balance.source + balance.flux), 4).text,
        datum_follows_from_exact(culprit) ? _("Refine the mesh, or give a side a Dirichlet condition.")
                                          : _("Change them, or give a side a Dirichlet or Robin condition."));
}

FloatingParts *floating_parts_new(const CellData *cells, const FacetData *facets, GError **error)
{
    g_autoptr(FloatingParts) floating = g_atomic_rc_box_new0(FloatingParts);
    if (facets->n_natural > 0 || facets->conductance)
        find_parts(floating, cells, facets);
    if (floating->count == 0)
        return g_steal_pointer(&floating);
    g_autofree Balance *balances = g_new0(Balance, floating->count);
    for (int i = 0; i < floating->count; i++)
        balances[i].entry = NONE;
    add_up(floating, cells, facets, balances);
    for (int i = 0; i < floating->count; i++) {
        FloatingPart *part = &floating->parts[i];
        const long double imbalance = cells->velocity ? 0 : balances[i].source + balances[i].flux;
        const double h = cells->mesh->h;
        part->spring = (cells->alpha[part->first_cell] + h * cell_data_speed(cells, part->first_cell)) *
                       pow(h, cells->mesh->dim - 2);
        part->load_size = (double)balances[i].size;
        if (fabsl(imbalance) > BALANCE_TOLERANCE * balances[i].size) {
            fail_unbalanced(cells, part, balances[i], error);
            return NULL;
        }
        part->excess = part->measure > 0 ? (double)(imbalance / part->measure) : 0;
        part->mean = part->measure > 0 ? (double)(balances[i].of_exact / part->measure) : 0;
    }
    return g_steal_pointer(&floating);
}

FloatingParts *floating_parts_with_excess(const FloatingParts *floating, const Mesh *mesh,
                                          const double *excess)
{
    FloatingParts *copy = g_atomic_rc_box_new0(FloatingParts);
    *copy =
        (FloatingParts){floating->count, g_memdup2(floating->parts, floating->count * sizeof(FloatingPart)),
                        g_memdup2(floating->cell_part, mesh->n_cells * sizeof(int))};
    for (int i = 0; i < copy->count; i++)
        copy->parts[i].excess = excess[i];
    return copy;
}
