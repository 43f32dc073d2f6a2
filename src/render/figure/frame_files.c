#include "render/figure/frame_files.h"

#include "base/atomic_file.h"

#include <string.h>

char *frame_path(const char *path, int index)
{
    const char *dot = strrchr(path, '.');
    return g_strdup_printf("%.*s-%03d%s", (int)(dot - path), path, index + 1, dot);
}

bool frame_files_write(const GPtrArray *frames, const char *path, GError **error)
{
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < frames->len; i++)
        g_ptr_array_add(paths, frame_path(path, (int)i));
    return atomic_files_write(paths, frames, error);
}
