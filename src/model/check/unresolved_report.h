/* Private to this folder: warns of data that are too fine for the mesh. */
#pragma once

#include "model/check/diagnosis.h"

void report_unresolved(const CellData *cells, Diagnosis *diagnosis);
