#include "base/memory.h"

#include "base/error.h"
#include "base/number.h"
#include "base/platform.h"

#include <glib/gi18n.h>
#include <sys/resource.h>
#include <unistd.h>

static double usable_bytes(void)
{
    double bytes = (double)sysconf(_SC_PHYS_PAGES) * (double)sysconf(_SC_PAGESIZE);

    struct rlimit limit;
    if (getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
        bytes = fmin(bytes, (double)limit.rlim_cur);
    return fmin(bytes, platform_container_memory_limit());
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
