#include "fem/compare/schemes.h"

#include "base/error.h"
#include "base/number.h"
#include "fem/assemble.h"
#include "fem/compare/upwind.h"
#include "fem/temper.h"

#include <glib/gi18n.h>
#include <limits.h>

/* The mean of φ_k φ_l over a facet, by the scheme's quadrature. */
static double facet_mass(Scheme scheme, int d, int k, int l)
{
    switch (scheme) {
    case SCHEME_WOPSIP: /* at the centroid */
        return 1.0 / (d * d);
    case SCHEME_BZ:
    case SCHEME_SIPG: /* exactly */
        return (k == l ? 2.0 : 1.0) / (d * (d + 1));
    default: /* at the vertices */
        return k == l ? 1.0 / d : 0;
    }
}

enum { MOST_ENTRIES = 4 * MAX_CORNERS * MAX_DIM };

/* A term on a facet's nodes, m_0, p_0, m_1, p_1 …, and perhaps those of a cell after them. */
typedef struct {
    int nodes[TERM_MAX_NODES];
    int n_nodes;
    TermEntry entries[MOST_ENTRIES];
    int n_entries;
    double magnitude;
} FacetTerm;

G_STATIC_ASSERT(2 * MAX_DIM + MAX_CORNERS <= TERM_MAX_NODES);

static int minus(int k)
{
    return 2 * k;
}

static int plus(int k)
{
    return 2 * k + 1;
}

static void begin_term(FacetTerm *term, const BrokenFacet *broken, int d)
{
    for (int k = 0; k < d; k++) {
        term->nodes[minus(k)] = broken->minus[k];
        term->nodes[plus(k)] = broken->plus[k];
    }
    term->n_nodes = 2 * d;
    term->n_entries = 0;
    term->magnitude = 0;
}

static void add_entry(FacetTerm *term, int row, int column, double value)
{
    term->entries[term->n_entries++] = (TermEntry){row, column, value};
}

/* Adds weight · [u]_l to a row, where [u] = u⁻ − u⁺. */
static void add_jump(FacetTerm *term, int row, int l, double weight)
{
    add_entry(term, row, minus(l), weight);
    add_entry(term, row, plus(l), -weight);
}

static void add_term(LinearSystem *system, const FacetTerm *term, const double *fixed)
{
    linear_system_add_listed(
        system, (ListedTerm){term->nodes, term->n_nodes, term->entries, term->n_entries, term->magnitude},
        fixed);
}

static bool is_split(const BrokenFacet *broken, int k)
{
    return broken->minus[k] != broken->plus[k];
}

/* α D ∫ [u][v] */
static void add_penalty(LinearSystem *system, const NodeData *data, const BrokenFacet *broken,
                        Penalty penalty, Scheme scheme)
{
    const Mesh *mesh = data->flat->mesh;
    const int f = broken->facet, d = mesh->dim;
    const double scale = facet_alpha(data->cells, f) * mesh_facet_measure(mesh, f) *
                         penalty_facet_d(mesh, f, facet_j_min(data, penalty, f));
    FacetTerm term;
    begin_term(&term, broken, d);
    for (int k = 0; k < d; k++)
        for (int l = 0; l < d; l++) {
            if (!is_split(broken, k) || !is_split(broken, l))
                continue;
            const double weight = scale * facet_mass(scheme, d, k, l);
            add_jump(&term, minus(k), l, weight);
            add_jump(&term, plus(k), l, -weight);
        }
    add_term(system, &term, data->fixed);
}

/* A cell's share in the average {·}. A degenerate cell has no gradient to give, and across a contact the flux
 * is the jump's alone. */
static double side_share(const FlatMesh *flat, int facet, int cell)
{
    const Mesh *mesh = flat->mesh;
    if (cell == NONE || mesh_cell_is_degenerate(mesh, cell) ||
        placement_is_contact(flat->painting->placement, facet))
        return 0;
    return mesh_facet_is_boundary(mesh, facet) ? 1 : 0.5;
}

/* One cell's part of − ∫ {α ∂ₙu}[v] − ∫ {α ∂ₙv}[u], with n pointing from − to +. */
static void add_consistency(LinearSystem *system, const NodeData *data, const BrokenFacet *broken, int side)
{
    const Mesh *mesh = data->flat->mesh;
    const int f = broken->facet, d = mesh->dim, cell = mesh->facets[f].cells[side];
    const double share = side_share(data->flat, f, cell);
    if (share == 0)
        return;
    const Simplex simplex = mesh_cell_simplex(mesh, cell);
    const SimplexMap map = simplex_map(&simplex);
    const Vec3 normal = mesh_facet_normal(mesh, f);
    const double scale =
        share * data->cells->alpha[cell] * mesh_facet_measure(mesh, f) / (d * map.determinant);
    FacetTerm term;
    begin_term(&term, broken, d);
    for (int i = 0; i <= d; i++) {
        const int corner = term.n_nodes++;
        term.nodes[corner] = flat_mesh_element(data->flat, cell)[i];
        term.magnitude = fmax(term.magnitude, fabs(scale) * vec3_length(map.gradients[i]));
        const double flux = scale * vec3_dot(map.gradients[i], normal);
        for (int k = 0; k < d; k++) {
            if (!is_split(broken, k))
                continue;
            add_jump(&term, corner, k, -flux);
            add_entry(&term, minus(k), corner, -flux);
            add_entry(&term, plus(k), corner, flux);
        }
    }
    add_term(system, &term, data->fixed);
}

