#include "fem/norms.h"

#include "fem/seam_jumps.h"

Vec3 linear_gradient(const Mesh *mesh, int cell, const double *corners)
{
    Vec3 gradient = vec3(0, 0, 0);
    if (mesh_cell_is_degenerate(mesh, cell))
        return gradient;
    const Simplex simplex = mesh_cell_simplex(mesh, cell);
    const SimplexMap map = simplex_map(&simplex);
    for (int k = 1; k < simplex.n_corners; k++)
        gradient = vec3_add(gradient, vec3_scale(map.gradients[k], corners[k] - corners[0]));
    return vec3_scale(gradient, 1 / map.determinant);
}

Vec3 cell_gradient(const FlatMesh *flat, const double *values, int cell)
{
    double corners[MAX_CORNERS] = {0};
    for (int k = 0; k <= flat->mesh->dim; k++)
        corners[k] = values[flat_mesh_element(flat, cell)[k]];
    return linear_gradient(flat->mesh, cell, corners);
}

static void measure_cells(const NodeData *data, const double *values, Norms *norms)
{
    const FlatMesh *flat = data->flat;
    const CellData *cells = data->cells;
    const int n = flat->mesh->dim + 1;
    long double integral = 0;
    double l2_squared = cells->l2_remainder, h1_squared = cells->h1_remainder;
    for (int cell = 0; cell < flat->mesh->n_cells; cell++) {
        const Simplex simplex = mesh_cell_simplex(flat->mesh, cell);
        const double measure = simplex_measure(&simplex);
        double sum = 0, misfit[MAX_CORNERS] = {0};
        for (int k = 0; k < n; k++) {
            const double value = values[flat_mesh_element(flat, cell)[k]];
            sum += value;
            norms->u_min = MIN(norms->u_min, value);
            norms->u_max = MAX(norms->u_max, value);
            if (norms->has_errors)
                misfit[k] = cells->projection[cell * n + k] - value;
        }
        integral += measure * sum;
        if (norms->has_errors) {
            const Vec3 slope_misfit = vec3_sub(cells->mean_gradient[cell], cell_gradient(flat, values, cell));
            l2_squared += measure * linear_mean_square(misfit, n);
            h1_squared += measure * vec3_dot(slope_misfit, slope_misfit);
        }
    }
    norms->integral = (double)(integral / n);
    norms->l2_error = sqrt(l2_squared);
    norms->h1_error = sqrt(h1_squared);
}

/* Returns ∫ [u]². Each piece is listed by both of its facets. */
static double measure_seams(const FlatMesh *flat, const double *values, Norms *norms)
{
    const Seams *seams = flat_mesh_seams(flat);
    double squared = 0;
    for (int i = 0; seams && i < seams->count; i++)
        for (int k = 0; k < seams->facets[i].n_pieces; k++) {
            const SeamFacet *own = &seams->facets[i];
            const SeamPiece *piece = &own->pieces[k];
            const double jumps[] = {seam_jump(flat, values, own, piece, piece->from),
                                    seam_jump(flat, values, own, piece, piece->to)};
            norms->max_jump = fmax(norms->max_jump, fmax(fabs(jumps[0]), fabs(jumps[1])));
            squared += (piece->to - piece->from) * linear_mean_square(jumps, 2) / 2;
        }
    return squared;
}

static void measure_jumps(const FlatMesh *flat, const double *values, Norms *norms)
{
    const int d = flat->mesh->dim;
    double squared = measure_seams(flat, values, norms);
    for (int i = 0; i < flat->n_broken; i++) {
        const BrokenFacet *broken = &flat->broken[i];
        double jumps[MAX_DIM] = {0};
        for (int k = 0; k < d; k++) {
            jumps[k] = values[broken->plus[k]] - values[broken->minus[k]];
            norms->max_jump = MAX(norms->max_jump, fabs(jumps[k]));
        }
        squared += mesh_facet_measure(flat->mesh, broken->facet) * linear_mean_square(jumps, d);
    }
    norms->jump_l2 = sqrt(squared);
}

Norms norms_compute(const NodeData *data, const double *values)
{
    Norms norms = {.u_min = INFINITY, .u_max = -INFINITY, .has_errors = data->cells->projection != NULL};
    measure_cells(data, values, &norms);
    measure_jumps(data->flat, values, &norms);
    return norms;
}

/* The children of a cell are numbered one after another. */
Distance norms_distance(const FlatMesh *coarse, const double *coarse_values, const FlatMesh *fine,
                        const double *fine_values)
{
    const int n = fine->mesh->dim + 1, n_children = fine->mesh->n_cells / coarse->mesh->n_cells;
    double l2_squared = 0, h1_squared = 0;
    for (int parent = 0; parent < coarse->mesh->n_cells; parent++) {
        const int anchor = flat_mesh_element(coarse, parent)[0];
        const Vec3 gradient = cell_gradient(coarse, coarse_values, parent);
        for (int cell = parent * n_children; cell < (parent + 1) * n_children; cell++) {
            const Simplex simplex = mesh_cell_simplex(fine->mesh, cell);
            double misfit[MAX_CORNERS] = {0};
            for (int k = 0; k < n; k++)
                misfit[k] = coarse_values[anchor] - fine_values[flat_mesh_element(fine, cell)[k]] +
                            vec3_dot(gradient, vec3_sub(simplex.corners[k], flat_mesh_point(coarse, anchor)));
            const Vec3 slope_misfit = vec3_sub(gradient, cell_gradient(fine, fine_values, cell));
            l2_squared += simplex_measure(&simplex) * linear_mean_square(misfit, n);
            h1_squared += simplex_measure(&simplex) * vec3_dot(slope_misfit, slope_misfit);
        }
    }
    return (Distance){sqrt(l2_squared), sqrt(h1_squared)};
}

double norms_l2_distance(const FlatMesh *flat, const double *values, const double *corners)
{
    const int n = flat->mesh->dim + 1;
    double squared = 0;
    for (int cell = 0; cell < flat->mesh->n_cells; cell++) {
        const Simplex simplex = mesh_cell_simplex(flat->mesh, cell);
        double misfit[MAX_CORNERS] = {0};
        for (int k = 0; k < n; k++)
            misfit[k] = values[flat_mesh_element(flat, cell)[k]] - corners[cell * n + k];
        squared += simplex_measure(&simplex) * linear_mean_square(misfit, n);
    }
    return sqrt(squared);
}
