#include "model/check/defects.h"

#include "base/disjoint_sets.h"
#include "base/error.h"
#include "base/number.h"
#include "mesh/check/boundary_tree.h"
#include "mesh/check/height.h"
#include "mesh/check/overlap.h"
#include "mesh/edit/fold.h"
#include "model/check/locking.h"
#include "model/project_warnings.h"

#include <float.h>

/* As shares of a cell's height. A hanging node was computed, and then rounded apart from its facet's ends. */
#define COINCIDENT 1e-6
#define HANGING 1e-4

/* How many there are, and where the first is. */
typedef struct {
    int count;
    Vec3 place;
} Finding;

static void note(Finding *finding, Vec3 place)
{
    if (finding->count++ == 0)
        finding->place = place;
}

/* `share` of the smallest height of the facet's cell, plus round-off. */
static double tolerance_at(const Mesh *mesh, int facet, double share)
{
    const Simplex simplex = mesh_cell_simplex(mesh, mesh->facets[facet].cells[0]);
    return share * smallest_height(&simplex) + 4 * DBL_EPSILON * vec3_length(simplex.corners[0]);
}

static int *find_coincident(const Mesh *mesh, BoundaryTree *tree)
{
    int *sets = disjoint_sets_new(mesh->n_vertices);
    g_autofree bool *is_done = g_new0(bool, mesh->n_vertices + 1);
    g_autoptr(GArray) near = g_array_new(FALSE, FALSE, sizeof(int));
    for (int f = 0; f < mesh->n_facets; f++)
        for (int k = 0; mesh_facet_is_boundary(mesh, f) && k < mesh->dim; k++) {
            const int vertex = mesh->facets[f].vertices[k];
            if (is_done[vertex])
                continue;
            const Simplex point = mesh_simplex(mesh, &vertex, 1);
            boundary_tree_search(tree, &point, tolerance_at(mesh, f, COINCIDENT), near);
            for (guint i = 0; i < near->len; i++) {
                disjoint_sets_merge(sets, vertex, g_array_index(near, int, i));
                is_done[g_array_index(near, int, i)] = true;
            }
        }
    for (int v = 0; v < mesh->n_vertices; v++)
        sets[v] = disjoint_sets_find(sets, v);
    return sets;
}

int *find_coincident_vertices(const Mesh *mesh)
{
    g_auto(BoundaryTree) tree = boundary_tree_new(mesh);
    return find_coincident(mesh, &tree);
}

char *describe_slit(const Mesh *mesh, const int *first_at_place)
{
    Finding copies = {0};
    for (int v = 0; v < mesh->n_vertices; v++)
        if (first_at_place[v] != v)
            note(&copies, mesh->points[v]);
    if (copies.count == 0)
        return NULL;
    return g_strdup_printf(
        ngettext(
            "%d node is coincident with another, at %s. It was kept, so the mesh has a slit whose sides "
            "are boundary. Weld the mesh (--weld) to close it.",
            "%d nodes are coincident with others, the first at %s. They were kept, so the mesh has a slit "
            "whose sides are boundary. Weld the mesh (--weld) to close it.",
            copies.count),
        copies.count, number_point(copies.place, mesh->dim).text);
}

/* Whether the point lies on the facet but at none of its cell's corners. G_i · (p − x_j) is det F times the
 * barycentric coordinate i, for any corner j ≠ i. */
static bool hangs_on(const Mesh *mesh, int facet, Vec3 point, double tolerance)
{
    const int cell = mesh->facets[facet].cells[0];
    const Simplex simplex = mesh_cell_simplex(mesh, cell);
    for (int i = 0; i <= mesh->dim; i++)
        if (vec3_distance(point, simplex.corners[i]) <= tolerance)
            return false;
    const SimplexMap map = simplex_map(&simplex);
    for (int i = 0; i <= mesh->dim; i++) {
        const double depth = vec3_dot(vec3_unit(map.gradients[i]), vec3_sub(point, simplex.corners[i == 0]));
        if (depth < -tolerance || (mesh_cell_facets(mesh, cell)[i] == facet && depth > tolerance))
            return false;
    }
    return true;
}

