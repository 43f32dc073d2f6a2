#include "app/panels/entry_editor.h"

#include "app/panels/editor_popover.h"
#include "app/panels/entry_widgets.h"
#include "app/panels/formula_field.h"
#include "app/state/posing.h"
#include "app/widgets/controls.h"
#include "fem/selection.h"
#include "model/entries.h"
#include "model/entry_words.h"
#include "model/equation.h"

#include <glib/gi18n.h>

enum { MOST_GROUPS_LISTED = 200 };

static const ProblemField data_fields[] = {PROBLEM_DIRICHLET, PROBLEM_FLUX,        PROBLEM_ROBIN,
                                           PROBLEM_AMBIENT,   PROBLEM_CONDUCTANCE, PROBLEM_DIFFUSION,
                                           PROBLEM_SOURCE,    PROBLEM_REACTION};
static const ProblemField *const data_fields_end = data_fields + G_N_ELEMENTS(data_fields);

struct _FdgEntryEditor {
    GtkPopover parent_instance;
    GtkLabel *entry_title, *condition, *entry_error;
    GtkGrid *where_grid, *data_grid;
    GtkFlowBox *group_chips;
    GtkWidget *group_scroller, *kinds, *exact_note, *remove_entry;
    GtkToggleButton *kind_dirichlet, *kind_insulated, *kind_neumann, *kind_robin;
    FdgSession *session;
    FormulaField fields[N_ENTRY_FIELDS]; /* those that an entry can have */
    bool asks_where;

    Target target;
    int n_parameters; /* when the text was last refused; a new one may be what it lacked */
    bool is_refused, is_applying;
};

G_DEFINE_FINAL_TYPE(FdgEntryEditor, fdg_entry_editor, GTK_TYPE_POPOVER)

static bool is_insulated(const FdgEntryEditor *self)
{
    return entry_kind_is_boundary(self->target.kind) && gtk_toggle_button_get_active(self->kind_insulated);
}

static EntryKind chosen_kind(const FdgEntryEditor *self)
{
    if (!entry_kind_is_boundary(self->target.kind))
        return self->target.kind;
    return gtk_toggle_button_get_active(self->kind_dirichlet) ? ENTRY_DIRICHLET
           : gtk_toggle_button_get_active(self->kind_robin)   ? ENTRY_ROBIN
                                                              : ENTRY_NEUMANN;
}

/* NULL where the side is insulated. */
static GtkWidget *first_data_entry(const FdgEntryEditor *self)
{
    for (const ProblemField *field = data_fields; field < data_fields_end; field++)
        if (gtk_widget_get_visible(self->fields[*field].entry))
            return self->fields[*field].entry;
    return NULL;
}

static void show_message(FdgEntryEditor *self, ProblemField at, const char *message, bool is_guidance)
{
    const bool has_field =
        at != N_ENTRY_FIELDS && self->fields[at].entry && gtk_widget_get_visible(self->fields[at].entry);
    for (ProblemField field = 0; field < N_ENTRY_FIELDS; field++)
        if (self->fields[field].entry)
            formula_field_show_notes(&self->fields[field], has_field && field == at ? message : NULL,
                                     is_guidance);
    control_show_error(NULL, self->entry_error, has_field ? NULL : message);
    if (has_field && message)
        gtk_entry_grab_focus_without_selecting(GTK_ENTRY(self->fields[at].entry));
}

static void show_kind(FdgEntryEditor *self)
{
    const EntryKind kind = chosen_kind(self);
    const char *condition = condition_markup(kind, is_insulated(self));
    gtk_widget_set_visible(GTK_WIDGET(self->condition), condition != NULL);
    control_set_markup(self->condition, condition ? condition : "");
    for (const ProblemField *field = data_fields; field < data_fields_end; field++)
        formula_field_set_visible(&self->fields[*field], entry_kind_has(kind, *field) && !is_insulated(self));
    show_message(self, N_ENTRY_FIELDS, NULL, false);
    self->is_refused = false;
}

static void refuse(FdgEntryEditor *self, ProblemField field, const char *message)
{
    self->is_refused = true;
    self->n_parameters = session_document(self->session)->problem->n_parameters;
    show_message(self, field, message, false);
}

