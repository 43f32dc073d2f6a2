#include "model/check/diagnosis.h"

#include "model/check/conditions.h"
#include "model/check/exact_report.h"
#include "model/check/unresolved_report.h"

#include <glib/gi18n.h>

static void diagnosis_clear(Diagnosis *diagnosis)
{
    cell_data_unref(diagnosis->cells);
    painting_unref(diagnosis->painting);
    g_ptr_array_unref(diagnosis->warnings);
    g_free(diagnosis->note_on_orders);
}

DEFINE_SHARED(Diagnosis, diagnosis)

static void add_readings(GPtrArray *warnings, WarningKind kind, const char *place, const char *text, int dim)
{
    g_autofree char *readings = text ? formula_readings(text, dim) : NULL;
    if (readings)
        warnings_add(warnings, kind, CURE_NONE, "%s %s", place, readings);
}

void diagnose_painting(const Document *document, GPtrArray *warnings)
{
    const Mesh *mesh = document->mesh;
    const Painting *painting = document->painting;
    add_readings(warnings, WARNING_PROBLEM, _("In the formula for DG cells:"), painting->dg_formula,
                 mesh->dim);
    add_readings(warnings, WARNING_PROBLEM, _("In the formula for the Neumann boundary:"),
                 painting->neumann_formula, mesh->dim);
    if (painting->dg_formula && painting_count_dg(painting, mesh) == 0)
        warnings_add(warnings, WARNING_PROBLEM, CURE_NONE,
                     _("“%s” selects no cell, so all are FEM. It is tested at the centroids of the cells."),
                     painting->dg_formula);
    if (painting->neumann_formula && !painting_has_neumann(painting, mesh))
        warnings_add(warnings, WARNING_PROBLEM, CURE_NONE,
                     _("“%s” selects no boundary facet, so there is no Neumann boundary. It is tested at "
                       "their centroids, which lie inside a curved side: leave enough room."),
                     painting->neumann_formula);
}

static void diagnose_formulas(const Document *document, GPtrArray *warnings)
{
    const Problem *problem = document->problem;
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++)
        add_readings(warnings, WARNING_READING, _(problem_fields[field].place), problem->text[field],
                     document->mesh->dim);

    const Formula *flux = problem->given[PROBLEM_FLUX];
    const bool has_flux = flux && !(formula_is_constant(flux) && formula_at(flux, vec3(0, 0, 0)) == 0);
    if (has_flux && !painting_has_neumann(document->painting, document->mesh))
        warnings_add(warnings, WARNING_PROBLEM, CURE_NONE,
                     _("The flux is not used, because no part of the boundary is Neumann. Say where it is."));
}

static bool still_applies(const Diagnosis *diagnosis, const CellData *cells, const Painting *painting)
{
    const Painting *old = diagnosis->painting;
    return diagnosis->cells == cells && g_strcmp0(old->dg_formula, painting->dg_formula) == 0 &&
           g_strcmp0(old->neumann_formula, painting->neumann_formula) == 0 &&
           painting_same_neumann(old, painting, cells->mesh);
}

Diagnosis *diagnose(const Document *document, const CellData *cells, const Diagnosis *previous)
{
    if (previous && still_applies(previous, cells, document->painting))
        return diagnosis_ref(previous);
    Diagnosis *diagnosis = g_atomic_rc_box_new0(Diagnosis);
    *diagnosis =
        (Diagnosis){cell_data_ref(cells), painting_ref(document->painting), warnings_new(), .orders = {2, 1}};
    diagnose_formulas(document, diagnosis->warnings);
    diagnose_painting(document, diagnosis->warnings);
    if (document->problem->given[PROBLEM_EXACT])
        report_on_exact(document, diagnosis);
    /* Data that follow from a wrong u are not worth a second warning. */
    if (diagnosis->exact_fails)
        return diagnosis;
    /* A feature too fine for the mesh is 0 wherever it is used, too; and a u that holds vouches for the data.
     */
    const guint n_before = diagnosis->warnings->len;
    report_unresolved(document, cells, diagnosis);
    if (diagnosis->warnings->len == n_before && !document->problem->given[PROBLEM_EXACT])
        report_missed_conditions(document, cells, diagnosis->warnings);
    return diagnosis;
}
