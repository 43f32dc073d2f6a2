#include "base/startup.h"

#include "base/platform.h"
#include "base/termination.h"
#include "config.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <signal.h>

bool startup_is_in_build_folder(void)
{
    g_autofree char *program = platform_program_path();
    return program && g_str_has_prefix(program, BUILD_FOLDER "/");
}

void startup_init(void)
{
    /* Mesa would warn of each device that it tries in vain. */
    g_setenv("EGL_LOG_LEVEL", "fatal", FALSE);
    setlocale(LC_ALL, "");
    bindtextdomain(GETTEXT_PACKAGE, startup_is_in_build_folder() ? BUILD_FOLDER "/po" : LOCALEDIR);
    bind_textdomain_codeset(GETTEXT_PACKAGE, "UTF-8");
    textdomain(GETTEXT_PACKAGE);

    /* A file-size limit then fails the write, which is reported, instead of killing the program. */
    signal(SIGXFSZ, SIG_IGN);
    termination_init();
}
