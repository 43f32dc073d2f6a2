/* A thin cell is harmless as long as its circumradius R is small, as in a boundary layer: the interpolation
 * error goes like R. A cap, with an angle near 180°, has a large one, and ties its tip to the opposite facet.
 * One cap only takes away an unknown. A band of them leaves the solution no shape along it but a straight
 * line.
 */
#include "model/check/locking.h"

#include "base/disjoint_sets.h"
#include "base/number.h"

#include <glib/gi18n.h>

enum { SHORTEST_BAND = 4 };

/* R > L² / 2h is about J < h⁴ / 4L², where the default J_min begins to make a difference. */
static bool is_cap(const Mesh *mesh, int cell)
{
    const Simplex simplex = mesh_cell_simplex(mesh, cell);
    const SimplexMap map = simplex_map(&simplex);
    Vec3 centre = vec3(0, 0, 0); /* from corner 0, times 2 det F */
    for (int k = 1; k < simplex.n_corners; k++) {
        const Vec3 edge = vec3_sub(simplex.corners[k], simplex.corners[0]);
        centre = vec3_add(centre, vec3_scale(map.gradients[k], vec3_dot(edge, edge)));
    }
    const double h = simplex_diameter(&simplex), radius = vec3_length(centre) / fabs(2 * map.determinant);
    return radius > 5 * h && 2 * radius * h > mesh->extent * mesh->extent &&
           !mesh_cell_is_degenerate(mesh, cell);
}

typedef struct {
    int count, first;
} BandedCells;

static BandedCells find_banded_caps(const Mesh *mesh)
{
    g_autofree bool *are_caps = g_new0(bool, mesh->n_cells + 1);
    int n_caps = 0;
    for (int cell = 0; mesh->dim > 1 && cell < mesh->n_cells; cell++) {
        are_caps[cell] = is_cap(mesh, cell);
        n_caps += are_caps[cell];
    }
    BandedCells found = {0, NONE};
    if (n_caps < SHORTEST_BAND)
        return found;

    g_autofree int *bands = disjoint_sets_new(mesh->n_cells);
    for (int f = 0; f < mesh->n_facets; f++) {
        const int *sides = mesh->facets[f].cells;
        if (sides[1] != NONE && are_caps[sides[0]] && are_caps[sides[1]])
            disjoint_sets_merge(bands, sides[0], sides[1]);
    }
    g_autofree int *sizes = g_new0(int, mesh->n_cells + 1);
    for (int cell = 0; cell < mesh->n_cells; cell++)
        sizes[disjoint_sets_find(bands, cell)]++;
    for (int cell = mesh->n_cells - 1; cell >= 0; cell--)
        if (sizes[cell] >= SHORTEST_BAND) {
            found.count += sizes[cell];
            found.first = cell;
        }
    return found;
}

bool fem_may_lock(const Mesh *mesh)
{
    return find_banded_caps(mesh).count > 0;
}

char *describe_locking(const Mesh *mesh)
{
    const BandedCells caps = find_banded_caps(mesh);
    if (caps.count == 0)
        return NULL;
    return g_strdup_printf(
        ngettext("%d cell, at %s, is so flat that FEM may lock on it: the solution would be forced straight "
                 "there. Temper all cells (--temper-all).",
                 "%d cells, the first at %s, are so flat that FEM may lock on them: the solution would be "
                 "forced straight there. Temper all cells (--temper-all).",
                 caps.count),
        caps.count, number_point(mesh_cell_centroid(mesh, caps.first), mesh->dim).text);
}
