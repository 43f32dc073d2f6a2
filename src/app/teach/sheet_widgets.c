#include "app/teach/sheet_widgets.h"

#include "app/widgets/controls.h"
#include "base/number.h"
#include "fem/shown_numbers.h"

#include <glib/gi18n.h>

/* What fits across the side panel. */
enum { MOST_CHARACTERS = 32 };

static GtkWidget *label_new(const char *markup, double align, const char *css_class)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "xalign", align, NULL);
    control_set_markup(GTK_LABEL(label), markup);
    if (css_class)
        gtk_widget_add_css_class(label, css_class);
    return label;
}

GtkWidget *sheet_add_words(GtkBox *sheet, const char *markup, const char *css_class)
{
    GtkWidget *label = label_new(markup, 0, css_class);
    g_object_set(label, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 10, NULL);
    gtk_box_append(sheet, label);
    return label;
}

char *sheet_link(FocusKind kind, int index, const char *words)
{
    return g_markup_printf_escaped("<a href='%d %d'>%s</a>", kind, index, words);
}

GtkGrid *sheet_add_grid(GtkBox *sheet, const char *css_class)
{
    GtkWidget *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 6, NULL);
    gtk_widget_add_css_class(grid, css_class);
    gtk_box_append(sheet, grid);
    return GTK_GRID(grid);
}

void sheet_add_row(GtkGrid *grid, int row, const char *const *cells, int count)
{
    for (int i = 0; i < count; i++) {
        GtkWidget *label = label_new(cells[i], i > 0, row == 0 ? "dim-label" : NULL);
        g_object_set(label, "hexpand", TRUE, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
        gtk_grid_attach(grid, label, i, row, 1, 1);
    }
}

void sheet_add_figure(GtkGrid *grid, int row, const char *id, const char *title, double value)
{
    sheet_add_row(grid, row, (const char *[]){title, number_pretty(value, 4).text}, 2);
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
void sheet_add_matrix(GtkBox *sheet, const FlatMesh *flat, const NodeMatrix *matrix, const char *name)
{
    const double factor = node_matrix_factor(matrix);
    int characters = 0;
    NodeMatrix shown = *matrix;
    for (int i = 0; i < shown.size; i++)
        shown.nodes[i] = shown_node_number(flat, matrix->nodes[i]);
    GtkWidget *grid = matrix_grid_new(&shown, factor, &characters);
    GtkWidget *box = gtk_box_new(
        2 * characters < MOST_CHARACTERS ? GTK_ORIENTATION_HORIZONTAL : GTK_ORIENTATION_VERTICAL, 2);
    g_autofree char *head =
        factor == 1 ? g_strdup_printf("%s =", name)
                    : g_strdup_printf("%s = <b>%s</b>\u00a0×", name, number_pretty(factor, 4).text);
    g_object_set(sheet_add_words(GTK_BOX(box), head, NULL), "name", "matrix_factor", "wrap-mode",
                 PANGO_WRAP_WORD, "hexpand", TRUE, NULL);
    gtk_box_append(GTK_BOX(box), grid);
    gtk_box_append(sheet, box);
}

char *sheet_node_text(const FlatMesh *flat, int node)
{
    return g_strdup_printf(node < flat->n_unknowns ? "%d" : "%d*", shown_node_number(flat, node));
}

void sheet_explain_stars(GtkBox *sheet, const FlatMesh *flat, const int *nodes, int count)
{
    for (int i = 0; i < count; i++)
        if (nodes[i] >= flat->n_unknowns) {
            sheet_add_words(sheet, _("* fixed to the boundary value"), "caption");
            return;
        }
}
