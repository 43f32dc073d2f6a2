/* One of the lists of regions, boundary conditions and contacts. Rows are reused, so the focus stays. */
#include "app/panels/problem_lists.h"

#include "app/panels/editor_popover.h"
#include "app/panels/entry_widgets.h"
#include "app/panels/formula_field.h"
#include "app/state/posing.h"
#include "app/widgets/controls.h"
#include "model/entry_words.h"

#include <glib/gi18n.h>

#define FDG_TYPE_ENTRY_LIST (fdg_entry_list_get_type())
G_DECLARE_FINAL_TYPE(FdgEntryList, fdg_entry_list, FDG, ENTRY_LIST, GtkBox)

typedef struct {
    FdgEntryList *list;
    int place, entry; /* in the list; in the problem */
    GtkWidget *box, *button, *swatch, *raise;
    GtkLabel *name, *data, *note;
} Row;

struct _FdgEntryList {
    GtkBox parent_instance;
    FdgSession *session;
    FdgEntryEditor *editor;
    EntryList list;
    GPtrArray *rows; /* of Row; the first n_shown are in use */
    int n_shown;
    const Row *pointed;
    Problem *shown;
    Placement *shown_placement;
};

G_DEFINE_FINAL_TYPE(FdgEntryList, fdg_entry_list, GTK_TYPE_BOX)

static Entry *entry_of(const Row *row)
{
    return row->list->shown->entries[row->entry];
}

static void show_highlight(FdgEntryList *self)
{
    const Document *document = session_document(self->session);
    const bool is_there =
        self->pointed && self->pointed->place < self->n_shown && document->problem == self->shown;
    g_autoptr(MeshPart) part = is_there ? mesh_part_of_entry(document, self->pointed->entry) : NULL;
    session_set_highlight(self->session, HIGHLIGHT_POINTED, part);
}

static void row_pointed(G_GNUC_UNUSED GtkWidget *widget, bool is_pointed, gpointer data)
{
    const Row *row = data;
    if (!is_pointed && row->list->pointed != row)
        return;
    row->list->pointed = is_pointed ? row : NULL;
    show_highlight(row->list);
}

static void row_clicked(const Row *row)
{
    FdgEntryEditor *editor = row->list->editor;
    g_autoptr(MeshPart) part = mesh_part_of_entry(session_document(row->list->session), row->entry);
    entry_editor_open(editor, &(Target){part, entry_of(row)->kind, entry_of(row)},
                      editor_popover_place_of(GTK_POPOVER(editor), row->button));
}

static void remove_clicked(const Row *row)
{
    session_remove_entry(row->list->session, entry_of(row));
}

static void move_row(const Row *row, int step)
{
    FdgEntryList *self = row->list;
    if (row->place + step < 0 || row->place + step >= self->n_shown)
        return;
    gtk_widget_grab_focus(((const Row *)self->rows->pdata[row->place + step])->button);
    session_move_entry(self->session, entry_of(row), step);
}

static void raise_clicked(const Row *row)
{
    move_row(row, -1);
}

static gboolean key_pressed(const Row *row, guint key, G_GNUC_UNUSED guint code, GdkModifierType held)
{
    if (key == GDK_KEY_Delete)
        remove_clicked(row);
    else if (held & GDK_ALT_MASK && (key == GDK_KEY_Up || key == GDK_KEY_Down))
        move_row(row, key == GDK_KEY_Up ? -1 : 1);
    else
        return GDK_EVENT_PROPAGATE;
    return GDK_EVENT_STOP;
}

static GtkWidget *add_button(Row *row, GtkWidget *line, const char *id, const char *icon, const char *tooltip,
                             void (*clicked)(const Row *row))
{
    g_autofree char *name = g_strdup_printf("%s:%s:%d", id, entry_list_names[row->list->list], row->place);
    GtkWidget *button =
        g_object_new(GTK_TYPE_BUTTON, "name", name, "has-frame", FALSE, "tooltip-text", tooltip, NULL);
    if (icon)
        gtk_button_set_icon_name(GTK_BUTTON(button), icon);
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(clicked), row);
    gtk_box_append(GTK_BOX(line), button);
    return button;
}

static GtkLabel *add_label(GtkWidget *box, double align)
{
    GtkLabel *label = g_object_new(GTK_TYPE_LABEL, "xalign", align, "hexpand", TRUE, "ellipsize",
                                   PANGO_ELLIPSIZE_END, "single-line-mode", TRUE, NULL);
    gtk_box_append(GTK_BOX(box), GTK_WIDGET(label));
    return label;
}

