#include "fem/facet_data.h"

#include "fem/quadrature.h"

static void facet_data_clear(FacetData *data)
{
    g_free(data->natural);
    g_free(data->conductance);
}

DEFINE_SHARED(FacetData, facet_data)

typedef struct {
    const CellData *cells;
    Formula *slopes[MAX_DIM]; /* of u, if it is given */
    Quadrature rule;
} Reader;

static void reader_clear(Reader *reader)
{
    for (int axis = 0; axis < MAX_DIM; axis++)
        formula_unref(reader->slopes[axis]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reader, reader_clear)

/* α ∂ₙu, with the α of the facet's cell */
static double exact_flux(const Reader *reader, int facet, Vec3 point)
{
    const CellData *cells = reader->cells;
    const Vec3 normal = mesh_facet_normal(cells->mesh, facet);
    double slope = 0;
    for (int axis = 0; axis < MAX_DIM; axis++)
        if (normal.axis[axis] != 0)
            slope += normal.axis[axis] * formula_at(reader->slopes[axis], point);
    const Coefficients *inside = cell_data_coefficients(cells, cells->mesh->facets[facet].cells[0]);
    return formula_at(inside->diffusion.formula, point) * slope;
}

static bool check_value(const CellData *cells, Datum datum, Vec3 point, double value, GError **error)
{
    return datum_check_values(cells->problem, datum, &point, &value, 1, cells->mesh->dim, error);
}

static bool read_datum(const CellData *cells, Datum datum, Vec3 point, double *value, GError **error)
{
    *value = formula_at_inexact(datum.formula, point, mesh_round_off(cells->mesh));
    return check_value(cells, datum, point, *value, error);
}

/* α ∂ₙu + robin u = load. A Neumann facet has no robin. */
typedef struct {
    double robin, load;
} Condition;

static bool read_condition(const Reader *reader, int facet, Vec3 point, Condition *condition, GError **error)
{
    const CellData *cells = reader->cells;
    const int entry = placement_facet_entry(cells->placement, facet);
    const bool is_robin = cells->placement->entries[entry].kind == FACET_ROBIN;
    const Datum value = problem_datum(cells->problem, entry, is_robin ? PROBLEM_AMBIENT : PROBLEM_FLUX);
    *condition = (Condition){0};
    if (is_robin && !read_datum(cells, problem_datum(cells->problem, entry, PROBLEM_ROBIN), point,
                                &condition->robin, error))
        return false;
    if (datum_follows_from_exact(value)) {
        condition->load = exact_flux(reader, facet, point);
        if (is_robin)
            condition->load += condition->robin * formula_at(cells->problem->given[PROBLEM_EXACT], point);
        return check_value(cells, value, point, condition->load, error);
    }
    const bool is_well = read_datum(cells, value, point, &condition->load, error);
    condition->load *= is_robin ? condition->robin : 1;
    return is_well;
}

static bool integrate_facet(const Reader *reader, NaturalFacet *natural, GError **error)
{
    const Simplex simplex = mesh_facet_simplex(reader->cells->mesh, natural->facet);
    for (int q = 0; q < reader->rule.n_points; q++) {
        const double *phi = reader->rule.barycentric[q];
        const double weight = simplex_measure(&simplex) * reader->rule.weights[q];
        Condition condition;
        if (!read_condition(reader, natural->facet, simplex_point(&simplex, phi), &condition, error))
            return false;
        for (int k = 0; k < simplex.n_corners; k++) {
            natural->load[k] += weight * phi[k] * condition.load;
            for (int l = 0; l < simplex.n_corners; l++)
                natural->robin[k][l] += weight * condition.robin * (phi[k] * phi[l]);
        }
    }
    return true;
}

FacetData *facet_data_new(const CellData *cells, GError **error)
{
    const Mesh *mesh = cells->mesh;
    const Placement *placement = cells->placement;
    const Formula *exact = cells->problem->given[PROBLEM_EXACT];
    g_auto(Reader) reader = {cells, .rule = quadrature_rule(mesh->dim - 1)};
    int n_natural = 0;
    for (int i = 0; i < placement->n_entries; i++)
        n_natural += facet_kind_is_natural(placement->entries[i].kind) ? placement->entries[i].n_held : 0;
    for (int axis = 0; exact && n_natural > 0 && axis < MAX_DIM; axis++)
        reader.slopes[axis] = formula_derivative(exact, axis);

    g_autoptr(FacetData) data = g_atomic_rc_box_new0(FacetData);
    data->natural = g_new0(NaturalFacet, n_natural + 1);
    data->conductance = placement_has(placement, FACET_CONTACT) ? g_new0(double, mesh->n_facets) : NULL;
    for (int f = 0; placement->facet_entry && f < mesh->n_facets; f++) {
        const FacetKind kind = placement_facet_kind(placement, mesh, f);
        if (facet_kind_is_natural(kind)) {
            data->natural[data->n_natural].facet = f;
            if (!integrate_facet(&reader, &data->natural[data->n_natural++], error))
                return NULL;
        } else if (data->conductance && placement_is_contact(placement, f) &&
                   !read_datum(cells,
                               problem_datum(cells->problem, placement->facet_entry[f], PROBLEM_CONDUCTANCE),
                               mesh_facet_centroid(mesh, f), &data->conductance[f], error)) {
            return NULL;
        }
    }
    return g_steal_pointer(&data);
}
