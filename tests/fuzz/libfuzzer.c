/* Built once for each FUZZ_TARGET. */
#include "fuzz/targets.h"

#ifndef FUZZ_TARGET
#define FUZZ_TARGET "gmsh"
#endif

int LLVMFuzzerTestOneInput(const guint8 *data, size_t size);

int LLVMFuzzerTestOneInput(const guint8 *data, size_t size)
{
    fuzz_one(FUZZ_TARGET, data, size);
    return 0;
}
