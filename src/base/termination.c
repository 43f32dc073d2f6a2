#include "base/termination.h"

#include <errno.h>
#include <fcntl.h>
#include <glib-unix.h>
#include <signal.h>
#include <stdatomic.h>
#include <unistd.h>

enum { SECONDS_OF_GRACE = 10 };

/* One of them is the program's own, which the first signal gives up. */
static atomic_int n_holds = 1;
static atomic_int first_signal;
static atomic_int watcher_pipe = -1;
static void (*watcher)(void);

static void handle(int number, void (*handler)(int))
{
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

/* By the signal itself, so that the parent sees what happened. A handler may call it. */
static void die(G_GNUC_UNUSED int number)
{
    handle(first_signal, SIG_DFL);
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, first_signal);
    pthread_sigmask(SIG_UNBLOCK, &only, NULL);
    kill(getpid(), first_signal);
    _exit(128 + first_signal); /* the first process of a container survives that */
}

void termination_hold(void)
{
    /* At 0 the program is dying on another thread, and nothing new may be begun. */
    if (n_holds++ == 0)
        for (;;)
            pause();
}

void termination_release(void)
{
    if (--n_holds == 0)
        die(0);
}

static void note_signal(int number)
{
    int none = 0;
    if (!atomic_compare_exchange_strong(&first_signal, &none, number))
        return;
    const int saved_errno = errno;
    handle(SIGALRM, die);
    alarm(SECONDS_OF_GRACE);
    if (watcher_pipe >= 0 && write(watcher_pipe, "", 1) != 1)
        die(number);
    termination_release();
    errno = saved_errno;
}

void termination_init(void)
{
    static const int numbers[] = {SIGTERM, SIGINT, SIGHUP};
    for (size_t i = 0; i < G_N_ELEMENTS(numbers); i++) {
        /* What nohup or a shell has had ignored stays so. */
        struct sigaction before;
        if (sigaction(numbers[i], NULL, &before) == 0 && before.sa_handler != SIG_IGN)
            handle(numbers[i], note_signal);
    }
}

static gboolean call_watcher(G_GNUC_UNUSED int pipe, G_GNUC_UNUSED GIOCondition condition,
                             G_GNUC_UNUSED gpointer data)
{
    watcher();
    return G_SOURCE_REMOVE;
}

void termination_watch(void (*asked)(void))
{
    int ends[2];
    if (!g_unix_open_pipe(ends, FD_CLOEXEC, NULL))
        return;
    watcher = asked;
    watcher_pipe = ends[1];
    termination_hold();
    g_unix_fd_add(ends[0], G_IO_IN, call_watcher, NULL);
}
