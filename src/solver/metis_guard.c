/* METIS reports its errors to itself: it installs handlers for SIGTERM and SIGABRT that longjmp() to the
 * start of the call, and raises one. A signal from outside would be swallowed, or would make another thread
 * jump to nowhere. So its signals are kept private. */
#include "solver/metis_guard.h"

#include "base/platform.h"

#include <pthread.h>

/* METIS keeps its random numbers in a global. */
static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;

void metis_guard_enter(void)
{
    pthread_mutex_lock(&turn);
    platform_set_private_signals(true);
}

void metis_guard_leave(void)
{
    platform_set_private_signals(false);
    pthread_mutex_unlock(&turn);
}
