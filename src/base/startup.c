#include "base/startup.h"

#include "base/platform.h"
#include "base/termination.h"
#include "config.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <signal.h>

/* A program that runs from its build folder finds its translations there. */
static char *locale_folder(void)
{
    g_autofree char *program = platform_program_path();
    return g_strdup(program && g_str_has_prefix(program, BUILD_FOLDER "/") ? BUILD_FOLDER "/po" : LOCALEDIR);
}

void startup_init(void)
{
    /* Mesa would warn of each device that it tries in vain. */
    g_setenv("EGL_LOG_LEVEL", "fatal", FALSE);
    setlocale(LC_ALL, "");
    g_autofree char *translations = locale_folder();
    bindtextdomain(GETTEXT_PACKAGE, translations);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);

    /* A file-size limit then fails the write, which is reported, instead of killing the program. */
    signal(SIGXFSZ, SIG_IGN);
    termination_init();
}
