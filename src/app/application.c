#include "app/application.h"

#include "app/widgets/render_thread.h"
#include "app/window/window.h"
#include "base/startup.h"
#include "config.h"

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

static void activate(GtkApplication *application, char **input)
{
    render_thread_start(gdk_display_get_default());
    gtk_window_present(GTK_WINDOW(window_new(application, *input)));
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
