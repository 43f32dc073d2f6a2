#include "base/memory.h"

#include "base/error.h"
#include "base/number.h"

#include <glib/gi18n.h>
#include <sys/resource.h>
#include <unistd.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

static double usable_bytes(void)
{
    double bytes = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);

    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
        bytes = fmin(bytes, (double)limit.rlim_cur);

    g_autofree char *container_limit = NULL;
    double container_bytes = 0;
    if (g_file_get_contents("/sys/fs/cgroup/memory.max", &container_limit, NULL, NULL) &&
        number_parse(container_limit, &container_bytes))
        bytes = fmin(bytes, container_bytes);
    return bytes;
}

bool memory_check(double bytes, GError **error)
{
    const double always_there = 64e6;
    if (bytes < always_there)
        return true;
    const double share_left_by_the_desktop = 0.85;
    const double usable = share_left_by_the_desktop * usable_bytes();
    if (bytes <= usable)
        return true;
    return fail(error, ERROR_LIMIT,
                _("This needs about %s GB of memory, and %s GB can be used here. Use a coarser mesh."),
                number_pretty(bytes / 1e9, 3).text, number_pretty(usable / 1e9, 3).text);
}

void memory_keep_freed_arrays(void)
{
#ifdef __GLIBC__
    const int largest_array = 32 << 20, in_all = 128 << 20;
    mallopt(M_MMAP_THRESHOLD, largest_array);
    mallopt(M_TRIM_THRESHOLD, in_all);
#endif
}

void memory_return_freed_arrays(void)
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}
