/* The slider's bands where convection dominates. Theory gives no p here, so all rests on measurements. */
#pragma once

#include "model/solve/bands.h"

/* As bands_of(). One of `sweep` and `solution` is not NULL. */
Bands convection_bands(const Sweep *sweep, const Solution *solution);
