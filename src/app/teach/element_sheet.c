#include "app/teach/element_sheet.h"

#include "app/teach/facet_sheet.h"
#include "app/teach/seam_sheet.h"
#include "app/tools/focus_marks.h"
#include "base/number.h"
#include "fem/assemble.h"

#include <glib/gi18n.h>

static void add_nodes(GtkBox *sheet, const Solution *solution, const NodeMatrix *matrix)
{
    const FlatMesh *flat = solution->flat;
    GtkGrid *grid = sheet_add_grid(sheet, "numbers");
    sheet_add_row(grid, 0, (const char *[]){_("Node"), U_H}, 2);
    for (int i = 0; i < matrix->size; i++) {
        const int node = matrix->nodes[i];
        g_autofree char *name = sheet_node_text(flat, node);
        g_autofree char *link = sheet_link(FOCUS_VERTEX, flat->node_vertex[node], name);
        sheet_add_row(grid, i + 1, (const char *[]){link, number_pretty(solution->values[node], 5).text}, 2);
    }
    sheet_explain_stars(sheet, flat, matrix->nodes, matrix->size);
}

static void add_diffusion(GtkBox *sheet, const Solution *solution, const ElementReport *report)
{
    const FlatMesh *flat = solution->flat;
    const int element = report->element;
    gtk_label_set_xalign(GTK_LABEL(sheet_add_words(sheet, "J = max(J, J_min)", "the-line")), 0.5F);
    GtkGrid *grid = sheet_add_grid(sheet, "numeric");
    sheet_add_figure(grid, 1, "true_j", _("True <i>J</i>"), report->true_j);
    sheet_add_figure(grid, 2, "j_min", J_MIN, report->j_min);
    sheet_add_figure(grid, 3, "used_j", _("<i>J</i> used"), report->used_j);
    if (report->used_j < report->j_min * (1 - 1e-12))
        sheet_add_words(sheet, _("A real cell keeps its own <i>J</i> unless all cells are tempered."),
                        "caption");
    if (flat_mesh_is_seam(flat, element))
        seam_sheet_explain(sheet, solution, flat_mesh_facet_of(flat, element));
    else if (flat_mesh_is_flat(flat, element) &&
             placement_is_contact(flat->painting->placement, flat_mesh_facet_of(flat, element)))
        facet_sheet_explain_contact(sheet);
    sheet_add_matrix(sheet, flat, &report->matrix, "<i>K</i>");
}

static void add_convection(GtkBox *sheet, const FlatMesh *flat, const ElementReport *report, bool is_flat)
{
    if (report->convection.size == 0) {
        facet_sheet_explain_outflow(sheet);
        return;
    }
    sheet_add_words(
        sheet,
        is_flat
            ? _("<b>Central flux.</b> In the convection matrix <i>J</i> cancels, so it needs no threshold:")
            : _("The convection adds ∫ <i>φ<sub>i</sub> <b>b</b></i>·∇<i>φ<sub>j</sub></i>:"),
        "caption");
    sheet_add_matrix(sheet, flat, &report->convection, "<i>C</i>");
    if (!is_flat)
        return;
    sheet_add_words(sheet,
                    _("<b>Upwinding.</b> A diffusion of <i>θ</i> |<i><b>b·n</b></i>| times half the "
                      "element’s width is added:"),
                    "caption");
    sheet_add_matrix(sheet, flat, &report->upwinding, "<i>U</i>");
}

static void add_link_to_facet(GtkBox *sheet, const Placement *placement, int facet)
{
    g_autofree char *link =
        sheet_link(FOCUS_FACET, facet,
                   placement_is_seam(placement, facet)      ? _("See its edge and its neighbours")
                   : placement_is_contact(placement, facet) ? _("See its jumps and its conductance")
                                                            : _("See its jumps and its DG penalty"));
    sheet_add_words(sheet, link, NULL);
}

char *element_sheet_fill(GtkBox *sheet, const Solution *solution, int element)
{
    const FlatMesh *flat = solution->flat;
    const ElementReport report = inspect_element(solution, element);
    if (element_alpha(solution->data, element) > 0)
        add_diffusion(sheet, solution, &report);
    if (report.mass.size > 0) {
        sheet_add_words(
            sheet,
            _("The reaction adds a term of its own, ∫ <i>c φ<sub>i</sub> φ<sub>j</sub></i>, with the "
              "true <i>J</i>:"),
            "caption");
        sheet_add_matrix(sheet, flat, &report.mass, "<i>M</i>");
    }
    if (solution->data->cells->velocity)
        add_convection(sheet, flat, &report, flat_mesh_is_flat(flat, element));
    add_nodes(sheet, solution, &report.matrix);
    if (flat_mesh_is_flat(flat, element))
        add_link_to_facet(sheet, flat->painting->placement, flat_mesh_facet_of(flat, element));
    return element_words(flat, element, NAN);
}
