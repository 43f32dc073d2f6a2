#define _GNU_SOURCE
#include "base/platform.h"

#include "base/number.h"

#include <dlfcn.h>
#include <errno.h>
#include <glib.h>
#include <math.h>
#include <pthread.h>
#include <signal.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif
#ifdef __linux__
#include <sys/mman.h>
#include <sys/prctl.h>
#include <unistd.h>
#endif

char *platform_program_path(void)
{
    return g_file_read_link("/proc/self/exe", NULL);
}

char *platform_descriptor_path(int descriptor)
{
    return g_strdup_printf("/dev/fd/%d", descriptor);
}

void platform_die_with_parent(void)
{
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
}

double platform_container_memory_limit(void)
{
    g_autofree char *text = NULL;
    double bytes = 0;
    const bool is_set =
        g_file_get_contents("/sys/fs/cgroup/memory.max", &text, NULL, NULL) && number_parse(text, &bytes);
    return is_set ? bytes : INFINITY;
}

void platform_keep_freed_memory(void)
{
#ifdef __GLIBC__
    const int largest_array = 32 << 20, in_all = 128 << 20;
    mallopt(M_MMAP_THRESHOLD, largest_array);
    mallopt(M_TRIM_THRESHOLD, in_all);
#endif
}

void platform_prefer_large_pages(G_GNUC_UNUSED void *data, G_GNUC_UNUSED size_t length)
{
#ifdef __linux__
    /* All of its small pages are named, or realloc() could no longer move the block without a copy. */
    const size_t lead = (guintptr)data % (size_t)sysconf(_SC_PAGESIZE), least = 4 << 20;
    if (data && length >= least)
        madvise((char *)data - lead, lead + length, MADV_HUGEPAGE);
#endif
}

void platform_return_freed_memory(void)
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

static _Thread_local bool has_private_signals;

void platform_set_private_signals(bool is_on)
{
    has_private_signals = is_on;
}

/* The program's own signal() and raise() take the place of the C library's, in shared libraries too. */
#ifdef __linux__
typedef void (*Handler)(int number);

static Handler private_handlers[NSIG]; /* NULL is SIG_DFL */

static bool is_private(int number)
{
    return has_private_signals && (number == SIGTERM || number == SIGABRT);
}

static Handler install(const char *function, int number, Handler handler)
{
    if (!is_private(number)) {
        Handler (*of_library)(int, Handler) = (Handler(*)(int, Handler))dlsym(RTLD_NEXT, function);
        return of_library(number, handler);
    }
    const Handler before = private_handlers[number];
    private_handlers[number] = handler;
    return before;
}

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
Handler signal(int number, Handler handler)
{
    return install("signal", number, handler);
}

#ifdef __GLIBC__
/* What signal() becomes in strict ISO C, as which Debian's METIS is compiled. */
Handler __sysv_signal(int number, Handler handler)
{
    return install("__sysv_signal", number, handler);
}
#endif

int raise(int number)
{
    if (is_private(number) && private_handlers[number]) {
        private_handlers[number](number);
        return 0;
    }
    const int reason = pthread_kill(pthread_self(), number);
    if (reason != 0)
        errno = reason;
    return reason != 0 ? -1 : 0;
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
#endif
