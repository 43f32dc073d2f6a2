#include "mesh/check/kd_tree.h"

#include <glib.h>

/* Hoare's selection: afterwards the middle entry is the median along `axis`. */
static void select_median(KdEntry *entries, int count, int axis, GRand *random)
{
    for (int low = 0, high = count - 1; low < high;) {
        const double pivot = entries[g_rand_int_range(random, low, high + 1)].point.axis[axis];
        int i = low, j = high;
        while (i <= j) {
            while (entries[i].point.axis[axis] < pivot)
                i++;
            while (entries[j].point.axis[axis] > pivot)
                j--;
            if (i <= j) {
                const KdEntry held = entries[i];
                entries[i++] = entries[j];
                entries[j--] = held;
            }
        }
        low = j < count / 2 ? i : low;
        high = i > count / 2 ? j : high;
    }
}

static void build(KdEntry *entries, int count, GRand *random)
{
    if (count <= KD_LEAF_SIZE)
        return;
    Vec3 low = entries[0].point, high = low;
    for (int i = 1; i < count; i++) {
        low = vec3_min(low, entries[i].point);
        high = vec3_max(high, entries[i].point);
    }
    const Vec3 size = vec3_sub(high, low);
    const int axis = size.x >= fmax(size.y, size.z) ? 0 : size.y >= size.z ? 1 : 2, middle = count / 2;
    select_median(entries, count, axis, random);
    entries[middle].axis = axis;
    build(entries, middle, random);
    build(entries + middle + 1, count - middle - 1, random);
}

void kd_tree_arrange(KdEntry *entries, int count)
{
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    build(entries, count, random);
}
