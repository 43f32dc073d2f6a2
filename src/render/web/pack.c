#include "render/web/pack.h"

#include "io/zlib_bytes.h"

typedef struct {
    GPtrArray *list;     /* of GBytes */
    GHashTable *numbers; /* from those to their place in the list */
    size_t size;
} Pool;

struct Pack {
    Pool items, blocks;
};

static Pool pool_new(void)
{
    return (Pool){g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref),
                  g_hash_table_new(g_bytes_hash, g_bytes_equal)};
}

static void pool_clear(Pool *pool)
{
    g_hash_table_unref(pool->numbers);
    g_ptr_array_unref(pool->list);
}

/* Takes `bytes` over. */
static int pool_add(Pool *pool, GBytes *bytes)
{
    void *number = NULL;
    if (g_hash_table_lookup_extended(pool->numbers, bytes, NULL, &number)) {
        g_bytes_unref(bytes);
        return GPOINTER_TO_INT(number);
    }
    g_hash_table_insert(pool->numbers, bytes, GINT_TO_POINTER(pool->list->len));
    g_ptr_array_add(pool->list, bytes);
    pool->size += g_bytes_get_size(bytes);
    return (int)pool->list->len - 1;
}

Pack *pack_new(void)
{
    Pack *pack = g_new(Pack, 1);
    *pack = (Pack){pool_new(), pool_new()};
    return pack;
}

void pack_free(Pack *pack)
{
    pool_clear(&pack->items);
    pool_clear(&pack->blocks);
    g_free(pack);
}

int pack_add_text(Pack *pack, const char *text)
{
    JsonLayout json = {g_string_new(NULL)};
    json_layout_string(&json, NULL, text);
    return pool_add(&pack->items, g_string_free_to_bytes(json.text));
}

int pack_add_block(Pack *pack, const guint32 *words, size_t count)
{
    guint8 *bytes = g_malloc_n(count, sizeof *words);
    for (size_t weight = 0; weight < sizeof *words; weight++)
        for (size_t i = 0; i < count; i++)
            bytes[weight * count + i] = (guint8)(words[i] >> 8 * weight);
    return pool_add(&pack->blocks, g_bytes_new_take(bytes, count * sizeof *words));
}

JsonLayout pack_begin_object(void)
{
    JsonLayout object = {g_string_new(NULL)};
    json_layout_open(&object, NULL, '{');
    return object;
}

int pack_add_object(Pack *pack, JsonLayout *object)
{
    json_layout_close(object, '}');
    return pool_add(&pack->items, g_string_free_to_bytes(g_steal_pointer(&object->text)));
}

size_t pack_size(const Pack *pack)
{
    return pack->items.size + pack->blocks.size;
}

static void append_all(GString *stream, const Pool *pool, const char *separator)
{
    for (guint i = 0; i < pool->list->len; i++) {
        gsize size = 0;
        const char *bytes = g_bytes_get_data(pool->list->pdata[i], &size);
        g_string_append(stream, i > 0 ? separator : "");
        g_string_append_len(stream, bytes, (gssize)size);
    }
}

GBytes *pack_finish(const Pack *pack, int root)
{
    GString *stream = g_string_new(NULL);
    g_string_printf(stream, "{\"root\": %d, \"items\": [", root);
    append_all(stream, &pack->items, ",");
    g_string_append(stream, "], \"blocks\": [");
    for (guint i = 0; i < pack->blocks.list->len; i++)
        g_string_append_printf(stream, "%s%zu", i > 0 ? "," : "",
                               g_bytes_get_size(pack->blocks.list->pdata[i]));
    g_string_append(stream, "]}");
    g_string_append_c(stream, '\0');
    append_all(stream, &pack->blocks, "");
    g_autoptr(GBytes) bytes = g_string_free_to_bytes(stream);
    return zlib_compress(bytes);
}
