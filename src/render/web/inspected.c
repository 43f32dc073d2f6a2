#include "render/web/inspected.h"

#include "base/number.h"
#include "fem/assemble.h"
#include "fem/shown_numbers.h"
#include "model/teach/inspection.h"
#include "render/figure/figure.h"
#include "render/web/html.h"

#include <glib/gi18n.h>

enum { MOST_COPIES = 24 };

bool inspected_is_shown(const Document *document, Look look, int target)
{
    if (look == LOOK_NOWHERE || look == LOOK_ALONG_LINE || target == NONE)
        return false;
    return look != LOOK_AT_FACET || (painting_is_broken(document->painting, document->mesh, target) &&
                                     !placement_is_seam(document_placement(document), target));
}

static void add_heading(GString *html, const char *what, Vec3 place, int dim)
{
    html_printf(html, "<h3>%s <span>%s</span></h3>\n", what, number_point(place, dim).text);
}

/* `title` is markup. */
static void add_figure(GString *html, const char *key, const char *title, double value)
{
    g_string_append_printf(html, "<tr><th scope=\"row\">%s</th><td>", title);
    html_number(html, key, value, number_pretty(value, 4).text);
    g_string_append(html, "</td></tr>\n");
}

/* Each row has the number of its node. */
static void add_matrix(GString *html, const FlatMesh *flat, const NodeMatrix *matrix, const char *name)
{
    if (matrix->size == 0)
        return;
    const double factor = node_matrix_factor(matrix), precision = matrix->size > 3 ? 100 : 1000;
    g_string_append_printf(html, "<div class=\"matrix\"><span>%s =", name);
    if (factor != 1)
        html_printf(html, " <b>%s</b>\u00a0×", number_pretty(factor, 4).text);
    g_string_append(html, "</span><table>");
    for (int i = 0; i < matrix->size; i++) {
        g_string_append_printf(html, "<tr><th scope=\"row\">%d</th>",
                               shown_node_number(flat, matrix->nodes[i]));
        for (int j = 0; j < matrix->size; j++)
            html_printf(
                html, "<td>%s</td>",
                number_pretty(round(precision * matrix->entries[i][j] / factor) / precision + 0.0, 5).text);
        g_string_append(html, "</tr>");
    }
    g_string_append(html, "</table></div>\n");
}

static void append_element(GString *html, const Solution *solution, int element)
{
    const FlatMesh *flat = solution->flat;
    const ElementReport report = inspect_element(solution, element);
    Simplex corners = {.n_corners = flat->mesh->dim + 1};
    for (int k = 0; k < corners.n_corners; k++)
        corners.corners[k] = flat_mesh_point(flat, flat_mesh_element(flat, element)[k]);
    const bool is_flat = flat_mesh_is_flat(flat, element);
    add_heading(html, is_flat ? _("Flat element") : _("Cell"),
                is_flat ? mesh_facet_centroid(flat->mesh, flat_mesh_facet_of(flat, element))
                        : simplex_centroid(&corners),
                flat->mesh->dim);
    if (element_alpha(solution->data, element) > 0) {
        g_string_append(html, "<table class=\"numbers\">\n");
        add_figure(html, "true_j", _("True <i>J</i>"), report.true_j);
        add_figure(html, "used_j", _("<i>J</i> used"), report.used_j);
        g_string_append(html, "</table>\n");
        add_matrix(html, solution->flat, &report.matrix, "<i>K</i>");
    }
    add_matrix(html, solution->flat, &report.mass, _("Reaction"));
    add_matrix(html, solution->flat, &report.convection, is_flat ? _("Central flux") : _("Convection"));
    if (is_flat)
        add_matrix(html, solution->flat, &report.upwinding, _("Upwinding"));
}

static void append_facet(GString *html, const Solution *solution, int facet)
{
    const Mesh *mesh = solution->flat->mesh;
    const FacetReport report = inspect_facet(solution, facet);
    add_heading(html,
                mesh->dim == 1   ? _("Point")
                : mesh->dim == 2 ? _("Edge")
                                 : _("Face"),
                mesh_facet_centroid(mesh, facet), mesh->dim);
    g_string_append(html, "<table class=\"numbers\">\n");
    for (int k = 0; k < mesh->dim; k++) {
        g_autofree char *title = g_strdup_printf("[<i>u</i>] = %s − %s%s%s",
                                                 number_pretty(solution->values[report.plus[k]], 3).text,
                                                 solution->values[report.minus[k]] < 0 ? "(" : "",
                                                 number_pretty(solution->values[report.minus[k]], 3).text,
                                                 solution->values[report.minus[k]] < 0 ? ")" : "");
        add_figure(html, "facet_jump", title, report.jumps[k]);
    }
    if (report.kind == FACET_CONTACT) {
        add_figure(html, "conductance", _("Conductance <i>γ</i>"), report.conductance);
        add_figure(html, "facet_jmin", J_MIN_MARKUP, report.j_min);
    }
    add_figure(html, "facet_d", _("Penalty <i>D</i>"), report.d);
    g_string_append(html, "</table>\n");
    if (report.weight > 0)
        add_matrix(html, solution->flat, &report.sum, report.n_elements > 1 ? "Σ <i>K</i>" : "<i>K</i>");
    add_matrix(html, solution->flat, &report.central_flux, _("Central flux"));
    add_matrix(html, solution->flat, &report.upwinding, _("Upwinding"));
}

static void append_vertex(GString *html, const Solution *solution, int vertex)
{
    const Mesh *mesh = solution->flat->mesh;
    g_autoptr(GArray) copies = inspect_vertex(solution->flat, vertex);
    html_printf(html, "<h3>%s</h3>\n<p>", _("Vertex"));
    html_printf(html, ngettext("%u node lies at %s.", "%u nodes lie at %s.", copies->len), copies->len,
                number_point(mesh->points[vertex], mesh->dim).text);
    g_string_append(html, "</p>\n<p><i>u<sub>h</sub></i> = ");
    for (guint i = 0; i < MIN(copies->len, MOST_COPIES); i++) {
        const double value = solution->values[g_array_index(copies, VertexCopy, i).node];
        g_string_append(html, i > 0 ? ", " : "");
        html_number(html, "copy", value, number_pretty(value, 5).text);
    }
    g_string_append(html, copies->len > MOST_COPIES ? ", …</p>\n" : "</p>\n");
}

void inspected_append(GString *html, const Solution *solution, Look look, int target)
{
    const Solution *flat = solution->flat_solution ? solution->flat_solution : solution;
    if (look == LOOK_AT_VERTEX)
        append_vertex(html, flat, target);
    else if (look == LOOK_AT_FACET)
        append_facet(html, flat, target);
    else
        append_element(html, flat, target);
    if (solution->flat_solution)
        html_paragraph(html, "note", _("These are the numbers of the limit β = 0."));
    else if (solution->document->method.scheme != SCHEME_TFEM && look != LOOK_AT_VERTEX)
        html_paragraph(html, "note",
                       _("The matrices are those of TFEM-DG. The chosen scheme uses facet terms instead."));
}
