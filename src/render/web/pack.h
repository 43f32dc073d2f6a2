/* The data of one figure, for ui/web/pack.js to read. What is added twice is stored once.
 *
 * The stream is compressed with zlib. It holds the JSON {"root": …, "items": […], "blocks": [lengths]}, a
 * zero byte, and the blocks. A block of 32-bit words has the lowest bytes of all words first, then the second
 * bytes and so on, since bytes of like weight compress well together. */
#pragma once

#include "io/project/json_layout.h"

typedef struct Pack Pack;

Pack *pack_new(void);
void pack_free(Pack *pack);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Pack, pack_free)

/* Each returns the number by which the page finds it. */
int pack_add_text(Pack *pack, const char *text);
int pack_add_block(Pack *pack, const guint32 *words, size_t count);

/* An object to fill. pack_add_object() closes and frees it. */
JsonLayout pack_begin_object(void);
int pack_add_object(Pack *pack, JsonLayout *object);

/* Before compression. */
size_t pack_size(const Pack *pack);

/* `root` is the number of an object. */
GBytes *pack_finish(const Pack *pack, int root);
