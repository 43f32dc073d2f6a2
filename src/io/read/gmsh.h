/* Private to the Gmsh reader, whose two generations lay out nodes and elements differently. */
#pragma once

#include "io/read/node_tags.h"

typedef enum { MSH_2, MSH_4_0, MSH_4_1 } MshVersion;

typedef struct {
    Scanner *in;
    RawMesh *raw;
    MshVersion version;
    bool is_binary;
    Scalar size; /* the type of counts in version 4 */
    NodeTags tags;
    GHashTable *physicals[MAX_DIM + 1]; /* entity → GArray of int */
} Gmsh;

/* Reads an element type's number. */
ElementType gmsh_scan_type(Scanner *in);
/* Moves on to the next line, from where numbers are bytes if the file is binary. */
void gmsh_begin_data(Gmsh *gmsh);

void gmsh2_read_nodes(Gmsh *gmsh, bool is_parametric);
void gmsh2_read_elements(Gmsh *gmsh);
void gmsh4_read_entities(Gmsh *gmsh, bool is_partitioned);
void gmsh4_read_nodes(Gmsh *gmsh);
void gmsh4_read_elements(Gmsh *gmsh);
