/* For formats that give each node a number of its own, in any order and with gaps. */
#pragma once

#include "io/read/raw_mesh.h"

typedef struct {
    int *small; /* [n_small] node + 1 for each tag, 0 where there is none */
    gint64 n_small;
    GHashTable *large; /* the same for all other tags */
} NodeTags;

/* The table's size follows from the length of the input, whatever that announces. */
NodeTags node_tags_new(const Scanner *in);
void node_tags_clear(NodeTags *tags);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(NodeTags, node_tags_clear)

/* Gives `tag` to the point that was added last. A tag may come again only for the same point. */
void node_tags_add(NodeTags *tags, const RawMesh *raw, Scanner *in, gint64 tag);
/* Reads the tags of an element's nodes, and adds it. */
void node_tags_scan_element(const NodeTags *tags, RawMesh *raw, Scanner *in, ElementType type, Scalar scalar);
