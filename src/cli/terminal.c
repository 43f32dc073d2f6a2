#include "cli/terminal.h"

#include <stdio.h>
#include <unistd.h>

static gint64 quiet_until;
static bool is_showing;

static void show(G_GNUC_UNUSED Progress *self, const char *phase, double fraction)
{
    const gint64 now = g_get_monotonic_time();
    static const char *last_phase;
    if (now < quiet_until && (!is_showing || phase == last_phase))
        return;
    if (fraction > 0)
        fprintf(stderr, "\r\033[K%s… %d%%", phase, (int)(100 * fraction));
    else
        fprintf(stderr, "\r\033[K%s…", phase);
    quiet_until = now + G_USEC_PER_SEC / 10;
    last_phase = phase;
    is_showing = true;
}

Progress *terminal_progress(void)
{
    static Progress progress = {.report = show};
    if (quiet_until == 0)
        quiet_until = g_get_monotonic_time() + G_USEC_PER_SEC / 10;
    return isatty(STDERR_FILENO) ? &progress : NULL;
}

void terminal_clear_progress(void)
{
    if (is_showing)
        fputs("\r\033[K", stderr);
    is_showing = false;
}
