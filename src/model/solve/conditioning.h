/* What in the conditions of a problem costs digits. Each measure is about the factor by which it raises the
 * condition number, and is at most 1 where it does no harm. */
#pragma once

#include "fem/node_data.h"

/* The largest conductance of a contact, over that of the cells beside it. */
double conditioning_of_contacts(const NodeData *data);
/* Of the parts that only a Robin side, a reaction or a contact ties down: their own conductance over that
 * tie's. */
double conditioning_of_ties(const NodeData *data);
/* Where the flow enters through a side that does not hold u, an error grows as exp(|b·n| L / α) against it.
 */
double conditioning_of_inflow(const NodeData *data);
