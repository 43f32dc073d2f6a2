#include "model/solve/bands.h"

#include "fem/seam_locking.h"
#include "model/solve/convection_bands.h"
#include "model/solve/expected_orders.h"

static const double largest_error[BAND_OPTIMAL + 1] = {INFINITY, 1, PENALTY_ERROR_SHOWS};

typedef struct {
    double p, error;
} Measurement;

/* What the bands of one kind of problem rest on. */
typedef struct {
    Bands (*by_theory)(const Document *document);
    double (*error)(const SolveSummary *summary); /* of a loose penalty; NaN if it is not known */
} BandRules;

static Bands conforming_bands(const Document *document)
{
    const int d = document->mesh->dim;
    const double round_off = penalty_round_off_exponent(document->penalty, document->mesh);
    return (Bands){{[BAND_TOO_LOOSE] = -INFINITY,
                    [BAND_LOOSE] = d,
                    [BAND_OPTIMAL] = d + 2,
                    [BAND_LOCKING] = round_off,
                    [BAND_OSCILLATING] = round_off,
                    [BAND_ROUND_OFF] = round_off}};
}

/* Round-off is not the penalty's error, though it is measured with it. */
static double distance_from_fem(const SolveSummary *summary)
{
    return summary->penalty_error > 10 * summary->round_off ? summary_penalty_effect(summary) : NAN;
}

/* The error is least around d + 2. A seam takes p − 1 in the exponent modes only, so with J_min or D and no
 * DG cell all comes one unit earlier. Once a seam locks, round-off no longer matters. */
static Bands stitched_bands(const Document *document)
{
    const Mesh *mesh = document->mesh;
    const bool is_earlier =
        !penalty_is_exponent(document->penalty) && painting_count_dg(document->painting, mesh) == 0;
    const double locking = seam_locking_exponent(document->penalty, mesh, document_placement(document), 0);
    Bands bands = conforming_bands(document);
    bands.start[BAND_LOOSE] -= is_earlier;
    if (locking < bands.start[BAND_ROUND_OFF]) {
        bands.start[BAND_OPTIMAL] = fmin(bands.start[BAND_OPTIMAL] - is_earlier - 0.25, locking - 0.5);
        bands.start[BAND_LOCKING] = locking;
        bands.start[BAND_OSCILLATING] = bands.start[BAND_ROUND_OFF] = INFINITY;
    } else {
        bands.start[BAND_OPTIMAL] -= is_earlier;
    }
    return bands;
}

/* A seam may lock before anything oscillates. */
static Bands with_locking(Bands bands, const Document *document, double peclet)
{
    const double locking =
        seam_locking_exponent(document->penalty, document->mesh, document_placement(document), peclet);
    bands.start[BAND_LOCKING] = fmin(bands.start[BAND_LOCKING], fmax(locking, bands.start[BAND_OPTIMAL]));
    return bands;
}

/* The energy of the jumps over that of the cells. */
static double looseness(const SolveSummary *summary)
{
    return summary->fit.looseness / (1 - summary->fit.looseness);
}

static const BandRules *rules_for(const Document *document)
{
    static const BandRules conforming = {conforming_bands, distance_from_fem},
                           stitched = {stitched_bands, looseness}, convected = {conforming_bands, looseness};
    return document->seams ? &stitched : problem_has_convection(document->problem) ? &convected : &conforming;
}

static void add_measurement(GArray *measurements, double p, double error)
{
    if (isfinite(error) && error > 0)
        g_array_append_vals(measurements, &(Measurement){p, error}, 1);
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
    const double peclet = sweep ? sweep->reference.peclet : solution ? solution->peclet : 0;
    if (peclet > PECLET_DOMINATES)
        return with_locking(convection_bands(sweep, solution), document, peclet);
    const Mesh *mesh = document->mesh;
    const BandRules *rules = rules_for(document);
    g_autoptr(GArray) measurements = g_array_new(FALSE, FALSE, sizeof(Measurement));
    for (int i = 0; sweep && i < sweep->n_rows; i++)
        add_measurement(measurements, sweep->rows[i].p, rules->error(&sweep->rows[i].summary));
    if (measurements->len == 0 && solution) {
        const SolveSummary summary = solution_summary(solution);
        add_measurement(measurements, penalty_exponent(solution->document->penalty, mesh),
                        rules->error(&summary));
    }

    Bands bands = rules->by_theory(document);
    /* Where plain FEM is 0, no p comes near it. Beside an absurdly loose solution it only looks so. */
    if (solution && isinf(solution->penalty_error) &&
        (!sweep || isinf(sweep->rows[sweep->n_rows - 1].summary.penalty_error)))
        bands.start[BAND_OPTIMAL] = INFINITY;
    const double base = penalty_base(document->penalty, mesh);
    const bool is_measured =
        measurements->len > 0 && base < 1 && scheme_tends_to_fem(document->method.scheme);
    for (Band band = BAND_LOOSE; band < N_BANDS; band++) {
        if (is_measured && band <= BAND_OPTIMAL)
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
    Band band = N_BANDS - 1;
    while (band > BAND_OPTIMAL && p <= bands->start[band])
        band--;
    return band;
}
