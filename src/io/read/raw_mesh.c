#include "io/read/raw_mesh.h"

#include <glib/gi18n.h>

RawMesh *raw_mesh_new(void)
{
    RawMesh *raw = g_new0(RawMesh, 1);
    raw->points = g_array_new(FALSE, FALSE, sizeof(Vec3));
    raw->polygons = g_array_new(FALSE, FALSE, sizeof(Run));
    raw->markers = g_array_new(FALSE, FALSE, sizeof(int));
    raw->flat_points = g_array_new(FALSE, FALSE, sizeof(Vec3));
    raw->warnings = g_ptr_array_new_with_free_func(g_free);
    raw->highest_index = NONE;
    for (int dim = 0; dim <= MAX_DIM; dim++)
        raw->simplices[dim] = (RawSimplices){.runs = g_array_new(FALSE, FALSE, sizeof(Run)),
                                             .names = g_hash_table_new_full(NULL, NULL, NULL, g_free)};
    return raw;
}

void raw_mesh_free(RawMesh *raw)
{
    g_array_unref(raw->points);
    g_array_unref(raw->polygons);
    g_array_unref(raw->markers);
    g_array_unref(raw->flat_points);
    g_ptr_array_unref(raw->warnings);
    for (int dim = 0; dim <= MAX_DIM; dim++) {
        g_free(raw->simplices[dim].nodes);
        g_array_unref(raw->simplices[dim].runs);
        g_hash_table_unref(raw->simplices[dim].names);
    }
    g_free(raw);
}

int shape_dim(ElementShape shape)
{
    static const int dims[] = {[ELEMENT_SEGMENT] = 1,
                               [ELEMENT_TRIANGLE] = 2,
                               [ELEMENT_QUADRANGLE] = 2,
                               [ELEMENT_TETRAHEDRON] = 3,
                               [ELEMENT_OTHER_SOLID] = 3};
    return dims[shape];
}

int shape_corners(ElementShape shape)
{
    return shape == ELEMENT_QUADRANGLE ? 4 : shape_dim(shape) + 1;
}

bool raw_mesh_check_type(Scanner *in, ElementType type, int number_in_file)
{
    if (type.shape == ELEMENT_OTHER_SOLID)
        scan_fail(in, _("The mesh has hexahedra, wedges or pyramids, but in 3D only tetrahedra can be used. "
                        "Mesh it again with tetrahedra; in Gmsh, without Recombine."));
    else if (type.shape == ELEMENT_UNKNOWN)
        scan_fail(in,
                  _("Element type %d is not known. Export segments, triangles, quadrangles or tetrahedra."),
                  number_in_file);
    return scan_ok(in);
}

void raw_mesh_check_point(Scanner *in, Vec3 point)
{
    if (vec3_dot(point, point) <= MESH_MAX_COORDINATE * MESH_MAX_COORDINATE)
        return;
    if (!isfinite(point.x) || !isfinite(point.y) || !isfinite(point.z))
        scan_fail(in, _("A coordinate is not finite. Correct it, or export the mesh again."));
    else
        scan_fail(in, _("A coordinate is too large; the limit is 1e30. Scale the mesh down."));
}

void raw_mesh_scan_point(RawMesh *raw, Scanner *in, int n_coordinates)
{
    Vec3 point = vec3(0, 0, 0);
    for (int k = 0; k < n_coordinates; k++)
        point.axis[k] = scan_real_as(in, SCALAR_FLOAT64);
    raw_mesh_check_point(in, point);
    g_array_append_val(raw->points, point);
}

static void add_simplex(RawMesh *raw, Scanner *in, int dim, const int *corners)
{
    const int cells_per_check = 1 << 18;
    RawSimplices *simplices = &raw->simplices[dim];
    if (!scan_ok(in))
        return;
    if (simplices->count == simplices->capacity) {
        simplices->capacity = 2 * simplices->capacity + 64;
        simplices->nodes = g_renew(int, simplices->nodes, simplices->capacity *(dim + 1));
    }
    for (int k = 0; k <= dim; k++)
        raw_mesh_simplex(raw, dim, simplices->count)[k] = corners[k];
    GError *error = NULL;
    simplices->count++;
    if ((simplices->count % cells_per_check == 0 || simplices->count > MESH_MAX_CELLS) &&
        !mesh_check_size(simplices->count, &error)) {
        scan_fail(in, "%s", error->message);
        g_error_free(error);
    }
}

void raw_mesh_add_polygon(RawMesh *raw, Scanner *in, const int *corners, int count)
{
    if (count > MAX_POLYGON_CORNERS) {
        scan_fail(in,
                  ngettext("A polygon has %d corner; the limit is %d. Cut it into triangles.",
                           "A polygon has %d corners; the limit is %d. Cut it into triangles.", count),
                  count, MAX_POLYGON_CORNERS);
        return;
    }
    if (count > 3)
        g_array_append_vals(raw->polygons, &(Run){raw->simplices[2].count, count - 2}, 1);
    if (count == 1 || count == 2)
        add_simplex(raw, in, count - 1, corners);
    for (int k = 2; k < count; k++)
        add_simplex(raw, in, 2, (int[]){corners[0], corners[k - 1], corners[k]});
}

void raw_mesh_add(RawMesh *raw, Scanner *in, ElementType type, const int *corners)
{
    raw->has_higher_order = raw->has_higher_order || type.n_nodes > shape_corners(type.shape);
    if (type.shape == ELEMENT_QUADRANGLE)
        raw_mesh_add_polygon(raw, in, corners, 4);
    else
        add_simplex(raw, in, shape_dim(type.shape), corners);
}

void scan_fail_no_node(Scanner *in, gint64 number)
{
    scan_fail(in,
              _("The index %lld is out of range: there is no such node. Correct it, or export the mesh "
                "again."),
              (long long)number);
}

int raw_mesh_node(RawMesh *raw, Scanner *in, gint64 number, int base)
{
    if (number < base || number > G_MAXINT) {
        scan_fail_no_node(in, number);
        return 0;
    }
    if (number - base > raw->highest_index) {
        raw->highest_index = number - base;
        raw->highest_index_place = in->token;
        raw->index_base = base;
    }
    return (int)(number - base);
}

void raw_mesh_check_nodes(const RawMesh *raw, Scanner *in)
{
    if (raw->highest_index < (gint64)raw->points->len)
        return;
    in->token = raw->highest_index_place;
    scan_fail_no_node(in, raw->highest_index + raw->index_base);
}

void raw_mesh_scan_element(RawMesh *raw, Scanner *in, ElementType type, int base)
{
    int corners[MAX_CORNERS] = {0};
    for (int k = 0; k < type.n_nodes; k++) {
        const int node = raw_mesh_node(raw, in, scan_integer(in), base);
        if (k < MAX_CORNERS)
            corners[k] = node;
    }
    raw_mesh_add(raw, in, type, corners);
}

void raw_mesh_tag(RawMesh *raw, int dim, int first, int tag)
{
    GArray *runs = raw->simplices[dim].runs;
    const Run run = {first, raw->simplices[dim].count - first, tag};
    Run *last = runs->len > 0 ? &g_array_index(runs, Run, runs->len - 1) : NULL;
    if (last && last->tag == tag && last->first + last->count == first)
        last->count += run.count;
    else if (run.count > 0)
        g_array_append_val(runs, run);
}

void raw_mesh_name(RawMesh *raw, int dim, int tag, Word name)
{
    g_hash_table_insert(raw->simplices[dim].names, GINT_TO_POINTER(tag), word_to_text(name));
}