static void add_row(FdgEntryList *self)
{
    Row *row = g_new0(Row, 1);
    *row = (Row){self, (int)self->rows->len, .box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0),
                 .swatch = swatch_new(), .note = caption_new("error")};
    g_ptr_array_add(self->rows, row);
    GtkWidget *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0),
              *face = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    gtk_widget_add_css_class(line, "entry-row");
    gtk_box_append(GTK_BOX(face), row->swatch);
    row->name = add_label(face, 0);
    row->data = add_label(face, 1);
    row->button = add_button(row, line, "edit", NULL, NULL, row_clicked);
    gtk_button_set_child(GTK_BUTTON(row->button), face);
    row->raise = add_button(row, line, "raise", "pan-up-symbolic",
                            _("Move up; where two overlap, the lower one holds (Alt+Up)"), raise_clicked);
    add_button(row, line, "remove", "window-close-symbolic", _("Remove (Delete)"), remove_clicked);
    g_autofree char *note_name = g_strdup_printf("note:%s:%d", entry_list_names[self->list], row->place);
    gtk_widget_set_name(GTK_WIDGET(row->note), note_name);
    gtk_box_append(GTK_BOX(row->box), line);
    gtk_box_append(GTK_BOX(row->box), GTK_WIDGET(row->note));
    gtk_box_append(GTK_BOX(self), row->box);
    watch_pointing(line, row_pointed, row);
    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(key_pressed), row);
    gtk_widget_add_controller(line, keys);
}

static void show_row(Row *row, const Problem *problem, int entry)
{
    g_autofree char *data = entry_label(problem, entry);
    g_autofree char *title = entry_title(problem->entries[entry]);
    g_autofree char *tooltip = g_strdup_printf("%s\n%s", title, data);
    row->entry = entry;
    swatch_show(row->swatch, problem, entry);
    control_set_label(row->name, entry_where(problem->entries[entry]));
    control_set_label(row->data, data);
    gtk_widget_set_tooltip_text(row->button, tooltip);
    gtk_widget_set_sensitive(row->raise, row->place > 0);
    controls_name_from_tooltips(row->box);
}

static void show_rows(FdgEntryList *self, const Problem *problem)
{
    self->n_shown = 0;
    for (int i = 0; i < problem->n_entries; i++) {
        if (entry_list_of(problem->entries[i]->kind) != self->list || i == problem_insulated_rest(problem))
            continue;
        if (self->n_shown == (int)self->rows->len)
            add_row(self);
        show_row(self->rows->pdata[self->n_shown++], problem, i);
    }
    for (int place = 0; place < (int)self->rows->len; place++)
        gtk_widget_set_visible(((Row *)self->rows->pdata[place])->box, place < self->n_shown);
    gtk_widget_set_visible(GTK_WIDGET(self), self->n_shown > 0);
}

static void show_note(const Row *row, const Outcome *outcome, const Placed *placed)
{
    const char *words = NULL;
    for (ProblemField field = 0; outcome && field < N_ENTRY_FIELDS && !words; field++)
        words = outcome_words_at(outcome, (FormulaOrigin){row->entry, field});
    if (words)
        caption_show(row->note, row->button, words, outcome->is_unbalanced);
    else
        caption_show(row->note, row->button,
                     placed->n_held == 0 && placed->n_selected > 0 ? _("Those below it cover all of it.")
                                                                   : NULL,
                     true);
}

static void refresh(FdgEntryList *self, Changes changes)
{
    const Document *document = session_document(self->session);
    if (!(changes & (CHANGED_DOCUMENT | CHANGED_SOLUTION)))
        return;
    const bool has_moved = document_placement(document) != self->shown_placement;
    SHARED_SET(placement, &self->shown_placement, document_placement(document));
    if (document->problem != self->shown) {
        SHARED_SET(problem, &self->shown, document->problem);
        show_rows(self, self->shown);
    }
    if (has_moved && self->pointed)
        show_highlight(self);
    const Outcome *outcome = live_solver_latest(session_solver(self->session));
    for (int place = 0; place < self->n_shown; place++) {
        const Row *row = self->rows->pdata[place];
        show_note(row, outcome && outcome->document->problem == self->shown ? outcome : NULL,
                  &self->shown_placement->entries[row->entry]);
    }
}

static void fdg_entry_list_finalize(GObject *object)
{
    FdgEntryList *self = FDG_ENTRY_LIST(object);
    g_ptr_array_unref(self->rows);
    problem_unref(self->shown);
    placement_unref(self->shown_placement);
    G_OBJECT_CLASS(fdg_entry_list_parent_class)->finalize(object);
}

static void fdg_entry_list_class_init(FdgEntryListClass *class)
{
    G_OBJECT_CLASS(class)->finalize = fdg_entry_list_finalize;
}

static void fdg_entry_list_init(FdgEntryList *self)
{
    self->rows = g_ptr_array_new_with_free_func(g_free);
}

GtkWidget *entry_list_new(FdgSession *session, EntryList list, FdgEntryEditor *editor)
{
    static const char *const titles[N_ENTRY_LISTS] = {N_("Regions"), N_("Boundary conditions"),
                                                      N_("Contacts")};
    FdgEntryList *self = g_object_new(FDG_TYPE_ENTRY_LIST, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
    self->session = session;
    self->list = list;
    self->editor = editor;
    gtk_box_append(GTK_BOX(self), list_heading_new(_(titles[list])));
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
