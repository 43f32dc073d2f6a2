/* MFEM mesh v1.0 to v1.3. A curved mesh has, in place of vertices, a finite element function `nodes`. */
#include "io/read/readers.h"
#include "mesh/check/repeats.h"

#include <glib/gi18n.h>
#include <string.h>

bool is_mfem(Scanner *in)
{
    return scan_accept(in, "MFEM");
}

static void read_elements(Scanner *in, RawMesh *raw)
{
    static const ElementShape geometries[] = {ELEMENT_POINT,       ELEMENT_SEGMENT,     ELEMENT_TRIANGLE,
                                              ELEMENT_QUADRANGLE,  ELEMENT_TETRAHEDRON, ELEMENT_OTHER_SOLID,
                                              ELEMENT_OTHER_SOLID, ELEMENT_OTHER_SOLID};
    for (int left = scan_count(in, SCALAR_INT32, 6); left > 0 && scan_ok(in); left--) {
        const int attribute = scan_tag(in);
        const int geometry = scan_bounded(in, SCALAR_INT32, 0, G_N_ELEMENTS(geometries) - 1);
        const ElementType type = {geometries[geometry], shape_corners(geometries[geometry])};
        const int dim = shape_dim(type.shape), first = raw->simplices[dim].count;
        raw_mesh_check_type(in, type, geometry);
        raw_mesh_scan_element(raw, in, type, 0);
        raw_mesh_tag(raw, dim, first, attribute);
    }
}

/* A named set of attributes becomes one more group. Attributes are positive, so sets count down from −1. */
static void read_attribute_sets(Scanner *in, RawMesh *raw, int dim)
{
    const int most_sets = 1000, n_sets = scan_bounded(in, SCALAR_INT32, 0, most_sets);
    raw->declares_groups = true;
    GArray *runs = raw->simplices[dim].runs;
    const guint n_runs = runs->len;
    for (int tag = -1; tag >= -n_sets && scan_ok(in); tag--) {
        const char *name = scan_peek(in).text;
        in->at += in->at < in->end;
        if (!scan_find(in, "\""))
            scan_fail_cut_short(in);
        in->at += in->at < in->end;
        raw_mesh_name(raw, dim, tag, (Word){name, scan_ok(in) ? in->at - name : 0});

        g_autoptr(GHashTable) attributes = g_hash_table_new(NULL, NULL);
        for (int left = scan_count(in, SCALAR_INT32, 2); left > 0 && scan_ok(in); left--)
            g_hash_table_add(attributes, GINT_TO_POINTER(scan_bounded(in, SCALAR_INT32, 1, G_MAXINT)));
        for (guint i = 0; i < n_runs && runs->len < MESH_MAX_CELLS; i++) {
            const Run run = g_array_index(runs, Run, i);
            if (g_hash_table_contains(attributes, GINT_TO_POINTER(run.tag)))
                g_array_append_vals(runs, &(Run){run.first, run.count, tag}, 1);
        }
    }
}

/* The number of distinct edges (size 2), triangles (3) or tetrahedra (4) in the cells. */
static int count_faces(const RawMesh *raw, int dim, int size)
{
    g_autoptr(GArray) faces = g_array_new(FALSE, FALSE, sizeof(int));
    for (int cell = 0; cell < raw->simplices[dim].count; cell++)
        for (unsigned subset = 0; subset < 2U << dim; subset++)
            for (int k = 0; __builtin_popcount(subset) == size && k <= dim; k++)
                if (subset >> k & 1)
                    g_array_append_val(faces, raw_mesh_simplex(raw, dim, cell)[k]);
    const int count = (int)faces->len / size;
    g_autofree int *kept_as = g_new(int, count);
    return drop_repeated_simplices((int *)faces->data, count, size, kept_as);
}

/* A continuous function of order p has C(p − 1, k) values inside each k-face. A quadrangle has as many as its
 * two triangles and their common edge. */
