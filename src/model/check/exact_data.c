/* Whether f and the boundary data are those that belong to u. */
#include "fem/convection.h"
#include "model/check/exact.h"
#include "model/check/in_force.h"

/* The terms of the operator may cancel, so f is measured against their sizes. */
static double *term_sizes(const Exact *exact)
{
    const int count = exact->n_samples;
    double *sizes = g_new0(double, count);
    g_autofree double *values = g_new(double, count);
    for (int axis = 0; axis < exact->mesh->dim; axis++) {
        g_autoptr(GPtrArray) terms = g_ptr_array_new_with_free_func((GDestroyNotify)formula_unref);
        for (int material = 0; material < exact->data->placement->n_materials; material++)
            g_ptr_array_add(
                terms, formula_diffusion_term(
                           material_datum(exact->data, material, PROBLEM_DIFFUSION).formula, exact->u, axis));
        exact_sample(exact, (const Formula *const *)terms->pdata, values);
        for (int i = 0; i < count; i++)
            sizes[i] += fabs(values[i]);
    }
    for (int i = 0; exact->data->velocity && i < count; i++)
        sizes[i] += vec3_length(velocity_at(&exact->problem->velocity, exact->points[i])) *
                    vec3_length(exact_gradient(exact, exact->points[i]));
    return sizes;
}

Mismatch exact_check_source(const Exact *exact)
{
    if (!problem_gives(exact->problem, PROBLEM_SOURCE))
        return (Mismatch){0};
    const int count = exact->n_samples, n_materials = exact->data->placement->n_materials;
    g_autofree const Formula **of_exact = g_new0(const Formula *, n_materials);
    g_autofree const Formula **sources = g_new0(const Formula *, n_materials);
    for (int material = 0; material < n_materials; material++) {
        of_exact[material] = g_array_index(exact->data->coefficients, Coefficients, material).of_exact;
        sources[material] = material_datum(exact->data, material, PROBLEM_SOURCE).formula;
    }
    g_autofree double *wanted = g_new(double, count);
    g_autofree double *given = g_new(double, count);
    g_autofree double *sizes = term_sizes(exact);
    exact_sample(exact, of_exact, wanted);
    exact_sample(exact, sources, given);

    const double typical =
        exact_mean(exact, sizes) + EXACT_TOLERANCE * exact->mean_flux / exact->mesh->extent;
    Mismatch worst = {0};
    int n_mismatches = 0;
    for (int i = 0; i < count; i++)
        if (fabs(wanted[i] - given[i]) > EXACT_TOLERANCE * (sizes[i] + fabs(wanted[i]) + typical) &&
            !exact_is_astray(exact, exact->cells[i], exact->points[i])) {
            mismatch_keep_worst(&worst, exact->points[i], wanted[i], given[i]);
            n_mismatches++;
        }
    /* A stray sample may fall between an interface at 1/3 and one at 0.3333. */
    const int fewest_mismatches = 3;
    return n_mismatches >= fewest_mismatches ? worst : (Mismatch){0};
}

/* A formula may take another branch on the boundary itself, so u is read just inside. */
static Vec3 just_inside(const Mesh *mesh, int facet, Vec3 point)
{
    const double share = 1e-10;
    return vec3_lerp(point, mesh_cell_centroid(mesh, mesh->facets[facet].cells[0]), share);
}

/* g is read at `on`, and u at `inside`. Over a distance r, r^λ changes by 1/λ times what its slope says. */
static bool is_dirichlet_off(const Exact *exact, const Formula *g, Vec3 on, Vec3 inside)
{
    const double least_exponent = 0.05;
    const double drift =
        vec3_length(exact_gradient(exact, inside)) * vec3_distance(on, inside) / least_exponent;
    return fabs(formula_at_inexact(g, on, mesh_round_off(exact->mesh)) - formula_at(exact->u, inside)) >
           EXACT_TOLERANCE * exact->variation + drift;
}

/* Without diffusion, g counts only where the flow enters. */
static bool is_dirichlet_idle(const CellData *data, int facet)
{
    return facet_alpha(data, facet) == 0 && facet_normal_velocity(data, facet) >= 0;
}

/* Only the vertices of a curved boundary lie on it. At a corner g may have two values, so a vertex counts
 * only if g is also off right beside it. */
