#include "app/panels/panels.h"

#include "app/panels/editor_popover.h"
#include "app/panels/entry_widgets.h"
#include "app/panels/formula_field.h"
#include "app/panels/problem_lists.h"
#include "app/state/posing.h"
#include "app/widgets/controls.h"
#include "model/document_settings.h"
#include "model/equation.h"

#include <glib/gi18n.h>

/* Long enough that a half-typed formula is seldom complained about. */
enum { TYPING_PAUSE_MS = 350 };

/* In their order. An optional one is shown while it is in use, or after the action problem.add-term. The
 * problem's own g stands apart, as the last boundary condition. */
static const struct {
    ProblemField field;
    bool is_optional;
} listed_fields[] = {
    {PROBLEM_EXACT},          {PROBLEM_SOURCE},         {PROBLEM_DIFFUSION},
    {PROBLEM_VELOCITY, true}, {PROBLEM_REACTION, true}, {PROBLEM_FLUX, true},
};

typedef struct {
    FormulaField widgets;
    char *in_force;    /* the problem's text, as last seen */
    char *parse_error; /* while the entry holds text that is no formula */
    bool is_typed_in;  /* and not yet applied */
    bool is_wanted;    /* though optional and empty */
} Row;

#define FDG_TYPE_PROBLEM_PANEL (fdg_problem_panel_get_type())
G_DECLARE_FINAL_TYPE(FdgProblemPanel, fdg_problem_panel, FDG, PROBLEM_PANEL, GtkBox)

struct _FdgProblemPanel {
    GtkBox parent_instance;
    GtkDropDown *presets;
    GtkGrid *grid;
    GtkLabel *equation;
    GtkBox *lists_before, *lists_after, *rest, *rest_line, *rest_title;
    GtkWidget *add_menu, *source_note, *rest_swatch;
    GtkToggleButton *insulate;
    FdgEntryEditor *entry_editor;
    FdgParameterEditor *parameter_editor;
    FdgSession *session;
    Row rows[N_PROBLEM_FIELDS];
    Problem *shown;
    Preset shown_preset; /* on the mesh as it is; dear to find on a large one */
    Mesh *preset_mesh;
    guint timer;
    bool is_showing;
};

G_DEFINE_FINAL_TYPE(FdgProblemPanel, fdg_problem_panel, GTK_TYPE_BOX)

static void show_notes(FdgProblemPanel *self)
{
    const Outcome *latest = live_solver_latest(session_solver(self->session));
    const Outcome *outcome = latest && latest->document->problem == self->shown ? latest : NULL;
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++) {
        const Row *row = &self->rows[field];
        const char *words = outcome_words_at(outcome, (FormulaOrigin){NONE, field});
        if (!row->is_typed_in)
            formula_field_show_notes(&row->widgets, row->parse_error ? row->parse_error : words,
                                     !row->parse_error && words && outcome && outcome->is_unbalanced);
    }
}

/* With a condition on every side, "Elsewhere" would name a value that holds nowhere. */
static void hide_unused_rest(FdgProblemPanel *self)
{
    const Document *document = session_settled_document(self->session);
    const Row *row = &self->rows[PROBLEM_DIRICHLET];
    gtk_widget_set_visible(
        GTK_WIDGET(self->rest),
        row->in_force || row->is_wanted || document->problem->n_entries == 0 ||
            document->mesh->n_cells == 0 ||
            boundary_has_rest(document->problem, document_placement(document), document->mesh));
}

