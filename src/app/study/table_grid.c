#include "app/study/table_grid.h"

#include "base/number.h"

#include <glib/gi18n.h>

static bool is_level(const Column *column)
{
    return g_str_equal(column->key, "level");
}

static bool is_expected_rate(const Column *column)
{
    return g_str_has_prefix(column->key, "expected");
}

/* The level is the row's place in its group, and the room is better spent on the plots. */
static bool is_shown(const Column *column, TableDetail detail)
{
    return !is_level(column) && !(detail >= TABLE_WITHOUT_COUNTS && column->kind == COLUMN_COUNT) &&
           !(detail >= TABLE_MEASURED_ONLY && is_expected_rate(column));
}

static NumberText cell_text(ColumnKind kind, double value)
{
    if (isnan(value))
        return kind == COLUMN_EXPONENT ? (NumberText){"FEM"} : (NumberText){""};
    if (kind != COLUMN_RATE)
        return kind == COLUMN_COUNT ? number_count((gint64)value) : number_pretty(value, 3);
    NumberText rate;
    g_ascii_formatd(rate.text, sizeof rate.text, "%.2f", fabs(value) < 0.005 ? 0 : value);
    if (rate.text[0] != '-')
        return rate;
    NumberText with_minus_sign = {"−"};
    g_strlcat(with_minus_sign.text, rate.text + 1, sizeof with_minus_sign.text);
    return with_minus_sign;
}

static GtkWidget *add_label(GtkGrid *grid, const char *text, int column, int row, const char *css_class)
{
    GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 1.0, NULL);
    gtk_widget_add_css_class(label, css_class);
    gtk_grid_attach(grid, label, column, row, 1, 1);
    return label;
}

GtkWidget *table_grid_new(const Table *table, TableDetail detail, const char *note)
{
    GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 10, "row-spacing", 2, NULL);
    gtk_widget_add_css_class(GTK_WIDGET(grid), "numbers");
    const bool has_groups =
        table->n_columns > 1 && table->columns[0].kind == COLUMN_EXPONENT && is_level(&table->columns[1]);
    for (int c = 0; c < table->n_columns; c++) {
        const Column *column = &table->columns[c];
        if (!is_shown(column, detail))
            continue;
        add_label(grid, _(column->title), c, 0, "column-title");
        for (int r = 0; r < table->n_rows; r++) {
            const double *row = table->cells + r * table->n_columns;
            const bool begins_group = has_groups && row[1] == 0;
            const bool repeats = has_groups && c == 0 && !begins_group;
            GtkWidget *label = add_label(grid, repeats ? "" : cell_text(column->kind, row[c]).text, c, r + 1,
                                         is_expected_rate(column)      ? "dim-label"
                                         : column->kind == COLUMN_RATE ? "rate"
                                                                       : "numeric");
            gtk_widget_set_margin_top(label, begins_group ? 6 : 0);
        }
    }
    GtkBox *box = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 10, "halign",
                               GTK_ALIGN_CENTER, NULL);
    gtk_box_append(box, GTK_WIDGET(grid));
    if (note)
        gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "label", note, "wrap", TRUE, "max-width-chars", 20,
                                         "xalign", 0.0, NULL));
    return GTK_WIDGET(box);
}
