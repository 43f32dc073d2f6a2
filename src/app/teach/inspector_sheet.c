#include "app/teach/inspector_sheet.h"

#include "app/tools/focus_marks.h"
#include "app/widgets/controls.h"
#include "base/number.h"
#include "fem/seam_jumps.h"
#include "model/teach/inspection.h"

#include <glib/gi18n.h>

#define J_MIN "<i>J</i><sub>min</sub>"
#define U_H "<i>u<sub>h</sub></i>"

/* What fits across the side panel. */
enum { MOST_CHARACTERS = 32, MOST_COPIES = 60, MOST_SEAM_TRIANGLES = 6 };

static GtkWidget *label_new(const char *markup, double align, const char *css_class)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", align, NULL);
    control_set_markup(GTK_LABEL(label), markup);
    if (css_class)
        gtk_widget_add_css_class(label, css_class);
    return label;
}

static GtkWidget *add_words(GtkBox *sheet, const char *markup, const char *css_class)
{
    GtkWidget *label = label_new(markup, 0, css_class);
    g_object_set(label, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 10, NULL);
    gtk_box_append(sheet, label);
    return label;
}

static char *link_to(FocusKind kind, int index, const char *words)
{
    return g_markup_printf_escaped("<a href='%d %d'>%s</a>", kind, index, words);
}

static GtkGrid *add_grid(GtkBox *sheet, const char *css_class)
{
    GtkWidget *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 6, NULL);
    gtk_widget_add_css_class(grid, css_class);
    gtk_box_append(sheet, grid);
    return GTK_GRID(grid);
}

/* The first cell stands at the left. Row 0 of a table holds its titles. */
static void add_row(GtkGrid *grid, int row, const char *const *cells, int count)
{
    for (int i = 0; i < count; i++) {
        GtkWidget *label = label_new(cells[i], i > 0, row == 0 ? "dim-label" : NULL);
        g_object_set(label, "hexpand", TRUE, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
        gtk_grid_attach(grid, label, i, row, 1, 1);
    }
}

static void add_figure(GtkGrid *grid, int row, const char *id, const char *title, double value)
{
    add_row(grid, row, (const char *[]){title, number_pretty(value, 4).text}, 2);
    gtk_widget_set_name(gtk_grid_get_child_at(grid, 1, row), id);
}

static NumberText entry_text(double entry, int digits)
{
    const double scale = pow(10, digits - 1);
    return number_pretty(round(entry * scale) / scale + 0.0, digits + 1);
}

static GtkWidget *matrix_grid_new(const NodeMatrix *matrix, double factor, int *characters)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "halign", GTK_ALIGN_END, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(grid), "node-matrix");
    int width = 0, widest = 2;
    for (int i = 0; i < matrix->size; i++)
        width = MAX(width, g_snprintf(NULL, 0, "%d", matrix->nodes[i]));
    /* Long node numbers stand only before the rows. */
    const bool names_columns = (width + 1) * (matrix->size + 1) <= MOST_CHARACTERS;
    for (int i = 0; i < matrix->size; i++) {
        g_autofree char *node = g_strdup_printf("%d", matrix->nodes[i]);
        gtk_grid_attach(grid, label_new(node, 1, "dim-label"), 0, i + 1, 1, 1);
        if (names_columns)
            gtk_grid_attach(grid, label_new(node, 1, "dim-label"), i + 1, 0, 1, 1);
        for (int j = 0; j < matrix->size; j++) {
            const NumberText entry = entry_text(matrix->entries[i][j] / factor, matrix->size > 3 ? 3 : 4);
            const char *side = j == 0 ? "first" : j == matrix->size - 1 ? "last" : NULL;
            GtkWidget *label = label_new(entry.text, 1, side);
            gtk_label_set_width_chars(GTK_LABEL(label), 2);
            gtk_grid_attach(grid, label, j + 1, i + 1, 1, 1);
            widest = MAX(widest, (int)g_utf8_strlen(entry.text, -1));
        }
    }
    *characters = width + 1 + matrix->size * (MAX(widest, names_columns * width) + 1);
    return GTK_WIDGET(grid);
}