static void show_rest(FdgProblemPanel *self, const Problem *problem)
{
    const Row *row = &self->rows[PROBLEM_DIRICHLET];
    const int rest = problem_insulated_rest(problem);
    bool has_conditions = false;
    for (int i = 0; i < problem->n_entries; i++)
        has_conditions |= entry_kind_is_boundary(problem->entries[i]->kind) && i != rest;
    const bool has_value = rest == NONE || row->in_force || row->parse_error;
    g_autofree char *title = g_markup_printf_escaped(has_value ? "%s <i>u</i> =" : "%s",
                                                     has_conditions ? _("Elsewhere") : _("Boundary"));
    control_set_markup(GTK_LABEL(row->widgets.title), title);
    swatch_show(self->rest_swatch, problem, rest);
    gtk_widget_set_visible(self->rest_swatch, has_conditions);
    gtk_widget_set_visible(row->widgets.entry, has_value);
    gtk_widget_set_hexpand(GTK_WIDGET(self->insulate), !has_value);
    gtk_toggle_button_set_active(self->insulate, rest != NONE);
    if (rest != NONE || (has_conditions && !row->in_force && !problem->given[PROBLEM_EXACT]))
        gtk_button_set_label(GTK_BUTTON(self->insulate), rest != NONE ? _("Insulated") : _("Insulate"));
    else
        gtk_button_set_icon_name(GTK_BUTTON(self->insulate), "flatdg-insulated-symbolic");
    gtk_widget_set_visible(self->source_note, (has_conditions || rest != NONE) &&
                                                  !problem->given[PROBLEM_SOURCE] &&
                                                  !problem->given[PROBLEM_EXACT]);
}

/* What was typed in a field stays, unless that formula was changed from elsewhere or `starts_afresh`. */
static void show_problem(FdgProblemPanel *self, const Document *document, bool starts_afresh)
{
    const Problem *problem = document->problem;
    SHARED_SET(problem, &self->shown, problem);
    self->is_showing = true;
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++) {
        Row *row = &self->rows[field];
        formula_field_show_default(&row->widgets, problem);
        if (!starts_afresh && g_strcmp0(row->in_force, problem->text[field]) == 0)
            continue;
        g_free(row->in_force);
        g_clear_pointer(&row->parse_error, g_free);
        *row = (Row){row->widgets, g_strdup(problem->text[field])};
        control_set_text(GTK_EDITABLE(row->widgets.entry), row->in_force ? row->in_force : "");
    }
    for (size_t i = 0; i < G_N_ELEMENTS(listed_fields); i++) {
        const Row *row = &self->rows[listed_fields[i].field];
        formula_field_set_visible(&row->widgets,
                                  !listed_fields[i].is_optional || row->in_force || row->is_wanted);
    }
    g_autofree char *equation = equation_markup(problem);
    control_set_markup(self->equation, equation);
    self->shown_preset = preset_of(problem, document->mesh);
    SHARED_SET(mesh, &self->preset_mesh, document->mesh);
    gtk_drop_down_set_selected(self->presets, self->shown_preset);
    show_rest(self, problem);
    self->is_showing = false;
}

static void apply_typing(FdgProblemPanel *self)
{
    g_clear_handle_id(&self->timer, g_source_remove);
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++) {
        Row *row = &self->rows[field];
        if (!row->is_typed_in)
            continue;
        row->is_typed_in = false;
        g_clear_pointer(&row->parse_error, g_free);
        g_autoptr(Document) document = document_copy(session_document(self->session));
        g_autoptr(GError) error = NULL;
        if (!document_set_formula(document, field, formula_field_text(&row->widgets), &error)) {
            row->parse_error = g_strdup(error->message);
        } else if (g_strcmp0(document->problem->text[field], row->in_force) != 0) {
            g_free(row->in_force);
            row->in_force = g_strdup(document->problem->text[field]);
            session_edit(self->session, document, row, PACE_SETTLED);
        }
        show_notes(self);
    }
}

static void refresh(FdgProblemPanel *self, Changes changes)
{
    const Document *document = session_document(self->session);
    const bool has_new_parameter = self->shown && document->problem->n_parameters > self->shown->n_parameters;
    /* A preset or the insulation may have been cancelled while it waited. */
    const bool is_idle = changes & CHANGED_STATUS && !session_has_waiting(self->session);
    if (!self->shown || document->problem != self->shown || changes & CHANGED_PROJECT ||
        (is_idle &&
         (gtk_drop_down_get_selected(self->presets) != self->shown_preset ||
          document->mesh != self->preset_mesh ||
          gtk_toggle_button_get_active(self->insulate) != (problem_insulated_rest(self->shown) != NONE))))
        show_problem(self, document, changes & CHANGED_PROJECT);
    if (has_new_parameter) {
        for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++)
            self->rows[field].is_typed_in |= self->rows[field].parse_error != NULL;
        apply_typing(self);
    }
    if (changes & (CHANGED_DOCUMENT | CHANGED_SOLUTION)) {
        show_notes(self);
        hide_unused_rest(self);
    }
}

