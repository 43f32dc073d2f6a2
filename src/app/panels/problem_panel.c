#include "app/panels/panels.h"

#include "app/widgets/controls.h"
#include "model/document_settings.h"
#include "model/presets.h"

#include <glib/gi18n.h>

/* Long enough that a half-typed formula is seldom complained about. */
enum { TYPING_PAUSE_MS = 350 };

typedef struct {
    GtkWidget *entry;
    GtkLabel *error, *reading;
    char *parse_error; /* while the entry holds text that is no formula */
    char *readings;    /* of the formula in force */
    bool is_typed_in;  /* and not yet applied */
} Row;

#define FDG_TYPE_PROBLEM_PANEL (fdg_problem_panel_get_type())
G_DECLARE_FINAL_TYPE(FdgProblemPanel, fdg_problem_panel, FDG, PROBLEM_PANEL, GtkBox)

struct _FdgProblemPanel {
    GtkBox parent_instance;
    GtkDropDown *presets;
    GtkGrid *grid;
    FdgSession *session;
    Row rows[N_PROBLEM_FIELDS];
    Problem *shown;
    guint timer;
    bool is_showing;
};

G_DEFINE_FINAL_TYPE(FdgProblemPanel, fdg_problem_panel, GTK_TYPE_BOX)

static void show_errors(FdgProblemPanel *self)
{
    const Outcome *outcome = live_solver_latest(session_solver(self->session));
    const GError *error = outcome && outcome->document->problem == self->shown ? outcome->error : NULL;
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++) {
        const Row *row = &self->rows[field];
        const char *value_error =
            error && g_error_matches(error, PROBLEM_ERROR, field) ? error->message : NULL;
        control_show_error(row->entry, row->error, row->parse_error ? row->parse_error : value_error);
        control_show_error(NULL, row->reading, row->parse_error ? NULL : row->readings);
    }
}

static const char *placeholder(const Problem *problem, ProblemField field)
{
    const ProblemFieldInfo *info = &problem_fields[field];
    if (info->follows_from_exact && problem->given[PROBLEM_EXACT])
        return _("from u");
    return info->fallback ? info->fallback : _("not known");
}

/* What was typed stays, unless the problem was changed from elsewhere. */
static void show_problem(FdgProblemPanel *self, const Document *document, bool keeps_typing)
{
    const Problem *problem = document->problem;
    SHARED_SET(problem, &self->shown, problem);
    self->is_showing = true;
    gtk_drop_down_set_selected(self->presets, preset_of(problem, document->mesh->dim));
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++) {
        Row *row = &self->rows[field];
        gtk_entry_set_placeholder_text(GTK_ENTRY(row->entry), placeholder(problem, field));
        g_free(row->readings);
        row->readings =
            problem->text[field] ? formula_readings(problem->text[field], document->mesh->dim) : NULL;
        if (keeps_typing)
            continue;
        control_set_text(GTK_EDITABLE(row->entry), problem->text[field] ? problem->text[field] : "");
        g_clear_pointer(&row->parse_error, g_free);
        row->is_typed_in = false;
    }
    self->is_showing = false;
}

static void refresh(FdgProblemPanel *self, Changes changes)
{
    const Document *document = session_document(self->session);
    if (document->problem != self->shown || changes & CHANGED_PROJECT)
        show_problem(self, document, false);
    show_errors(self);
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
        if (!document_set_formula(document, field, gtk_editable_get_text(GTK_EDITABLE(row->entry)), &error)) {
            row->parse_error = g_strdup(error->message);
        } else if (g_strcmp0(document->problem->text[field], self->shown->text[field]) != 0) {
            show_problem(self, document, true);
            session_edit(self->session, document, row, PACE_SETTLED);
        }
    }
    show_errors(self);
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
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++)
        self->rows[field].is_typed_in |= self->rows[field].entry == entry;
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
    g_autoptr(Document) document = document_copy(session_document(self->session));
    g_autoptr(Problem) problem = preset_problem(preset, document->mesh->dim);
    document_set_problem(document, problem);
    session_edit(self->session, document, NULL, PACE_SETTLED);
}

static GtkLabel *caption_new(const char *css_class)
{
    return g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                        "max-width-chars", 10, "css-classes", (const char *[]){css_class, "caption", NULL},
                        NULL);
}

static void add_row(FdgProblemPanel *self, ProblemField field)
{
    Row *row = &self->rows[field];
    const char *name = document_setting_of_field(field)->name;
    g_autofree char *markup = g_markup_printf_escaped("<i>%s</i>", problem_fields[field].symbol);
    GtkWidget *symbol =
        g_object_new(GTK_TYPE_LABEL, "label", markup, "use-markup", TRUE, "width-chars", 1, NULL);
    gtk_widget_add_css_class(symbol, "symbol");
    row->entry = g_object_new(GTK_TYPE_ENTRY, "name", name, "hexpand", TRUE, "width-chars", 8, "tooltip-text",
                              _(problem_fields[field].description), "input-hints",
                              GTK_INPUT_HINT_NO_SPELLCHECK | GTK_INPUT_HINT_NO_EMOJI, NULL);
    row->error = caption_new("error");
    row->reading = caption_new("warning");
    g_autofree char *reading_name = g_strconcat(name, "_reading", NULL);
    gtk_widget_set_name(GTK_WIDGET(row->reading), reading_name);
    const int top = 3 * (int)field;
    gtk_grid_attach(self->grid, symbol, 0, top, 1, 1);
    gtk_grid_attach(self->grid, row->entry, 1, top, 1, 1);
    gtk_grid_attach(self->grid, GTK_WIDGET(row->error), 1, top + 1, 1, 1);
    gtk_grid_attach(self->grid, GTK_WIDGET(row->reading), 1, top + 2, 1, 1);
    g_signal_connect_swapped(row->entry, "changed", G_CALLBACK(text_changed), self);
    g_signal_connect_swapped(row->entry, "activate", G_CALLBACK(entered), self);
}

static void fdg_problem_panel_dispose(GObject *object)
{
    FdgProblemPanel *self = FDG_PROBLEM_PANEL(object);
    self->is_showing = true;
    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_pointer(&self->shown, problem_unref);
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++) {
        g_clear_pointer(&self->rows[field].parse_error, g_free);
        g_clear_pointer(&self->rows[field].readings, g_free);
    }
    G_OBJECT_CLASS(fdg_problem_panel_parent_class)->dispose(object);
}

static void fdg_problem_panel_class_init(FdgProblemPanelClass *class)
{
    G_OBJECT_CLASS(class)->dispose = fdg_problem_panel_dispose;
    USE_TEMPLATE("problem_panel");
    BIND_CHILD(FdgProblemPanel, presets);
    BIND_CHILD(FdgProblemPanel, grid);
    BIND_CALLBACK(preset_chosen);
}

static void fdg_problem_panel_init(FdgProblemPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
    for (Preset preset = 0; preset <= N_PRESETS; preset++)
        gtk_string_list_append(titles, preset < N_PRESETS ? preset_title(preset) : _("Own formulas"));
    gtk_drop_down_set_model(self->presets, G_LIST_MODEL(titles));
    control_let_shrink(self->presets);
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++)
        add_row(self, field);
}

GtkWidget *problem_panel_new(FdgSession *session)
{
    FdgProblemPanel *self = g_object_new(FDG_TYPE_PROBLEM_PANEL, NULL);
    self->session = session;
    g_signal_connect_object(session, "collect-typing", G_CALLBACK(apply_typing), self, G_CONNECT_SWAPPED);
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