/* The name and the common factor stand beside a narrow matrix, and above a wide one. */
static void add_matrix(GtkBox *sheet, const NodeMatrix *matrix, const char *name)
{
    const double factor = node_matrix_factor(matrix);
    int characters = 0;
    GtkWidget *grid = matrix_grid_new(matrix, factor, &characters);
    GtkWidget *box = gtk_box_new(
        2 * characters < MOST_CHARACTERS ? GTK_ORIENTATION_HORIZONTAL : GTK_ORIENTATION_VERTICAL, 2);
    g_autofree char *head =
        factor == 1 ? g_strdup_printf("%s =", name)
                    : g_strdup_printf("%s = <b>%s</b>\u00a0×", name, number_pretty(factor, 4).text);
    g_object_set(add_words(GTK_BOX(box), head, NULL), "name", "matrix_factor", "wrap-mode", PANGO_WRAP_WORD,
                 "hexpand", TRUE, NULL);
    gtk_box_append(GTK_BOX(box), grid);
    gtk_box_append(sheet, box);
}

static char *node_text(const FlatMesh *flat, int node)
{
    return g_strdup_printf(node < flat->n_unknowns ? "%d" : "%d*", node);
}

static void explain_stars(GtkBox *sheet, const FlatMesh *flat, const int *nodes, int count)
{
    for (int i = 0; i < count; i++)
        if (nodes[i] >= flat->n_unknowns) {
            add_words(sheet, _("* fixed to the boundary value"), "caption");
            return;
        }
}

static void add_nodes(GtkBox *sheet, const Solution *solution, const NodeMatrix *matrix)
{
    const FlatMesh *flat = solution->flat;
    GtkGrid *grid = add_grid(sheet, "numbers");
    add_row(grid, 0, (const char *[]){_("Node"), _("Vertex"), U_H}, 3);
    for (int i = 0; i < matrix->size; i++) {
        const int node = matrix->nodes[i];
        g_autofree char *name = node_text(flat, node);
        g_autofree char *vertex = g_strdup_printf("%d", flat->node_vertex[node]);
        g_autofree char *link = link_to(FOCUS_VERTEX, flat->node_vertex[node], vertex);
        add_row(grid, i + 1, (const char *[]){name, link, number_pretty(solution->values[node], 5).text}, 3);
    }
    explain_stars(sheet, flat, matrix->nodes, matrix->size);
}

static void explain_contact(GtkBox *sheet)
{
    gtk_widget_set_name(add_words(sheet,
                                  _("This is a contact. Its conductance sets <i>J</i><sub>min</sub>, so that "
                                    "<i>α D</i> = <i>γ</i>. The slider leaves it alone."),
                                  "caption"),
                        "contact_words");
}

static void explain_outflow(GtkBox *sheet)
{
    add_words(sheet,
              _("The flow leaves here, so this gets neither convection nor upwinding: only <i>α D</i> holds "
                "it to the boundary value."),
              "caption");
}

static void add_convection(GtkBox *sheet, const ElementReport *report, bool is_flat)
{
    if (report->convection.size == 0) {
        explain_outflow(sheet);
        return;
    }
    add_words(
        sheet,
        is_flat
            ? _("<b>Central flux.</b> In the convection matrix <i>J</i> cancels, so it needs no threshold:")
            : _("The convection adds ∫ <i>φ<sub>i</sub> <b>b</b></i>·∇<i>φ<sub>j</sub></i>:"),
        "caption");
    add_matrix(sheet, &report->convection, "<i>C</i>");
    if (!is_flat)
        return;
    add_words(
        sheet,
        _("<b>Upwinding.</b> A diffusion of <i>θ</i> |<i><b>b·n</b></i>| times half the thickness is added:"),
        "caption");
    add_matrix(sheet, &report->upwinding, "<i>U</i>");
}

