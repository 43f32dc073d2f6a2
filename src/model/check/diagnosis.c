#include "model/check/diagnosis.h"

#include "fem/convection.h"
#include "fem/seam_selection.h"
#include "model/check/conditions.h"
#include "model/check/defects.h"
#include "model/check/exact_report.h"
#include "model/check/in_force.h"
#include "model/check/locked_contacts.h"
#include "model/check/place.h"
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

static void add_readings(GPtrArray *warnings, WarningKind kind, const char *place, const char *text,
                         const Document *document)
{
    g_autofree char *readings =
        text ? formula_readings_with(text, problem_constants(document->problem), document->mesh->dim) : NULL;
    if (readings)
        warnings_add(warnings, kind, CURE_NONE, "%s %s", place, readings);
}

/* Neumann marks all mean the same, so one may cover another. */
static bool is_marked_anywhere(const Document *document, const Entry *mark)
{
    g_autoptr(GArray) facets =
        seam_selection_members(mark, document->mesh, document->groups, document->seams, NULL);
    for (guint i = 0; facets && i < facets->len; i++) {
        const int holder = placement_facet_entry(document_placement(document), g_array_index(facets, int, i));
        if (document->problem->entries[holder]->is_neumann_mark)
            return true;
    }
    return false;
}

/* An entry for everywhere is there to be covered. */
static void diagnose_selection(const Document *document, int index, GPtrArray *warnings)
{
    const Entry *entry = document->problem->entries[index];
    const Formula *formula = entry->given[PROBLEM_WHERE];
    const Placed placed = document_placement(document)->entries[index];
    g_autofree char *title = entry_title(entry);
    g_autofree char *place = g_strdup_printf(_("%s:"), title);
    if (formula)
        add_readings(warnings, WARNING_PROBLEM,
                     entry->is_neumann_mark ? _("In the formula for the Neumann boundary:") : place,
                     entry_where(entry), document);
    if (entry->is_neumann_mark && formula && placed.n_selected == 0)
        warnings_add(warnings, WARNING_PROBLEM, CURE_NONE,
                     _("“%s” selects no boundary facet, so there is no Neumann boundary. It is tested at "
                       "their centroids, which lie inside a curved side: leave enough room."),
                     entry_where(entry));
    if (placed.n_selected == 0 || placed.n_held > 0 || (formula && formula_is_constant(formula)))
        return;
    if (!entry->is_neumann_mark)
        warnings_add(warnings, WARNING_PROBLEM, CURE_NONE,
                     _("%s has no effect, because later entries cover all of it. Put it after them."), title);
    else if (!is_marked_anywhere(document, entry))
        warnings_add(warnings, WARNING_PROBLEM, CURE_NONE,
                     _("The Neumann boundary “%s” has no effect, because boundary entries cover all of it. "
                       "Add it as one, after them."),
                     entry_where(entry));
}

void diagnose_painting(const Document *document, GPtrArray *warnings)
{
    const Painting *painting = document->painting;
    g_autofree char *gap = document->seams ? describe_open_gap(document->seams) : NULL;
    if (gap)
        warnings_add(warnings, WARNING_PROBLEM, CURE_NONE, "%s", gap);
    add_readings(warnings, WARNING_PROBLEM, _("In the formula for DG cells:"), painting->dg_formula,
                 document);
    if (painting->dg_formula && painting_count_dg(painting, document->mesh) == 0)
        warnings_add(warnings, WARNING_PROBLEM, CURE_NONE,
                     _("“%s” selects no cell, so all are FEM. It is tested at the centroids of the cells."),
                     painting->dg_formula);
    for (int i = 0; i < document->problem->n_entries; i++)
        diagnose_selection(document, i, warnings);
}

static bool is_left_unused(const CellData *cells, ProblemField field)
{
    const Formula *formula = cells->problem->given[field];
    g_autoptr(GArray) facets = formula && !formula_is_zero(formula)
                                   ? facets_with_datum(cells, (FormulaOrigin){NONE, field}, field)
                                   : NULL;
    return facets && facets->len == 0;
}