Mismatch exact_check_dirichlet(const Exact *exact, const double *bends)
{
    const Mesh *mesh = exact->mesh;
    const double beside_vertex = 1e-6;
    const Placement *placement = exact->data->placement;
    Mismatch worst = {0};
    for (int facet = 0; facet < mesh->n_facets; facet++) {
        if (placement_facet_kind(placement, mesh, facet) != FACET_DIRICHLET ||
            is_dirichlet_idle(exact->data, facet))
            continue;
        const Datum datum =
            problem_datum(exact->problem, placement_facet_entry(placement, facet), PROBLEM_DIRICHLET);
        const Formula *g = datum.formula;
        const Simplex simplex = mesh_facet_simplex(mesh, facet);
        const Vec3 between = irregular_point(&simplex, facet);
        for (int k = 0; k < mesh->dim + (bends[facet] == 0); k++) {
            const Vec3 point = k < mesh->dim ? simplex.corners[k] : between;
            const Vec3 beside = vec3_lerp(point, between, beside_vertex);
            const Vec3 inside = just_inside(mesh, facet, beside);
            if (is_dirichlet_off(exact, g, point, inside) && is_dirichlet_off(exact, g, beside, inside) &&
                mismatch_keep_worst(&worst, point, formula_at(exact->u, inside),
                                    formula_at_inexact(g, point, mesh_round_off(mesh))))
                worst.follows_from_exact = datum_follows_from_exact(datum);
        }
    }
    return worst;
}

/* What the facet's condition makes of α ∂ₙu; and in `stiffness`, how much that changes with u. */
static double given_flux(const Exact *exact, int facet, Vec3 point, double *stiffness)
{
    const Mesh *mesh = exact->mesh;
    const int entry = placement_facet_entry(exact->data->placement, facet);
    const bool is_robin = exact->problem->entries[entry]->kind == ENTRY_ROBIN;
    const Datum datum = problem_datum(exact->problem, entry, is_robin ? PROBLEM_AMBIENT : PROBLEM_FLUX);
    *stiffness = 0;
    if (datum_follows_from_exact(datum))
        return vec3_dot(exact_flux(exact, mesh->facets[facet].cells[0], point),
                        mesh_facet_normal(mesh, facet));
    const double value = formula_at_inexact(datum.formula, point, mesh_round_off(mesh));
    if (!is_robin)
        return value;
    *stiffness = formula_at_inexact(problem_datum(exact->problem, entry, PROBLEM_ROBIN).formula, point,
                                    mesh_round_off(mesh));
    return *stiffness * (value - formula_at(exact->u, just_inside(mesh, facet, point)));
}

/* On a curved boundary a facet's normal is off by up to its bend. That mixes in so much of the flux along the
 * facet, but changes the flux across it only by the square. */
Mismatch exact_check_flux(const Exact *exact, FacetKind kind, const double *bends)
{
    const Mesh *mesh = exact->mesh;
    Mismatch worst = {0};
    for (int facet = 0; facet < mesh->n_facets; facet++) {
        if (placement_facet_kind(exact->data->placement, mesh, facet) != kind)
            continue;
        const int cell = mesh->facets[facet].cells[0];
        const Simplex simplex = mesh_facet_simplex(mesh, facet);
        const Vec3 point = irregular_point(&simplex, facet), normal = mesh_facet_normal(mesh, facet);
        if (exact_is_astray(exact, cell, just_inside(mesh, facet, point)))
            continue;
        const Vec3 inner = exact_flux(exact, cell, just_inside(mesh, facet, point));
        const Vec3 centroid = mesh_cell_centroid(mesh, cell);
        const Vec3 deeper = exact_flux(exact, cell, centroid);
        const double wanted = vec3_dot(inner, normal);
        double stiffness = 0;
        const double given = given_flux(exact, facet, point, &stiffness);
        const double size = fmax(vec3_length(inner), vec3_length(deeper));
        const double along = vec3_distance(inner, vec3_scale(normal, wanted)), bend = bends[facet];
        /* A chord lies at most its length times bend / 8 from its arc; twice that is allowed for. */
        const double change = vec3_distance(inner, deeper) / vec3_dot(vec3_sub(point, centroid), normal) +
                              stiffness * size / exact_alpha(exact, cell, point);
        const double drift = change * simplex_diameter(&simplex) * bend / 4;
        if (fabs(wanted - given) >
            bend * along + bend * bend * size + drift +
                EXACT_TOLERANCE * (size + exact->mean_flux + stiffness * exact->variation))
            mismatch_keep_worst(&worst, point, wanted, given);
    }
    return worst;
}
