#include "io/read/node_tags.h"

#include <glib/gi18n.h>

NodeTags node_tags_new(const Scanner *in)
{
    const int fewest_bytes_per_node = 8;
    const gint64 n_small = (in->end - in->start) / fewest_bytes_per_node + 1;
    return (NodeTags){g_new0(int, n_small), n_small,
                      g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL)};
}

void node_tags_clear(NodeTags *tags)
{
    g_free(tags->small);
    g_hash_table_unref(tags->large);
}

static bool is_small(const NodeTags *tags, gint64 tag)
{
    return tag >= 0 && tag < tags->n_small;
}

static int find_node(const NodeTags *tags, gint64 tag)
{
    return (is_small(tags, tag) ? tags->small[tag]
                                : GPOINTER_TO_INT(g_hash_table_lookup(tags->large, &tag))) -
           1;
}

void node_tags_add(NodeTags *tags, const RawMesh *raw, Scanner *in, gint64 tag)
{
    const int node = (int)raw->points->len - 1, known = find_node(tags, tag);
    if (known == NONE && is_small(tags, tag))
        tags->small[tag] = node + 1;
    else if (known == NONE)
        g_hash_table_insert(tags->large, g_memdup2(&tag, sizeof tag), GINT_TO_POINTER(node + 1));
    else if (vec3_distance(raw_mesh_point(raw, known), raw_mesh_point(raw, node)) > 0)
        scan_fail(in, _("Two different nodes have the number %lld. Correct it, or export the mesh again."),
                  (long long)tag);
}

void node_tags_scan_element(const NodeTags *tags, RawMesh *raw, Scanner *in, ElementType type, Scalar scalar)
{
    int corners[MAX_CORNERS] = {0};
    for (int k = 0; k < type.n_nodes; k++) {
        const gint64 tag = scan_integer_as(in, scalar);
        const int node = find_node(tags, tag);
        if (node == NONE)
            scan_fail_no_node(in, tag);
        if (k < MAX_CORNERS)
            corners[k] = node;
    }
    raw_mesh_add(raw, in, type, corners);
}