static void diagnose_formulas(const Document *document, const CellData *cells, GPtrArray *warnings)
{
    const Problem *problem = document->problem;
    for (int entry = NONE; entry < problem->n_entries; entry++)
        for (ProblemField field = 0; field < PROBLEM_WHERE; field++) {
            g_autofree char *readings =
                problem_readings(problem, (FormulaOrigin){entry, field}, document->mesh->dim);
            g_autofree char *title = readings && entry != NONE ? entry_title(problem->entries[entry]) : NULL;
            g_autofree char *place = title ? g_strdup_printf(_("%s:"), title) : NULL;
            if (readings)
                warnings_add(warnings, WARNING_READING, CURE_NONE, "%s %s",
                             place ? place : _(problem_fields[field].place), readings);
        }
    if (is_left_unused(cells, PROBLEM_FLUX))
        warnings_add(
            warnings, WARNING_PROBLEM, CURE_NONE, "%s",
            placement_has(cells->placement, FACET_NEUMANN)
                ? _("The flux is not used, because every Neumann side has its own.")
                : _("The flux is not used, because no part of the boundary is Neumann. Say where it is."));
    if (is_left_unused(cells, PROBLEM_DIRICHLET))
        warnings_add(warnings, WARNING_PROBLEM, CURE_NONE,
                     _("The Dirichlet value g is not used, because every side has a condition of its own."));
}

/* Only diffusion that the cells resolve lets a flux condition settle u there. */
static void diagnose_inflow(const CellData *cells, GPtrArray *warnings)
{
    const Mesh *mesh = cells->mesh;
    for (int facet = 0; cells->velocity && facet < mesh->n_facets; facet++)
        if (placement_facet_kind(cells->placement, mesh, facet) == FACET_NEUMANN &&
            cell_peclet(cells, mesh->facets[facet].cells[0]) > 1 &&
            facet_normal_velocity(cells, facet) <
                -0.1 * cell_data_speed(cells, mesh->facets[facet].cells[0])) {
            warnings_add(warnings, WARNING_PROBLEM, CURE_NONE,
                         _("The flow enters at %s, where there is no Dirichlet value, and too little "
                           "diffusion to do without. Give that side one."),
                         place_of(mesh, mesh_facet_centroid(mesh, facet)).text);
            return;
        }
}

static bool still_applies(const Diagnosis *diagnosis, const CellData *cells, const Painting *painting)
{
    return diagnosis->cells == cells && g_strcmp0(diagnosis->painting->dg_formula, painting->dg_formula) == 0;
}

Diagnosis *diagnose(const Document *document, const CellData *cells, const Diagnosis *previous)
{
    if (previous && still_applies(previous, cells, document->painting))
        return diagnosis_ref(previous);
    Diagnosis *diagnosis = g_atomic_rc_box_new0(Diagnosis);
    *diagnosis =
        (Diagnosis){cell_data_ref(cells), painting_ref(document->painting), warnings_new(), .orders = {2, 1}};
    diagnose_formulas(document, cells, diagnosis->warnings);
    report_locked_contacts(cells, diagnosis->warnings);
    diagnose_painting(document, diagnosis->warnings);
    diagnose_inflow(cells, diagnosis->warnings);
    if (document->problem->given[PROBLEM_EXACT])
        report_on_exact(cells, diagnosis);
    /* Data that follow from a wrong u are not worth a second warning. */
    if (diagnosis->exact_fails)
        return diagnosis;
    /* A feature too fine for the mesh is 0 wherever it is used, too; and a u that holds vouches for the data.
     */
    const guint n_before = diagnosis->warnings->len;
    report_unresolved(cells, diagnosis);
    if (diagnosis->warnings->len == n_before && !document->problem->given[PROBLEM_EXACT])
        report_missed_conditions(cells, diagnosis->warnings);
    return diagnosis;
}
