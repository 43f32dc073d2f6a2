#include "solver/runtime.h"

#include "base/platform.h"

#include <cblas.h>
#include <pthread.h>
#include <stdlib.h>
#if __has_include(<suitesparse/SuiteSparse_config.h>)
#include <suitesparse/SuiteSparse_config.h>
#else
#include <SuiteSparse_config.h>
#endif

/* Only the threaded builds of OpenBLAS have it. */
int blas_thread_shutdown_(void) __attribute__((weak));

static void *allocate_for_umfpack(size_t length)
{
    void *data = malloc(length);
    platform_prefer_large_pages(data, length);
    return data;
}

/* With BLAS on one thread, no result depends on the number of cores, and solves that run side by side do not
 * wait for one another. Its idle threads are ended too, or they would spin for the first tenth of a second.
 */
static void prepare(void)
{
    openblas_set_num_threads(1);
    if (blas_thread_shutdown_)
        blas_thread_shutdown_();
    platform_keep_freed_memory();
#if SUITESPARSE_MAIN_VERSION >= 7
    SuiteSparse_config_malloc_func_set(allocate_for_umfpack);
#else
    SuiteSparse_config.malloc_func = allocate_for_umfpack;
#endif
}

void runtime_prepare(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, prepare);
}