static Finding find_hanging(const Mesh *mesh, BoundaryTree *tree, const int *first_at_place)
{
    Finding hanging = {0};
    g_autofree bool *is_noted = g_new0(bool, mesh->n_vertices);
    g_autoptr(GArray) near = g_array_new(FALSE, FALSE, sizeof(int));
    for (int f = 0; mesh->dim > 1 && f < mesh->n_facets; f++) {
        if (!mesh_facet_is_boundary(mesh, f) || mesh_cell_is_degenerate(mesh, mesh->facets[f].cells[0]))
            continue;
        const Simplex facet = mesh_facet_simplex(mesh, f);
        const double tolerance = tolerance_at(mesh, f, HANGING);
        boundary_tree_search(tree, &facet, tolerance, near);
        for (guint i = 0; i < near->len; i++) {
            const int vertex = g_array_index(near, int, i);
            if (first_at_place[vertex] == vertex && !is_noted[vertex] &&
                hangs_on(mesh, f, mesh->points[vertex], tolerance)) {
                is_noted[vertex] = true;
                note(&hanging, mesh->points[vertex]);
            }
        }
    }
    return hanging;
}

bool mesh_has_unjoined_facets(const Mesh *mesh)
{
    g_auto(BoundaryTree) tree = boundary_tree_new(mesh);
    g_autofree int *first_at_place = find_coincident(mesh, &tree);
    g_autofree char *slit = describe_slit(mesh, first_at_place);
    return slit || find_hanging(mesh, &tree, first_at_place).count > 0;
}

static const char *cure_for_seams(const Mesh *mesh)
{
    return mesh->dim == 2 ? _("Stitch the mesh (--stitch) to join them.")
                          : _("Make the mesh conforming to join them.");
}

static char *describe_hanging(const Mesh *mesh, Finding hanging)
{
    return g_strdup_printf(
        ngettext(
            "There is %d hanging node, at %s. The facets that meet there count as boundary. %s",
            "There are %d hanging nodes, the first at %s. The facets that meet there count as boundary. %s",
            hanging.count),
        hanging.count, number_point(hanging.place, mesh->dim).text, cure_for_seams(mesh));
}

/* Coordinates with few digits hide both slits and hanging nodes. */
static char *describe_rounded_seam(const Mesh *mesh)
{
    g_autoptr(Seams) seams = mesh->dim == 2 ? seams_find(mesh) : NULL;
    if (!seams || seams->count == 0)
        return NULL;
    return g_strdup_printf(_("Facets nearly lie on each other at %s, but count as boundary. %s"),
                           number_point(mesh_facet_centroid(mesh, seams->facets[0].facet), 2).text,
                           cure_for_seams(mesh));
}

char *describe_open_gap(const Seams *seams)
{
    if (seams->gap_width == 0)
        return NULL;
    return g_strdup_printf(
        _("The gap at %s is not flat: its sides are up to %s apart, so it cannot be stitched and counts as "
          "boundary. Put the nodes of both sides on the same straight lines, or mesh the parts together."),
        number_point(seams->gap_place, 2).text, number_short(seams->gap_width, 2).text);
}

static bool report_boundary(Project *project, Progress *progress, GError **error)
{
    const Mesh *mesh = project->document->mesh;
    g_auto(BoundaryTree) tree = boundary_tree_new(mesh);
    g_autofree int *first_at_place = find_coincident(mesh, &tree);
    char *slit = describe_slit(mesh, first_at_place);
    project->has_slit = slit != NULL;
    if (slit)
        g_ptr_array_add(project->warnings, slit);
    if (!progress_step(progress, _("Checking the mesh"), 0.9, error))
        return false;

    const Finding hanging = find_hanging(mesh, &tree, first_at_place);
    char *seam = hanging.count > 0 ? describe_hanging(mesh, hanging)
                 : slit            ? NULL
                                   : describe_rounded_seam(mesh);
    if (seam)
        g_ptr_array_add(project->warnings, seam);
    project->seam_warning = mesh->dim == 2 ? seam : NULL;
    if (tree.steps_left <= 0)
        warn(project->warnings, _("The boundary is too tangled to find all slits and hanging nodes."));
    return true;
}

/* The full test is slow, and a cell that is not tiny against the whole mesh's round-off needs none: moving
 * its corners by ε R changes det F by less than 12 ε R h^(d−1). */