static void applied(gpointer listener, const GError *error)
{
    FdgEntryEditor *self = listener;
    if (self->is_applying && !error)
        gtk_popover_popdown(GTK_POPOVER(self));
    else if (self->is_applying)
        refuse(self, error->domain == PROBLEM_ERROR ? origin_of_error(error).field : N_ENTRY_FIELDS,
               error->message);
    else if (error)
        session_show_message(self->session, MESSAGE_ERROR, "%s", error->message);
    self->is_applying = false;
}

/* A formula that varies is checked by the solve, which knows where it is used. */
static bool check_constants(FdgEntryEditor *self, const Entry *entry)
{
    for (const ProblemField *field = data_fields; field < data_fields_end; field++) {
        const Formula *formula = entry->given[*field];
        const ProblemFieldInfo *info = &problem_fields[*field];
        const double value = formula && formula_is_constant(formula) ? formula_at(formula, vec3(0, 0, 0)) : 1;
        if (isfinite(value) && (value >= 0 || info->sign == SIGN_ANY))
            continue;
        g_autofree char *message = g_strdup_printf(!isfinite(value)              ? _("%s is not finite.")
                                                   : info->sign == SIGN_POSITIVE ? _("%s must be positive.")
                                                                                 : _("%s must be 0 or more."),
                                                   _(info->subject));
        refuse(self, *field, message);
        return false;
    }
    return true;
}

static void apply(FdgEntryEditor *self)
{
    if (self->is_applying && session_has_waiting(self->session))
        return;
    const Document *document = session_document(self->session);
    const Target *target = &self->target;
    g_autofree char *where = g_strdup(formula_field_text(&self->fields[PROBLEM_WHERE]));
    const char *given_where = target->entry ? entry_where(target->entry) : target->group;
    const bool is_by_hand = target->part && !given_where;
    EntryText text = {chosen_kind(self), target->entry ? target->entry->selection : SELECT_GROUP};
    for (const ProblemField *field = data_fields; field < data_fields_end; field++)
        text.text[*field] = is_insulated(self) ? "0" : formula_field_text(&self->fields[*field]);
    text.text[PROBLEM_WHERE] = where;
    g_autoptr(GError) error = NULL;
    if (!is_by_hand && g_strcmp0(where, given_where) != 0 &&
        !document_read_selection(document, text.kind, g_strstrip(where), &text.selection, &error)) {
        refuse(self, PROBLEM_WHERE, error->message);
        return;
    }
    g_autoptr(Entry) entry = entry_new(&text, problem_constants(document->problem), 0, &error);
    if (!entry) {
        refuse(self, origin_of_error(error).field, error->message);
    } else if (check_constants(self, entry)) {
        self->is_refused = false;
        self->is_applying = true;
        session_set_entry(self->session, target->entry, entry, is_by_hand ? target->part : NULL,
                          (Reply){applied, self});
    }
}

static void kind_clicked(FdgEntryEditor *self)
{
    show_kind(self);
    if (is_insulated(self))
        apply(self);
    else
        gtk_widget_grab_focus(first_data_entry(self));
}

static void remove_clicked(FdgEntryEditor *self)
{
    g_autoptr(Entry) entry = entry_ref(self->target.entry);
    gtk_popover_popdown(GTK_POPOVER(self));
    session_remove_entry(self->session, entry);
}

static void drop_exact_clicked(FdgEntryEditor *self)
{
    g_autoptr(Document) document = document_copy(session_document(self->session));
    document_set_formula(document, PROBLEM_EXACT, NULL, NULL);
    gtk_widget_grab_focus(first_data_entry(self) ? first_data_entry(self) : GTK_WIDGET(self->kind_insulated));
    session_edit(self->session, document, NULL, PACE_SETTLED);
}

static void chip_clicked(FdgEntryEditor *self, GtkWidget *chip)
{
    gtk_editable_set_text(GTK_EDITABLE(self->fields[PROBLEM_WHERE].entry), group_chip_group(chip)->name);
    show_kind(self);
    if (first_data_entry(self))
        gtk_widget_grab_focus(first_data_entry(self));
}

