/* Preloaded into a program under test, this brings about the fault that FLATDG_FAULT names, at the worst
 * moment. It always reports a change of the environment beside another thread, which is a race. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <epoxy/gl.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define NEXT(function) ((__typeof__(function) *)dlsym(RTLD_NEXT, #function))
#define UNUSED __attribute__((unused))

/* Says so too, so that a test can tell that its fault came about. */
static bool strikes(const char *fault)
{
    const char *chosen = getenv("FLATDG_FAULT");
    if (!chosen || strcmp(chosen, fault) != 0)
        return false;
    fprintf(stderr, "fault: %s\n", fault);
    return true;
}

// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)

/* METIS seeds its random numbers just after it has set its traps. */
void srand(unsigned seed)
{
    Dl_info caller;
    if (dladdr(__builtin_return_address(0), &caller) && strstr(caller.dli_fname, "metis")) {
        if (strikes("term-in-metis"))
            kill(getpid(), SIGTERM);
        if (strikes("abort-in-metis"))
            kill(getpid(), SIGABRT);
        if (strikes("no-memory-in-metis"))
            raise(SIGABRT); /* as its allocator does */
    }
    NEXT(srand)(seed);
}

int fsync(int descriptor)
{
    if (strikes("term-in-write"))
        kill(getpid(), SIGTERM);
    return NEXT(fsync)(descriptor);
}

static atomic_int n_other_threads;

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *data)
{
    n_other_threads++;
    return NEXT(pthread_create)(thread, attributes, run, data);
}

int pthread_join(pthread_t thread, void **result)
{
    const int status = NEXT(pthread_join)(thread, result);
    n_other_threads -= status == 0;
    return status;
}

int setenv(const char *name, const char *value, int replaces)
{
    fprintf(stderr, "setenv: %s, %s\n", name, n_other_threads > 0 ? "beside other threads" : "alone");
    return NEXT(setenv)(name, value, replaces);
}

// NOLINTEND(readability-inconsistent-declaration-parameter-name)

/* The driver itself fails, since it is asked for the impossible. Epoxy calls it through pointers. */
static void storage_too_large(GLenum target, UNUSED GLsizei samples, GLenum format, UNUSED GLsizei width,
                              GLsizei height)
{
    strikes("gl-storage");
    glRenderbufferStorage(target, format, 1 << 30, height);
}

/* No error is raised, but the framebuffer is incomplete. */
static void storage_empty(GLenum target, UNUSED GLsizei samples, GLenum format, UNUSED GLsizei width,
                          UNUSED GLsizei height)
{
    strikes("gl-framebuffer");
    glRenderbufferStorage(target, format, 0, 0);
}

static void draw_from_nowhere(GLenum mode, UNUSED GLint first, GLsizei count)
{
    strikes("gl-draw");
    glDrawArraysInstanced(mode, 0, count, -1);
}

__attribute__((constructor)) static void break_opengl(void)
{
    const char *fault = getenv("FLATDG_FAULT");
    if (!fault)
        return;
    if (strcmp(fault, "gl-storage") == 0)
        epoxy_glRenderbufferStorageMultisample = storage_too_large;
    if (strcmp(fault, "gl-framebuffer") == 0)
        epoxy_glRenderbufferStorageMultisample = storage_empty;
    if (strcmp(fault, "gl-draw") == 0)
        epoxy_glDrawArrays = draw_from_nowhere;
}
