/* A formula's name, its text field, and under them what there is to say about it. */
#pragma once

#include "app/state/session.h"

#include <gtk/gtk.h>

typedef struct {
    FdgSession *session;
    ProblemField field;
    GtkWidget *title, *entry, *notes, *offer;
    GtkLabel *error, *reading;
} FormulaField;

/* Makes the widgets, for the caller to place. They are named `name`, NAME_error and NAME_reading. */
void formula_field_init(FormulaField *self, FdgSession *session, ProblemField field, const char *name);
/* The title and the entry go into one row of a grid with two columns, and the notes into the next. */
void formula_field_attach(const FormulaField *self, GtkGrid *grid, int row);
void formula_field_set_visible(const FormulaField *self, bool is_visible);
const char *formula_field_text(const FormulaField *self);

/* Shows what holds while the field is empty. */
void formula_field_show_default(const FormulaField *self, const Problem *problem);
/* Shows `message`, with the offer to make an unknown name a parameter; or with NULL, how the text is read. */
void formula_field_show_notes(const FormulaField *self, const char *message, bool is_guidance);

/* Hidden, and as wide as it is let be. */
GtkLabel *caption_new(const char *css_class);
/* As control_show_error(), but guidance does not look like an error. */
void caption_show(GtkLabel *caption, GtkWidget *field, const char *message, bool is_guidance);
/* What to say where the failed solve's culprit was typed. NULL if that is not `origin`. */
const char *outcome_words_at(const Outcome *outcome, FormulaOrigin origin);
