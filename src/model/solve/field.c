#include "model/solve/field.h"

#include "model/solve/flux_field.h"
#include "model/solve/noise.h"

static bool has_exact(const Solution *solution)
{
    return solution->norms.has_errors;
}

bool field_is_logarithmic(Field field, Range shown)
{
    const double wide_contrast = 50;
    return shown.low > 0 &&
           (field == FIELD_IMBALANCE || (field == FIELD_DIFFUSION && shown.high > wide_contrast * shown.low));
}

Range diffusion_range(const Solution *solution)
{
    Range range = RANGE_EMPTY;
    for (int cell = 0; cell < solution->flat->mesh->n_cells; cell++)
        range_include(&range, solution->data->cells->alpha[cell]);
    return range;
}

FieldSource field_of_solution(const Solution *solution, Field field)
{
    const Range range = field == FIELD_DIFFUSION ? diffusion_range(solution) : (Range){1, 1};
    return (FieldSource){.solution = solution,
                         .own_weight = 1,
                         .exact_weight = field == FIELD_ERROR && has_exact(solution) ? -1 : 0,
                         .field = field == FIELD_ERROR ? FIELD_SOLUTION : field,
                         .is_logarithmic = field_is_logarithmic(field, range)};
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
           a->basis_node == b->basis_node && a->field == b->field && a->is_logarithmic == b->is_logarithmic;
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

/* A corner on a seam gets the jump at its own place. */
static void add_seam_jumps(const FieldValues *values, double *sizes)
{
    const Mesh *mesh = values->flat->mesh;
    const Seams *seams = flat_mesh_seams(values->flat);
    for (int i = 0; seams && i < 2 * seams->count; i++) {
        const SeamFacet *own = &seams->facets[i / 2];
        const SeamFacet *other = seams_facet(seams, own->pieces[i % 2 == 0 ? 0 : own->n_pieces - 1].facing);
        const int vertex = i % 2 == 0 ? own->edge.start : own->edge.end;
        const int cell = mesh->facets[own->facet].cells[0], far = mesh->facets[other->facet].cells[0];
        const double t = boundary_edge_along(&other->edge, mesh->points[vertex]) / other->edge.length;
        const double beyond =
            (1 - t) * values->corners[3 * far + mesh_corner_of(mesh, far, other->edge.start)] +
            t * values->corners[3 * far + mesh_corner_of(mesh, far, other->edge.end)];
        const int corner = 3 * cell + mesh_corner_of(mesh, cell, vertex);
        sizes[corner] = fmax(sizes[corner], fabs(beyond - values->corners[corner]));
    }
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
    add_seam_jumps(values, sizes);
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

static void take_cell_values(FieldValues *values, const double *of_cell)
{
    const Mesh *mesh = values->flat->mesh;
    for (int corner = 0; corner < mesh->n_cells * (mesh->dim + 1); corner++)
        values->corners[corner] = of_cell[corner / (mesh->dim + 1)];
}

static void take_imbalances(FieldValues *values)
{
    const ImbalanceSizes sizes = imbalance_sizes(values->source.solution);
    take_cell_values(values, sizes.of_cell);
    values->scale = sizes.range;
    g_free(sizes.of_cell);
}

static void take_function(FieldValues *values)
{
    const FieldSource *source = &values->source;
    const FlatMesh *flat = values->flat;
    const Solution *subtracted = source->subtracted;
    const int n_corners = flat->mesh->n_cells * (flat->mesh->dim + 1);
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
}

/* Narrows `common` to the numbers from which `value` differs by round-off only. */
static void narrow(Range *common, double value, double noise)
{
    const double slack = noise + 1e-14 * fabs(value);
    *common = (Range){fmax(common->low, value - slack), fmin(common->high, value + slack)};
}

/* The largest slope that a change by 1 at one corner makes. */
static double steepest_basis_function(const Mesh *mesh, int cell)
{
    double steepest = 0;
    for (int k = 0; k <= mesh->dim; k++) {
        double corners[MAX_CORNERS] = {0};
        corners[k] = 1;
        steepest = fmax(steepest, vec3_length(linear_gradient(mesh, cell, corners)));
    }
    return steepest;
}

/* The constants from which the field differs by round-off only. It is empty if there is none. */
static Range constants_within_noise(const FieldValues *values)
{
    /* An error may vanish at every corner, so a point inside is tried too. */
    static const double unit[MAX_CORNERS][MAX_CORNERS] = {{1}, {0, 1}, {0, 0, 1}, {0, 0, 0, 1}};
    static const double inside[MAX_DIM][MAX_CORNERS] = {
        {0.419, 0.581}, {0.233, 0.419, 0.348}, {0.233, 0.151, 0.348, 0.268}};
    const FieldSource *source = &values->source;
    const FlatMesh *flat = values->flat;
    const int dim = flat->mesh->dim;
    const bool has_noise = field_is_of_a_function(source->field) && source->own_weight != 0;
    const double noise = !has_noise ? 0
                                    : solution_noise(source->solution) +
                                          (source->subtracted ? solution_noise(source->subtracted) : 0);
    Range common = {-INFINITY, INFINITY};
    for (int cell = 0; cell < flat->mesh->n_cells && common.low <= common.high; cell++) {
        const double gain = source->field == FIELD_GRADIENT
                                ? (dim + 1) * steepest_basis_function(flat->mesh, cell)
                            : source->field == FIELD_JUMP ? 2
                                                          : 1;
        for (int k = 0; k <= dim + 1; k++)
            narrow(&common, field_value_inside(values, cell, k <= dim ? unit[k] : inside[dim - 1]),
                   gain * noise);
    }
    for (int i = 0; source->field == FIELD_SOLUTION && i < flat->n_broken && common.low <= common.high; i++)
        for (int k = 0; mesh_facet_is_boundary(flat->mesh, flat->broken[i].facet) && k < dim; k++)
            narrow(&common, field_value_beside(values, &flat->broken[i], 1, unit[k]), noise);
    return common;
}

static void level_if_constant(FieldValues *values)
{
    const Mesh *mesh = values->flat->mesh;
    const Range constants = constants_within_noise(values);
    if (!(constants.low <= constants.high && isfinite(range_width(constants))))
        return;
    const double constant = range_simplest(constants);
    for (int corner = 0; corner < mesh->n_cells * (mesh->dim + 1); corner++)
        values->corners[corner] = constant;
    for (int axis = 0; axis < MAX_DIM; axis++)
        g_clear_pointer(&values->exact[axis], formula_unref);
    values->is_constant = true;
}

FieldValues *field_values_new(const FieldSource *source)
{
    const FlatMesh *flat = source->solution->flat;
    FieldValues *values = g_new(FieldValues, 1);
    *values = (FieldValues){*source, flat, g_new0(double, flat->mesh->n_cells *(flat->mesh->dim + 1)),
                            .scale = RANGE_EMPTY};
    if (source->field == FIELD_IMBALANCE)
        take_imbalances(values);
    else if (source->field == FIELD_DIFFUSION)
        take_cell_values(values, source->solution->data->cells->alpha);
    else
        take_function(values);
    if (source->field != FIELD_IMBALANCE && !source->is_basis_function)
        level_if_constant(values);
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
    if (values->is_constant || !field_is_of_a_function(values->source.field))
        return values->corners[cell * (d + 1)];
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
    if (!is_outside || values->is_constant || values->source.field != FIELD_SOLUTION)
        return field_value_inside(values, cell, in_cell);

    double value = field_is_linear(values) ? 0 : exact_part(values, 0, cell, in_cell);
    for (int k = 0; k < mesh->dim; k++)
        value += barycentric[k] * outer_value(&values->source, broken->plus[k]);
    return value;
}
