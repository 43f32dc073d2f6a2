/* Classical DG schemes to compare with, assembled over facets, on the same nodes and with the same D.
 * TFEM-DG uses none of this. */
#pragma once

#include "fem/method.h"
#include "fem/node_data.h"
#include "fem/penalty.h"
#include "solver/sparse.h"

Sparsity *scheme_pattern(const NodeData *data, Scheme scheme);
LinearSystem *scheme_assemble(const NodeData *data, const Sparsity *pattern, Penalty penalty, Scheme scheme);

/* For a SIPG matrix that is indefinite or all but singular: false, naming a penalty that is enough, unless
 * this one is enough already and round-off is to blame. */
bool sipg_check_penalty(const NodeData *data, Penalty penalty, GError **error);
