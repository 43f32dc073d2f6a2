#include "model/teach/inspection.h"

#include "fem/assemble.h"
#include "fem/convection.h"
#include "fem/temper.h"

static NodeMatrix mass_matrix(const Solution *solution, int cell)
{
    const int n = solution->flat->mesh->dim + 1;
    const double *entries = solution->data->cells->reaction + (gsize)cell * n * n;
    NodeMatrix mass = {0};
    for (int i = 0; i < n; i++) {
        mass.nodes[i] = flat_mesh_element(solution->flat, cell)[i];
        for (int j = 0; j < n; j++) {
            mass.entries[i][j] = entries[i * n + j];
            mass.size = mass.entries[i][j] != 0 ? n : mass.size;
        }
    }
    return mass;
}

static NodeMatrix on_nodes_of(const NodeMatrix *like, const double entries[MAX_CORNERS][MAX_CORNERS])
{
    NodeMatrix matrix = *like;
    for (int i = 0; i < matrix.size; i++)
        for (int j = 0; j < matrix.size; j++)
            matrix.entries[i][j] = entries[i][j];
    return matrix;
}

static void inspect_convection(ElementReport *report, const NodeData *data)
{
    const ConvectionMatrix convection = element_convection(data, report->element);
    report->convection = on_nodes_of(&report->matrix, convection.entries);
    if (!flat_mesh_is_flat(data->flat, report->element))
        return;
    const ElementMatrix upwinding = upwind_element(data, report->element);
    report->upwinding = on_nodes_of(&report->matrix, upwinding.entries);
}

ElementReport inspect_element(const Solution *solution, int element)
{
    const FlatMesh *flat = solution->flat;
    const Penalty penalty = solution->document->penalty;
    const ElementMatrix matrix = assemble_element(solution->data, penalty, element);
    ElementReport report = {element, matrix.true_j, matrix.used_j, .matrix.size = flat->mesh->dim + 1};
    report.j_min = element_j_min(solution->data, penalty, element);
    for (int i = 0; i < report.matrix.size; i++) {
        report.matrix.nodes[i] = flat_mesh_element(flat, element)[i];
        for (int j = 0; j < report.matrix.size; j++)
            report.matrix.entries[i][j] = matrix.entries[i][j];
    }
    if (solution->data->cells->reaction && !flat_mesh_is_flat(flat, element))
        report.mass = mass_matrix(solution, element);
    if (element_is_convected(solution->data, element))
        inspect_convection(&report, solution->data);
    return report;
}

/* Adds the node if it is new. */
static int row_for(NodeMatrix *matrix, int node)
{
    for (int i = 0; i < matrix->size; i++)
        if (matrix->nodes[i] == node)
            return i;
    matrix->nodes[matrix->size] = node;
    return matrix->size++;
}

static void add_matrix(NodeMatrix *sum, const NodeMatrix *term)
{
    for (int i = 0; i < term->size; i++)
        for (int j = 0; j < term->size; j++)
            sum->entries[row_for(sum, term->nodes[i])][row_for(sum, term->nodes[j])] += term->entries[i][j];
}

static void inspect_natural(FacetReport *report, const Solution *solution, const NaturalFacet *natural)
{
    const int dim = report->robin.size = solution->flat->mesh->dim;
    for (int k = 0; k < dim; k++) {
        report->robin.nodes[k] = report->minus[k];
        report->load[k] = natural->load[k];
        report->outflow -= natural->load[k];
        for (int l = 0; l < dim; l++) {
            report->robin.entries[k][l] = natural->robin[k][l];
            report->outflow += natural->robin[k][l] * solution->values[report->minus[l]];
        }
    }
}

static void sum_convection(FacetReport *report, const NodeData *data, int facet)
{
    report->normal_velocity = facet_normal_velocity(data->cells, facet);
    report->upwind_weight = facet_upwinding(data, facet);
    if (report->n_elements == 0 || report->elements[0].convection.size == 0)
        return;
    for (int i = 0; i < report->sum.size; i++) {
        row_for(&report->central_flux, report->sum.nodes[i]);
        row_for(&report->upwinding, report->sum.nodes[i]);
    }
    for (int i = 0; i < report->n_elements; i++) {
        add_matrix(&report->central_flux, &report->elements[i].convection);
        add_matrix(&report->upwinding, &report->elements[i].upwinding);
    }
}

