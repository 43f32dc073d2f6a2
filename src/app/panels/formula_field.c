#include "app/panels/formula_field.h"

#include "app/state/posing.h"
#include "app/widgets/controls.h"

#include <glib/gi18n.h>

static const char *const field_words[N_ENTRY_FIELDS] = {
    [PROBLEM_EXACT] = N_("Exact solution"),
    [PROBLEM_SOURCE] = N_("Source"),
    [PROBLEM_DIRICHLET] = N_("Value"),
    [PROBLEM_DIFFUSION] = N_("Diffusion"),
    [PROBLEM_FLUX] = N_("Inflow"),
    [PROBLEM_REACTION] = N_("Reaction"),
    [PROBLEM_ROBIN] = N_("Transfer"),
    [PROBLEM_AMBIENT] = N_("Ambient"),
    [PROBLEM_CONDUCTANCE] = N_("Conductance"),
    [PROBLEM_WHERE] = N_("Where"),
    [PROBLEM_VELOCITY] = N_("Velocity"),
};

GtkLabel *caption_new(const char *css_class)
{
    return g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                        "max-width-chars", 10, "hexpand", TRUE, "visible", FALSE, "css-classes",
                        (const char *[]){css_class, "caption", NULL}, NULL);
}

void caption_show(GtkLabel *caption, GtkWidget *field, const char *message, bool is_guidance)
{
    control_show_error(NULL, caption, message);
    for (int i = 0; i < 2; i++) {
        GtkWidget *widget = i == 0 ? GTK_WIDGET(caption) : field;
        control_set_class(widget, "error", message && !is_guidance);
        control_set_class(widget, "warning", message && is_guidance);
    }
}

const char *outcome_words_at(const Outcome *outcome, FormulaOrigin origin)
{
    if (!outcome || !g_error_matches(outcome->error, PROBLEM_ERROR, origin_code(origin)))
        return NULL;
    return outcome->is_unbalanced ? _("Nothing balances this yet. Give a side a value or a Robin condition.")
                                  : outcome->error->message;
}

static void offer_taken(GtkWidget *offer, const FormulaField *self)
{
    g_autofree char *name = g_strdup(g_object_get_data(G_OBJECT(offer), "unknown-name"));
    gtk_entry_grab_focus_without_selecting(GTK_ENTRY(self->entry));
    session_set_parameter(self->session, name, 1, RANGE_EMPTY, NULL, (Reply){0});
}

static void add_note(const FormulaField *self, gpointer note, const char *name, const char *suffix)
{
    g_autofree char *whole_name = g_strconcat(name, suffix, NULL);
    gtk_widget_set_name(note, whole_name);
    gtk_box_append(GTK_BOX(self->notes), note);
}

void formula_field_init(FormulaField *self, FdgSession *session, ProblemField field, const char *name)
{
    const ProblemFieldInfo *info = &problem_fields[field];
    g_autofree char *title =
        g_markup_printf_escaped("%s <i>%s</i>", _(field_words[field]), info->symbol ? info->symbol : "");
    *self = (FormulaField){
        session,
        field,
        .title = g_object_new(GTK_TYPE_LABEL, "label", title, "use-markup", TRUE, "xalign", 0.0, NULL),
        .entry = g_object_new(GTK_TYPE_ENTRY, "name", name, "hexpand", TRUE, "width-chars", 3, "tooltip-text",
                              _(info->description), "input-hints",
                              GTK_INPUT_HINT_NO_SPELLCHECK | GTK_INPUT_HINT_NO_EMOJI, NULL),
        .notes = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 2, "visible",
                              FALSE, NULL),
        .offer = g_object_new(GTK_TYPE_BUTTON, "label", "", "can-focus", TRUE, "visible", FALSE, NULL),
        .error = caption_new("error"),
        .reading = caption_new("warning")};
    g_object_set(gtk_button_get_child(GTK_BUTTON(self->offer)), "ellipsize", PANGO_ELLIPSIZE_MIDDLE,
                 "max-width-chars", 10, "hexpand", TRUE, NULL);
    add_note(self, self->error, name, "_error");
    add_note(self, self->offer, name, "_offer");
    add_note(self, self->reading, name, "_reading");
    controls_name_from_tooltips(self->entry);
    g_signal_connect(self->offer, "clicked", G_CALLBACK(offer_taken), self);
}

void formula_field_attach(const FormulaField *self, GtkGrid *grid, int row)
{
    gtk_grid_attach(grid, self->title, 0, 2 * row, 1, 1);
    gtk_grid_attach(grid, self->entry, 1, 2 * row, 1, 1);
    gtk_grid_attach(grid, self->notes, 0, 2 * row + 1, 2, 1);
}

void formula_field_set_visible(const FormulaField *self, bool is_visible)
{
    gtk_widget_set_visible(self->title, is_visible);
    gtk_widget_set_visible(self->entry, is_visible);
    if (!is_visible)
        gtk_widget_set_visible(self->notes, FALSE);
}

const char *formula_field_text(const FormulaField *self)
{
    return gtk_editable_get_text(GTK_EDITABLE(self->entry));
}

void formula_field_show_default(const FormulaField *self, const Problem *problem)
{
    const ProblemFieldInfo *info = &problem_fields[self->field];
    const char *words = info->follows_from_exact && problem->given[PROBLEM_EXACT] ? _("from u")
                        : self->field == PROBLEM_WHERE                            ? _("a group, or x < 0.5")
                        : info->fallback                                          ? info->fallback
                                                                                  : _("not known");
    gtk_entry_set_placeholder_text(GTK_ENTRY(self->entry), words);
}

void formula_field_show_notes(const FormulaField *self, const char *message, bool is_guidance)
{
    const Document *document = session_document(self->session);
    const FormulaConstants constants = problem_constants(document->problem);
    const char *text = formula_field_text(self);
    /* A selection without a comparison is meant for a group's name. */
    const bool is_formula =
        self->field == PROBLEM_WHERE ? strpbrk(text, "<>=") != NULL : !text_is_blank(text);
    g_auto(GStrv) parts =
        self->field == PROBLEM_VELOCITY ? velocity_split(text) : g_strdupv((char *[]){(char *)text, NULL});
    g_autofree char *readings = NULL;
    char *unknown = NULL;
    for (char **part = parts; is_formula && *part && !readings && !unknown; part++) {
        if (message)
            unknown = formula_unknown_name(*part, constants);
        else
            readings = formula_readings_with(*part, constants, document->mesh->dim);
    }
    caption_show(self->error, self->entry, message, is_guidance);
    control_show_error(NULL, self->reading, readings);
    if (unknown) {
        g_autofree char *offer = g_strdup_printf(_("Add %s as a Parameter"), unknown);
        gtk_button_set_label(GTK_BUTTON(self->offer), offer);
    }
    gtk_widget_set_visible(self->offer, unknown != NULL);
    g_object_set_data_full(G_OBJECT(self->offer), "unknown-name", unknown, g_free);
    gtk_widget_set_visible(self->notes, (message || readings) && gtk_widget_get_visible(self->title));
}
