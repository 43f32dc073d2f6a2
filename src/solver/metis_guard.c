/* METIS reports its errors to itself: it installs handlers for SIGTERM and SIGABRT that longjmp() to the
 * start of the call, and raises one. A signal from outside would be swallowed, or would make another thread
 * jump to nowhere. So the program has its own signal() and raise(). For the thread that is in METIS they are
 * a private exchange that the system never sees; for any other they are those of the C library. */
#define _GNU_SOURCE
#include "solver/metis_guard.h"

#include <dlfcn.h>
#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stdbool.h>

/* METIS keeps its random numbers in a global. */
static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;
static _Thread_local bool is_in_metis;

void metis_guard_enter(void)
{
    pthread_mutex_lock(&turn);
    is_in_metis = true;
}

void metis_guard_leave(void)
{
    is_in_metis = false;
    pthread_mutex_unlock(&turn);
}

#ifdef __linux__
typedef void (*Handler)(int number);

static Handler metis_handlers[NSIG]; /* NULL is SIG_DFL */

static bool is_trapped(int number)
{
    return is_in_metis && (number == SIGTERM || number == SIGABRT);
}

static Handler install(const char *function, int number, Handler handler)
{
    if (!is_trapped(number)) {
        Handler (*of_library)(int, Handler) = (Handler(*)(int, Handler))dlsym(RTLD_NEXT, function);
        return of_library(number, handler);
    }
    const Handler before = metis_handlers[number];
    metis_handlers[number] = handler;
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
    if (is_trapped(number) && metis_handlers[number]) {
        metis_handlers[number](number);
        return 0;
    }
    const int reason = pthread_kill(pthread_self(), number);
    if (reason != 0)
        errno = reason;
    return reason != 0 ? -1 : 0;
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
#endif
