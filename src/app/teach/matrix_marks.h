/* Private to this folder: the entry that is picked, on the matrix and on the small mesh. */
#pragma once

#include "render/picture/matrix_picture.h"

/* How far the small mesh is thickened, so that the copies of a vertex stand apart. */
#define NODE_VIEW_THICKNESS 0.3

typedef struct {
    Matrix *matrix;
    Vec3 *points;    /* [n_nodes] where the small mesh shows them */
    int row, column; /* nodes; a picked node is its diagonal entry */
} PickedEntry;

void matrix_marks_on_matrix(const PickedEntry *picked, Numbering numbering, Canvas *canvas,
                            const Shown *shown);
void matrix_marks_on_mesh(const PickedEntry *picked, Canvas *canvas, const Shown *shown);

/* The unknown nearest to a place, among those of the element there; or NONE. */
int matrix_marks_node_at(const PickedEntry *picked, const Shown *shown, Point place);
/* Markup: the value of the entry, and where it comes from. */
char *matrix_marks_words(const PickedEntry *picked);