static void explain_seam(GtkBox *sheet, const Solution *solution, int facet)
{
    const bool is_contact = placement_is_contact(solution->flat->painting->placement, facet);
    gtk_widget_set_name(
        add_words(sheet,
                  _("This is a seam. A flat triangle on it ties each of its three nodes to the "
                    "straight line through the other two."),
                  "caption"),
        "seam_words");
    if (is_contact)
        explain_contact(sheet);
    else if (penalty_is_exponent(solution->document->penalty))
        add_words(sheet, _("A seam is only one line, so it takes the exponent <i>p</i> − 1."), "caption");
}

static char *fill_element(GtkBox *sheet, const Solution *solution, int element)
{
    const FlatMesh *flat = solution->flat;
    const ElementReport report = inspect_element(solution, element);
    gtk_label_set_xalign(GTK_LABEL(add_words(sheet, "J = max(J, J_min)", "the-line")), 0.5F);
    GtkGrid *grid = add_grid(sheet, "numeric");
    add_figure(grid, 1, "true_j", _("True <i>J</i>"), report.true_j);
    add_figure(grid, 2, "j_min", J_MIN, report.j_min);
    add_figure(grid, 3, "used_j", _("<i>J</i> used"), report.used_j);
    if (report.used_j < report.j_min * (1 - 1e-12))
        add_words(sheet, _("A real cell keeps its own <i>J</i> unless all cells are tempered."), "caption");
    if (flat_mesh_is_seam(flat, element))
        explain_seam(sheet, solution, flat_mesh_facet_of(flat, element));
    else if (flat_mesh_is_flat(flat, element) &&
             placement_is_contact(flat->painting->placement, flat_mesh_facet_of(flat, element)))
        explain_contact(sheet);
    add_matrix(sheet, &report.matrix, "<i>K</i>");
    if (report.mass.size > 0) {
        add_words(sheet,
                  _("The reaction adds a term of its own, ∫ <i>c φ<sub>i</sub> φ<sub>j</sub></i>, with the "
                    "true <i>J</i>:"),
                  "caption");
        add_matrix(sheet, &report.mass, "<i>M</i>");
    }
    if (solution->data->cells->velocity)
        add_convection(sheet, &report, flat_mesh_is_flat(flat, element));
    add_nodes(sheet, solution, &report.matrix);
    if (flat_mesh_is_flat(flat, element) && !flat_mesh_is_seam(flat, element)) {
        g_autofree char *link =
            link_to(FOCUS_FACET, flat_mesh_facet_of(flat, element),
                    placement_is_contact(flat->painting->placement, flat_mesh_facet_of(flat, element))
                        ? _("See its jumps and its conductance")
                        : _("See its jumps and its DG penalty"));
        add_words(sheet, link, NULL);
    }
    return element_words(flat, element, NAN);
}

static void add_sides(GtkBox *sheet, const Solution *solution, const FacetReport *report)
{
    GtkGrid *grid = add_grid(sheet, "numbers");
    add_row(grid, 0, (const char *[]){_("Nodes"), "<i>u</i>⁻", "<i>u</i>⁺", "[<i>u</i>]"}, 4);
    for (int k = 0; k < solution->flat->mesh->dim; k++) {
        g_autofree char *nodes = g_strdup_printf("%d, %d", report->minus[k], report->plus[k]);
        add_row(grid, k + 1,
                (const char *[]){nodes, number_pretty(solution->values[report->minus[k]], 3).text,
                                 number_pretty(solution->values[report->plus[k]], 3).text,
                                 number_pretty(report->jumps[k], 3).text},
                4);
    }
}

static void add_penalty(GtkBox *sheet, const FacetReport *report, int dim)
{
    g_autofree char *weight = dim == 1 ? g_strdup("<i>α D</i>") : g_strdup_printf("<i>α D</i> |Γ| / %d", dim);
    g_autofree char *term = g_strdup_printf("%s · Σ [<i>u</i>][<i>v</i>]\n%s = <b>%s</b>", weight, weight,
                                            number_pretty(report->weight, 4).text);
    add_words(sheet,
              report->kind == FACET_CONTACT ? _("The flat elements here add up to the contact’s term:")
                                            : _("The flat elements here add up to the DG penalty term:"),
              NULL);
    GtkWidget *label = add_words(sheet, term, NULL);
    g_object_set(label, "name", "penalty_term", "xalign", 0.5, "justify", GTK_JUSTIFY_CENTER, NULL);
    for (int i = 0; i < report->n_elements; i++) {
        g_autofree char *name = g_strdup_printf("<i>K</i><sub>%d</sub>", report->elements[i].element);
        add_matrix(sheet, &report->elements[i].matrix, name);
    }
    if (report->n_elements > 1)
        add_matrix(sheet, &report->sum, _("Their sum"));
}

