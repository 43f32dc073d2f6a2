#include "mesh/check/repeats.h"

static bool has_node(const int *nodes, int size, int node)
{
    for (int k = 0; k < size; k++)
        if (nodes[k] == node)
            return true;
    return false;
}

static bool is_collapsed(const int *nodes, int size)
{
    for (int k = 1; k < size; k++)
        if (has_node(nodes, k, nodes[k]))
            return true;
    return false;
}

static bool have_same_nodes(const int *a, const int *b, int size)
{
    for (int k = 0; k < size; k++)
        if (!has_node(a, size, b[k]))
            return false;
    return true;
}

/* A sum, so the order of the nodes does not matter. */
static guint32 hash_of(const int *nodes, int size)
{
    guint64 hash = 0;
    for (int k = 0; k < size; k++) {
        const guint64 mixed = (nodes[k] + 1ULL) * 0x9e3779b97f4a7c15;
        hash += (mixed ^ mixed >> 32) * mixed;
    }
    return (guint32)(hash >> 32);
}

/* Marks the hashes that two simplices have, in tables of bits that are small enough to stay in the cache. */
static guint8 *find_shared_hashes(const int *nodes, int count, int size, guint32 mask)
{
    g_autofree guint8 *seen = g_malloc0(mask / 8 + 1);
    guint8 *shared = g_malloc0(mask / 8 + 1);
    for (int i = 0; i < count; i++) {
        const guint32 hash = hash_of(nodes + i * size, size) & mask;
        shared[hash / 8] |= seen[hash / 8] & 1 << hash % 8;
        seen[hash / 8] |= 1 << hash % 8;
    }
    return shared;
}

static bool has_bit(const guint8 *bits, guint32 index)
{
    return bits[index / 8] >> index % 8 & 1;
}

/* Open addressing: the slot that holds the simplex, or the empty one where it belongs. */
static int *find_slot(int *slots, guint32 mask, const int *nodes, int size, const int *simplex)
{
    guint32 at = hash_of(simplex, size) & mask;
    while (slots[at] > 0 && !have_same_nodes(nodes + (slots[at] - 1) * size, simplex, size))
        at = (at + 1) & mask;
    return &slots[at];
}

/* Only the few simplices with a shared hash go into the hash table. */
int drop_repeated_simplices(int *nodes, int count, int size, int *kept_as)
{
    const guint32 bit_mask = (guint32)((8ULL << g_bit_storage(count)) - 1);
    g_autofree guint8 *shared = find_shared_hashes(nodes, count, size, bit_mask);
    g_autofree bool *is_suspect = g_new(bool, count);
    int n_suspects = 0;
    for (int i = 0; i < count; i++) {
        is_suspect[i] = has_bit(shared, hash_of(nodes + i * size, size) & bit_mask);
        n_suspects += is_suspect[i];
    }
    const guint32 mask = (2U << g_bit_storage(n_suspects)) - 1;
    g_autofree int *slots = g_new0(int, mask + 1); /* numbers from 1 */

    int n_kept = 0;
    for (int i = 0; i < count; i++) {
        const int *simplex = nodes + i * size;
        if (is_collapsed(simplex, size)) {
            kept_as[i] = NONE;
            continue;
        }
        int *slot = is_suspect[i] ? find_slot(slots, mask, nodes, size, simplex) : &(int){0};
        if (*slot == 0) {
            for (int k = 0; k < size; k++)
                nodes[n_kept * size + k] = simplex[k];
            *slot = ++n_kept;
        }
        kept_as[i] = *slot - 1;
    }
    return n_kept;
}

Vec3 *drop_unused_points(const Vec3 *points, int n_points, int *nodes, int count, int *kept_as, int *n_kept)
{
    for (int p = 0; p < n_points; p++)
        kept_as[p] = NONE;
    for (int i = 0; i < count; i++)
        kept_as[nodes[i]] = 0;
    Vec3 *kept = g_new(Vec3, n_points);
    *n_kept = 0;
    for (int p = 0; p < n_points; p++)
        if (kept_as[p] != NONE) {
            kept[*n_kept] = points[p];
            kept_as[p] = (*n_kept)++;
        }
    for (int i = 0; i < count; i++)
        nodes[i] = kept_as[nodes[i]];
    return g_renew(Vec3, kept, *n_kept);
}
