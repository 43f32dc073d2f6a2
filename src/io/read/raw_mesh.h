/* What a reader finds, before the clean-up: nodes, simplices of every dimension, and their tags. */
#pragma once

#include "io/read/scanner.h"
#include "mesh/mesh.h"

enum { MAX_POLYGON_CORNERS = 1000 };

typedef enum {
    ELEMENT_UNKNOWN,
    ELEMENT_POINT,
    ELEMENT_SEGMENT,
    ELEMENT_TRIANGLE,
    ELEMENT_QUADRANGLE,
    ELEMENT_TETRAHEDRON,
    ELEMENT_OTHER_SOLID, /* a hexahedron, wedge or pyramid */
} ElementShape;

/* Nodes beyond the shape's corners are those of higher order; they come last in every format. */
typedef struct {
    ElementShape shape;
    int n_nodes;
} ElementType;

/* Consecutive simplices of one dimension. */
typedef struct {
    int first, count;
    int tag;
} Run;

typedef struct {
    int *nodes; /* [count][dim + 1] */
    int count, capacity;
    GArray *runs;      /* of Run; a simplex may be in several */
    GHashTable *names; /* tag → char * */
} RawSimplices;

typedef struct {
    GArray *points; /* of Vec3 */
    RawSimplices simplices[MAX_DIM + 1];
    GArray *polygons;     /* of Run: each is a fan of triangles until polygons_split() has seen its shape */
    GArray *markers;      /* of int: a boundary marker for each node, or empty */
    GArray *flat_points;  /* of Vec3: where the nodes of a thickened export lie when flat, or empty */
    int model_dim;        /* of the geometry that was meshed, where the file tells; else 0 */
    GPtrArray *warnings;  /* of char *: what only the reader can know */
    bool declares_groups; /* the file lists its groups' names, so each should have members */
    bool is_periodic;
    bool has_higher_order;
    bool has_decimal_comma;
    /* Some formats list cells before nodes, so the range of indices is checked at the end. */
    gint64 highest_index;
    int index_base;
    const char *highest_index_place;
} RawMesh;

RawMesh *raw_mesh_new(void);
void raw_mesh_free(RawMesh *raw);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(RawMesh, raw_mesh_free)

int shape_dim(ElementShape shape);
int shape_corners(ElementShape shape);

/* These report a fault through `in`, at its last token. */
bool raw_mesh_check_type(Scanner *in, ElementType type, int number_in_file);
void raw_mesh_check_point(Scanner *in, Vec3 point);
void raw_mesh_scan_point(RawMesh *raw, Scanner *in, int n_coordinates);
void raw_mesh_add(RawMesh *raw, Scanner *in, ElementType type, const int *corners);
/* One corner is a point and two are a segment. */
void raw_mesh_add_polygon(RawMesh *raw, Scanner *in, const int *corners, int count);
/* Reads and adds an element whose nodes are counted from `base`. */
void raw_mesh_scan_element(RawMesh *raw, Scanner *in, ElementType type, int base);
/* The node that the file calls `number`, counting from `base`. It may be listed later. */
int raw_mesh_node(RawMesh *raw, Scanner *in, gint64 number, int base);
/* Fails if a node from raw_mesh_node() was never listed. */
void raw_mesh_check_nodes(const RawMesh *raw, Scanner *in);
void scan_fail_no_node(Scanner *in, gint64 number);

/* Puts the simplices of this dimension, from `first` to the last one added, into the group `tag`. */
void raw_mesh_tag(RawMesh *raw, int dim, int first, int tag);
void raw_mesh_name(RawMesh *raw, int dim, int tag, Word name);

static inline int *raw_mesh_simplex(const RawMesh *raw, int dim, int index)
{
    return raw->simplices[dim].nodes + index * (dim + 1);
}

static inline Vec3 raw_mesh_point(const RawMesh *raw, int node)
{
    return g_array_index(raw->points, Vec3, node);
}
