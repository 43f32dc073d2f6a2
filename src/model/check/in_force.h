/* Private to this folder: where on the mesh a formula of the problem is used. */
#pragma once

#include "fem/cell_data.h"

/* Of int: the boundary facets on which `field`, which is g, the flux or the ambient value, comes from
 * `origin`. */
GArray *facets_with_datum(const CellData *cells, FormulaOrigin origin, ProblemField field);

/* α or f of a material. */
Datum material_datum(const CellData *cells, int material, ProblemField field);
/* Of int: the cells that have the same formula for α or f as this material. NULL where that is constant, or
 * an earlier material has it too, so that a loop over the materials meets each varying formula once. */
GArray *cells_sharing_datum(const CellData *cells, int material, ProblemField field);
