#include "base/error.h"
#include "cli/commands.h"

#include <glib/gi18n.h>

bool command_animate(char **argv, GError **error)
{
    return fail(error, ERROR_USAGE, _("This build has no command “%s”."), argv[0]);
}
