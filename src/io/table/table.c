#include "io/table/table.h"

#include "base/atomic_file.h"
#include "base/error.h"
#include "base/number.h"

#include <glib/gi18n.h>
#include <stdlib.h>
#include <string.h>

static bool is_empty(const double *first, int stride, int count)
{
    for (int i = 0; i < count; i++)
        if (!isnan(first[i * stride]))
            return false;
    return true;
}

Table *table_new(const Column *columns, int n_columns, const double *cells, int n_rows)
{
    Table *table = g_new0(Table, 1);
    table->n_rows = n_rows;
    table->columns = g_new0(Column, n_columns);
    g_autofree int *kept = g_new0(int, n_columns);
    for (int c = 0; c < n_columns; c++)
        if (c == 0 || n_rows == 0 || !is_empty(cells + c, n_columns, n_rows)) {
            kept[table->n_columns] = c;
            table->columns[table->n_columns++] = columns[c];
        }
    table->cells = g_new0(double, n_rows * table->n_columns);
    for (int row = 0; row < n_rows; row++)
        for (int c = 0; c < table->n_columns; c++)
            table->cells[row * table->n_columns + c] = cells[row * n_columns + kept[c]];
    return table;
}

void table_free(Table *table)
{
    if (!table)
        return;
    g_free(table->columns);
    g_free(table->cells);
    g_free(table);
}

static double cell_value(const Table *table, int row, int column)
{
    return table->cells[row * table->n_columns + column];
}

static NumberText cell_text(const Table *table, int row, int column)
{
    static const char *const formats[] = {
        [COLUMN_EXPONENT] = "%.6g", [COLUMN_COUNT] = "%.0f", [COLUMN_SIZE] = "%.3e", [COLUMN_RATE] = "%.2f"};
    const ColumnKind kind = table->columns[column].kind;
    const double value = cell_value(table, row, column);
    NumberText cell = {""};
    if (!isnan(value))
        g_ascii_formatd(cell.text, sizeof cell.text, formats[kind], value);
    else if (kind == COLUMN_EXPONENT)
        cell = (NumberText){"FEM"};
    return g_str_equal(cell.text, "-0.00") ? (NumberText){"0.00"} : cell;
}

static bool starts_group(const Table *table, int row)
{
    return row > 0 && table->group_size > 1 && row % table->group_size == 0;
}

static int text_width(const char *text)
{
    int width = 0;
    for (; *text; text = g_utf8_next_char(text))
        width += g_unichar_iswide(g_utf8_get_char(text)) ? 2 : 1;
    return width;
}

char *table_text(const Table *table)
{
    g_autofree int *widths = g_new0(int, table->n_columns);
    for (int c = 0; c < table->n_columns; c++) {
        widths[c] = text_width(_(table->columns[c].title));
        for (int row = 0; row < table->n_rows; row++)
            widths[c] = MAX(widths[c], text_width(cell_text(table, row, c).text));
    }
    GString *out = g_string_new(NULL);
    for (int row = -1; row < table->n_rows; row++) {
        if (starts_group(table, row))
            g_string_append_c(out, '\n');
        for (int c = 0; c < table->n_columns; c++) {
            const NumberText cell = row < 0 ? (NumberText){""} : cell_text(table, row, c);
            const char *text = row < 0 ? _(table->columns[c].title) : cell.text;
            g_string_append_printf(out, "%*s%s", (c > 0 ? 2 : 0) + widths[c] - text_width(text), "", text);
        }
        g_string_append_c(out, '\n');
    }
    return g_string_free(out, FALSE);
}

char *table_csv(const Table *table)
{
    GString *out = g_string_new(NULL);
    for (int row = -1; row < table->n_rows; row++)
        for (int c = 0; c < table->n_columns; c++) {
            if (row < 0)
                g_string_append(out, table->columns[c].key);
            else if (table->columns[c].kind == COLUMN_COUNT)
                g_string_append(out, cell_text(table, row, c).text);
            else if (!isnan(cell_value(table, row, c)))
                g_string_append(out, number_exact(cell_value(table, row, c)).text);
            g_string_append_c(out, c + 1 < table->n_columns ? ',' : '\n');
        }
    return g_string_free(out, FALSE);
}

static void append_latex_cell(GString *out, const Table *table, int row, int column)
{
    const NumberText cell = cell_text(table, row, column);
    const char *power = strchr(cell.text, 'e');
    if (isnan(cell_value(table, row, column)))
        g_string_append(out, cell.text);
    else if (power)
        g_string_append_printf(out, "$%.*s \\cdot 10^{%ld}$", (int)(power - cell.text), cell.text,
                               strtol(power + 1, NULL, 10));
    else
        g_string_append_printf(out, "$%s$", cell.text);
}

char *table_latex(const Table *table)
{
    g_autofree char *alignment = g_strnfill(table->n_columns, 'r');
    GString *out = g_string_new("% Needs \\usepackage{booktabs}\n");
    g_string_append_printf(out, "\\begin{tabular}{%s}\n\\toprule\n", alignment);
    for (int row = -1; row < table->n_rows; row++) {
        if (row == 0 || starts_group(table, row))
            g_string_append(out, "\\midrule\n");
        for (int c = 0; c < table->n_columns; c++) {
            if (row < 0)
                g_string_append(out, table->columns[c].latex);
            else
                append_latex_cell(out, table, row, c);
            g_string_append(out, c + 1 < table->n_columns ? " & " : " \\\\\n");
        }
    }
    g_string_append(out, "\\bottomrule\n");
    if (table->note)
        g_string_append_printf(out, "\\multicolumn{%d}{l}{\\footnotesize %s} \\\\\n", table->n_columns,
                               table->note);
    g_string_append(out, "\\end{tabular}\n");
    return g_string_free(out, FALSE);
}

static bool ends_in(const char *path, const char *extension)
{
    g_autofree char *lower = g_ascii_strdown(path, -1);
    return g_str_has_suffix(lower, extension);
}

bool table_can_write(const char *path)
{
    return ends_in(path, ".csv") || ends_in(path, ".tex");
}

bool table_write(const Table *table, const char *path, GError **error)
{
    if (!table_can_write(path))
        return fail(error, ERROR_FILE, _("%s: the name of a table must end in .csv or .tex."), path);
    g_autofree char *text = ends_in(path, ".csv") ? table_csv(table) : table_latex(table);
    return atomic_file_write(path, text, strlen(text), error);
}
