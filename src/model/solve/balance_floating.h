/* With convection, how far the data of a floating part are from balance shows only in the solve. */
#pragma once

#include "model/solve/solution.h"
#include "solver/direct.h"

static inline bool balance_is_solved_for(const NodeData *data)
{
    return data->cells->velocity && data->floating->count > 0;
}

/* Takes evenly from f what stretches each part's spring, in the solution's values and data. Fails if that is
 * more than the discretisation explains. */
bool balance_floating_parts(Solution *solution, const Factors *factors, GError **error);
