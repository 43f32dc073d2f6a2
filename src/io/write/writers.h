/* Private to this folder: the formats. Node i, from 0, is row i + 1 of the matrix in all of them. */
#pragma once

#include "io/write/listing.h"
#include "io/write/output.h"
#include "solver/sparse.h"

void write_msh(Output *out, const Listing *listing);
void write_vtu(Output *out, const Listing *listing);
/* Needs values. */
void write_csv(Output *out, const Listing *listing);
void write_mtx_matrix(Output *out, const LinearSystem *system);
void write_mtx_rhs(Output *out, const LinearSystem *system);
