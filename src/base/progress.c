#include "base/progress.h"

bool progress_step(Progress *progress, const char *phase, double fraction, GError **error)
{
    if (!progress)
        return true;
    if (progress->report)
        progress->report(progress, phase, fraction);
    return !g_cancellable_set_error_if_cancelled(progress->cancellable, error);
}
