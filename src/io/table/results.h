/* The tables of a study and of the sweeps. */
#pragma once

#include "io/table/table.h"
#include "model/solve/beta_sweep.h"
#include "model/solve/study.h"
#include "model/solve/sweep.h"

Table *table_of_study(const Study *study);
Table *table_of_sweep(const Sweep *sweep);
Table *table_of_beta_sweep(const BetaSweep *sweep);
