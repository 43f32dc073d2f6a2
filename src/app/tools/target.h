/* What a click or a stroke takes to give it data: an entry that is there, a group, or cells or facets. */
#pragma once

#include "app/state/mesh_part.h"

typedef struct {
    MeshPart *part; /* NULL if there is nothing */
    EntryKind kind; /* of a new entry there */
    Entry *entry;   /* that holds there already, or NULL */
    char *group;    /* that is just this part, or NULL */
} Target;

void target_clear(Target *target);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Target, target_clear)

/* The entry or the smallest group that has the facet; or else its side, its interface or its straight run. */
Target target_at_facet(const Document *document, int facet);
/* The same with no regard to entries and groups of facets. */
Target target_along_facet(const Document *document, int facet);
/* The region or the smallest group that has the cell, unless that is the whole mesh. */
Target target_at_cell(const Document *document, int cell);

/* Whether it is on the boundary, in a contact or a group, or between two materials. */
bool facet_stands_out(const Document *document, int facet);