static void typing_paused(gpointer self)
{
    FDG_PROBLEM_PANEL(self)->timer = 0;
    apply_typing(self);
}

static void text_changed(FdgProblemPanel *self, GtkWidget *entry)
{
    if (self->is_showing)
        return;
    for (Row *row = self->rows; row < self->rows + N_PROBLEM_FIELDS; row++)
        if (row->widgets.entry == entry)
            row->is_typed_in = row->is_wanted = true;
    g_clear_handle_id(&self->timer, g_source_remove);
    self->timer = g_timeout_add_once(TYPING_PAUSE_MS, typing_paused, self);
}

static void entered(FdgProblemPanel *self)
{
    apply_typing(self);
    session_end_gesture(self->session);
}

static void preset_chosen(FdgProblemPanel *self)
{
    const Preset preset = gtk_drop_down_get_selected(self->presets);
    if (self->is_showing || !self->session || preset >= N_PRESETS)
        return;
    show_problem(self, session_document(self->session), true);
    session_use_preset(self->session, preset);
}

static void insulate_toggled(FdgProblemPanel *self)
{
    if (!self->is_showing)
        session_insulate_rest(self->session, gtk_toggle_button_get_active(self->insulate));
}

static void no_source_clicked(FdgProblemPanel *self)
{
    gtk_editable_set_text(GTK_EDITABLE(self->rows[PROBLEM_SOURCE].widgets.entry), "0");
    entered(self);
}

static void rest_pointed(G_GNUC_UNUSED GtkWidget *widget, bool is_pointed, gpointer session)
{
    const Document *document = session_document(session);
    g_autoptr(MeshPart) part = is_pointed && document->problem->n_entries > 0
                                   ? mesh_part_of_entry(document, problem_insulated_rest(document->problem))
                                   : NULL;
    session_set_highlight(session, HIGHLIGHT_POINTED, part);
}

static void add_entry(GtkWidget *widget, G_GNUC_UNUSED const char *action, GVariant *name)
{
    FdgProblemPanel *self = FDG_PROBLEM_PANEL(widget);
    for (EntryKind kind = 0; kind < N_ENTRY_KINDS; kind++)
        if (g_str_equal(entry_kind_names[kind], g_variant_get_string(name, NULL)))
            entry_editor_open(self->entry_editor, &(Target){.kind = kind},
                              editor_popover_place_of(GTK_POPOVER(self->entry_editor), self->add_menu));
}

static void add_parameter(GtkWidget *widget, G_GNUC_UNUSED const char *action,
                          G_GNUC_UNUSED GVariant *nothing)
{
    FdgProblemPanel *self = FDG_PROBLEM_PANEL(widget);
    parameter_editor_open(self->parameter_editor, NONE, self->add_menu);
}

static void add_term(GtkWidget *widget, G_GNUC_UNUSED const char *action, GVariant *setting)
{
    Row *row =
        &FDG_PROBLEM_PANEL(widget)->rows[document_setting_named(g_variant_get_string(setting, NULL))->field];
    row->is_wanted = true;
    formula_field_set_visible(&row->widgets, true);
    gtk_widget_grab_focus(row->widgets.entry);
}

static void add_fields(FdgProblemPanel *self)
{
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++) {
        FormulaField *widgets = &self->rows[field].widgets;
        formula_field_init(widgets, self->session, field, document_setting_of_field(field)->name);
        g_signal_connect_swapped(widgets->entry, "changed", G_CALLBACK(text_changed), self);
        g_signal_connect_swapped(widgets->entry, "activate", G_CALLBACK(entered), self);
    }
    for (int i = 0; i < (int)G_N_ELEMENTS(listed_fields); i++)
        formula_field_attach(&self->rows[listed_fields[i].field].widgets, self->grid, i);

    const FormulaField *own_value = &self->rows[PROBLEM_DIRICHLET].widgets;
    self->rest_swatch = swatch_new();
    gtk_box_append(self->rest_title, self->rest_swatch);
    gtk_box_append(self->rest_title, own_value->title);
    gtk_box_insert_child_after(self->rest_line, own_value->entry, GTK_WIDGET(self->rest_title));
    gtk_box_append(self->rest, own_value->notes);
    watch_pointing(GTK_WIDGET(self->rest_line), rest_pointed, self->session);
    g_autoptr(GtkSizeGroup) titles = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
    gtk_size_group_add_widget(titles, self->rows[PROBLEM_EXACT].widgets.title);
    gtk_size_group_add_widget(titles, GTK_WIDGET(self->rest_title));
}

