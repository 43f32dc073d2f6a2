/* All that decides a solution. A change makes a new document that shares the unchanged parts. */
#pragma once

#include "fem/method.h"
#include "fem/penalty.h"
#include "fem/problem.h"
#include "mesh/edit/outline.h"
#include "mesh/groups.h"

typedef struct {
    Mesh *mesh;
    MeshGroups *groups;
    Seams *seams; /* NULL unless the mesh is stitched and has some */
    Painting *painting;
    Outline *outline; /* NULL unless the mesh came from one */
    Problem *problem;
    Penalty penalty;
    Method method;
} Document;

DECLARE_SHARED(Document, document)

/* All DG, with the default problem and p = d + 2. */
Document *document_new(const Mesh *mesh);

/* A copy that may be changed, with the setters below or, for the penalty and the method, by assignment, until
 * it is shared. The setters keep the painting's placement up to date. */
Document *document_copy(const Document *document);
void document_set_painting(Document *document, const Painting *painting);
void document_set_groups(Document *document, const MeshGroups *groups);
/* Stitches the mesh along these seams, which are its own. NULL, or none, leave it unstitched. */
void document_set_seams(Document *document, const Seams *seams);
void document_set_outline(Document *document, const Outline *outline);
void document_set_problem(Document *document, const Problem *problem);
bool document_set_formula(Document *document, ProblemField field, const char *text, GError **error);
/* `where` is as for painting_set_dg_where(). Painting cells this way drops the single-facet overrides. */
bool document_paint_dg(Document *document, const char *where, GError **error);

/* The same document on a changed mesh: paint and groups are inherited, and a stitched mesh stays so. */
Document *document_after_change(const Document *document, const MeshChange *change);
/* The same with these groups, which are on the changed mesh. */
Document *document_after_change_with(const Document *document, const MeshChange *change,
                                     const MeshGroups *groups);
/* False if a change of the mesh has opened a seam, or has left one that ends inside an edge. */
bool document_check_seams(const Document *changed, const Document *old, GError **error);
/* Sets the error that this gives, and returns false. */
bool refuse_open_seam(GError **error);
/* Refined uniformly, along the outline's circles. What was painted by a formula is decided by that
 * formula again. */
Document *document_refined(const Document *document, GError **error);

static inline const Placement *document_placement(const Document *document)
{
    return document->painting->placement;
}