static gint64 count_values(const RawMesh *raw, int dim, int n_vertices, int order)
{
    gint64 count = n_vertices, binomial = 1;
    for (int k = 1; k <= dim && k < order; k++) {
        binomial = binomial * (order - k) / k;
        count += binomial * count_faces(raw, dim, k + 1);
    }
    return count;
}

static int scan_order(Scanner *in)
{
    const int highest_order = 100;
    const Word name = scan_word(in);
    g_autofree char *text = word_to_text(name);
    const char *suffix = g_strrstr(text, "_P");
    const gint64 order = word_is(name, "Linear")             ? 1
                         : word_begins(name, "Quadratic")    ? 2
                         : word_is(name, "Cubic")            ? 3
                         : word_begins(name, "H1") && suffix ? g_ascii_strtoll(suffix + 2, NULL, 10)
                                                             : 0;
    if (order >= 1 && order <= highest_order)
        return (int)order;
    scan_fail(
        in,
        _("The nodes lie in the space “%.40s”, as in a periodic or discontinuous mesh. Save the mesh with "
          "plain vertices or H1 nodes."),
        text);
    return 1;
}

/* The vertices' values come first. Ordering 0 is xx…yy…, and 1 is xyxy…. */
static void read_nodes(Scanner *in, RawMesh *raw, int dim, int n_vertices)
{
    scan_expect(in, "FiniteElementSpace");
    scan_expect(in, "FiniteElementCollection:");
    const int order = scan_order(in);
    scan_expect(in, "VDim:");
    const int n_coordinates = scan_bounded(in, SCALAR_INT32, 1, MAX_DIM);
    scan_expect(in, "Ordering:");
    const bool is_interleaved = scan_bounded(in, SCALAR_INT32, 0, 1);
    const int count = scan_check_count(in, count_values(raw, dim, n_vertices, order), 2 * n_coordinates);
    raw->has_higher_order = order > 1;

    g_autofree Vec3 *points = g_new0(Vec3, count);
    for (int i = 0; i < count * n_coordinates && scan_ok(in); i++) {
        Vec3 *point = &points[is_interleaved ? i / n_coordinates : i % count];
        point->axis[is_interleaved ? i % n_coordinates : i / count] = scan_real_as(in, SCALAR_FLOAT64);
        raw_mesh_check_point(in, *point);
    }
    if (scan_ok(in))
        g_array_append_vals(raw->points, points, n_vertices);
}

static void read_vertices(Scanner *in, RawMesh *raw, int dim)
{
    const int count = scan_count(in, SCALAR_INT32, 2);
    if (scan_accept(in, "nodes")) {
        read_nodes(in, raw, dim, count);
        return;
    }
    const int n_coordinates = scan_bounded(in, SCALAR_INT32, 1, MAX_DIM);
    for (int i = 0; i < count && scan_ok(in); i++)
        raw_mesh_scan_point(raw, in, n_coordinates);
}

void read_mfem(Scanner *in, RawMesh *raw)
{
    is_mfem(in);
    if (scan_has_more(in) && !scan_accept(in, "mesh")) {
        g_autofree char *kind = word_to_text(scan_word(in));
        g_autofree char *format = g_strdup_printf("MFEM %.20s", kind);
        scan_fail_foreign(in, format);
    }
    scan_word(in);
    scan_expect(in, "dimension");
    const int dim = scan_bounded(in, SCALAR_INT32, 1, MAX_DIM);
    scan_expect(in, "elements");
    read_elements(in, raw);
    if (scan_accept(in, "attribute_sets"))
        read_attribute_sets(in, raw, dim);
    scan_expect(in, "boundary");
    read_elements(in, raw);
    if (scan_accept(in, "bdr_attribute_sets"))
        read_attribute_sets(in, raw, dim - 1);

    /* Version 1.1 has its refinement tree here. */
    while (scan_has_more(in) && !word_is(scan_peek(in), "vertices"))
        scan_word(in);
    scan_expect(in, "vertices");
    read_vertices(in, raw, dim);
}
