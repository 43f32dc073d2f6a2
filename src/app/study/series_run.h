/* A study or a sweep on a worker, with a plot and a table that grow as the solves finish. */
#pragma once

#include "base/job.h"
#include "io/table/table.h"
#include "model/solve/study.h"
#include "render/canvas/canvas.h"

typedef enum { SERIES_REFINEMENT, SERIES_PENALTY, SERIES_THICKNESS } SeriesKind;

typedef struct {
    SeriesKind kind;
    int n_exponents, n_levels; /* for SERIES_REFINEMENT */
    double exponents[STUDY_MAX_EXPONENTS];
    Range sweep; /* of p, for SERIES_PENALTY */
} SeriesPlan;

/* The results so far. */
typedef struct {
    Drawable *plot;
    Table *table;
    char *note;    /* or NULL */
    double best_p; /* where a sweep has its smallest L² error, or NaN */
} SeriesResults;

DECLARE_SHARED(SeriesResults, series_results)

/* From "2.5, 3, 4", "2.5 3 4" or "3,4,5"; in a locale with a decimal comma also from "2,5 3 4". */
bool series_plan_read_exponents(SeriesPlan *plan, const char *text, GError **error);

typedef struct SeriesRun SeriesRun;

/* `ended` is called on the main thread, with NULL after success. */
SeriesRun *series_run_start(const Document *document, SeriesPlan plan,
                            void (*ended)(GObject *owner, const GError *error), GObject *owner);
/* Cancels. */
void series_run_free(SeriesRun *run);

/* What is new since the last call, or NULL. */
SeriesResults *series_run_take(SeriesRun *run);
double series_run_fraction(const SeriesRun *run);
