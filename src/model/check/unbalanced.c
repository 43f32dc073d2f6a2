#include "model/check/unbalanced.h"

#include "fem/floating.h"

bool fails_to_balance(const Document *document, const GError *error, Progress *progress)
{
    const Placement *placement = document_placement(document);
    if (error->domain != PROBLEM_ERROR || placement->fault || placement->n_entries == 0)
        return false;
    g_autoptr(CellData) cells = cell_data_new(document->mesh, document->problem, placement, progress, NULL);
    g_autoptr(FacetData) facets = cells ? facet_data_new(cells, NULL) : NULL;
    g_autoptr(GError) imbalance = NULL;
    g_autoptr(FloatingParts) parts = facets ? floating_parts_new(cells, facets, &imbalance) : NULL;
    return !parts && imbalance && g_str_equal(imbalance->message, error->message);
}
