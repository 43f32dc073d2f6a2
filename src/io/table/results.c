#include "io/table/results.h"

#include <glib/gi18n.h>

static const Column p_column = {"p", "p", "$p$", COLUMN_EXPONENT};

/* From a u that is not the solution, a distance is no error. */
static Column l2_column(bool exact_fails)
{
    return exact_fails ? (Column){"l2_error", N_("L² distance"), "$L^2$ distance", COLUMN_SIZE}
                       : (Column){"l2_error", N_("L² error"), "$L^2$ error", COLUMN_SIZE};
}

static Column h1_column(bool exact_fails)
{
    return exact_fails ? (Column){"h1_error", N_("H¹ distance"), "$H^1$ distance", COLUMN_SIZE}
                       : (Column){"h1_error", N_("H¹ error"), "$H^1$ error", COLUMN_SIZE};
}

static Column rate_column(const char *key)
{
    return (Column){key, N_("Rate"), "rate", COLUMN_RATE};
}

static Column expected_column(const char *key)
{
    return (Column){key, N_("Expected"), "expected", COLUMN_RATE};
}

static Table *table_of_cells(const Column *columns, int n_columns, const GArray *cells)
{
    return table_new(columns, n_columns, (const double *)cells->data, (int)cells->len / n_columns);
}

Table *table_of_study(const Study *study)
{
    const Column columns[] = {
        p_column,
        {"level", N_("Level"), "level", COLUMN_COUNT},
        {"h", "h", "$h$", COLUMN_SIZE},
        {"unknowns", N_("Unknowns"), "unknowns", COLUMN_COUNT},
        l2_column(study->exact_fails),
        rate_column("l2_rate"),
        expected_column("expected_l2_rate"),
        h1_column(study->exact_fails),
        rate_column("h1_rate"),
        expected_column("expected_h1_rate"),
    };
    g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(double));
    for (int i = 0; i < study->n_rows; i++) {
        const StudyRow *row = &study->rows[i];
        const double values[G_N_ELEMENTS(columns)] = {row->p,
                                                      row->level,
                                                      row->summary.h,
                                                      row->summary.n_unknowns,
                                                      row->l2_error,
                                                      row->l2_rate,
                                                      isnan(row->l2_rate) ? NAN : row->expected_l2_rate,
                                                      row->h1_error,
                                                      row->h1_rate,
                                                      isnan(row->h1_rate) ? NAN : row->expected_h1_rate};
        g_array_append_vals(cells, values, G_N_ELEMENTS(values));
    }
    Table *table = table_of_cells(columns, G_N_ELEMENTS(columns), cells);
    table->group_size = study->n_rows == study->n_curves * study->n_levels ? study->n_levels : 0;
    if (study->compares_with_finest && study->reference_kind == REFERENCE_SIPG)
        table->note = "Errors are measured against upwind SIPG on the finest level.";
    else if (study->compares_with_finest)
        table->note = "Errors are measured against FEM on the finest level.";
    else if (study->exact_fails)
        table->note = "Distances are from a function that does not solve the problem.";
    else if (study->has_exact_curve)
        table->note = "Where the errors are only round-off, the rates mean nothing.";
    else if (study->has_locking)
        table->note = "Where no order is expected, the seam locks.";
    else if (study->convection_dominates)
        table->note = "Convection dominates.";
    else if (study->holds_penalty)
        table->note = "The penalty is held.";
    else if (study->note)
        table->note = "The exact solution is not smooth.";
    return table;
}

Table *table_of_sweep(const Sweep *sweep)
{
    const DistanceName *name = reference_distance_name(sweep->reference_kind);
    const Column columns[] = {
        p_column,
        {"jmin", "J_min", "$J_{\\min}$", COLUMN_SIZE},
        l2_column(sweep->reference.exact_fails),
        h1_column(sweep->reference.exact_fails),
        {"max_jump", N_("Largest jump"), "largest jump", COLUMN_SIZE},
        {name->key, name->title, name->latex, COLUMN_SIZE},
    };
    g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(double));
    for (int i = 0; i < sweep->n_rows; i++) {
        const SweepRow *row = &sweep->rows[i];
        const Norms *norms = &row->summary.norms;
        const bool has_exact = norms->has_errors || row->summary.exact_fails;
        const double values[G_N_ELEMENTS(columns)] = {row->p,
                                                      row->j_min,
                                                      has_exact ? norms->l2_error : NAN,
                                                      has_exact ? norms->h1_error : NAN,
                                                      norms->max_jump,
                                                      row->distance};
        g_array_append_vals(cells, values, G_N_ELEMENTS(values));
    }
    return table_of_cells(columns, G_N_ELEMENTS(columns), cells);
}

Table *table_of_beta_sweep(const BetaSweep *sweep)
{
    const Column columns[] = {
        {"beta", "β", "$\\beta$", COLUMN_SIZE},
        {"flat_distance", N_("Distance from flat"), "distance from flat", COLUMN_SIZE},
        rate_column("rate"),
    };
    g_autoptr(GArray) cells = g_array_new(FALSE, FALSE, sizeof(double));
    for (int i = 0; i < sweep->n_rows; i++) {
        const BetaSweepRow *row = &sweep->rows[i];
        const double values[G_N_ELEMENTS(columns)] = {row->beta, row->flat_distance, row->rate};
        g_array_append_vals(cells, values, G_N_ELEMENTS(values));
    }
    return table_of_cells(columns, G_N_ELEMENTS(columns), cells);
}
