#include "render/picture/basis_picture.h"

#include "render/picture/views.h"

static int first_cell_of(const FlatMesh *flat, int node)
{
    int corner = 0;
    while (flat->elements[corner] != node)
        corner++;
    return corner / (flat->mesh->dim + 1);
}

int basis_picture_first_node(const FlatMesh *flat)
{
    const Mesh *mesh = flat->mesh;
    const Vec3 middle = vec3_lerp(mesh->low, mesh->high, 0.5);
    int nearest = 0;
    double least = INFINITY;
    for (int element = 0; element < flat->n_elements; element++)
        for (int k = 0; k <= mesh->dim; k++) {
            const int node = flat_mesh_element(flat, element)[k];
            const double distance = vec3_distance(flat_mesh_point(flat, node), middle) +
                                    (flat_mesh_is_flat(flat, element) ? 0 : mesh->extent);
            if (node < flat->n_unknowns && distance < least) {
                nearest = node;
                least = distance;
            }
        }
    return nearest;
}

Camera basis_picture_camera(const FlatMesh *flat, int node)
{
    const Vec3 downhill =
        vec3_sub(mesh_cell_centroid(flat->mesh, first_cell_of(flat, node)), flat_mesh_point(flat, node));
    const double aside = flat->mesh->dim == 3 ? 90 : 62;
    Camera camera = camera_default();
    camera.azimuth = remainder(atan2(downhill.x, -downhill.y) * 180 / G_PI + aside, 360);
    return camera;
}

/* Of int. In 3D those that would hide the node's own cell are left out. */
static GArray *cells_round(const FlatMesh *flat, int node)
{
    const Mesh *mesh = flat->mesh;
    const int own = first_cell_of(flat, node);
    const Vec3 toward = projection_new((Stage){STAGE_SOLID, scene_box(mesh)},
                                       basis_picture_camera(flat, node), (Rect){0, 0, 1, 1})
                            .toward;
    GArray *cells = g_array_new(FALSE, FALSE, sizeof(int));
    g_array_append_val(cells, own);
    for (int cell = 0; cell < mesh->n_cells; cell++)
        if (cell != own && mesh_corner_of(mesh, cell, flat->node_vertex[node]) != NONE &&
            (mesh->dim < 3 || mesh->n_cells == 2 ||
             vec3_dot(vec3_sub(mesh_cell_centroid(mesh, cell), mesh_cell_centroid(mesh, own)), toward) < 0))
            g_array_append_val(cells, cell);
    return cells;
}

static Mesh *mesh_of_cells(const Mesh *mesh, const GArray *cells)
{
    const int n_corners = (int)cells->len * (mesh->dim + 1);
    g_autoptr(GHashTable) numbers = g_hash_table_new(NULL, NULL); /* from a vertex to its new number + 1 */
    Vec3 *points = g_new0(Vec3, n_corners);
    int *corners = g_new0(int, n_corners), n_points = 0;
    for (int i = 0; i < n_corners; i++) {
        const int vertex =
            mesh_cell(mesh, g_array_index(cells, int, i / (mesh->dim + 1)))[i % (mesh->dim + 1)];
        if (!g_hash_table_contains(numbers, GINT_TO_POINTER(vertex))) {
            points[n_points++] = mesh->points[vertex];
            g_hash_table_insert(numbers, GINT_TO_POINTER(vertex), GINT_TO_POINTER(n_points));
        }
        corners[i] = GPOINTER_TO_INT(g_hash_table_lookup(numbers, GINT_TO_POINTER(vertex))) - 1;
    }
    return mesh_new(mesh->dim, points, n_points, corners, (int)cells->len, NULL);
}

/* Facets are broken as they were. Where the patch was cut out they get no flat element. */
static void copy_paint(Document *patch, const FlatMesh *flat, const GArray *cells)
{
    for (int cell = 0; cell < patch->mesh->n_cells; cell++)
        for (int k = 0; k <= patch->mesh->dim; k++) {
            const int facet = mesh_cell_facets(patch->mesh, cell)[k];
            const int original = mesh_cell_facets(flat->mesh, g_array_index(cells, int, cell))[k];
            const bool is_cut =
                mesh_facet_is_boundary(patch->mesh, facet) && !mesh_facet_is_boundary(flat->mesh, original);
            patch->painting->facet_rule[facet] =
                !is_cut && painting_is_broken(flat->painting, flat->mesh, original) ? FACET_BROKEN
                                                                                    : FACET_JOINED;
        }
}

Drawable *basis_picture_new(const FlatMesh *flat, int node, double thickness, Camera camera)
{
    g_autoptr(GArray) cells = cells_round(flat, node);
    g_autoptr(Mesh) mesh = mesh_of_cells(flat->mesh, cells);
    if (!mesh)
        return NULL;
    g_autoptr(Document) document = document_new(mesh);
    copy_paint(document, flat, cells);
    g_autoptr(Solution) patch = solution_new(document);
    patch->flat = flatten(mesh, document->painting);
    patch->values = g_new0(double, patch->flat->n_nodes);

    View view = view_default();
    view.flat_style = thickness > 0 ? FLAT_THICKENED : FLAT_WALLS;
    view.thickness = thickness;
    view.show_axes = mesh->dim == 1;
    view.camera = camera;
    const int corner = mesh_corner_of(flat->mesh, g_array_index(cells, int, 0), flat->node_vertex[node]);
    return view_of_basis_function(patch, flat_mesh_element(patch->flat, 0)[corner], &view, NULL);
}