FacetReport inspect_facet(const Solution *solution, int facet)
{
    const FlatMesh *flat = solution->flat;
    const Mesh *mesh = flat->mesh;
    const BrokenFacet *broken = NULL;
    for (int i = 0; i < flat->n_broken && !broken; i++)
        broken = flat->broken[i].facet == facet ? &flat->broken[i] : NULL;

    FacetReport report = {broken != NULL, painting_facet_kind(flat->painting, mesh, facet),
                          .j_min = facet_j_min(solution->data, solution->document->penalty, facet)};
    report.d = penalty_facet_d(mesh, facet, report.j_min);
    report.weight =
        facet_alpha(solution->data->cells, facet) * report.d * mesh_facet_measure(mesh, facet) / mesh->dim;
    for (int k = 0; k < mesh->dim; k++) {
        report.minus[k] =
            flat_mesh_node_at(flat, mesh->facets[facet].cells[0], mesh->facets[facet].vertices[k]);
        report.plus[k] = broken ? broken->plus[k] : report.minus[k];
        report.jumps[k] = solution->values[report.plus[k]] - solution->values[report.minus[k]];
        row_for(&report.sum, report.minus[k]);
        row_for(&report.sum, report.plus[k]);
    }
    const FacetData *facets = solution->data->facets;
    if (report.kind == FACET_CONTACT)
        report.conductance = facets->conductance[facet];
    for (int i = 0; i < facets->n_natural; i++)
        if (facets->natural[i].facet == facet)
            inspect_natural(&report, solution, &facets->natural[i]);
    for (int element = mesh->n_cells; broken && element < flat->n_elements; element++)
        if (flat_mesh_facet_of(flat, element) == facet) {
            report.elements[report.n_elements] = inspect_element(solution, element);
            add_matrix(&report.sum, &report.elements[report.n_elements++].matrix);
        }
    if (solution->data->cells->velocity)
        sum_convection(&report, solution->data, facet);
    return report;
}

GArray *inspect_vertex(const FlatMesh *flat, int vertex)
{
    GArray *copies = g_array_new(FALSE, FALSE, sizeof(VertexCopy));
    for (int node = 0; node < flat->n_nodes; node++)
        if (flat->node_vertex[node] == vertex)
            g_array_append_vals(copies, &(VertexCopy){node, NONE}, 1);
    for (int cell = flat->mesh->n_cells - 1; cell >= 0; cell--) {
        if (mesh_corner_of(flat->mesh, cell, vertex) == NONE)
            continue;
        for (guint i = 0; i < copies->len; i++) {
            VertexCopy *copy = &g_array_index(copies, VertexCopy, i);
            if (copy->node == flat_mesh_node_at(flat, cell, vertex))
                *copy = (VertexCopy){copy->node, cell, copy->n_cells + 1};
        }
    }
    return copies;
}

double node_matrix_factor(const NodeMatrix *matrix)
{
    const double round_off = 1e-10;
    double largest = 0, smallest = INFINITY;
    for (int i = 0; i < matrix->size; i++)
        for (int j = 0; j < matrix->size; j++)
            largest = fmax(largest, fabs(matrix->entries[i][j]));
    if (largest == 0)
        return 1;
    for (int i = 0; i < matrix->size; i++)
        for (int j = 0; j < matrix->size; j++)
            if (fabs(matrix->entries[i][j]) > round_off * largest)
                smallest = fmin(smallest, fabs(matrix->entries[i][j]));
    const double largest_whole_number = 20;
    bool are_whole = largest < largest_whole_number * smallest;
    for (int i = 0; i < matrix->size; i++)
        for (int j = 0; j < matrix->size; j++)
            are_whole = are_whole && fabs(remainder(matrix->entries[i][j], smallest)) <= round_off * largest;
    if (are_whole)
        return smallest;
    const bool reads_well_as_it_is = largest >= 0.3 && largest < 10;
    return reads_well_as_it_is ? 1 : pow(10, floor(log10(largest)));
}
