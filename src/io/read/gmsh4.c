/* MSH 4.0 and 4.1: nodes and elements come in one block for each entity, and entities carry the groups. */
#include "io/read/gmsh.h"

enum { MAX_GROUPS_OF_ENTITY = 1000 };

static void skip_integer_list(Gmsh *gmsh)
{
    scan_skip(gmsh->in, SCALAR_INT32, scan_count(gmsh->in, gmsh->size, 2));
}

static void read_entity(Gmsh *gmsh, int dim, bool is_partitioned)
{
    Scanner *in = gmsh->in;
    const int tag = scan_tag(in);
    int parent_dim = dim;
    if (is_partitioned) {
        parent_dim = scan_tag(in);
        scan_tag(in);
        skip_integer_list(gmsh);
    }
    scan_skip(in, SCALAR_FLOAT64, dim == 0 && gmsh->version == MSH_4_1 ? 3 : 6);

    /* A cut between partitions repeats the groups of the entity that it runs through. */
    GArray *physicals = g_array_new(FALSE, FALSE, sizeof(int));
    for (int left = scan_bounded(in, gmsh->size, 0, MAX_GROUPS_OF_ENTITY); left > 0; left--) {
        const int physical = abs(scan_tag(in));
        if (parent_dim == dim)
            g_array_append_val(physicals, physical);
    }
    g_hash_table_insert(gmsh->physicals[dim], GINT_TO_POINTER(tag), physicals);
    if (dim > 0)
        skip_integer_list(gmsh);
    gmsh->raw->model_dim = MAX(gmsh->raw->model_dim, dim);
}

void gmsh4_read_entities(Gmsh *gmsh, bool is_partitioned)
{
    Scanner *in = gmsh->in;
    gmsh_begin_data(gmsh);
    if (is_partitioned) {
        scan_skip(in, gmsh->size, 1);
        const int n_ghosts = scan_count(in, gmsh->size, 4);
        scan_skip(in, SCALAR_INT32, 2 * n_ghosts);
    }
    int counts[MAX_DIM + 1];
    for (int dim = 0; dim <= MAX_DIM; dim++)
        counts[dim] = scan_count(in, gmsh->size, 10);
    for (int dim = 0; dim <= MAX_DIM; dim++)
        for (int i = 0; i < counts[dim] && scan_ok(in); i++)
            read_entity(gmsh, dim, is_partitioned);
}

/* Returns the number of blocks. */
static int begin_blocks(Gmsh *gmsh)
{
    gmsh_begin_data(gmsh);
    const int n_blocks = scan_count(gmsh->in, gmsh->size, 8);
    scan_count(gmsh->in, gmsh->size, 4);
    scan_skip(gmsh->in, gmsh->size, gmsh->version == MSH_4_1 ? 2 : 0);
    return n_blocks;
}

typedef struct {
    int dim, tag;
} Entity;

static Entity scan_entity(Gmsh *gmsh)
{
    Entity entity = {0};
    if (gmsh->version == MSH_4_0)
        entity.tag = scan_tag(gmsh->in);
    entity.dim = scan_bounded(gmsh->in, SCALAR_INT32, 0, MAX_DIM);
    if (gmsh->version == MSH_4_1)
        entity.tag = scan_tag(gmsh->in);
    return entity;
}

/* 4.1 lists a block's tags before its coordinates; 4.0 puts each tag before its node. */
static void read_node_block(Gmsh *gmsh)
{
    Scanner *in = gmsh->in;
    const Entity entity = scan_entity(gmsh);
    const int n_parameters = scan_tag(in) ? entity.dim : 0;
    const int count = scan_count(in, gmsh->size, 8);
    g_autofree gint64 *tags = g_new0(gint64, count);
    for (int i = 0; gmsh->version == MSH_4_1 && i < count && scan_ok(in); i++)
        tags[i] = scan_integer_as(in, gmsh->size);
    for (int i = 0; i < count && scan_ok(in); i++) {
        const gint64 tag = gmsh->version == MSH_4_1 ? tags[i] : scan_integer_as(in, SCALAR_INT32);
        raw_mesh_scan_point(gmsh->raw, in, 3);
        node_tags_add(&gmsh->tags, gmsh->raw, in, tag);
        scan_skip(in, SCALAR_FLOAT64, n_parameters);
    }
}

void gmsh4_read_nodes(Gmsh *gmsh)
{
    for (int left = begin_blocks(gmsh); left > 0 && scan_ok(gmsh->in); left--)
        read_node_block(gmsh);
}

static void read_element_block(Gmsh *gmsh)
{
    Scanner *in = gmsh->in;
    const Entity entity = scan_entity(gmsh);
    const ElementType type = gmsh_scan_type(in);
    const Scalar scalar = gmsh->version == MSH_4_1 ? gmsh->size : SCALAR_INT32;
    const int dim = shape_dim(type.shape), first = gmsh->raw->simplices[dim].count;
    for (int left = scan_count(in, gmsh->size, 2 * (type.n_nodes + 1)); left > 0 && scan_ok(in); left--) {
        scan_integer_as(in, scalar);
        node_tags_scan_element(&gmsh->tags, gmsh->raw, in, type, scalar);
    }
    const GArray *physicals = g_hash_table_lookup(gmsh->physicals[entity.dim], GINT_TO_POINTER(entity.tag));
    for (guint i = 0; physicals && i < physicals->len; i++)
        raw_mesh_tag(gmsh->raw, dim, first, g_array_index(physicals, int, i));
}

void gmsh4_read_elements(Gmsh *gmsh)
{
    for (int left = begin_blocks(gmsh); left > 0 && scan_ok(gmsh->in); left--)
        read_element_block(gmsh);
}
