#include "model/solve/field.h"

static bool has_exact(const Solution *solution)
{
    return solution->norms.has_errors;
}

FieldSource field_of_solution(const Solution *solution, Field field)
{
    return (FieldSource){.solution = solution,
                         .own_weight = 1,
                         .exact_weight = field == FIELD_ERROR && has_exact(solution) ? -1 : 0,
                         .field = field == FIELD_ERROR ? FIELD_SOLUTION : field};
}

FieldSource field_of_exact(const Solution *solution, Field field)
{
    FieldSource source = field_of_solution(solution, field);
    source.own_weight = 0;
    source.exact_weight += has_exact(solution);
    return source;
}

FieldSource field_of_difference(const Solution *solution, const Solution *other, Field field)
{
    FieldSource source = field_of_solution(solution, field);
    source.subtracted = other;
    source.exact_weight = !other && has_exact(solution) ? -1 : 0;
    return source;
}

bool field_source_equal(const FieldSource *a, const FieldSource *b)
{
    return a->solution == b->solution && a->subtracted == b->subtracted && a->own_weight == b->own_weight &&
           a->exact_weight == b->exact_weight && a->is_basis_function == b->is_basis_function &&
           a->basis_node == b->basis_node && a->field == b->field;
}

bool field_source_is_signed(const FieldSource *source)
{
    return source->field == FIELD_SOLUTION && (source->subtracted || source->exact_weight < 0);
}

static double own_value(const FieldSource *source, int node)
{
    return source->is_basis_function ? node == source->basis_node
                                     : source->own_weight * source->solution->values[node];
}

/* At a fixed node outside the mesh. Two solutions of one problem have the same g there. */
static double outer_value(const FieldSource *source, int node)
{
    return source->subtracted ? 0 : own_value(source, node);
}

static int corner_index(const FlatMesh *flat, const BrokenFacet *broken, int side, int k)
{
    const Mesh *mesh = flat->mesh;
    const Facet *facet = &mesh->facets[broken->facet];
    return facet->cells[side] * (mesh->dim + 1) +
           mesh_corner_of(mesh, facet->cells[side], facet->vertices[k]);
}

/* Each corner gets the largest jump across the cell's facets that meet there. */
static double *jump_sizes(const FieldValues *values)
{
    const FlatMesh *flat = values->flat;
    double *sizes = g_new0(double, flat->mesh->n_cells *(flat->mesh->dim + 1));
    for (int i = 0; i < flat->n_broken; i++) {
        const BrokenFacet *broken = &flat->broken[i];
        const bool is_boundary = mesh_facet_is_boundary(flat->mesh, broken->facet);
        for (int k = 0; k < flat->mesh->dim; k++) {
            const int near = corner_index(flat, broken, 0, k);
            const int far = is_boundary ? near : corner_index(flat, broken, 1, k);
            const double beyond =
                is_boundary ? outer_value(&values->source, broken->plus[k]) : values->corners[far];
            const double size = fabs(beyond - values->corners[near]);
            sizes[near] = MAX(sizes[near], size);
            sizes[far] = MAX(sizes[far], size);
        }
    }
    return sizes;
}

static Vec3 gradient_on(const FieldValues *values, int cell)
{
    const Mesh *mesh = values->flat->mesh;
    return linear_gradient(mesh, cell, values->corners + cell * (mesh->dim + 1));
}

static void replace_by_slopes(FieldValues *values)
{
    const Mesh *mesh = values->flat->mesh;
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const double slope = vec3_length(gradient_on(values, cell));
        for (int k = 0; k <= mesh->dim; k++)
            values->corners[cell * (mesh->dim + 1) + k] = slope;
    }
}

FieldValues *field_values_new(const FieldSource *source)
{
    const FlatMesh *flat = source->solution->flat;
    const Solution *subtracted = source->subtracted;
    const int n_corners = flat->mesh->n_cells * (flat->mesh->dim + 1);
    FieldValues *values = g_new(FieldValues, 1);
    *values = (FieldValues){.source = *source, .flat = flat, .corners = g_new0(double, n_corners)};
    for (int corner = 0; corner < n_corners; corner++)
        values->corners[corner] = own_value(source, flat->elements[corner]) -
                                  (subtracted ? subtracted->values[subtracted->flat->elements[corner]] : 0);

    const Formula *exact =
        source->exact_weight != 0 ? source->solution->document->problem->given[PROBLEM_EXACT] : NULL;
    if (source->field == FIELD_JUMP) {
        double *sizes = jump_sizes(values);
        g_free(values->corners);
        values->corners = sizes;
    } else if (source->field == FIELD_SOLUTION) {
        values->exact[0] = formula_ref(exact);
    } else if (!exact) {
        replace_by_slopes(values);
    } else {
        for (int axis = 0; axis < flat->mesh->dim; axis++)
            values->exact[axis] = formula_derivative(exact, axis);
    }
    return values;
}

void field_values_free(FieldValues *values)
{
    for (int axis = 0; axis < MAX_DIM; axis++)
        formula_unref(values->exact[axis]);
    g_free(values->corners);
    g_free(values);
}

/* u may be singular on a cell's rim. It is then read a little inside. */
static double exact_part(const FieldValues *values, int which, int cell, const double *barycentric)
{
    const Simplex simplex = mesh_cell_simplex(values->flat->mesh, cell);
    const Vec3 point = simplex_point(&simplex, barycentric);
    double value = formula_at(values->exact[which], point);
    if (!isfinite(value))
        value = formula_at(values->exact[which], vec3_lerp(point, simplex_centroid(&simplex), 0.05));
    return isfinite(value) ? values->source.exact_weight * value : 0;
}

double field_value_inside(const FieldValues *values, int cell, const double *barycentric)
{
    const int d = values->flat->mesh->dim;
    if (values->source.field == FIELD_GRADIENT && !field_is_linear(values)) {
        Vec3 gradient = gradient_on(values, cell);
        for (int axis = 0; axis < d; axis++)
            gradient.axis[axis] += exact_part(values, axis, cell, barycentric);
        return vec3_length(gradient);
    }
    double value = field_is_linear(values) ? 0 : exact_part(values, 0, cell, barycentric);
    for (int k = 0; k <= d; k++)
        value += barycentric[k] * values->corners[cell * (d + 1) + k];
    return value;
}

double field_value_beside(const FieldValues *values, const BrokenFacet *broken, int side,
                          const double *barycentric)
{
    const Mesh *mesh = values->flat->mesh;
    const Facet *facet = &mesh->facets[broken->facet];
    const bool is_outside = facet->cells[side] == NONE;
    const int cell = facet->cells[is_outside ? 0 : side];
    double in_cell[MAX_CORNERS] = {0};
    for (int k = 0; k < mesh->dim; k++)
        in_cell[mesh_corner_of(mesh, cell, facet->vertices[k])] = barycentric[k];
    if (!is_outside || values->source.field != FIELD_SOLUTION)
        return field_value_inside(values, cell, in_cell);

    double value = field_is_linear(values) ? 0 : exact_part(values, 0, cell, in_cell);
    for (int k = 0; k < mesh->dim; k++)
        value += barycentric[k] * outer_value(&values->source, broken->plus[k]);
    return value;
}
