/* The names in an exported flat mesh, which the writers give and the readers know again. */
#pragma once

/* The values are the tags in the file. */
typedef enum { FLAT_GROUP_THICK = 1, FLAT_GROUP_FLAT, FLAT_GROUP_DIRICHLET, FLAT_GROUP_NEUMANN } FlatGroup;

static inline const char *flat_group_name(FlatGroup group)
{
    static const char *const names[] = {"thick", "flat", "dirichlet", "neumann"};
    return names[group - FLAT_GROUP_THICK];
}

/* The VTU cell array that holds the tags. */
#define FLAT_GROUP_ARRAY "group"
/* The MSH section or VTU point array in which a thickened export keeps the nodes' true positions. */
#define FLAT_POSITION_NAME "FlatPosition"
