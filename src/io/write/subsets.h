/* The input's groups and the problem's entries, as sets of listed elements. They are not physical groups: a
 * file gives an element one physical tag, and listing it again would make a plain code assemble it twice. */
#pragma once

#include "io/write/listing.h"

typedef struct {
    int tag, dim;
    char *name;       /* unique, short, and without quotes or control characters */
    GArray *elements; /* of int */
} Subset;

/* Of Subset: the groups, and then the entries. None is empty. */
GArray *subsets_new(const Listing *listing);
