#include "fem/node_data.h"

#include "fem/quadrature.h"

static void node_data_clear(NodeData *data)
{
    flat_mesh_unref(data->flat);
    cell_data_unref(data->cells);
    g_free(data->load);
    g_free(data->fixed);
}

DEFINE_SHARED(NodeData, node_data)

static bool fix_dirichlet_nodes(NodeData *data, GError **error)
{
    const FlatMesh *flat = data->flat;
    const Problem *problem = data->cells->problem;
    g_autoptr(Formula) g = problem_formula(problem, PROBLEM_DIRICHLET, flat->mesh->dim);
    for (int node = flat->n_unknowns; node < flat->n_nodes; node++) {
        const Vec3 point = flat_mesh_point(flat, node);
        data->fixed[node] = formula_at_inexact(g, point, mesh_round_off(flat->mesh));
        if (!problem_check_values(problem, PROBLEM_DIRICHLET, &point, &data->fixed[node], 1, flat->mesh->dim,
                                  error))
            return false;
    }
    return true;
}

typedef struct {
    Formula *given; /* NULL where the flux is α ∂ₙu */
    Formula *alpha;
    Formula *slopes[MAX_DIM];
    double round_off;
} Flux;

static Flux flux_new(const Problem *problem, const Mesh *mesh)
{
    Flux flux = {problem_formula(problem, PROBLEM_FLUX, mesh->dim),
                 problem_formula(problem, PROBLEM_DIFFUSION, mesh->dim), .round_off = mesh_round_off(mesh)};
    for (int axis = 0; !flux.given && axis < MAX_DIM; axis++)
        flux.slopes[axis] = formula_derivative(problem->given[PROBLEM_EXACT], axis);
    return flux;
}

static void flux_clear(Flux *flux)
{
    formula_unref(flux->given);
    formula_unref(flux->alpha);
    for (int axis = 0; axis < MAX_DIM; axis++)
        formula_unref(flux->slopes[axis]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Flux, flux_clear)

static double flux_at(const Flux *flux, Vec3 point, Vec3 normal)
{
    if (flux->given)
        return formula_at_inexact(flux->given, point, flux->round_off);
    double slope = 0;
    for (int axis = 0; axis < MAX_DIM; axis++)
        if (normal.axis[axis] != 0)
            slope += normal.axis[axis] * formula_at(flux->slopes[axis], point);
    return formula_at(flux->alpha, point) * slope;
}

static bool add_neumann_load(NodeData *data, GError **error)
{
    const FlatMesh *flat = data->flat;
    const Mesh *mesh = flat->mesh;
    const Quadrature rule = quadrature_rule(mesh->dim - 1);
    g_auto(Flux) flux = flux_new(data->cells->problem, mesh);
    for (int f = 0; f < mesh->n_facets; f++) {
        if (!flat->painting->is_neumann[f])
            continue;
        const Facet *facet = &mesh->facets[f];
        const Simplex simplex = mesh_facet_simplex(mesh, f);
        const Vec3 normal = mesh_facet_normal(mesh, f);
        for (int q = 0; q < rule.n_points; q++) {
            const Vec3 point = simplex_point(&simplex, rule.barycentric[q]);
            const double value = flux_at(&flux, point, normal);
            if (!problem_check_values(data->cells->problem, PROBLEM_FLUX, &point, &value, 1, mesh->dim,
                                      error))
                return false;
            for (int k = 0; k < mesh->dim; k++)
                data->load[flat_mesh_node_at(flat, facet->cells[0], facet->vertices[k])] +=
                    simplex_measure(&simplex) * rule.weights[q] * rule.barycentric[q][k] * value;
        }
    }
    return true;
}

NodeData *node_data_new(const FlatMesh *flat, const CellData *cells, GError **error)
{
    g_autoptr(NodeData) data = g_atomic_rc_box_new0(NodeData);
    data->flat = flat_mesh_ref(flat);
    data->cells = cell_data_ref(cells);
    data->load = g_new0(double, flat->n_nodes);
    data->fixed = g_new0(double, flat->n_nodes);

    /* The load uses the true J, so flat elements carry none. */
    for (int corner = 0; corner < flat->mesh->n_cells * (flat->mesh->dim + 1); corner++)
        data->load[flat->elements[corner]] += cells->load[corner];
    return fix_dirichlet_nodes(data, error) && add_neumann_load(data, error) ? g_steal_pointer(&data) : NULL;
}
