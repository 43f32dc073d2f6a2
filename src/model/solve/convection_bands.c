#include "model/solve/convection_bands.h"

/* Between two rows, where a figure that is `before` and `after` there passes 1. */
static double crossing(const SweepRow *row, double before, double after)
{
    return before > 0 && after > 0 ? row[-1].p + (row->p - row[-1].p) * log(before) / log(before / after)
                                   : row->p;
}

static double oscillation(const SweepRow *row)
{
    return row->summary.fit.oscillation / OSCILLATION_SHOWS;
}

static double oscillation_begins(const Sweep *sweep)
{
    for (const SweepRow *row = sweep->rows; row < sweep->rows + sweep->n_rows; row++)
        if (oscillation(row) > 1)
            return row == sweep->rows ? -INFINITY : crossing(row, oscillation(row - 1), oscillation(row));
    return INFINITY;
}

/* A penalty is loose while a stiffer one that is still calm halves the error, unless that is slight.
 * At a layer much thinner than the cells, SIPG is no better than the rows, and cannot tell. */
static double looseness_ends(const Sweep *sweep, double oscillates_from)
{
    const double thin_layer = 10;
    if (isfinite(oscillates_from) && !sweep->reference.norms.has_errors &&
        sweep->reference.peclet > thin_layer)
        return -INFINITY;
    double least = INFINITY;
    int n_calm = 0;
    for (; n_calm < sweep->n_rows && sweep->rows[n_calm].p <= oscillates_from; n_calm++)
        least = fmin(least, sweep_row_error(&sweep->rows[n_calm]));
    const double slight = 0.02 * (sweep->reference.norms.u_max - sweep->reference.norms.u_min) *
                          sqrt(sweep->reference.measure),
                 limit = fmax(2 * least, slight);
    if (n_calm == 0 || !(sweep_row_error(sweep->rows) > limit))
        return -INFINITY;
    const SweepRow *row = sweep->rows + 1;
    while (sweep_row_error(row) > limit)
        row++;
    return crossing(row, sweep_row_error(row - 1) / limit, sweep_row_error(row) / limit);
}

/* The oscillation grows as the penalty does, until the jump at the outflow has closed. Where that jump is
 * small, it never shows. */
static double oscillation_forecast(const Solution *solution)
{
    const Penalty penalty = solution->document->penalty;
    const Mesh *mesh = solution->document->mesh;
    const PenaltyFit *fit = &solution->fit;
    const double p = penalty_exponent(penalty, mesh), per_unit = log(penalty_base(penalty, mesh));
    if (fit->oscillation > OSCILLATION_SHOWS)
        return fit->worst_kind != LAYER_BROKEN ? -INFINITY : fmin(fit->calm_exponent, p - 0.1);
    const double smallest_jump = 0.15, forecast = p + log(fit->oscillation / OSCILLATION_SHOWS) / per_unit;
    return forecast < fit->calm_exponent + log(smallest_jump) / per_unit ? forecast : INFINITY;
}

Bands convection_bands(const Sweep *sweep, const Solution *solution)
{
    const double oscillates = sweep ? oscillation_begins(sweep) : oscillation_forecast(solution);
    return (Bands){{[BAND_TOO_LOOSE] = -INFINITY,
                    [BAND_LOOSE] = -INFINITY,
                    [BAND_OPTIMAL] = sweep ? looseness_ends(sweep, oscillates) : -INFINITY,
                    [BAND_LOCKING] = oscillates,
                    [BAND_OSCILLATING] = oscillates,
                    [BAND_ROUND_OFF] = INFINITY},
                   .convection_dominates = true};
}
