#include "fem/thick/finite_beta.h"

#include "base/error.h"
#include "base/number.h"
#include "fem/convection.h"
#include "fem/temper.h"
#include "fem/thick/vertex_holes.h"

#include <glib/gi18n.h>

static void thick_mesh_clear(ThickMesh *thick)
{
    node_data_unref(thick->data);
    mesh_unref(thick->mesh);
    cell_data_unref(thick->cells);
    g_free(thick->load);
}

DEFINE_SHARED(ThickMesh, thick_mesh)

typedef struct {
    Vec3 centre;
    double radius;
} Incircle;

/* |G_i| is proportional to the facet opposite corner i, which is that corner's weight in the incentre. */
static Incircle incircle(const Mesh *mesh, int cell)
{
    const Simplex simplex = mesh_cell_simplex(mesh, cell);
    const SimplexMap map = simplex_map(&simplex);
    double weights[MAX_CORNERS] = {0}, sum = 0;
    for (int k = 0; k <= mesh->dim; k++)
        sum += weights[k] = vec3_length(map.gradients[k]);
    for (int k = 0; k <= mesh->dim; k++)
        weights[k] /= sum;
    return (Incircle){simplex_point(&simplex, weights), fabs(map.determinant) / sum};
}

double finite_beta_limit(const Mesh *mesh)
{
    if (mesh->dim == 3 || mesh->n_cells == 0)
        return 0;
    double smallest = INFINITY;
    for (int cell = 0; cell < mesh->n_cells; cell++)
        smallest = fmin(smallest, mesh_cell_is_degenerate(mesh, cell) ? 0 : incircle(mesh, cell).radius);
    const double short_of_vanishing = 0.99;
    return short_of_vanishing * 2 * smallest;
}

bool finite_beta_check(Method method, const Mesh *mesh, const Painting *painting, GError **error)
{
    if (method.beta == 0)
        return true;
    if (!(method.beta > 0))
        return fail(error, ERROR_SOLVE, _("The width β must be 0 or more, but is %s."),
                    number_short(method.beta, 6).text);
    if (mesh->dim == 3)
        return fail(error, ERROR_SOLVE, _("A real width β works in 1D and 2D only. Set β to 0."));
    if (painting->placement->seams)
        return fail(error, ERROR_SOLVE,
                    _("A real width β needs facets that match, and this mesh has seams. Set β to 0."));
    if (method.fill_holes && mesh->dim == 2 && placement_has(painting->placement, FACET_CONTACT))
        return fail(error, ERROR_SOLVE,
                    _("Filled vertex holes would bridge a contact. Leave the holes open, or set β to 0."));
    if (method.scheme != SCHEME_TFEM)
        return fail(error, ERROR_SOLVE,
                    _("The scheme %s has no flat elements to widen. Set β to 0, or choose tfem."),
                    scheme_names[method.scheme]);
    bool is_all_dg = painting_count_dg(painting, mesh) == mesh->n_cells;
    for (int f = 0; is_all_dg && f < mesh->n_facets; f++)
        is_all_dg = facet_kind_is_natural(painting_facet_kind(painting, mesh, f)) ||
                    painting_is_broken(painting, mesh, f);
    if (!is_all_dg)
        return fail(error, ERROR_SOLVE,
                    _("A real width β needs every cell DG and no facet joined. Make all cells DG, or "
                      "set β to 0."));
    const double limit = finite_beta_limit(mesh), rounded_down = 0.995 * limit;
    return method.beta <= limit ||
           fail(error, ERROR_SOLVE,
                _("The width β = %s leaves nothing of the thinnest cell. Choose %s or less."),
                number_short(method.beta, 6).text, number_short(rounded_down, 3).text);
}

static Vec3 *shrunk_points(const FlatMesh *flat, double beta)
{
    Vec3 *points = g_new0(Vec3, flat->n_nodes);
    for (int node = 0; node < flat->n_nodes; node++)
        points[node] = flat_mesh_point(flat, node);
    for (int cell = 0; cell < flat->mesh->n_cells; cell++) {
        const Incircle circle = incircle(flat->mesh, cell);
        for (int k = 0; k <= flat->mesh->dim; k++) {
            Vec3 *point = &points[flat_mesh_element(flat, cell)[k]];
            *point = vec3_lerp(*point, circle.centre, beta / (2 * circle.radius));
        }
    }
    return points;
}

