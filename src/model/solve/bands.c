#include "model/solve/bands.h"

static const double largest_error[N_BANDS] = {INFINITY, 1, PENALTY_ERROR_SHOWS, PENALTY_ERROR_SHOWS};

typedef struct {
    double p, error;
} Measurement;

/* Round-off is not the penalty's error, though it is measured with it. */
static void add_measurement(GArray *measurements, double p, const SolveSummary *summary)
{
    if (isfinite(summary->penalty_error) && summary->penalty_error > 10 * summary->round_off)
        g_array_append_vals(measurements, &(Measurement){p, summary_penalty_effect(summary)}, 1);
}

/* The p from which the error stays below `limit`. Beyond the measurements it goes like J_min. */
static double crossing(const GArray *measurements, double base, double limit)
{
    const Measurement *all = (const Measurement *)measurements->data;
    int last = (int)measurements->len - 1;
    while (last > 0 && all[last].error <= limit)
        last--;
    double slope = log(base);
    if (all[last].error > limit && last + 1 < (int)measurements->len)
        slope = log(all[last + 1].error / all[last].error) / (all[last + 1].p - all[last].p);
    return all[last].p + log(limit / all[last].error) / slope;
}

Bands bands_of(const Document *document, const Sweep *sweep, const Solution *solution)
{
    const Mesh *mesh = document->mesh;
    g_autoptr(GArray) measurements = g_array_new(FALSE, FALSE, sizeof(Measurement));
    for (int i = 0; sweep && i < sweep->n_rows; i++)
        add_measurement(measurements, sweep->rows[i].p, &sweep->rows[i].summary);
    if (measurements->len == 0 && solution) {
        const SolveSummary summary = solution_summary(solution);
        add_measurement(measurements, penalty_exponent(solution->document->penalty, mesh), &summary);
    }

    Bands bands = {
        {-INFINITY, mesh->dim, mesh->dim + 2, penalty_round_off_exponent(document->penalty, mesh)}};
    /* Where plain FEM is 0, no p comes near it. */
    if (solution && isinf(solution->penalty_error))
        bands.start[BAND_OPTIMAL] = INFINITY;
    const double base = penalty_base(document->penalty, mesh);
    const bool is_measured =
        measurements->len > 0 && base < 1 && scheme_tends_to_fem(document->method.scheme);
    for (Band band = BAND_LOOSE; band < N_BANDS; band++) {
        if (is_measured)
            bands.start[band] = fmax(bands.start[band], crossing(measurements, base, largest_error[band]));
        bands.start[band] = fmax(bands.start[band], bands.start[band - 1]);
    }
    return bands;
}

Band band_at(const Bands *bands, double p)
{
    const double slack = 1e-9;
    if (p <= bands->start[BAND_LOOSE] + slack)
        return BAND_TOO_LOOSE;
    if (p < bands->start[BAND_OPTIMAL] - slack)
        return BAND_LOOSE;
    return p > bands->start[BAND_ROUND_OFF] ? BAND_ROUND_OFF : BAND_OPTIMAL;
}
