#include "solver/runtime.h"

#include "base/platform.h"

#include <cblas.h>
#include <pthread.h>

/* Only the threaded builds of OpenBLAS have it. */
int blas_thread_shutdown_(void) __attribute__((weak));

/* With BLAS on one thread, no result depends on the number of cores, and solves that run side by side do not
 * wait for one another. Its idle threads are ended too, or they would spin for the first tenth of a second.
 */
static void prepare(void)
{
    openblas_set_num_threads(1);
    if (blas_thread_shutdown_)
        blas_thread_shutdown_();
    platform_keep_freed_memory();
}

void runtime_prepare(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, prepare);
}
