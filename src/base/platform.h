/* All that only Linux or glibc has. Elsewhere each function does what it can, which may be nothing. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* The running program's file, or NULL. */
char *platform_program_path(void);
/* The name by which a process opens a descriptor of its own. */
char *platform_descriptor_path(int descriptor);
/* For a child between fork and exec: it is killed when the thread that started it ends. */
void platform_die_with_parent(void);

/* In bytes; infinite outside a container that sets one. */
double platform_container_memory_limit(void);
/* Has the allocator keep freed arrays for the next solve or frame. Fresh pages cost as much as the arithmetic
 * that is done on them. */
void platform_keep_freed_memory(void);
/* For a fresh block. Touching its small pages one by one can cost more than the work that is done in them. */
void platform_prefer_large_pages(void *data, size_t length);
/* Gives them back to the system, when the sizes at hand are about to change. */
void platform_return_freed_memory(void);

/* While on, signal() and raise() of SIGTERM and SIGABRT on this thread are a private exchange that the system
 * never sees. For one thread at a time. */
void platform_set_private_signals(bool is_on);
