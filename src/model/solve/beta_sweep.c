#include "model/solve/beta_sweep.h"

#include "base/error.h"
#include "model/solve/series.h"

#include <glib/gi18n.h>

static void beta_sweep_clear(BetaSweep *sweep)
{
    g_free(sweep->rows);
}

DEFINE_SHARED(BetaSweep, beta_sweep)

static BetaSweep *snapshot(const Document *document, const BetaSweepRow *rows, int n_rows)
{
    BetaSweep *sweep = g_atomic_rc_box_new0(BetaSweep);
    *sweep = (BetaSweep){document->method.fill_holes, n_rows, g_memdup2(rows, n_rows * sizeof *rows)};
    return sweep;
}

static Document *at_beta(const Document *document, double beta)
{
    Document *copy = document_copy(document);
    copy->method.beta = beta;
    return copy;
}

static bool check_request(const Document *document, const BetaSweepRequest *request, GError **error)
{
    if (request->count < 1 || request->count > BETA_SWEEP_MAX_COUNT)
        return fail(error, ERROR_LIMIT, _("A sweep takes 1 to %d values."), BETA_SWEEP_MAX_COUNT);
    /* Where finite_beta_limit() is 0, any positive β draws the message that says why. */
    const double largest = fmax(request->from, request->to);
    g_autoptr(Document) thickest = at_beta(document, largest > 0 ? largest : G_MINDOUBLE);
    if (!solve_check(thickest, error))
        return false;
    return (request->from > 0 && request->to > 0) ||
           fail(error, ERROR_SOLVE, _("A sweep over the real width needs β above 0 at both ends."));
}

BetaSweepRequest beta_sweep_usual_request(const Mesh *mesh)
{
    const double limit = finite_beta_limit(mesh);
    const double largest = limit > 0 ? pow(10, floor(log10(limit))) : 1;
    return (BetaSweepRequest){largest, 1e-4 * largest, 9};
}

BetaSweep *beta_sweep_run(const Document *document, const BetaSweepRequest *request, Progress *progress,
                          GError **error)
{
    if (!check_request(document, request, error))
        return NULL;
    g_autofree BetaSweepRow *rows = g_new0(BetaSweepRow, request->count);
    g_autoptr(Solution) latest = NULL;
    for (int i = 0; i < request->count; i++) {
        const double part = i == 0 ? 0 : (double)i / (request->count - 1);
        const double beta = part == 1 ? request->to : request->from * pow(request->to / request->from, part);
        g_autoptr(Document) thick = at_beta(document, beta);
        PartProgress step = part_progress(progress, (double)i / request->count);
        if (!series_solve(thick, &latest, &step.progress, error))
            return NULL;
        rows[i] = (BetaSweepRow){beta, latest->flat_distance, NAN, solution_summary(latest)};
        if (i > 0)
            rows[i].rate =
                series_slope(rows[i - 1].flat_distance, rows[i].flat_distance, rows[i - 1].beta / beta);
        if (request->on_row) {
            g_autoptr(BetaSweep) so_far = snapshot(document, rows, i + 1);
            request->on_row(so_far, request->user_data);
        }
    }
    return snapshot(document, rows, request->count);
}
