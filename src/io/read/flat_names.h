/* The names in an exported flat mesh, which the writers give and the readers know again. */
#pragma once

#include <stdbool.h>
#include <string.h>

/* The values are the tags in the file. */
typedef enum {
    FLAT_GROUP_THICK = 1,
    FLAT_GROUP_FLAT,
    FLAT_GROUP_DIRICHLET,
    FLAT_GROUP_NEUMANN,
    FLAT_GROUP_ROBIN,
    FLAT_GROUP_INNER,
    FLAT_GROUP_SEAM
} FlatGroup;

static inline const char *flat_group_name(FlatGroup group)
{
    static const char *const names[] = {"thick", "flat", "dirichlet", "neumann", "robin", "inner", "seam"};
    return names[group - FLAT_GROUP_THICK];
}

static inline bool is_flat_group(int tag, const char *name)
{
    return tag >= FLAT_GROUP_THICK && tag <= FLAT_GROUP_SEAM && strcmp(name, flat_group_name(tag)) == 0;
}

/* The MSH section that holds the input's groups and the problem's entries. Their tags begin at 11. */
#define FLAT_SUBSETS_NAME "FlatSubsets"
enum { FLAT_FIRST_SUBSET_TAG = 11 };

/* The VTU cell array that holds the tags. */
#define FLAT_GROUP_ARRAY "group"
/* The MSH section or VTU point array in which a thickened export keeps the nodes' true positions. */
#define FLAT_POSITION_NAME "FlatPosition"