static void add_natural(GtkBox *sheet, const Solution *solution, const FacetReport *report)
{
    const bool is_robin = report->kind == FACET_ROBIN;
    add_words(sheet,
              is_robin ? _("A Robin condition needs no flat element. It adds ∫ <i>κ φ<sub>i</sub> "
                           "φ<sub>j</sub></i> to the matrix, "
                           "and ∫ <i>κ u</i>₀ <i>φ<sub>i</sub></i> to the load.")
                       : _("A Neumann condition needs no flat element. It only adds ∫ <i>q φ<sub>i</sub></i> "
                           "to the load."),
              NULL);
    if (is_robin)
        add_matrix(sheet, &report->robin, "<i>R</i>");
    GtkGrid *grid = add_grid(sheet, "numbers");
    add_row(grid, 0, (const char *[]){_("Node"), _("Load"), U_H}, 3);
    for (int k = 0; k < report->robin.size; k++) {
        g_autofree char *name = node_text(solution->flat, report->minus[k]);
        add_row(grid, k + 1,
                (const char *[]){name, number_pretty(report->load[k], 4).text,
                                 number_pretty(solution->values[report->minus[k]], 5).text},
                3);
    }
    explain_stars(sheet, solution->flat, report->minus, report->robin.size);
    add_figure(add_grid(sheet, "numeric"), 1, "facet_outflow", _("Outflow"), report->outflow);
}

static void add_contact(GtkBox *sheet, const FacetReport *report)
{
    GtkGrid *grid = add_grid(sheet, "numeric");
    add_figure(grid, 1, "conductance", _("Conductance <i>γ</i>"), report->conductance);
    add_figure(grid, 2, "j_min", J_MIN, report->j_min);
    add_figure(grid, 3, "facet_d", "<i>D</i>", report->d);
    explain_contact(sheet);
}

static void add_convective_flux(GtkBox *sheet, const FacetReport *report)
{
    GtkGrid *grid = add_grid(sheet, "numeric");
    add_figure(grid, 1, "normal_velocity", "<i><b>b·n</b></i>", report->normal_velocity);
    if (report->central_flux.size == 0) {
        explain_outflow(sheet);
        return;
    }
    add_figure(grid, 2, "upwind_weight", "<i>θ</i> |<i><b>b·n</b></i>| / 2", report->upwind_weight);
    add_words(sheet, _("The flat elements’ convection adds up to the <b>central flux</b>:"), NULL);
    add_matrix(sheet, &report->central_flux, "<i>C</i>");
    add_words(sheet, _("The added diffusion is the <b>upwinding</b>:"), NULL);
    add_matrix(sheet, &report->upwinding, "<i>U</i>");
}

/* Its triangles, and those of the facet across it. */
static char *fill_seam_facet(GtkBox *sheet, const Solution *solution, int facet)
{
    const FlatMesh *flat = solution->flat;
    const SeamFacet *own = seams_facet(flat_mesh_seams(flat), facet);
    explain_seam(sheet, solution, facet);
    add_figure(add_grid(sheet, "numeric"), 1, "seam_jump", _("Largest jump"),
               seam_largest_jump(flat, solution->values, own));
    for (int element = flat->n_elements - flat->n_seam, count = 0;
         element < flat->n_elements && count < MOST_SEAM_TRIANGLES; element++) {
        const int base = flat_mesh_facet_of(flat, element);
        if (base != facet && base != seam_facet_across(own))
            continue;
        const ElementReport report = inspect_element(solution, element);
        g_autofree char *name = element_words(flat, element, NAN);
        g_autofree char *link = link_to(FOCUS_ELEMENT, element, name);
        add_words(sheet, link, NULL);
        add_matrix(sheet, &report.matrix, "<i>K</i>");
        count++;
    }
    return g_strdup_printf(_("Edge %d"), facet);
}

