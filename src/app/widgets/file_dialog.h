/* Asking for a file to open or to write. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

typedef struct {
    const char *title;           /* translated */
    const char *suggested_name;  /* without a suffix; NULL asks for a file to open */
    const char *const *suffixes; /* ends with NULL; the first is added to a name that has none of them */
    void (*refused)(GtkWidget *asker); /* called if no file is chosen; may be NULL */
} FileQuestion;

/* `chosen` is called with the path, unless the user cancels or `asker` is gone by then. */
void file_dialog_ask(GtkWidget *asker, FileQuestion question,
                     void (*chosen)(GtkWidget *asker, const char *path));