static void add_upwind_flux(LinearSystem *system, const NodeData *data, const BrokenFacet *broken)
{
    const UpwindTerm term = upwind_term(data, broken);
    linear_system_add_dense(system,
                            (DenseTerm){term.nodes, 2 * data->flat->mesh->dim, (const double *)term.entries,
                                        .stride = 2 * MAX_DIM},
                            data->fixed);
}

LinearSystem *scheme_assemble(const NodeData *data, const Sparsity *pattern, Penalty penalty, Scheme scheme)
{
    const FlatMesh *flat = data->flat;
    penalty = penalty_resolved(penalty, flat);
    LinearSystem *system = linear_system_with_load(pattern, data->load);
    for (int cell = 0; cell < flat->mesh->n_cells; cell++)
        add_element(system, data, penalty, cell);
    add_boundary_terms(system, data);
    for (int i = 0; i < flat->n_broken; i++) {
        add_penalty(system, data, &flat->broken[i], penalty, scheme);
        if (data->cells->velocity)
            add_upwind_flux(system, data, &flat->broken[i]);
        for (int side = 0; scheme == SCHEME_SIPG && side < 2; side++)
            add_consistency(system, data, &flat->broken[i], side);
    }
    return system;
}

/* A facet couples its own nodes, and in SIPG all those of its two cells. */
Sparsity *scheme_pattern(const NodeData *data, Scheme scheme)
{
    if (scheme == SCHEME_TRAPEZOID && !data->cells->velocity)
        return assemble_pattern(data);
    const FlatMesh *flat = data->flat;
    const Mesh *mesh = flat->mesh;
    const int n = scheme == SCHEME_SIPG ? mesh->dim + 1 : mesh->dim, no_node = INT_MAX;
    g_autofree int *nodes = g_new(int, (gsize)2 * n * flat->n_broken + 1);
    int *next = nodes;
    for (int i = 0; i < flat->n_broken; i++) {
        const BrokenFacet *broken = &flat->broken[i];
        for (int side = 0; side < 2; side++) {
            const int cell = mesh->facets[broken->facet].cells[side];
            for (int k = 0; k < n; k++)
                *next++ = cell == NONE            ? no_node
                          : scheme == SCHEME_SIPG ? flat_mesh_element(flat, cell)[k]
                                                  : (side == 0 ? broken->minus : broken->plus)[k];
        }
    }
    const Cliques sets[] = {
        {.nodes = flat->elements, .count = mesh->n_cells, .stride = mesh->dim + 1, .size = mesh->dim + 1},
        {.nodes = nodes, .count = flat->n_broken, .stride = 2 * n, .size = 2 * n},
    };
    return sparsity_new(flat->n_unknowns, sets, G_N_ELEMENTS(sets));
}

/* If each cell K lends 1/(d+1) of its energy to each facet, Young's inequality shows that
 * α_Γ D > (d+1) |Γ| Σ share² α_K / |K| is enough. */
static double sufficient_d(const NodeData *data, int facet)
{
    const Mesh *mesh = data->flat->mesh;
    double sum = 0;
    for (int side = 0; side < 2; side++) {
        const int cell = mesh->facets[facet].cells[side];
        const double share = side_share(data->flat, facet, cell);
        if (share > 0) {
            const Simplex simplex = mesh_cell_simplex(mesh, cell);
            sum += share * share * data->cells->alpha[cell] / simplex_measure(&simplex);
        }
    }
    const double margin = 1.1;
    const double alpha = facet_alpha(data->cells, facet);
    return alpha > 0 ? margin * (mesh->dim + 1) * mesh_facet_measure(mesh, facet) * sum / alpha : 0;
}

bool sipg_check_penalty(const NodeData *data, Penalty penalty, GError **error)
{
    const FlatMesh *flat = data->flat;
    double safe_d = 0, safe_j_min = INFINITY;
    bool is_enough = true;
    for (int i = 0; i < flat->n_broken; i++) {
        const int facet = flat->broken[i].facet;
        const double d = sufficient_d(data, facet), j_min = penalty_facet_d(flat->mesh, facet, 1) / d;
        safe_d = fmax(safe_d, d);
        safe_j_min = fmin(safe_j_min, j_min);
        is_enough = is_enough && penalty_facet_j_min(penalty, flat->mesh, facet) <= j_min;
    }
    if (is_enough && !penalty.temper_all)
        return true;
    if (is_enough)
        return fail(error, ERROR_SOLVE,
                    _("SIPG is unstable on cells softened by temper-all. Turn that off."));
    return fail(error, ERROR_SOLVE,
                _("SIPG is unstable with so small a penalty: its matrix is not positive definite. Raise D to "
                  "%s, or lower J_min to %s."),
                number_short(safe_d, 3).text, number_short(safe_j_min, 3).text);
}
