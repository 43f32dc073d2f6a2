#include "model/document.h"

#include "base/error.h"
#include "mesh/edit/round_boundary.h"
#include "mesh/refine_uniform.h"
#include "mesh/seams/seam_ends.h"

#include <glib/gi18n.h>

static void document_clear(Document *document)
{
    mesh_unref(document->mesh);
    mesh_groups_unref(document->groups);
    seams_unref(document->seams);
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
    document->method = METHOD_DEFAULT;
    document->penalty = penalty_default(mesh->dim);
    return document;
}

Document *document_copy(const Document *document)
{
    Document *copy = g_atomic_rc_box_new(Document);
    *copy = *document;
    mesh_ref(copy->mesh);
    mesh_groups_ref(copy->groups);
    seams_ref(copy->seams);
    painting_ref(copy->painting);
    outline_ref(copy->outline);
    problem_ref(copy->problem);
    return copy;
}

static void set_painting_with(Document *document, const Painting *painting, const Placement *placement)
{
    g_autoptr(Painting) placed =
        painting->placement == placement ? painting_ref(painting) : painting_copy(painting, document->mesh);
    if (placed != painting)
        SHARED_SET(placement, &placed->placement, placement);
    SHARED_SET(painting, &document->painting, placed);
}

static void place_entries(Document *document)
{
    if (document->problem->n_entries == 0 && document_placement(document)->n_entries == 0 &&
        document_placement(document)->seams == document->seams)
        return;
    g_autoptr(Placement) placement =
        placement_new(document->mesh, document->groups, document->seams, document->problem);
    set_painting_with(document, document->painting, placement);
}

void document_set_painting(Document *document, const Painting *painting)
{
    set_painting_with(document, painting, document_placement(document));
}

void document_set_groups(Document *document, const MeshGroups *groups)
{
    SHARED_SET(mesh_groups, &document->groups, groups);
    place_entries(document);
}

void document_set_seams(Document *document, const Seams *seams)
{
    SHARED_SET(seams, &document->seams, seams && seams->count > 0 ? seams : NULL);
    place_entries(document);
}

void document_set_outline(Document *document, const Outline *outline)
{
    SHARED_SET(outline, &document->outline, outline);
}

void document_set_problem(Document *document, const Problem *problem)
{
    const bool falls_alike = problem_same_selections(document->problem, problem);
    SHARED_SET(problem, &document->problem, problem);
    if (!falls_alike)
        place_entries(document);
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
    if (!painting_set_dg_where(painting, document->mesh, where, problem_constants(document->problem), error))
        return false;
    painting_clear_facet_rules(painting, document->mesh);
    document_set_painting(document, painting);
    return true;
}

Document *document_after_change_with(const Document *document, const MeshChange *change,
                                     const MeshGroups *groups)
{
    g_autoptr(Painting) painting = painting_inherit(document->painting, change);
    Document *changed = document_copy(document);
    SHARED_SET(mesh, &changed->mesh, change->mesh);
    SHARED_SET(painting, &changed->painting, painting);
    SHARED_SET(mesh_groups, &changed->groups, groups);
    g_autoptr(Seams) seams = document->seams ? seams_find(change->mesh) : NULL;
    document_set_seams(changed, seams);
    return changed;
}

Document *document_after_change(const Document *document, const MeshChange *change)
{
    g_autoptr(MeshGroups) groups = mesh_groups_inherit(document->groups, document->mesh, change);
    return document_after_change_with(document, change, groups);
}

bool refuse_open_seam(GError **error)
{
    return fail(error, ERROR_MESH, _("This would open a seam. Its two sides must stay on each other."));
}

bool document_check_seams(const Document *changed, const Document *old, GError **error)
{
    if (!old->seams)
        return true;
    double shortest = INFINITY;
    for (int i = 0; i < old->seams->count; i++)
        shortest = fmin(shortest, old->seams->facets[i].edge.length);
    if (changed->seams && changed->seams->length > old->seams->length - shortest / 10 &&
        seams_count_loose_ends(changed->seams, changed->mesh) <=
            seams_count_loose_ends(old->seams, old->mesh))
        return true;
    return refuse_open_seam(error);
}

Document *document_refined(const Document *document, GError **error)
{
    g_autoptr(MeshChange) change = refine_uniform(document->mesh, error);
    if (!change)
        return NULL;
    round_boundary(change, document->mesh, document->outline);
    g_autoptr(Document) fine = document_after_change(document, change);
    if (!document_check_seams(fine, document, error)) {
        g_prefix_error(error, _("The coordinates have too few digits to refine further. "));
        return NULL;
    }
    const char *dg = document->painting->dg_formula;
    if (dg && !painting_set_dg_where(fine->painting, fine->mesh, dg, problem_constants(fine->problem), error))
        return NULL;
    return g_steal_pointer(&fine);
}
