/* Results as rows and columns, for the terminal, CSV and LaTeX. */
#pragma once

#include <glib.h>
#include <stdbool.h>

typedef enum {
    COLUMN_EXPONENT, /* p as it was given; a row without one is plain FEM */
    COLUMN_COUNT,
    COLUMN_SIZE, /* four digits and a power of ten */
    COLUMN_RATE, /* two decimals */
} ColumnKind;

typedef struct {
    const char *key;   /* in CSV, as in JSON */
    const char *title; /* on the terminal; to be translated */
    const char *latex; /* files do not follow the locale */
    ColumnKind kind;
} Column;

typedef struct {
    int n_columns, n_rows;
    Column *columns;  /* [n_columns] */
    double *cells;    /* [n_rows][n_columns]; NaN leaves a cell empty */
    int group_size;   /* the rows come in groups of so many, set apart; 0 if they do not */
    const char *note; /* for LaTeX, in plain ASCII words; may be NULL */
} Table;

/* Copies its arguments, and leaves out the columns that are empty throughout. */
Table *table_new(const Column *columns, int n_columns, const double *cells, int n_rows);
void table_free(Table *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Table, table_free)

/* Aligned, with translated titles. */
char *table_text(const Table *table);
/* In full precision. */
char *table_csv(const Table *table);
/* A tabular to \input, which needs only the package booktabs. */
char *table_latex(const Table *table);

/* Whether the name ends in .csv or .tex, which is what table_write() goes by. */
bool table_can_write(const char *path);
bool table_write(const Table *table, const char *path, GError **error);