static char *fill_facet(GtkBox *sheet, const Solution *solution, int facet)
{
    if (placement_is_seam(solution->flat->painting->placement, facet))
        return fill_seam_facet(sheet, solution, facet);
    const int dim = solution->flat->mesh->dim;
    const FacetReport report = inspect_facet(solution, facet);
    if (facet_kind_is_natural(report.kind))
        add_natural(sheet, solution, &report);
    else
        add_sides(sheet, solution, &report);
    if (report.kind == FACET_CONTACT)
        add_contact(sheet, &report);
    else if (report.n_elements > 0)
        add_figure(add_grid(sheet, "numeric"), 1, "facet_d", _("Penalty <i>D</i>"), report.d);
    else if (!facet_kind_is_natural(report.kind))
        add_words(sheet, _("There is no flat element here, so the solution cannot jump."), NULL);
    if (report.n_elements > 0 && solution->data->cells->velocity)
        add_convective_flux(sheet, &report);
    if (report.n_elements > 0 && report.weight > 0)
        add_penalty(sheet, &report, dim);
    return g_strdup_printf(dim == 1 ? _("Point %d") : dim == 2 ? _("Edge %d") : _("Face %d"), facet);
}

static char *fill_vertex(GtkBox *sheet, const Solution *solution, int vertex)
{
    const FlatMesh *flat = solution->flat;
    g_autoptr(GArray) copies = inspect_vertex(flat, vertex);
    g_autofree char *words =
        g_strdup_printf(ngettext("%u node lies at %s.", "%u nodes lie at %s.", copies->len), copies->len,
                        number_point(flat->mesh->points[vertex], flat->mesh->dim).text);
    gtk_widget_set_name(add_words(sheet, words, NULL), "copies");
    GtkGrid *grid = add_grid(sheet, "numbers");
    add_row(grid, 0, (const char *[]){_("Node"), _("Cell"), U_H}, 3);
    for (int i = 0; i < MIN((int)copies->len, MOST_COPIES); i++) {
        const VertexCopy copy = g_array_index(copies, VertexCopy, i);
        g_autofree char *name = node_text(flat, copy.node);
        g_autofree char *cell = g_strdup_printf(copy.n_cells > 1 ? "%d, …" : "%d", copy.cell);
        g_autofree char *link = copy.cell == NONE ? g_strdup("–") : link_to(FOCUS_ELEMENT, copy.cell, cell);
        add_row(grid, i + 1, (const char *[]){name, link, number_pretty(solution->values[copy.node], 5).text},
                3);
    }
    if (copies->len > MOST_COPIES)
        add_words(sheet, "…", NULL);
    if (copies->len > 0)
        explain_stars(sheet, flat, &g_array_index(copies, VertexCopy, copies->len - 1).node, 1);
    return g_strdup_printf(_("Vertex %d"), vertex);
}

char *inspector_sheet_fill(GtkBox *sheet, const Solution *solution, Focus focus)
{
    if (solution->flat_solution) {
        solution = solution->flat_solution;
        add_words(sheet, _("These are the numbers of the limit β = 0."), "warning");
    } else if (solution->document->method.scheme != SCHEME_TFEM && focus.kind != FOCUS_VERTEX) {
        add_words(sheet, _("The matrices are those of TFEM-DG. The chosen scheme uses facet terms instead."),
                  "warning");
    }
    if (focus.kind == FOCUS_VERTEX)
        return fill_vertex(sheet, solution, focus.index);
    if (focus.kind == FOCUS_FACET)
        return fill_facet(sheet, solution, focus.index);
    return focus.index < solution->flat->n_elements ? fill_element(sheet, solution, focus.index) : NULL;
}
