/* Private to this folder: warns of a comparison in f, g or the flux that misses the place that it was meant
 * for. */
#pragma once

#include "model/check/diagnosis.h"

void report_missed_conditions(const CellData *cells, GPtrArray *warnings);
