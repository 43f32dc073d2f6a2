/* What a sweep or a study measures against where u is not known. */
#pragma once

#include "model/solve/solution.h"

typedef enum {
    REFERENCE_FEM,
    REFERENCE_SIPG, /* with convection FEM oscillates, and upwind SIPG is consistent at any Péclet number */
    REFERENCE_STITCHED, /* with seams all depends on J_min, so it takes one that does not lock */
} ReferenceKind;

ReferenceKind reference_kind(const Document *document);
/* The same problem on the same mesh, by that method. With seams, a penalty at which a flow oscillates is
 * loosened. */
Solution *reference_solve(const Document *document, const Solution *previous, Progress *progress,
                          GError **error);

/* How a sweep's distance from it is called. */
typedef struct {
    const char *key;
    const char *title; /* not translated */
    const char *latex;
} DistanceName;

const DistanceName *reference_distance_name(ReferenceKind kind);
