/* Judges of meshes that share no code with the edits: every pair is tried, in long double. */
#pragma once

#include "mesh/mesh.h"

/* Of Simplex. */
GArray *mesh_simplices(const Mesh *mesh);

/* What is wrong with these intervals or triangles as a mesh, or NULL. */
const char *find_fault(const GArray *simplices);
/* Also that no two vertices coincide and the cross-references hold. */
void assert_mesh_sound(const Mesh *mesh);

/* In degrees. */
double smallest_angle(const Mesh *mesh);
/* Whether the two angles opposite each inner edge add up to no more than 180°. */
bool is_delaunay(const Mesh *mesh);
