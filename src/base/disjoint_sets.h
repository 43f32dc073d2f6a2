/* Union–find over 0 … count − 1. The smallest member names each set. */
#pragma once

#include <glib.h>

/* Returns the parent of each member, to be freed with g_free(). */
static inline int *disjoint_sets_new(int count)
{
    int *parent = g_new0(int, count);
    for (int i = 0; i < count; i++)
        parent[i] = i;
    return parent;
}

static inline int disjoint_sets_find(int *parent, int member)
{
    while (parent[member] != member) {
        parent[member] = parent[parent[member]];
        member = parent[member];
    }
    return member;
}

static inline void disjoint_sets_merge(int *parent, int a, int b)
{
    a = disjoint_sets_find(parent, a);
    b = disjoint_sets_find(parent, b);
    parent[MAX(a, b)] = MIN(a, b);
}