static bool build_mesh(ThickMesh *thick, bool fill_holes, GError **error)
{
    const FlatMesh *flat = thick->data->flat;
    const int d = flat->mesh->dim;
    Vec3 *points = shrunk_points(flat, thick->beta);
    GArray *cells = g_array_new(FALSE, FALSE, sizeof(int));
    g_array_append_vals(cells, flat->elements, flat->n_elements * (d + 1));
    if (fill_holes && d == 2)
        vertex_holes_fill(flat, points, cells);
    const int n_cells = (int)cells->len / (d + 1);
    thick->mesh = mesh_new(d, points, flat->n_nodes, (int *)g_array_free(cells, FALSE), n_cells, error);
    return thick->mesh != NULL;
}

/* An element between cells has the material of one of them. Every unknown is a corner of one cell. */
static Placement *place_materials(const ThickMesh *thick)
{
    const FlatMesh *flat = thick->data->flat;
    const int n_corners = flat->mesh->dim + 1;
    g_autofree int *node_cell = g_new0(int, flat->n_nodes);
    for (int corner = 0; corner < flat->mesh->n_cells * n_corners; corner++)
        node_cell[flat->elements[corner]] = corner / n_corners;
    g_autofree int *parents = g_new0(int, thick->mesh->n_cells);
    for (int corner = 0; corner < thick->mesh->n_cells * n_corners; corner++)
        if (thick->mesh->cells[corner] < flat->n_unknowns)
            parents[corner / n_corners] = node_cell[thick->mesh->cells[corner]];
    return placement_of_children(flat->painting->placement, parents, thick->mesh->n_cells);
}

/* Source and reaction act on the true area of every element. Neumann and Robin conditions stay as they are on
 * the flat mesh. */
static bool integrate_load(ThickMesh *thick, Progress *progress, GError **error)
{
    const NodeData *data = thick->data;
    g_autoptr(Placement) placement = place_materials(thick);
    const CellData *cells = thick->cells =
        cell_data_new(thick->mesh, data->cells->problem, placement, progress, error);
    if (!cells)
        return false;
    const int n_corners = thick->mesh->dim + 1;
    thick->load = g_memdup2(data->load, data->flat->n_nodes * sizeof(double));
    for (int corner = 0; corner < data->flat->mesh->n_cells * n_corners; corner++)
        thick->load[data->flat->elements[corner]] -= data->cells->load[corner];
    for (int corner = 0; corner < thick->mesh->n_cells * n_corners; corner++)
        thick->load[thick->mesh->cells[corner]] += cells->load[corner];
    return true;
}

ThickMesh *thick_mesh_new(const NodeData *data, Method method, Progress *progress, GError **error)
{
    if (data->floating->count > 0) {
        error_set(error, ERROR_SOLVE,
                  _("A real width β upsets the balance that a problem without a Dirichlet or Robin "
                    "boundary needs. Set β to 0."));
        return NULL;
    }
    g_autoptr(ThickMesh) thick = g_atomic_rc_box_new0(ThickMesh);
    thick->data = node_data_ref(data);
    thick->beta = method.beta;
    if (!build_mesh(thick, method.fill_holes, error) || !integrate_load(thick, progress, error))
        return NULL;
    return g_steal_pointer(&thick);
}

Sparsity *thick_mesh_pattern(const ThickMesh *thick)
{
    const Mesh *mesh = thick->mesh;
    const Cliques cells = {mesh->cells, mesh->n_cells, .stride = mesh->dim + 1, .size = mesh->dim + 1};
    return sparsity_new(thick->data->flat->n_unknowns, &cells, 1);
}

/* For each vertex, β times the harmonic mean of α D over the broken facets that end there. */
static double *hole_diffusions(const ThickMesh *thick, Penalty penalty)
{
    const FlatMesh *flat = thick->data->flat;
    const Mesh *mesh = flat->mesh;
    double *diffusions = g_new0(double, mesh->n_vertices);
    g_autofree int *counts = g_new0(int, mesh->n_vertices);
    for (int i = 0; i < flat->n_broken; i++) {
        const int f = flat->broken[i].facet;
        const double d = penalty_facet_d(mesh, f, facet_j_min(thick->data, penalty, f));
        for (int k = 0; k < mesh->dim; k++) {
            diffusions[mesh->facets[f].vertices[k]] += 1 / (facet_alpha(thick->data->cells, f) * d);
            counts[mesh->facets[f].vertices[k]]++;
        }
    }
    for (int v = 0; v < mesh->n_vertices; v++)
        diffusions[v] = counts[v] > 0 ? thick->beta * counts[v] / diffusions[v] : 0;
    return diffusions;
}

