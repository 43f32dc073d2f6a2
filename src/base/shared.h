/* Immutable, reference-counted values. `const T *` is borrowed; `T *` is a reference that its holder drops.
 * Only the code that has just made a value may write to it, so threads share values without locks. */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* NOLINTBEGIN(bugprone-macro-parentheses): the arguments are type names. */
#define DECLARE_SHARED(Type, prefix)      \
    Type *prefix##_ref(const Type *self); \
    void prefix##_unref(Type *self);      \
    G_DEFINE_AUTOPTR_CLEANUP_FUNC(Type, prefix##_unref)

/* For values from g_atomic_rc_box_new0(). Needs `static void prefix_clear(Type *)`. Both accept NULL. */
#define DEFINE_SHARED(Type, prefix)                                             \
    Type *prefix##_ref(const Type *self)                                        \
    {                                                                           \
        return self ? g_atomic_rc_box_acquire((Type *)self) : NULL;             \
    }                                                                           \
    void prefix##_unref(Type *self)                                             \
    {                                                                           \
        if (self)                                                               \
            g_atomic_rc_box_release_full(self, (GDestroyNotify)prefix##_clear); \
    }

/* Makes *slot hold a reference to `value`, which may be what it holds already. */
#define SHARED_SET(prefix, slot, value) \
    do {                                \
        void *held = *(slot);           \
        *(slot) = prefix##_ref(value);  \
        prefix##_unref(held);           \
    } while (0)
/* NOLINTEND(bugprone-macro-parentheses) */
