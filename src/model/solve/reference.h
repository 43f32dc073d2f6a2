/* What a sweep or a study measures against where u is not known. */
#pragma once

#include "model/document.h"

typedef enum {
    REFERENCE_FEM,
    REFERENCE_SIPG, /* with convection FEM oscillates, and upwind SIPG is consistent at any Péclet number */
    REFERENCE_STITCHED, /* with seams all depends on J_min, so it takes one that does not lock */
} ReferenceKind;

ReferenceKind reference_kind(const Document *document);
/* The same problem on the same mesh, by that method. */
Document *reference_document(const Document *document);

/* How a sweep's distance from it is called. */
typedef struct {
    const char *key;
    const char *title; /* not translated */
    const char *latex;
} DistanceName;

const DistanceName *reference_distance_name(ReferenceKind kind);