static bool is_degenerate(const Mesh *mesh, int cell, double surely_enough)
{
    const int *v = mesh_cell(mesh, cell);
    const Vec3 *p = mesh->points, a = vec3_sub(p[v[1]], p[v[0]]);
    const Vec3 b = mesh->dim > 1 ? vec3_sub(p[v[2]], p[v[0]]) : vec3(0, 1, 0);
    const Vec3 c = mesh->dim > 2 ? vec3_sub(p[v[3]], p[v[0]]) : vec3(0, 0, 1);
    return vec3_dot(a, vec3_cross(b, c)) <= surely_enough && mesh_cell_is_degenerate(mesh, cell);
}

static bool report_degenerate(Project *project, GError **error)
{
    const Mesh *mesh = project->document->mesh;
    const double reach = vec3_length(mesh->low) + vec3_length(mesh->high);
    const double surely_enough = 1000 * DBL_EPSILON * reach * pow(mesh->h, mesh->dim - 1);
    Finding degenerate = {0};
    for (int cell = 0; cell < mesh->n_cells; cell++)
        if (is_degenerate(mesh, cell, surely_enough))
            note(&degenerate, mesh_cell_centroid(mesh, cell));
    if (degenerate.count == mesh->n_cells)
        return fail(error, ERROR_MESH,
                    _("No cell has a length, area or volume. Check the coordinates, and write them with more "
                      "digits."));
    if (degenerate.count > 0)
        warn(project->warnings,
             ngettext("%d cell is degenerate, at %s. It is tempered like a flat element.",
                      "%d cells are degenerate, the first at %s. They are tempered like flat elements.",
                      degenerate.count),
             degenerate.count, number_point(degenerate.place, mesh->dim).text);
    return true;
}

/* The sides of a seam whose coordinates have few digits cross each other. */
static Overlap find_overlap_beyond_seams(const Mesh *mesh, Vec3 *place)
{
    const Overlap overlap = find_overlap(mesh, 0, place);
    g_autoptr(Seams) seams = overlap == OVERLAP_FOUND ? seams_find(mesh) : NULL;
    double allowance = 0;
    for (int i = 0; seams && i < seams->count; i++)
        allowance = fmax(allowance, boundary_edge_tolerance(mesh, &seams->facets[i].edge));
    return allowance > 0 ? find_overlap(mesh, allowance, place) : overlap;
}

char *describe_overlap(const Mesh *mesh)
{
    const Folds folds = find_folds(mesh);
    if (folds.count > 0)
        return g_strdup_printf(
            ngettext(
                "The mesh folds over at %d facet, at %s. Cells overlap there, so the solution is wrong "
                "nearby. Untangle the mesh.",
                "The mesh folds over at %d facets, the first at %s. Cells overlap there, so the solution "
                "is wrong nearby. Untangle the mesh.",
                folds.count),
            folds.count, number_point(mesh_facet_centroid(mesh, folds.first), mesh->dim).text);
    Vec3 place = vec3(0, 0, 0);
    const Overlap overlap = find_overlap_beyond_seams(mesh, &place);
    if (overlap == OVERLAP_FOUND)
        return g_strdup_printf(
            _("Cells overlap at %s, so the region there counts twice and the solution is wrong. Remove the "
              "repeated part, or cut one part out of the other and mesh again; in Gmsh, use "
              "BooleanFragments, "
              "or list the inner loop as a hole of the outer surface."),
            number_point(place, mesh->dim).text);
    return overlap == OVERLAP_UNDECIDED
               ? g_strdup(
                     _("The boundary is too tangled to tell whether parts of the mesh cover one another."))
               : NULL;
}

bool defects_report(Project *project, Progress *progress, GError **error)
{
    if (!report_degenerate(project, error))
        return false;
    char *overlap = describe_overlap(project->document->mesh);
    if (overlap)
        g_ptr_array_add(project->warnings, overlap);
    char *locking = project->document->penalty.temper_all ? NULL : describe_locking(project->document->mesh);
    if (locking)
        g_ptr_array_add(project->warnings, locking);
    project->locking_warning = locking;
    return progress_step(progress, _("Checking the mesh"), 0.8, error) &&
           (project->document->seams || report_boundary(project, progress, error));
}
