/* What a solve will cost, and so which solver gets it. All of it is judged before anything is built. */
#pragma once

#include "model/document.h"

/* Whether the two-level solver is tried first. */
bool budget_prefers_two_level(const Document *document);

/* After so many iterations the direct solver would have been faster. */
int budget_iterations(const Document *document);

/* The peak memory of a solve after so many uniform refinements, the factors' fill included. */
double budget_bytes(const Document *document, int refinements);
