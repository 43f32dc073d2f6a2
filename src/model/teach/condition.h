/* The price of a strong penalty: κ = σ_max / σ_min, by Lanczos on A and, with its factors, on A⁻¹. The
 * singular values σ of a symmetric matrix are the sizes of its eigenvalues. */
#pragma once

#include "model/solve/pipeline.h"

/* Beyond this, round-off in the matrix is as large as its smallest eigenvalue. */
#define CONDITION_MOST_TRUSTED 1e15

typedef struct {
    double j_min;             /* the typical one */
    double smallest, largest; /* σ */
    double number;            /* κ; NaN for an empty matrix */
    gint64 n_factor_entries;
} Condition;

/* Of the solution's matrix at this penalty. Ritz values lie inside the spectrum, so κ errs on the low side.
 */
bool condition_estimate(const Solution *solution, Penalty penalty, Condition *condition, Progress *progress,
                        GError **error);

/* Of Penalty: where κ is worth plotting, from loose to stiff. A large matrix gets fewer. */
GArray *condition_samples(const Solution *solution);
