/* Private to this folder: warns of a contact that is so stiff that the seam under it locks. */
#pragma once

#include "model/check/diagnosis.h"

void report_locked_contacts(const CellData *cells, GPtrArray *warnings);
