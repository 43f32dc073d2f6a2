/* The formats. is_…() judges by how the input begins, and may move the scanner that it is given.
 * read_…() reports a fault through its scanner. */
#pragma once

#include "io/read/raw_mesh.h"

bool is_gmsh(Scanner *in);
void read_gmsh(Scanner *in, RawMesh *raw);

/* These files say nothing of what they are, and come in sets; so here the name decides. */
bool is_triangle(Scanner *in);
void read_triangle(Scanner *in, RawMesh *raw);

bool is_freefem(Scanner *in);
void read_freefem(Scanner *in, RawMesh *raw);

bool is_medit(Scanner *in);
void read_medit(Scanner *in, RawMesh *raw);

bool is_mfem(Scanner *in);
void read_mfem(Scanner *in, RawMesh *raw);

bool is_vtk(Scanner *in);
void read_vtk(Scanner *in, RawMesh *raw);

bool is_vtu(Scanner *in);
void read_vtu(Scanner *in, RawMesh *raw);

bool is_off(Scanner *in);
void read_off(Scanner *in, RawMesh *raw);

bool is_obj(Scanner *in);
void read_obj(Scanner *in, RawMesh *raw);

/* Fails because the input is in `format`, a proper name, or in no known format if that is NULL. */
void scan_fail_foreign(Scanner *in, const char *format);
/* The name of a well-known format that has no reader here, or NULL. */
const char *foreign_format(const Scanner *in);