static ElementMatrix shrunk_cell(const ThickMesh *thick, Penalty penalty, int cell)
{
    const Simplex shrunk = mesh_cell_simplex(thick->mesh, cell);
    return tempered_element(&shrunk, thick->data->cells->alpha[cell],
                            cell_threshold(penalty, thick->data->flat->mesh, cell));
}

static ElementMatrix thick_element(const ThickMesh *thick, Penalty penalty, const double *in_holes,
                                   int element)
{
    const FlatMesh *flat = thick->data->flat;
    const CellData *cells = thick->data->cells;
    if (!flat_mesh_is_flat(flat, element))
        return shrunk_cell(thick, penalty, element);
    const Simplex simplex = mesh_cell_simplex(thick->mesh, element);
    if (element >= flat->n_elements)
        return tempered_element(&simplex, in_holes[flat->node_vertex[mesh_cell(thick->mesh, element)[0]]], 0);

    /* The diffusion thickness × D is J / J_min, so J_min takes the place of J whichever is larger. */
    const int facet = flat_mesh_facet_of(flat, element);
    const double j = fabs(simplex_map(&simplex).determinant),
                 j_min = facet_j_min(thick->data, penalty, facet);
    return tempered_element(&simplex, facet_alpha(cells, facet) * fmax(j / j_min, 1), j_min);
}

/* Between the cells, the thickness times the upwinding is a real diffusion. */
static void add_thick_convection(LinearSystem *system, const ThickMesh *thick, int element)
{
    const NodeData *data = thick->data;
    const bool is_hole = element >= data->flat->n_elements;
    if (!is_hole && !element_is_convected(data, element))
        return;
    const Simplex simplex = mesh_cell_simplex(thick->mesh, element);
    const int *nodes = mesh_cell(thick->mesh, element);
    Vec3 velocities[MAX_CORNERS] = {{{0}}};
    for (int k = 0; k < simplex.n_corners; k++)
        velocities[k] = thick->cells->velocity[nodes[k]];
    const ConvectionMatrix convection = convection_matrix(&simplex, velocities, 1);
    linear_system_add_element(system, nodes, simplex.n_corners, convection.entries, data->fixed);
    if (is_hole || !flat_mesh_is_flat(data->flat, element))
        return;
    const int facet = flat_mesh_facet_of(data->flat, element);
    const double thickness =
        fabs(simplex_map(&simplex).determinant) / penalty_facet_d(data->flat->mesh, facet, 1);
    const ElementMatrix upwinding = tempered_element(&simplex, thickness * facet_upwinding(data, facet), 0);
    linear_system_add_element(system, nodes, simplex.n_corners, upwinding.entries, data->fixed);
}

static void add_thick_element(LinearSystem *system, const ThickMesh *thick, int element,
                              const ElementMatrix *diffusion)
{
    const int *nodes = mesh_cell(thick->mesh, element);
    linear_system_add_element(system, nodes, thick->mesh->dim + 1, diffusion->entries, thick->data->fixed);
    if (thick->cells->reaction)
        add_reaction(system, thick->cells, element, nodes, thick->data->fixed);
    if (thick->cells->velocity)
        add_thick_convection(system, thick, element);
}

void thick_mesh_add_cell(LinearSystem *system, const ThickMesh *thick, Penalty penalty, int cell)
{
    const ElementMatrix diffusion = shrunk_cell(thick, penalty, cell);
    add_thick_element(system, thick, cell, &diffusion);
}

LinearSystem *thick_mesh_assemble(const ThickMesh *thick, const Sparsity *pattern, Penalty penalty)
{
    g_autofree double *in_holes = hole_diffusions(thick, penalty);
    LinearSystem *system = linear_system_with_load(pattern, thick->load);
    for (int element = 0; element < thick->mesh->n_cells; element++) {
        const ElementMatrix diffusion = thick_element(thick, penalty, in_holes, element);
        add_thick_element(system, thick, element, &diffusion);
    }
    add_boundary_terms(system, thick->data);
    return system;
}
