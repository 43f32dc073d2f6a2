#include "model/check/locked_contacts.h"

#include "fem/convection.h"
#include "fem/seam_locking.h"

#include <glib/gi18n.h>

static double contact_locking(const CellData *cells, int entry)
{
    const Mesh *mesh = cells->mesh;
    const Seams *seams = cells->placement->seams;
    const Formula *formula = problem_datum(cells->problem, entry, PROBLEM_CONDUCTANCE).formula;
    const double peclet = largest_peclet(cells);
    Locking locking = {0};
    for (const SeamFacet *own = seams->facets; own < seams->facets + seams->count; own++) {
        if (placement_facet_entry(cells->placement, own->facet) != entry)
            continue;
        const double conductance = formula_at(formula, mesh_facet_centroid(mesh, own->facet));
        const double j_min =
            conductance > 0 ? facet_alpha(cells, own->facet) * own->edge.length / conductance : INFINITY;
        locking_add_facet(&locking, mesh, seams, own, j_min, peclet);
    }
    return locking_mean(locking);
}

void report_locked_contacts(const CellData *cells, GPtrArray *warnings)
{
    for (int i = 0; cells->placement->seams && i < cells->problem->n_entries; i++) {
        const Entry *entry = cells->problem->entries[i];
        if (entry->kind != ENTRY_CONTACT || contact_locking(cells, i) <= LOCKING_SHOWS)
            continue;
        g_autofree char *title = entry_title(entry);
        warnings_add(warnings, WARNING_PROBLEM, CURE_NONE,
                     _("%s is so stiff that the seam locks. Remove it, lower its conductance, or make the "
                       "meshes match."),
                     title);
    }
}
