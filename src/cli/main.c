#include "base/error.h"
#include "base/startup.h"
#include "cli/commands.h"
#include "cli/terminal.h"
#include "config.h"
#include "solver/runtime.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <locale.h>
#include <stdio.h>

typedef enum { STATUS_DONE, STATUS_BAD_INPUT, STATUS_BAD_USAGE } ExitStatus;

static const struct {
    const char *name;
    bool (*run)(char **argv, GError **error);
    const char *summary;
} commands[] = {
    {"info", command_info, N_("Describe a mesh")},
    {"solve", command_solve, N_("Solve, report, and write the solution")},
    {"flatten", command_flatten, N_("Write the mesh with its flat elements")},
    {"study", command_study, N_("Measure convergence on ever finer meshes")},
    {"sweep", command_sweep, N_("Vary J_min on one mesh")},
    {"figure", command_figure, N_("Draw the solution, the mesh or the matrix")},
    {"animate", command_animate, N_("Draw frames over p, the drawn thickness, the front or a parameter")},
    {"site", command_site, N_("Make a web site of lessons")},
};

static void print_usage(void)
{
    printf("%s\n\n", _("Usage: flatdg-cli COMMAND INPUT [OPTION…]"));
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        printf("  %-9s %s\n", commands[i].name, _(commands[i].summary));
    printf("\n%s\n", _("INPUT is a mesh file, a .flatdg project, example:NAME, or a built-in mesh:\n"
                       "interval:N, square:N, cube:N, lshape:N, disc:N, blocks:N:M.\n"
                       "“flatdg-cli COMMAND --help” lists the options of a command."));
}

static bool run(char **argv, GError **error)
{
    const char *name = argv[0];
    if (!name)
        return fail(error, ERROR_USAGE, _("No command was given. “flatdg-cli --help” lists them."));
    for (size_t i = 0; i < G_N_ELEMENTS(commands); i++)
        if (g_str_equal(name, commands[i].name))
            return commands[i].run(argv, error);

    if (g_str_equal(name, "--help") || g_str_equal(name, "-h") || g_str_equal(name, "help"))
        print_usage();
    else if (g_str_equal(name, "--version"))
        printf("flatdg-cli %s\n", PACKAGE_VERSION);
    else
        return fail(error, ERROR_USAGE, _("There is no command “%s”. “flatdg-cli --help” lists them."), name);
    return true;
}

int main(G_GNUC_UNUSED int argc, char **argv)
{
    runtime_prepare();
    startup_init();
    /* JSON carries warnings, and a script should read the same ones in every language. */
    if (g_strv_contains((const char *const *)argv, "--json"))
        setlocale(LC_MESSAGES, "C");
    g_autoptr(GError) error = NULL;
    if (run(argv + 1, &error) && fflush(stdout) != 0)
        error_set(&error, ERROR_FILE, _("Cannot write to standard output: %s."), g_strerror(errno));
    terminal_clear_progress();
    if (!error)
        return STATUS_DONE;
    fprintf(stderr, "flatdg-cli: %s\n", error->message);
    return g_error_matches(error, FLATDG_ERROR, ERROR_USAGE) ? STATUS_BAD_USAGE : STATUS_BAD_INPUT;
}
