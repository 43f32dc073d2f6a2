/* Named sets of cells or facets: a file's physical groups, materials and boundary markers. */
#pragma once

#include "mesh/change.h"

typedef enum { GROUP_OF_CELLS, GROUP_OF_FACETS } GroupKind;

typedef struct {
    GroupKind kind;
    int tag;    /* its number in the file */
    char *name; /* UTF-8; the tag in decimal if the file gives no name */
    int n_members;
    int *members;    /* [n_members] cells or facets, in increasing order */
    bool is_by_hand; /* picked in the window, for an entry of the problem */
} MeshGroup;

typedef struct {
    int count;
    MeshGroup *groups; /* [count] */
} MeshGroups;

DECLARE_SHARED(MeshGroups, mesh_groups)

MeshGroups *mesh_groups_new(void);
/* While building. Copies its arguments; members may be in any order and repeat. An empty group is left out.
 */
void mesh_groups_add(MeshGroups *groups, GroupKind kind, int tag, const char *name, const int *members,
                     int n_members);

/* The same for a copy of `like` with other members. */
void mesh_groups_add_like(MeshGroups *groups, const MeshGroup *like, const int *members, int n_members);

bool mesh_group_has(const MeshGroup *group, int member);
/* Appends to `facets`, of int, the inner facets between a group of cells and the rest. */
void mesh_group_add_border(const MeshGroup *group, const Mesh *mesh, GArray *facets);

/* Children join the groups of their parents. */
MeshGroups *mesh_groups_inherit(const MeshGroups *groups, const Mesh *old, const MeshChange *change);
