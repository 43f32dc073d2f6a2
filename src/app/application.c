#include "app/application.h"

#include "app/widgets/render_thread.h"
#include "app/window/window.h"
#include "base/startup.h"
#include "base/termination.h"
#include "config.h"
#include "solver/runtime.h"

#include <glib/gi18n.h>
#include <stdio.h>
#include <unistd.h>

enum { GO_ON = -1, STATUS_BAD_USAGE = 2 };

static int check_options(G_GNUC_UNUSED GApplication *application, GVariantDict *options, char **input)
{
    g_autofree const char **inputs = NULL;
    if (g_variant_dict_contains(options, "version")) {
        printf("flatdg %s\n", PACKAGE_VERSION);
        return 0;
    }
    if (g_variant_dict_lookup(options, G_OPTION_REMAINING, "^a&ay", &inputs) && inputs[0] && inputs[1]) {
        fprintf(stderr, "flatdg: %s\n", _("Give at most one INPUT."));
        return STATUS_BAD_USAGE;
    }
    *input = inputs ? g_strdup(inputs[0]) : NULL;
    if (gtk_init_check())
        return GO_ON;
    fprintf(stderr, "flatdg: %s\n", _("There is no display to open a window on. flatdg-cli needs none."));
    return 1;
}

/* NULL once it has closed. */
static FdgWindow *main_window(void)
{
    GApplication *application = g_application_get_default();
    const GList *link = application ? gtk_application_get_windows(GTK_APPLICATION(application)) : NULL;
    while (link && !FDG_IS_WINDOW(link->data))
        link = link->next;
    return link ? link->data : NULL;
}

static void tell_of_gl_failure(const char *cause)
{
    FdgWindow *window = main_window();
    if (window)
        session_show_message(window_session(window), MESSAGE_NOTICE,
                             _("OpenGL has failed, so pictures are now drawn more slowly without it. %s"),
                             cause);
}

/* Edits and saves that were asked for get a little time, but may be waiting for an answer that never comes.
 */
static gboolean end_when_work_is_safe(gpointer data)
{
    GTimer *since_signal = data;
    const double seconds_for_actions = 3;
    FdgWindow *window = main_window();
    if (window && (!window_copy_work(window) || (session_has_waiting(window_session(window)) &&
                                                 g_timer_elapsed(since_signal, NULL) < seconds_for_actions)))
        return G_SOURCE_CONTINUE;
    termination_release();
    return G_SOURCE_REMOVE;
}

/* Nobody is there to be asked, so unsaved work is left as a crash would leave it, to come back next time. */
static void asked_to_end(void)
{
    const guint look_every_ms = 10;
    g_timeout_add_full(G_PRIORITY_DEFAULT, look_every_ms, end_when_work_is_safe, g_timer_new(),
                       (GDestroyNotify)g_timer_destroy);
}

/* After a layout GTK 4.8 finds the widget under the pointer only when events are next flushed, and only a
 * motion asks for that. Until then a click goes to the widget that was there before. */
static gboolean flush_events_after_layout(G_GNUC_UNUSED GSignalInvocationHint *hint,
                                          G_GNUC_UNUSED guint count, const GValue *values,
                                          G_GNUC_UNUSED gpointer data)
{
    GdkSurface *surface = g_value_get_object(values);
    gdk_frame_clock_request_phase(gdk_surface_get_frame_clock(surface), GDK_FRAME_CLOCK_PHASE_FLUSH_EVENTS);
    return TRUE;
}

static void activate(GtkApplication *application, char **input)
{
    GTypeClass *surface_class = g_type_class_ref(GDK_TYPE_SURFACE); /* which creates its signals */
    g_signal_add_emission_hook(g_signal_lookup("layout", GDK_TYPE_SURFACE), 0, flush_events_after_layout,
                               NULL, NULL);
    g_type_class_unref(surface_class);
    render_thread_start(gdk_display_get_default(), tell_of_gl_failure);
    gtk_window_present(GTK_WINDOW(window_new(application, *input)));
    termination_watch(asked_to_end);
}

/* The window is gone and its jobs are cancelled. Most end at once and tidy up; a factorisation cannot. */
static void leave_running_jobs(int status)
{
    const gint64 deadline = g_get_monotonic_time() + G_USEC_PER_SEC / 2;
    while (jobs_are_running() && g_get_monotonic_time() < deadline)
        if (!g_main_context_iteration(NULL, FALSE))
            g_usleep(2000);
    if (jobs_are_running())
        _exit(status);
}

int application_run(int argc, char **argv)
{
    runtime_prepare();
    startup_init();
    const GOptionEntry options[] = {
        {"version", 0, 0, G_OPTION_ARG_NONE, NULL, _("Print the version"), NULL},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, NULL, NULL, "[INPUT]"},
        G_OPTION_ENTRY_NULL,
    };
    g_set_application_name("FlatDG");
    g_autofree char *input = NULL;
    g_autoptr(AdwApplication) application = adw_application_new(APP_ID, G_APPLICATION_NON_UNIQUE);
    g_application_add_main_option_entries(G_APPLICATION(application), options);
    g_signal_connect(application, "handle-local-options", G_CALLBACK(check_options), &input);
    g_signal_connect(application, "activate", G_CALLBACK(activate), &input);
    const int status = g_application_run(G_APPLICATION(application), argc, argv);
    leave_running_jobs(status);
    return status;
}
