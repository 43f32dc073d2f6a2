#include "app/teach/seam_sheet.h"

#include "app/teach/facet_sheet.h"
#include "app/tools/focus_marks.h"
#include "base/number.h"
#include "fem/seam_jumps.h"
#include "fem/shown_numbers.h"

#include <glib/gi18n.h>

enum { MOST_SEAM_TRIANGLES = 6 };

void seam_sheet_explain(GtkBox *sheet, const Solution *solution, int facet)
{
    const bool is_contact = placement_is_contact(solution->flat->painting->placement, facet);
    gtk_widget_set_name(sheet_add_words(sheet,
                                        _("This is a seam. Each flat triangle ties its middle node to the "
                                          "straight line between the other two."),
                                        "caption"),
                        "seam_words");
    if (is_contact)
        facet_sheet_explain_contact(sheet);
    else if (penalty_is_exponent(solution->document->penalty))
        sheet_add_words(sheet, _("A seam is only one line, so it takes the exponent <i>p</i> − 1."),
                        "caption");
}

static void add_figures(GtkBox *sheet, const Solution *solution, const SeamFacet *own)
{
    const FacetReport report = inspect_facet(solution, own->facet);
    GtkGrid *grid = sheet_add_grid(sheet, "numeric");
    sheet_add_figure(grid, 1, "seam_jump", _("Largest jump"),
                     seam_largest_jump(solution->flat, solution->values, own));
    sheet_add_figure(grid, 2, "j_min", J_MIN, report.j_min);
    sheet_add_figure(grid, 3, "facet_d", _("Penalty <i>D</i>"), report.d);
    if (!solution->data->cells->velocity)
        return;
    sheet_add_figure(grid, 4, "normal_velocity", "<i><b>b·n</b></i>", report.normal_velocity);
    sheet_add_figure(grid, 5, "upwind_weight", "<i>θ</i> |<i><b>b·n</b></i>| / 2", report.upwind_weight);
}

/* Its own triangles, and those of the facets across from it. */
static void add_triangles(GtkBox *sheet, const Solution *solution, const SeamFacet *own)
{
    const FlatMesh *flat = solution->flat;
    int count = 0;
    for (int piece = -1; piece < own->n_pieces; piece++)
        for (int element = flat->n_elements - flat->n_seam; element < flat->n_elements; element++) {
            if (flat_mesh_facet_of(flat, element) != (piece < 0 ? own->facet : own->pieces[piece].facing))
                continue;
            if (count++ == MOST_SEAM_TRIANGLES) {
                sheet_add_words(sheet, "…", NULL);
                return;
            }
            const ElementReport report = inspect_element(solution, element);
            g_autofree char *name = element_words(flat, element, NAN);
            g_autofree char *link = sheet_link(FOCUS_ELEMENT, element, name);
            sheet_add_words(sheet, link, NULL);
            sheet_add_matrix(sheet, flat, &report.matrix, "<i>K</i>");
        }
}

char *seam_sheet_fill(GtkBox *sheet, const Solution *solution, int facet)
{
    const SeamFacet *own = seams_facet(flat_mesh_seams(solution->flat), facet);
    seam_sheet_explain(sheet, solution, facet);
    add_figures(sheet, solution, own);
    add_triangles(sheet, solution, own);
    return g_strdup(_("Edge"));
}

void seam_sheet_add_edges_at(GtkBox *sheet, const Solution *solution, int vertex)
{
    const Seams *seams = flat_mesh_seams(solution->flat);
    GtkGrid *grid = NULL;
    for (int i = 0, row = 1; seams && i < seams->count; i++) {
        const SeamFacet *own = &seams->facets[i];
        if (own->edge.start != vertex && own->edge.end != vertex)
            continue;
        if (!grid) {
            sheet_add_words(sheet, _("It lies on a seam."), NULL);
            grid = sheet_add_grid(sheet, "numbers");
            sheet_add_row(grid, 0, (const char *[]){_("Edge"), _("Jump here")}, 2);
        }
        const double jump = own->edge.start == vertex
                                ? seam_jump(solution->flat, solution->values, own, own->pieces, 0)
                                : seam_jump(solution->flat, solution->values, own,
                                            &own->pieces[own->n_pieces - 1], own->edge.length);
        const FacetNodes ends = flat_mesh_facet_nodes(solution->flat, own->facet, 0);
        g_autofree char *name = g_strdup_printf("%d–%d", shown_node_number(solution->flat, ends.at[0]),
                                                shown_node_number(solution->flat, ends.at[1]));
        g_autofree char *link = sheet_link(FOCUS_FACET, own->facet, name);
        sheet_add_row(grid, row++, (const char *[]){link, number_pretty(jump, 3).text}, 2);
    }
}
