/* Private to the VTU reader: the bytes of one binary DataArray. */
#pragma once

#include "io/read/scanner.h"

typedef struct {
    Scalar header; /* the type of the sizes in front of the data */
    bool is_swapped;
    bool is_compressed; /* by zlib, in blocks */
    bool is_base64;
} VtuEncoding;

/* `stored` begins with the array and may run past its end. NULL, with a failure of `in`, if it is damaged. */
GBytes *vtu_array_decode(Word stored, VtuEncoding encoding, Scanner *in);
