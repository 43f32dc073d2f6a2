/* Private to the legacy VTK reader: vtk.c reads the geometry, and vtk_attributes.c the data on it. */
#pragma once

#include "io/read/vtk_grid.h"

typedef struct {
    Scanner *in;
    VtkGrid grid;
    bool is_binary;
    bool has_cell_types; /* POLYDATA has none */
} Vtk;

/* Call these before and after the values of every array. */
void vtk_begin_values(Vtk *vtk);
void vtk_end_values(Vtk *vtk, int n_components);

/* Passes over what follows the keyword FIELD. False at a type that is not known. */
bool vtk_skip_field(Vtk *vtk);
/* Reads all POINT_DATA and CELL_DATA, for groups and ghosts. */
void vtk_read_attributes(Vtk *vtk, GPtrArray *warnings);
