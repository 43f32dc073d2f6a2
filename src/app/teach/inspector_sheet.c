#include "app/teach/inspector_sheet.h"

#include "app/teach/element_sheet.h"
#include "app/teach/facet_sheet.h"
#include "app/teach/seam_sheet.h"
#include "base/number.h"
#include "fem/shown_numbers.h"

#include <glib/gi18n.h>

enum { MOST_COPIES = 60 };

static int by_shown_number(const void *first, const void *second, void *flat)
{
    return shown_node_number(flat, ((const VertexCopy *)first)->node) -
           shown_node_number(flat, ((const VertexCopy *)second)->node);
}

static char *fill_vertex(GtkBox *sheet, const Solution *solution, int vertex)
{
    const FlatMesh *flat = solution->flat;
    g_autoptr(GArray) copies = inspect_vertex(flat, vertex);
    const int last_node = copies->len > 0 ? g_array_index(copies, VertexCopy, copies->len - 1).node : 0;
    g_array_sort_with_data(copies, by_shown_number, solution->flat);
    g_autofree char *words =
        g_strdup_printf(ngettext("%u node lies at %s.", "%u nodes lie at %s.", copies->len), copies->len,
                        number_point(flat->mesh->points[vertex], flat->mesh->dim).text);
    gtk_widget_set_name(sheet_add_words(sheet, words, NULL), "copies");
    GtkGrid *grid = sheet_add_grid(sheet, "numbers");
    sheet_add_row(grid, 0, (const char *[]){_("Node"), _("Cell"), U_H}, 3);
    for (int i = 0; i < MIN((int)copies->len, MOST_COPIES); i++) {
        const VertexCopy copy = g_array_index(copies, VertexCopy, i);
        g_autofree char *name = sheet_node_text(flat, copy.node);
        g_autofree char *cell =
            g_strdup_printf(copy.n_cells > 1 ? "%d, …" : "%d",
                            copy.cell == NONE ? NONE : shown_element_number(flat, copy.cell));
        g_autofree char *link =
            copy.cell == NONE ? g_strdup("–") : sheet_link(FOCUS_ELEMENT, copy.cell, cell);
        sheet_add_row(grid, i + 1,
                      (const char *[]){name, link, number_pretty(solution->values[copy.node], 5).text}, 3);
    }
    if (copies->len > MOST_COPIES)
        sheet_add_words(sheet, "…", NULL);
    if (copies->len > 0)
        sheet_explain_stars(sheet, flat, &last_node, 1);
    seam_sheet_add_edges_at(sheet, solution, vertex);
    return g_strdup(_("Vertex"));
}

char *inspector_sheet_fill(GtkBox *sheet, const Solution *solution, Focus focus)
{
    if (solution->flat_solution) {
        solution = solution->flat_solution;
        sheet_add_words(sheet, _("These are the numbers of the limit β = 0."), "warning");
    } else if (solution->document->method.scheme != SCHEME_TFEM && focus.kind != FOCUS_VERTEX) {
        sheet_add_words(sheet,
                        _("The matrices are those of TFEM-DG. The chosen scheme uses facet terms instead."),
                        "warning");
    }
    if (focus.kind == FOCUS_VERTEX)
        return fill_vertex(sheet, solution, focus.index);
    if (focus.kind == FOCUS_FACET && placement_is_seam(solution->flat->painting->placement, focus.index))
        return seam_sheet_fill(sheet, solution, focus.index);
    if (focus.kind == FOCUS_FACET)
        return facet_sheet_fill(sheet, solution, focus.index);
    return focus.index < solution->flat->n_elements ? element_sheet_fill(sheet, solution, focus.index) : NULL;
}
