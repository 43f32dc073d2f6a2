/* Whether f, g and the flux are those that belong to u. */
#include "model/check/exact.h"

/* The terms of −div(α grad u) may cancel, so f is measured against their sizes. */
static double *term_sizes(const Exact *exact)
{
    const int count = exact->n_samples;
    double *sizes = g_new0(double, count);
    g_autofree double *values = g_new(double, count);
    for (int axis = 0; axis < exact->mesh->dim; axis++) {
        g_autoptr(Formula) term = formula_diffusion_term(exact->alpha, exact->u, axis);
        formula_evaluate(term, exact->points, count, values);
        for (int i = 0; i < count; i++)
            sizes[i] += fabs(values[i]);
    }
    return sizes;
}

Mismatch exact_check_source(const Exact *exact)
{
    const Formula *source = exact->problem->given[PROBLEM_SOURCE];
    if (!source)
        return (Mismatch){0};
    const int count = exact->n_samples;
    g_autofree double *wanted = g_new(double, count);
    g_autofree double *given = g_new(double, count);
    g_autofree double *sizes = term_sizes(exact);
    formula_evaluate(exact->source, exact->points, count, wanted);
    formula_evaluate(source, exact->points, count, given);

    const double typical =
        exact_mean(exact, sizes) + EXACT_TOLERANCE * exact->mean_flux / exact->mesh->extent;
    Mismatch worst = {0};
    int n_mismatches = 0;
    for (int i = 0; i < count; i++)
        if (fabs(wanted[i] - given[i]) > EXACT_TOLERANCE * (sizes[i] + typical)) {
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

/* Only the vertices of a curved boundary lie on it. At a corner g may have two values, so a vertex counts
 * only if g is also off right beside it. */
Mismatch exact_check_dirichlet(const Exact *exact, const double *bends)
{
    const Mesh *mesh = exact->mesh;
    const double beside_vertex = 1e-6;
    g_autoptr(Formula) g = problem_formula(exact->problem, PROBLEM_DIRICHLET, mesh->dim);
    Mismatch worst = {0};
    for (int facet = 0; facet < mesh->n_facets; facet++) {
        if (!mesh_facet_is_boundary(mesh, facet) || exact->painting->is_neumann[facet])
            continue;
        const Simplex simplex = mesh_facet_simplex(mesh, facet);
        const Vec3 between = irregular_point(&simplex, facet);
        for (int k = 0; k < mesh->dim + (bends[facet] == 0); k++) {
            const Vec3 point = k < mesh->dim ? simplex.corners[k] : between;
            const Vec3 beside = vec3_lerp(point, between, beside_vertex);
            const Vec3 inside = just_inside(mesh, facet, beside);
            if (is_dirichlet_off(exact, g, point, inside) && is_dirichlet_off(exact, g, beside, inside))
                mismatch_keep_worst(&worst, point, formula_at(exact->u, inside),
                                    formula_at_inexact(g, point, mesh_round_off(mesh)));
        }
    }
    return worst;
}

/* On a curved boundary a facet's normal is off by up to its bend. That mixes in so much of the flux along the
 * facet, but changes the flux across it only by the square. */
Mismatch exact_check_flux(const Exact *exact, const double *bends)
{
    const Mesh *mesh = exact->mesh;
    const Formula *flux = exact->problem->given[PROBLEM_FLUX];
    Mismatch worst = {0};
    for (int facet = 0; facet < mesh->n_facets; facet++) {
        if (!exact->painting->is_neumann[facet])
            continue;
        const Simplex simplex = mesh_facet_simplex(mesh, facet);
        const Vec3 point = irregular_point(&simplex, facet), normal = mesh_facet_normal(mesh, facet);
        const Vec3 inner = exact_flux(exact, just_inside(mesh, facet, point));
        const Vec3 centroid = mesh_cell_centroid(mesh, mesh->facets[facet].cells[0]);
        const Vec3 deeper = exact_flux(exact, centroid);
        const double wanted = vec3_dot(inner, normal);
        const double given = flux ? formula_at_inexact(flux, point, mesh_round_off(mesh))
                                  : vec3_dot(exact_flux(exact, point), normal);
        const double size = fmax(vec3_length(inner), vec3_length(deeper));
        const double along = vec3_distance(inner, vec3_scale(normal, wanted)), bend = bends[facet];
        /* A chord lies at most its length times bend / 8 from its arc; twice that is allowed for. */
        const double drift = vec3_distance(inner, deeper) / vec3_dot(vec3_sub(point, centroid), normal) *
                             simplex_diameter(&simplex) * bend / 4;
        if (fabs(wanted - given) >
            bend * along + bend * bend * size + drift + EXACT_TOLERANCE * (size + exact->mean_flux))
            mismatch_keep_worst(&worst, point, wanted, given);
    }
    return worst;
}
