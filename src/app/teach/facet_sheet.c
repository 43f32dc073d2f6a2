#include "app/teach/facet_sheet.h"

#include "base/number.h"
#include "fem/shown_numbers.h"

#include <glib/gi18n.h>

void facet_sheet_explain_contact(GtkBox *sheet)
{
    gtk_widget_set_name(
        sheet_add_words(sheet,
                        _("This is a contact. Its conductance sets <i>J</i><sub>min</sub>, so that "
                          "<i>α D</i> = <i>γ</i>. The slider leaves it alone."),
                        "caption"),
        "contact_words");
}

void facet_sheet_explain_outflow(GtkBox *sheet)
{
    sheet_add_words(
        sheet,
        _("The flow leaves here, so this gets neither convection nor upwinding: only <i>α D</i> holds "
          "it to the boundary value."),
        "caption");
}

static void add_sides(GtkBox *sheet, const Solution *solution, const FacetReport *report)
{
    GtkGrid *grid = sheet_add_grid(sheet, "numbers");
    sheet_add_row(grid, 0, (const char *[]){_("Nodes"), "<i>u</i>⁻", "<i>u</i>⁺", "[<i>u</i>]"}, 4);
    for (int k = 0; k < solution->flat->mesh->dim; k++) {
        g_autofree char *nodes =
            g_strdup_printf("%d, %d", shown_node_number(solution->flat, report->minus[k]),
                            shown_node_number(solution->flat, report->plus[k]));
        sheet_add_row(grid, k + 1,
                      (const char *[]){nodes, number_pretty(solution->values[report->minus[k]], 3).text,
                                       number_pretty(solution->values[report->plus[k]], 3).text,
                                       number_pretty(report->jumps[k], 3).text},
                      4);
    }
}

static void add_penalty(GtkBox *sheet, const FlatMesh *flat, const FacetReport *report)
{
    const int dim = flat->mesh->dim;
    g_autofree char *weight = dim == 1 ? g_strdup("<i>α D</i>") : g_strdup_printf("<i>α D</i> |Γ| / %d", dim);
    g_autofree char *term = g_strdup_printf("%s · Σ [<i>u</i>][<i>v</i>]\n%s = <b>%s</b>", weight, weight,
                                            number_pretty(report->weight, 4).text);
    sheet_add_words(sheet,
                    report->kind == FACET_CONTACT
                        ? _("The flat elements here add up to the contact’s term:")
                        : _("The flat elements here add up to the DG penalty term:"),
                    NULL);
    GtkWidget *label = sheet_add_words(sheet, term, NULL);
    g_object_set(label, "name", "penalty_term", "xalign", 0.5, "justify", GTK_JUSTIFY_CENTER, NULL);
    for (int i = 0; i < report->n_elements; i++) {
        g_autofree char *name =
            g_strdup_printf("<i>K</i><sub>%d</sub>", shown_element_number(flat, report->elements[i].element));
        sheet_add_matrix(sheet, flat, &report->elements[i].matrix, name);
    }
    if (report->n_elements > 1)
        sheet_add_matrix(sheet, flat, &report->sum, _("Their sum"));
}

static void add_natural(GtkBox *sheet, const Solution *solution, const FacetReport *report)
{
    const bool is_robin = report->kind == FACET_ROBIN;
    sheet_add_words(
        sheet,
        is_robin ? _("A Robin condition needs no flat element. It adds ∫ <i>κ φ<sub>i</sub> "
                     "φ<sub>j</sub></i> to the matrix, "
                     "and ∫ <i>κ u</i>₀ <i>φ<sub>i</sub></i> to the load.")
                 : _("A Neumann condition needs no flat element. It only adds ∫ <i>q φ<sub>i</sub></i> "
                     "to the load."),
        NULL);
    if (is_robin)
        sheet_add_matrix(sheet, solution->flat, &report->robin, "<i>R</i>");
    GtkGrid *grid = sheet_add_grid(sheet, "numbers");
    sheet_add_row(grid, 0, (const char *[]){_("Node"), _("Load"), U_H}, 3);
    for (int k = 0; k < report->robin.size; k++) {
        g_autofree char *name = sheet_node_text(solution->flat, report->minus[k]);
        sheet_add_row(grid, k + 1,
                      (const char *[]){name, number_pretty(report->load[k], 4).text,
                                       number_pretty(solution->values[report->minus[k]], 5).text},
                      3);
    }
    sheet_explain_stars(sheet, solution->flat, report->minus, report->robin.size);
    sheet_add_figure(sheet_add_grid(sheet, "numeric"), 1, "facet_outflow", _("Outflow"), report->outflow);
}

static void add_contact(GtkBox *sheet, const FacetReport *report)
{
    GtkGrid *grid = sheet_add_grid(sheet, "numeric");
    sheet_add_figure(grid, 1, "conductance", _("Conductance <i>γ</i>"), report->conductance);
    sheet_add_figure(grid, 2, "j_min", J_MIN, report->j_min);
    sheet_add_figure(grid, 3, "facet_d", "<i>D</i>", report->d);
    facet_sheet_explain_contact(sheet);
}

static void add_convective_flux(GtkBox *sheet, const FlatMesh *flat, const FacetReport *report)
{
    GtkGrid *grid = sheet_add_grid(sheet, "numeric");
    sheet_add_figure(grid, 1, "normal_velocity", "<i><b>b·n</b></i>", report->normal_velocity);
    if (report->central_flux.size == 0) {
        facet_sheet_explain_outflow(sheet);
        return;
    }
    sheet_add_figure(grid, 2, "upwind_weight", "<i>θ</i> |<i><b>b·n</b></i>| / 2", report->upwind_weight);
    sheet_add_words(sheet, _("The flat elements’ convection adds up to the <b>central flux</b>:"), NULL);
    sheet_add_matrix(sheet, flat, &report->central_flux, "<i>C</i>");
    sheet_add_words(sheet, _("The added diffusion is the <b>upwinding</b>:"), NULL);
    sheet_add_matrix(sheet, flat, &report->upwinding, "<i>U</i>");
}

char *facet_sheet_fill(GtkBox *sheet, const Solution *solution, int facet)
{
    const int dim = solution->flat->mesh->dim;
    const FacetReport report = inspect_facet(solution, facet);
    if (facet_kind_is_natural(report.kind))
        add_natural(sheet, solution, &report);
    else
        add_sides(sheet, solution, &report);
    if (report.kind == FACET_CONTACT)
        add_contact(sheet, &report);
    else if (report.n_elements > 0)
        sheet_add_figure(sheet_add_grid(sheet, "numeric"), 1, "facet_d", _("Penalty <i>D</i>"), report.d);
    else if (!facet_kind_is_natural(report.kind))
        sheet_add_words(sheet, _("There is no flat element here, so the solution cannot jump."), NULL);
    if (report.n_elements > 0 && solution->data->cells->velocity)
        add_convective_flux(sheet, solution->flat, &report);
    if (report.n_elements > 0 && report.weight > 0)
        add_penalty(sheet, solution->flat, &report);
    return g_strdup(dim == 1 ? _("Point") : dim == 2 ? _("Edge") : _("Face"));
}
