#include "io/zlib_bytes.h"

#include "base/memory.h"

#include <gio/gio.h>

static GBytes *convert(GConverter *converter, GBytes *bytes, GError **error)
{
    g_autoptr(GString) result = g_string_new(NULL);
    gsize left = 0;
    const char *next = g_bytes_get_data(bytes, &left);
    for (GConverterResult state = G_CONVERTER_CONVERTED; state != G_CONVERTER_FINISHED;) {
        char block[1 << 16];
        gsize taken = 0, made = 0;
        state = g_converter_convert(converter, next, left, block, sizeof block, G_CONVERTER_INPUT_AT_END,
                                    &taken, &made, error);
        if (state == G_CONVERTER_ERROR || (error && !memory_check(4.0 * (double)result->len, error)))
            return NULL;
        g_string_append_len(result, block, (gssize)made);
        next += taken;
        left -= taken;
    }
    return g_string_free_to_bytes(g_steal_pointer(&result));
}

GBytes *zlib_compress(GBytes *bytes)
{
    g_autoptr(GZlibCompressor) compressor = g_zlib_compressor_new(G_ZLIB_COMPRESSOR_FORMAT_ZLIB, -1);
    return convert(G_CONVERTER(compressor), bytes, NULL);
}

GBytes *zlib_expand(GBytes *bytes, GError **error)
{
    g_autoptr(GZlibDecompressor) decompressor = g_zlib_decompressor_new(G_ZLIB_COMPRESSOR_FORMAT_ZLIB);
    return convert(G_CONVERTER(decompressor), bytes, error);
}
