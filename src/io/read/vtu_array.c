#include "io/read/vtu_array.h"

#include "base/memory.h"

#include <glib/gi18n.h>

/* Decodes base64 only as far as it is asked to, since nothing marks where an array ends. */
typedef struct {
    Word rest;
    VtuEncoding encoding;
    GString *decoded;
    size_t n_taken;
    int state;
    guint save;
} Stream;

/* The next bytes, valid until the next call; NULL if there are not so many. */
static const char *take(Stream *stream, gint64 count)
{
    GString *decoded = stream->decoded;
    const size_t first = stream->n_taken;
    if (count < 0 || (guint64)count > decoded->len + stream->rest.length)
        return NULL;
    stream->n_taken += count;
    if (!stream->encoding.is_base64)
        return stream->n_taken <= stream->rest.length ? stream->rest.text + first : NULL;

    while (decoded->len < stream->n_taken && stream->rest.length > 0) {
        const size_t length = decoded->len;
        const size_t step = MIN(stream->rest.length, (stream->n_taken - length + 2) / 3 * 4);
        g_string_set_size(decoded, length + step + 3);
        const size_t added = g_base64_decode_step(stream->rest.text, step, (guchar *)decoded->str + length,
                                                  &stream->state, &stream->save);
        g_string_truncate(decoded, length + added);
        stream->rest = (Word){stream->rest.text + step, stream->rest.length - step};
    }
    return decoded->len >= stream->n_taken ? decoded->str + first : NULL;
}

/* Negative if there is none. */
static gint64 take_size(Stream *stream)
{
    const size_t size = scalar_size(stream->encoding.header);
    const char *bytes = take(stream, (gint64)size);
    if (!bytes)
        return -1;
    g_auto(Scanner) in = scanner_new("", bytes, size, NULL);
    in.is_binary = true;
    in.is_swapped = stream->encoding.is_swapped;
    return scan_integer_as(&in, stream->encoding.header);
}

static bool inflate_block(GConverter *zlib, const char *packed, size_t n_packed, char *plain, size_t n_plain)
{
    size_t n_read = 0, n_written = 0;
    g_converter_reset(zlib);
    return packed &&
           g_converter_convert(zlib, packed, n_packed, plain, n_plain + 1, G_CONVERTER_INPUT_AT_END, &n_read,
                               &n_written, NULL) == G_CONVERTER_FINISHED &&
           n_written == n_plain;
}

/* The header is: the number of blocks, their size, that of the last (0 if full), and each one's packed size.
 */
static GBytes *take_compressed(Stream *stream, Scanner *in)
{
    const double best_ratio_of_zlib = 1032, available = (double)stream->rest.length;
    const gint64 n_blocks = take_size(stream), block_size = take_size(stream), remainder = take_size(stream);
    const gint64 last_size = remainder == 0 ? block_size : remainder;
    const double total = n_blocks > 0 ? (n_blocks - 1.0) * block_size + last_size : 0;
    if (n_blocks < 0 || n_blocks > available / 4 || block_size < 0 || last_size < 0 ||
        total > best_ratio_of_zlib * available)
        return NULL;
    g_autoptr(GError) error = NULL;
    if (!memory_check(total, &error)) {
        scan_fail(in, "%s", error->message);
        return NULL;
    }
    g_autofree gint64 *packed_sizes = g_new(gint64, n_blocks);
    for (gint64 block = 0; block < n_blocks; block++)
        packed_sizes[block] = take_size(stream);

    g_autoptr(GZlibDecompressor) zlib = g_zlib_decompressor_new(G_ZLIB_COMPRESSOR_FORMAT_ZLIB);
    g_autofree char *plain = g_malloc((size_t)total + 1);
    for (gint64 block = 0; block < n_blocks; block++)
        if (!inflate_block(G_CONVERTER(zlib), take(stream, packed_sizes[block]), packed_sizes[block],
                           plain + block * block_size, block + 1 < n_blocks ? block_size : last_size))
            return NULL;
    return g_bytes_new_take(g_steal_pointer(&plain), (size_t)total);
}

static GBytes *take_plain(Stream *stream)
{
    const gint64 size = take_size(stream);
    const char *bytes = take(stream, size);
    return bytes ? g_bytes_new(bytes, size) : NULL;
}

GBytes *vtu_array_decode(Word stored, VtuEncoding encoding, Scanner *in)
{
    g_autoptr(GString) decoded = g_string_new("");
    Stream stream = {.rest = stored, .encoding = encoding, .decoded = decoded};
    GBytes *bytes = encoding.is_compressed ? take_compressed(&stream, in) : take_plain(&stream);
    if (!bytes)
        scan_fail(in,
                  _("The binary data of this array is damaged or truncated. Copy or export the file again."));
    return bytes;
}
