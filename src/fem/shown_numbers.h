/* The numbers that pictures and the window give to nodes and elements, as one would on a blackboard: in rows
 * from the bottom left, a cell with nodes of its own having them in one run. Flat elements follow the cells.
 * Files and the command line's figures keep the flat mesh's own numbers, in which the unknowns come first. */
#pragma once

#include "fem/flatten.h"

/* A larger flat mesh shows its own numbers, since sorting it would hold up the window. */
enum { MOST_ELEMENTS_RENUMBERED = 50000 };

int shown_node_number(const FlatMesh *flat, int node);
int shown_element_number(const FlatMesh *flat, int element);
