/* The solution at any position of the penalty slider, in the time it takes to read a dozen vectors. The model
 * is spanned by real solutions, and is trusted only where further real solves have confirmed it. */
#pragma once

#include "model/solve/pipeline.h"
#include "model/solve/training.h"

typedef struct SliderModel SliderModel;
DECLARE_SHARED(SliderModel, slider_model)

/* False for convection, other schemes, finite β, seams, local mode, temper-all, degenerate cells, and where p
 * has no meaning. */
bool slider_model_applies(const Document *document);

/* For p = d − 1 … d + 5; the solution's own penalty value does not matter. It takes some twenty solves' time.
 * NULL without an error where it does not apply or would not fit in memory; with one only when cancelled. */
SliderModel *slider_model_new(const Solution *solution, Progress *progress, GError **error);
SliderModel *slider_model_new_between(const Solution *solution, Range exponents, Progress *progress,
                                      GError **error);

/* Whether the document differs from the model's in nothing but the penalty's value. `model` may be NULL. */
bool slider_model_matches(const SliderModel *model, const Document *document);
/* Whether, besides, the model is accurate there. Where a real solve would show round-off, it is not. */
bool slider_model_covers(const SliderModel *model, const Document *document);

/* For a document that is covered. Any thread may call it, and the result may serve solve() as `previous`. */
Solution *slider_model_preview(const SliderModel *model, const Document *document);

int slider_model_vector_count(const SliderModel *model);