static void add_lists(FdgProblemPanel *self)
{
    FdgSession *session = self->session;
    self->entry_editor = entry_editor_new(session, GTK_WIDGET(self), true);
    self->parameter_editor = parameter_editor_new(session, GTK_WIDGET(self));
    gtk_popover_set_position(GTK_POPOVER(self->entry_editor), GTK_POS_LEFT);
    gtk_box_append(self->lists_before, upwind_slider_new(session));
    gtk_box_append(self->lists_before, parameter_list_new(session, self->parameter_editor));
    for (EntryList list = 0; list < N_ENTRY_LISTS; list++)
        gtk_box_append(list <= LIST_BOUNDARY ? self->lists_before : self->lists_after,
                       entry_list_new(session, list, self->entry_editor));
    gtk_box_append(self->lists_after, group_offers_new(session, self->entry_editor));
}

static void fdg_problem_panel_dispose(GObject *object)
{
    FdgProblemPanel *self = FDG_PROBLEM_PANEL(object);
    self->is_showing = true;
    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_pointer(&self->shown, problem_unref);
    g_clear_pointer(&self->preset_mesh, mesh_unref);
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++) {
        g_clear_pointer(&self->rows[field].parse_error, g_free);
        g_clear_pointer(&self->rows[field].in_force, g_free);
    }
    G_OBJECT_CLASS(fdg_problem_panel_parent_class)->dispose(object);
}

static void fdg_problem_panel_class_init(FdgProblemPanelClass *class)
{
    G_OBJECT_CLASS(class)->dispose = fdg_problem_panel_dispose;
    USE_TEMPLATE("problem_panel");
    BIND_CHILD(FdgProblemPanel, presets);
    BIND_CHILD(FdgProblemPanel, add_menu);
    BIND_CHILD(FdgProblemPanel, equation);
    BIND_CHILD(FdgProblemPanel, grid);
    BIND_CHILD(FdgProblemPanel, source_note);
    BIND_CHILD(FdgProblemPanel, lists_before);
    BIND_CHILD(FdgProblemPanel, rest);
    BIND_CHILD(FdgProblemPanel, rest_line);
    BIND_CHILD(FdgProblemPanel, rest_title);
    BIND_CHILD(FdgProblemPanel, insulate);
    BIND_CHILD(FdgProblemPanel, lists_after);
    BIND_CALLBACK(preset_chosen);
    BIND_CALLBACK(insulate_toggled);
    BIND_CALLBACK(no_source_clicked);
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(class), "problem.add-entry", "s", add_entry);
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(class), "problem.add-parameter", NULL, add_parameter);
    gtk_widget_class_install_action(GTK_WIDGET_CLASS(class), "problem.add-term", "s", add_term);
}

static void fdg_problem_panel_init(FdgProblemPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
    for (Preset preset = 0; preset <= N_PRESETS; preset++)
        gtk_string_list_append(titles, preset < N_PRESETS ? preset_title(preset) : _("Own formulas"));
    gtk_drop_down_set_model(self->presets, G_LIST_MODEL(titles));
    control_let_shrink(self->presets);
}

GtkWidget *problem_panel_new(FdgSession *session)
{
    FdgProblemPanel *self = g_object_new(FDG_TYPE_PROBLEM_PANEL, NULL);
    self->session = session;
    add_fields(self);
    add_lists(self);
    g_signal_connect_object(session, "collect-typing", G_CALLBACK(apply_typing), self, G_CONNECT_SWAPPED);
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