static void list_groups(FdgEntryEditor *self, const Document *document)
{
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(self->group_chips)));)
        gtk_flow_box_remove(self->group_chips, child);
    const bool is_open = self->asks_where && !self->target.entry && !self->target.group;
    int count = 0;
    for (int i = 0; is_open && i < document->groups->count && count < MOST_GROUPS_LISTED; i++) {
        const MeshGroup *group = &document->groups->groups[i];
        if (group->is_by_hand || !selection_can_use(self->target.kind, group, document->mesh))
            continue;
        GtkWidget *chip = group_chip_new(self->session, document->groups, group);
        g_signal_connect_swapped(chip, "clicked", G_CALLBACK(chip_clicked), self);
        gtk_flow_box_append(self->group_chips, chip);
        gtk_widget_set_focusable(gtk_widget_get_parent(chip), FALSE);
        count++;
    }
    gtk_widget_set_visible(self->group_scroller, count > 0);
}

static void show_defaults(FdgEntryEditor *self, const Problem *problem)
{
    formula_field_show_default(&self->fields[PROBLEM_WHERE], problem);
    for (const ProblemField *field = data_fields; field < data_fields_end; field++) {
        const char *own = problem_text(problem, (FormulaOrigin){NONE, *field});
        if (own)
            gtk_entry_set_placeholder_text(GTK_ENTRY(self->fields[*field].entry), own);
        else
            formula_field_show_default(&self->fields[*field], problem);
    }
    gtk_widget_set_visible(self->exact_note, problem->given[PROBLEM_EXACT] != NULL);
}

static void show_target(FdgEntryEditor *self, const Problem *problem, int index)
{
    const Target *target = &self->target;
    const char *where = target->entry ? entry_where(target->entry) : target->group;
    const char *title = target->kind == ENTRY_REGION    ? _("Region")
                        : target->kind == ENTRY_CONTACT ? _("Contact")
                                                        : _("Boundary condition");
    g_autofree char *name = where && !self->asks_where ? g_strdup_printf("%s “%s”", title, where) : NULL;
    control_set_label(self->entry_title, name ? name : title);
    for (const ProblemField *field = data_fields; field < data_fields_end; field++) {
        const char *text = target->entry ? target->entry->text[*field] : NULL;
        gtk_editable_set_text(GTK_EDITABLE(self->fields[*field].entry), text ? text : "");
    }
    gtk_editable_set_text(GTK_EDITABLE(self->fields[PROBLEM_WHERE].entry), where ? where : "");
    gtk_widget_set_visible(self->kinds, entry_kind_is_boundary(target->kind));
    gtk_widget_set_visible(self->remove_entry, target->entry != NULL);
    const char *flux = target->entry ? target->entry->text[PROBLEM_FLUX] : NULL;
    const bool shows_insulated = entry_is_insulated(problem, index) && (!flux || g_str_equal(flux, "0"));
    gtk_toggle_button_set_active(shows_insulated                 ? self->kind_insulated
                                 : target->kind == ENTRY_NEUMANN ? self->kind_neumann
                                 : target->kind == ENTRY_ROBIN   ? self->kind_robin
                                                                 : self->kind_dirichlet,
                                 TRUE);
}

void entry_editor_open(FdgEntryEditor *self, const Target *target, GdkRectangle place)
{
    const Document *document = session_document(self->session);
    target_clear(&self->target);
    self->target = (Target){mesh_part_ref(target->part), target->kind, entry_ref(target->entry),
                            g_strdup(target->group)};
    self->is_applying = false;
    int index = document->problem->n_entries - 1;
    while (index != NONE && document->problem->entries[index] != target->entry)
        index--;
    show_target(self, document->problem, index);
    show_defaults(self, document->problem);
    list_groups(self, document);
    show_kind(self);
    editor_popover_open(GTK_POPOVER(self), place);
    session_set_highlight(self->session, HIGHLIGHT_EDITED, target->part);

    const bool needs_where = !target->part && !target->entry;
    gtk_widget_grab_focus(needs_where              ? self->fields[PROBLEM_WHERE].entry
                          : first_data_entry(self) ? first_data_entry(self)
                                                   : GTK_WIDGET(self->kind_insulated));
    const Outcome *outcome = index == NONE ? NULL : session_outcome(self->session);
    for (ProblemField field = 0; outcome && field < N_ENTRY_FIELDS; field++) {
        const char *words = outcome_words_at(outcome, (FormulaOrigin){index, field});
        if (words)
            show_message(self, field, words, outcome->is_unbalanced);
    }
}

