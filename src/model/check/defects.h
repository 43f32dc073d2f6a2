/* What is legal in a mesh but seldom meant: slits, hanging nodes, overlaps and flat cells. */
#pragma once

#include "base/progress.h"
#include "model/project.h"

/* For each vertex the first one at the same place, to a millionth of the cells' height there. */
int *find_coincident_vertices(const Mesh *mesh);
/* What defects_report() says of a slit; NULL if `first_at_place`, from above, shows none. */
char *describe_slit(const Mesh *mesh, const int *first_at_place);
/* What it says of folds and other overlaps; NULL if there are none. */
char *describe_overlap(const Mesh *mesh);
/* What is said of a gap that stitching leaves open; NULL if there is none. */
char *describe_open_gap(const Seams *seams);
/* Whether it has a slit or a hanging node. */
bool mesh_has_unjoined_facets(const Mesh *mesh);

/* Adds to the project's warnings and notes which have a cure. Fails if no cell has a measure. */
bool defects_report(Project *project, Progress *progress, GError **error);
