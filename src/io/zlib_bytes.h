/* Bytes in zlib's format (RFC 1950). */
#pragma once

#include <glib.h>

GBytes *zlib_compress(GBytes *bytes);

/* The error is a FLATDG_ERROR if the result would not fit in memory, and any other if the bytes are damaged.
 */
GBytes *zlib_expand(GBytes *bytes, GError **error);
