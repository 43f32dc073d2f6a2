#include "io/read/repeats.h"

#include <string.h>

typedef struct {
    int nodes[MAX_CORNERS]; /* increasing; then 0 */
} Key;

static Key key_of(const int *nodes, int size)
{
    Key key = {{0}};
    for (int i = 0; i < size; i++) {
        int j = i;
        for (; j > 0 && key.nodes[j - 1] > nodes[i]; j--)
            key.nodes[j] = key.nodes[j - 1];
        key.nodes[j] = nodes[i];
    }
    return key;
}

static bool is_collapsed(Key key, int size)
{
    for (int k = 1; k < size; k++)
        if (key.nodes[k] == key.nodes[k - 1])
            return true;
    return false;
}

static guint32 hash_of(Key key)
{
    guint64 hash = 0;
    for (int k = 0; k < MAX_CORNERS; k++)
        hash = (hash + key.nodes[k]) * 0x9e3779b97f4a7c15;
    return (guint32)(hash >> 32);
}

/* Open addressing: a GHashTable would take most of the time of loading. */
int drop_repeated_simplices(int *nodes, int count, int size, int *kept_as)
{
    const guint32 mask = (2U << g_bit_storage(count)) - 1;
    g_autofree struct Slot {
        guint32 hash;
        int number; /* from 1 */
    } *slots = g_new0(struct Slot, mask + 1);
    int n_kept = 0;
    for (int i = 0; i < count; i++) {
        const Key key = key_of(nodes + i * size, size);
        kept_as[i] = NONE;
        if (is_collapsed(key, size))
            continue;
        const guint32 hash = hash_of(key);
        guint32 at = hash & mask;
        for (; slots[at].number > 0; at = (at + 1) & mask)
            if (slots[at].hash == hash &&
                memcmp(key_of(nodes + (slots[at].number - 1) * size, size).nodes, key.nodes, sizeof key) == 0)
                break;
        if (slots[at].number == 0) {
            memmove(nodes + n_kept * size, nodes + i * size, size * sizeof *nodes);
            slots[at] = (struct Slot){hash, ++n_kept};
        }
        kept_as[i] = slots[at].number - 1;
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
