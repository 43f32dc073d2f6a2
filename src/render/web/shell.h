/* What stands round the content of every page: the head, the style, the shaders and the script. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum { SHELL_FIGURE, SHELL_LESSON, SHELL_INDEX } ShellKind;

/* `title` is plain text, and may be NULL. `content` is HTML. */
GBytes *shell_wrap(ShellKind kind, const char *title, const GString *content);
