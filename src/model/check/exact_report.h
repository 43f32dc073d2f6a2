/* Private to this folder: runs the checks of an exact solution, and puts what they find into words. */
#pragma once

#include "model/check/diagnosis.h"

void report_on_exact(const CellData *cells, Diagnosis *diagnosis);
