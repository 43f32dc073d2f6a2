#include "io/mesher/gmsh_mesher.h"

#include "base/error.h"
#include "base/number.h"
#include "io/mesher/gmsh_process.h"
#include "io/mesher/gmsh_script.h"
#include "mesh/edit/plane.h"

#include <glib/gi18n.h>

static bool check_sound(const Mesh *mesh, GError **error)
{
    for (int cell = 0; cell < mesh->n_cells; cell++)
        if (mesh_cell_is_degenerate(mesh, cell))
            return fail(
                error, ERROR_MESH,
                _("The cells near %s would be lost in round-off. Use a larger mesh size, or draw nearer "
                  "to the origin."),
                number_point(mesh_cell_centroid(mesh, cell), mesh->dim).text);
    return true;
}

static Vec3 *scaled_back(const Mesh *unit, const OutlineCurves *curves)
{
    Vec3 *points = g_new(Vec3, unit->n_vertices);
    for (int v = 0; v < unit->n_vertices; v++)
        points[v] = vec3_add(curves->low, vec3_scale(unit->points[v], curves->extent));
    return points;
}

/* Takes over the points. */
static Mesh *with_points(const Mesh *unit, Vec3 *points, GError **error)
{
    g_autoptr(Mesh) mesh =
        mesh_new(2, points, unit->n_vertices, g_memdup2(unit->cells, sizeof(int[3]) * unit->n_cells),
                 unit->n_cells, error);
    return mesh && check_sound(mesh, error) ? g_steal_pointer(&mesh) : NULL;
}

static Mesh *mesh_nested_shapes(const Outline *outline, const OutlineCurves *curves, MeshGroups **cells,
                                Progress *progress, GError **error)
{
    g_autoptr(GString) script = script_of_nested_shapes(outline, curves);
    g_autoptr(Mesh) unit = gmsh_run(script, 2, cells, progress, error);
    if (!unit)
        return NULL;
    Vec3 *points = scaled_back(unit, curves);
    const double reach = 100 * SCRIPT_RESOLUTION * curves->extent + round_off_near(&curves->low, 1) / 16;
    for (int facet = 0; facet < unit->n_facets; facet++)
        for (int k = 0; k < 2 && mesh_facet_is_boundary(unit, facet); k++) {
            Vec3 *point = &points[unit->facets[facet].vertices[k]];
            *point = outline_curves_snap(curves, *point, reach);
        }
    return with_points(unit, points, error);
}

/* Gives the segments' points their digits back. Returns the vertex that each has become, or NONE. */
static int *restore_points(Vec3 *points, int n_vertices, const Segments *segments, double reach)
{
    g_autoptr(BoxTree) tree = point_tree_new(points, n_vertices);
    int *vertex_of = g_new(int, segments->points->len);
    for (guint i = 0; i < segments->points->len; i++) {
        const Vec3 exact = g_array_index(segments->points, Vec3, i);
        g_autoptr(GArray) near = items_near_curve(tree, &(Curve){false, exact, exact}, reach);
        double least = reach;
        vertex_of[i] = NONE;
        for (guint k = 0; k < near->len; k++) {
            const int vertex = g_array_index(near, int, k);
            if (vec3_distance(points[vertex], exact) <= least) {
                least = vec3_distance(points[vertex], exact);
                vertex_of[i] = vertex;
            }
        }
        if (vertex_of[i] != NONE)
            points[vertex_of[i]] = exact;
    }
    return vertex_of;
}

static bool fail_to_follow(Vec3 place, GError **error)
{
    return fail(error, ERROR_MESH,
                _("Gmsh could not follow the shapes near %s. Move them, or try another mesh size."),
                number_point(place, 2).text);
}

