#include "model/document.h"

#include "mesh/edit/round_boundary.h"
#include "mesh/refine_uniform.h"

static void document_clear(Document *document)
{
    mesh_unref(document->mesh);
    mesh_groups_unref(document->groups);
    painting_unref(document->painting);
    outline_unref(document->outline);
    problem_unref(document->problem);
}

DEFINE_SHARED(Document, document)

Document *document_new(const Mesh *mesh)
{
    Document *document = g_atomic_rc_box_new0(Document);
    document->mesh = mesh_ref(mesh);
    document->groups = mesh_groups_new();
    document->painting = painting_new(mesh, true);
    document->problem = problem_new();
    document->penalty = penalty_default(mesh->dim);
    return document;
}

Document *document_copy(const Document *document)
{
    Document *copy = g_atomic_rc_box_new(Document);
    *copy = *document;
    mesh_ref(copy->mesh);
    mesh_groups_ref(copy->groups);
    painting_ref(copy->painting);
    outline_ref(copy->outline);
    problem_ref(copy->problem);
    return copy;
}

void document_set_painting(Document *document, const Painting *painting)
{
    SHARED_SET(painting, &document->painting, painting);
}

void document_set_groups(Document *document, const MeshGroups *groups)
{
    SHARED_SET(mesh_groups, &document->groups, groups);
}

void document_set_outline(Document *document, const Outline *outline)
{
    SHARED_SET(outline, &document->outline, outline);
}

void document_set_problem(Document *document, const Problem *problem)
{
    SHARED_SET(problem, &document->problem, problem);
}

bool document_set_formula(Document *document, ProblemField field, const char *text, GError **error)
{
    g_autoptr(Problem) problem = problem_with(document->problem, field, text, error);
    if (problem)
        document_set_problem(document, problem);
    return problem != NULL;
}

bool document_paint_dg(Document *document, const char *where, GError **error)
{
    g_autoptr(Painting) painting = painting_copy(document->painting, document->mesh);
    if (!painting_set_dg_where(painting, document->mesh, where, error))
        return false;
    painting_clear_facet_rules(painting, document->mesh);
    document_set_painting(document, painting);
    return true;
}

bool document_mark_neumann(Document *document, const char *where, GError **error)
{
    g_autoptr(Painting) painting = painting_copy(document->painting, document->mesh);
    if (!painting_set_neumann_where(painting, document->mesh, where, error))
        return false;
    document_set_painting(document, painting);
    return true;
}

Document *document_after_change(const Document *document, const MeshChange *change)
{
    g_autoptr(Painting) painting = painting_inherit(document->painting, change);
    g_autoptr(MeshGroups) groups = mesh_groups_inherit(document->groups, document->mesh, change);
    Document *changed = document_copy(document);
    SHARED_SET(mesh, &changed->mesh, change->mesh);
    document_set_painting(changed, painting);
    document_set_groups(changed, groups);
    return changed;
}

Document *document_refined(const Document *document, GError **error)
{
    g_autoptr(MeshChange) change = refine_uniform(document->mesh, error);
    if (!change)
        return NULL;
    round_boundary(change, document->mesh, document->outline);
    g_autoptr(Document) fine = document_after_change(document, change);
    const char *dg = document->painting->dg_formula, *neumann = document->painting->neumann_formula;
    if ((dg && !painting_set_dg_where(fine->painting, fine->mesh, dg, error)) ||
        (neumann && !painting_set_neumann_where(fine->painting, fine->mesh, neumann, error)))
        return NULL;
    return g_steal_pointer(&fine);
}