void entry_editor_type(FdgEntryEditor *self, gunichar character)
{
    if (!gtk_widget_get_visible(GTK_WIDGET(self)))
        return;
    if (character == '\n') {
        apply(self);
        return;
    }
    if (!first_data_entry(self)) {
        gtk_toggle_button_set_active(self->kind_dirichlet, TRUE);
        show_kind(self);
    }
    if (!control_has_focus(first_data_entry(self)))
        gtk_widget_grab_focus(first_data_entry(self));
    entry_type(first_data_entry(self), character);
}

static void type_in_popover(GtkPopover *popover, gunichar character)
{
    entry_editor_type(FDG_ENTRY_EDITOR(popover), character);
}

static void closed(FdgEntryEditor *self)
{
    self->is_applying = false;
    target_clear(&self->target);
    session_set_highlight(self->session, HIGHLIGHT_EDITED, NULL);
}

static void refresh(FdgEntryEditor *self, Changes changes)
{
    const Problem *problem = session_document(self->session)->problem;
    if (!gtk_widget_get_visible(GTK_WIDGET(self)) || !(changes & CHANGED_DOCUMENT))
        return;
    if (changes & CHANGED_PROJECT) {
        gtk_popover_popdown(GTK_POPOVER(self));
        return;
    }
    show_defaults(self, problem);
    if (self->is_refused && problem->n_parameters > self->n_parameters)
        apply(self);
}

static void fdg_entry_editor_finalize(GObject *object)
{
    target_clear(&FDG_ENTRY_EDITOR(object)->target);
    G_OBJECT_CLASS(fdg_entry_editor_parent_class)->finalize(object);
}

static void fdg_entry_editor_class_init(FdgEntryEditorClass *class)
{
    G_OBJECT_CLASS(class)->finalize = fdg_entry_editor_finalize;
    USE_TEMPLATE("entry_editor");
    BIND_CHILD(FdgEntryEditor, entry_title);
    BIND_CHILD(FdgEntryEditor, condition);
    BIND_CHILD(FdgEntryEditor, entry_error);
    BIND_CHILD(FdgEntryEditor, where_grid);
    BIND_CHILD(FdgEntryEditor, data_grid);
    BIND_CHILD(FdgEntryEditor, group_chips);
    BIND_CHILD(FdgEntryEditor, group_scroller);
    BIND_CHILD(FdgEntryEditor, kinds);
    BIND_CHILD(FdgEntryEditor, exact_note);
    BIND_CHILD(FdgEntryEditor, remove_entry);
    BIND_CHILD(FdgEntryEditor, kind_dirichlet);
    BIND_CHILD(FdgEntryEditor, kind_insulated);
    BIND_CHILD(FdgEntryEditor, kind_neumann);
    BIND_CHILD(FdgEntryEditor, kind_robin);
    BIND_CALLBACK(apply);
    BIND_CALLBACK(kind_clicked);
    BIND_CALLBACK(remove_clicked);
    BIND_CALLBACK(drop_exact_clicked);
    BIND_CALLBACK(closed);
}

static void fdg_entry_editor_init(FdgEntryEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    controls_name_from_tooltips(GTK_WIDGET(self));
}

static void add_field(FdgEntryEditor *self, ProblemField field, GtkGrid *grid, int row, GtkSizeGroup *titles)
{
    g_autofree char *name = g_strconcat("entry_", problem_fields[field].key, NULL);
    formula_field_init(&self->fields[field], self->session, field, name);
    formula_field_attach(&self->fields[field], grid, row);
    gtk_size_group_add_widget(titles, self->fields[field].title);
    g_signal_connect_swapped(self->fields[field].entry, "activate", G_CALLBACK(apply), self);
}

FdgEntryEditor *entry_editor_new(FdgSession *session, GtkWidget *parent, bool asks_where)
{
    FdgEntryEditor *self = g_object_new(FDG_TYPE_ENTRY_EDITOR, NULL);
    self->session = session;
    self->asks_where = asks_where;
    g_autoptr(GtkSizeGroup) titles = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
    add_field(self, PROBLEM_WHERE, self->where_grid, 0, titles);
    for (const ProblemField *field = data_fields; field < data_fields_end; field++)
        add_field(self, *field, self->data_grid, (int)(field - data_fields), titles);
    formula_field_set_visible(&self->fields[PROBLEM_WHERE], asks_where);
    gtk_widget_set_visible(GTK_WIDGET(self->where_grid), asks_where);
    editor_popover_attach(GTK_POPOVER(self), parent, type_in_popover);
    session_watch(session, refresh, self);
    return self;
}