/* The facets between different materials, or on the boundary, must be the segments and no others. */
static bool check_follows(const Mesh *mesh, const MeshGroups *cells, const Segments *segments,
                          const int *vertex_of, GError **error)
{
    g_autofree int *tag_of = g_new0(int, mesh->n_cells);
    for (const MeshGroup *group = cells->groups; group < cells->groups + cells->count; group++)
        for (int i = 0; group->kind == GROUP_OF_CELLS && i < group->n_members; i++)
            tag_of[group->members[i]] = group->tag;
    g_autofree bool *is_segment = g_new0(bool, mesh->n_facets);
    for (guint i = 0; i < segments->segments->len; i++) {
        const int *ends = g_array_index(segments->segments, Segment, i).ends;
        const int vertices[MAX_DIM] = {vertex_of[ends[0]], vertex_of[ends[1]]};
        const int facet = MIN(vertices[0], vertices[1]) == NONE ? NONE : mesh_find_facet(mesh, vertices);
        if (facet == NONE)
            return fail_to_follow(g_array_index(segments->points, Vec3, ends[0]), error);
        is_segment[facet] = true;
    }
    for (int facet = 0; facet < mesh->n_facets; facet++) {
        const int *sides = mesh->facets[facet].cells;
        if (is_segment[facet] != (sides[1] == NONE || tag_of[sides[0]] != tag_of[sides[1]]))
            return fail_to_follow(mesh_facet_centroid(mesh, facet), error);
    }
    return true;
}

static Mesh *mesh_arrangement(const Arrangement *arrangement, const OutlineCurves *curves, MeshGroups **cells,
                              Progress *progress, GError **error)
{
    g_auto(Segments) segments = outline_segments(arrangement);
    g_autoptr(GArray) loops = outline_loops(&segments);
    g_autoptr(GString) script = script_of_loops(arrangement->outline, curves, &segments, loops);
    g_autoptr(Mesh) unit = gmsh_run(script, 2, cells, progress, error);
    if (!unit)
        return NULL;
    Vec3 *points = scaled_back(unit, curves);
    g_autofree int *vertex_of = restore_points(points, unit->n_vertices, &segments, curves->tolerance);
    g_autoptr(Mesh) mesh = with_points(unit, points, error);
    return mesh && check_follows(mesh, *cells, &segments, vertex_of, error) ? g_steal_pointer(&mesh) : NULL;
}

Mesh *gmsh_mesh_shapes(const Outline *outline, MeshGroups **cells, Progress *progress, GError **error)
{
    *cells = NULL;
    if (outline->n_shapes > 0 && (!outline_check(outline, error) || !outline_check_mesh_size(outline, error)))
        return NULL;
    g_autoptr(Arrangement) arrangement = arrangement_new(outline, error);
    if (!arrangement)
        return NULL;
    if (arrangement->n_edges == 0) {
        *cells = mesh_groups_new();
        return mesh_new_empty(2);
    }
    g_auto(OutlineCurves) curves = outline_curves_new(outline);
    Mesh *mesh = is_plainly_nested(arrangement)
                     ? mesh_nested_shapes(outline, &curves, cells, progress, error)
                     : mesh_arrangement(arrangement, &curves, cells, progress, error);
    if (!mesh)
        g_clear_pointer(cells, mesh_groups_unref);
    return mesh;
}

Mesh *gmsh_mesh_outline(const Outline *outline, Progress *progress, GError **error)
{
    g_autoptr(MeshGroups) cells = NULL;
    return gmsh_mesh_shapes(outline, &cells, progress, error);
}

Mesh *gmsh_mesh_unit_box(int dim, double size, Progress *progress, GError **error)
{
    g_return_val_if_fail(dim == 2 || dim == 3, NULL);
    const Outline square = {1, &(Shape){SHAPE_RECTANGLE, 2, (Vec3[]){vec3(0, 0, 0), vec3(1, 1, 0)}}, size};
    if (dim == 2)
        return gmsh_mesh_outline(&square, progress, error);

    const double tetrahedra_per_size_cubed = 4.6;
    if (!mesh_size_check(size, ceil(tetrahedra_per_size_cubed / pow(size, 3)), error))
        return NULL;
    g_auto(OutlineCurves) curves = outline_curves_new(&square);
    g_autoptr(GString) script = script_of_nested_shapes(&square, &curves);
    g_string_append(script, "Extrude {0, 0, 1} {Surface{1};}\nPhysical Volume(1) = {1};\n");
    g_autoptr(MeshGroups) groups = NULL;
    return gmsh_run(script, 3, &groups, progress, error);
}
