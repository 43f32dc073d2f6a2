#include "app/teach/lesson_editor.h"

#include "app/teach/offer_checks.h"
#include "app/teach/step_list.h"
#include "app/widgets/controls.h"

#include <glib/gi18n.h>

#define FDG_TYPE_LESSON_EDITOR (fdg_lesson_editor_get_type())
G_DECLARE_FINAL_TYPE(FdgLessonEditor, fdg_lesson_editor, FDG, LESSON_EDITOR, GtkBox)

struct _FdgLessonEditor {
    GtkBox parent_instance;
    GtkWidget *draft_title, *draft_step_title, *draft_text, *draft_task;
    GtkWidget *editor_body, *editor_hint, *text_placeholder, *steps;
    GtkToggleButton *fold_editor;
    GtkScrolledWindow *step_scroller;
    GtkMenuButton *offers;
    GtkLabel *draft_file, *offer_summary;
    FdgSession *session;
    FdgLessonDraft *draft;
    bool is_showing;
};

G_DEFINE_FINAL_TYPE(FdgLessonEditor, fdg_lesson_editor, GTK_TYPE_BOX)

/* An entry's editable, or for the text its buffer. */
static gpointer holder_of(FdgLessonEditor *self, Words which)
{
    GtkWidget *const entries[N_WORDS] = {[WORDS_LESSON_TITLE] = self->draft_title,
                                         [WORDS_TITLE] = self->draft_step_title,
                                         [WORDS_TASK] = self->draft_task};
    return which == WORDS_TEXT ? (gpointer)gtk_text_view_get_buffer(GTK_TEXT_VIEW(self->draft_text))
                               : gtk_editable_get_delegate(GTK_EDITABLE(entries[which]));
}

static char *text_in(gpointer holder)
{
    char *text = NULL;
    g_object_get(holder, "text", &text, NULL);
    return text;
}

static void typed(FdgLessonEditor *self, gpointer holder)
{
    g_autofree char *text = text_in(holder);
    for (Words which = 0; !self->is_showing && which < N_WORDS; which++)
        if (holder_of(self, which) == holder)
            lesson_draft_set_words(self->draft, which, text);
}

/* What would not fit is refused whole, so that no end of a pasted text goes missing unseen. */
static void check_room(FdgLessonEditor *self, gpointer holder, const char *added, int n_bytes)
{
    g_autofree char *text = text_in(holder);
    if (g_utf8_strlen(text, -1) + g_utf8_strlen(added, n_bytes) <= LESSON_MOST_CHARACTERS)
        return;
    g_signal_stop_emission_by_name(holder, "insert-text");
    session_show_message(self->session, MESSAGE_TOAST, _("A text has at most %d characters."),
                         LESSON_MOST_CHARACTERS);
}

static void entry_inserts(GtkEditable *entry, const char *added, int n_bytes, G_GNUC_UNUSED int *place,
                          FdgLessonEditor *self)
{
    check_room(self, entry, added, n_bytes);
}

static void buffer_inserts(GtkTextBuffer *buffer, G_GNUC_UNUSED GtkTextIter *place, const char *added,
                           int n_bytes, FdgLessonEditor *self)
{
    check_room(self, buffer, added, n_bytes);
}

static void title_entered(FdgLessonEditor *self)
{
    gtk_widget_grab_focus(self->draft_text);
}

/* The keyboard stays in the editor when its fields go, or the next letter would choose a tool. */
static void show_body(FdgLessonEditor *self)
{
    const bool is_folded = gtk_toggle_button_get_active(self->fold_editor);
    const bool has_step = lesson_draft_selected(self->draft) != NONE;
    if ((is_folded || !has_step) && control_has_focus(self->editor_body))
        gtk_widget_grab_focus(self->draft_title);
    gtk_button_set_icon_name(GTK_BUTTON(self->fold_editor),
                             is_folded ? "pan-up-symbolic" : "pan-down-symbolic");
    gtk_widget_set_visible(self->editor_body, !is_folded && has_step);
    gtk_widget_set_visible(self->editor_hint, !is_folded && !has_step);
}

static void show_words(FdgLessonEditor *self)
{
    self->is_showing = true;
    for (Words which = 0; which < N_WORDS; which++) {
        g_autofree char *shown = text_in(holder_of(self, which));
        if (!g_str_equal(shown, lesson_draft_words(self->draft, which)))
            g_object_set(holder_of(self, which), "text", lesson_draft_words(self->draft, which), NULL);
    }
    self->is_showing = false;
    gtk_widget_set_visible(self->text_placeholder, !*lesson_draft_words(self->draft, WORDS_TEXT));
}

static void show_draft(FdgLessonEditor *self)
{
    const char *path = lesson_draft_path(self->draft);
    const int selected = lesson_draft_selected(self->draft);
    g_autofree char *name = path ? g_filename_display_basename(path) : g_strdup(_("Not saved"));
    g_autofree char *status = g_strconcat(lesson_draft_is_modified(self->draft) ? "• " : "", name, NULL);
    g_autofree char *summary = selected == NONE
                                   ? g_strdup("")
                                   : offers_in_words(lesson_step(lesson_draft_lesson(self->draft), selected));
    control_set_label(self->draft_file, status);
    control_set_label(self->offer_summary, summary);
    show_words(self);
    show_body(self);
}

static void draft_opened(FdgLessonEditor *self)
{
    gtk_toggle_button_set_active(self->fold_editor, FALSE);
    if (lesson_draft_selected(self->draft) == NONE)
        gtk_widget_grab_focus(self->draft_title);
    else
        gtk_widget_grab_focus(self->steps);
}

void lesson_editor_focus_title(GtkWidget *editor)
{
    gtk_toggle_button_set_active(FDG_LESSON_EDITOR(editor)->fold_editor, FALSE);
    gtk_widget_grab_focus(FDG_LESSON_EDITOR(editor)->draft_step_title);
}

void lesson_editor_focus_list(GtkWidget *editor)
{
    FdgLessonEditor *self = FDG_LESSON_EDITOR(editor);
    gtk_widget_grab_focus(gtk_widget_get_visible(self->editor_body) ? self->steps : self->draft_title);
}

/* What no field or button has taken must not reach the window, whose tools go by plain keys. */
static gboolean stop_tool_keys(G_GNUC_UNUSED GtkEventController *keys, guint key, G_GNUC_UNUSED guint code,
                               GdkModifierType held)
{
    if (held & (GDK_CONTROL_MASK | GDK_ALT_MASK))
        return GDK_EVENT_PROPAGATE;
    return gdk_keyval_to_unicode(key) > ' ' || key == GDK_KEY_Home;
}

/* The key is used up even if its action is disabled: Ctrl+Z here must never undo a change of the mesh. */
static gboolean activate(GtkWidget *editor, G_GNUC_UNUSED GVariant *arguments, gpointer detailed_action)
{
    g_autofree char *name = NULL;
    g_autoptr(GVariant) target = NULL;
    g_action_parse_detailed_name(detailed_action, &name, &target, NULL);
    gtk_widget_activate_action_variant(editor, name, target);
    return GDK_EVENT_STOP;
}

static void add_keys(FdgLessonEditor *self, GtkShortcutScope scope, GtkPropagationPhase phase,
                     const char *const (*keys)[2])
{
    GtkEventController *controller = gtk_shortcut_controller_new();
    gtk_event_controller_set_propagation_phase(controller, phase);
    gtk_shortcut_controller_set_scope(GTK_SHORTCUT_CONTROLLER(controller), scope);
    for (; (*keys)[0]; keys++)
        gtk_shortcut_controller_add_shortcut(
            GTK_SHORTCUT_CONTROLLER(controller),
            gtk_shortcut_new(gtk_shortcut_trigger_parse_string((*keys)[0]),
                             gtk_callback_action_new(activate, (gpointer)(*keys)[1], NULL)));
    gtk_widget_add_controller(GTK_WIDGET(self), controller);
}

static void add_all_keys(FdgLessonEditor *self)
{
    static const char *const while_shown[][2] = {{"<Control>s", "win.save-lesson"},
                                                 {"<Control><Shift>s", "win.save-lesson-as"},
                                                 {"<Control>Return|<Control>KP_Enter", "win.add-step"},
                                                 {NULL}};
    static const char *const before_fields[][2] = {
        {"<Alt>Up", "win.move-step(-1)"}, {"<Alt>Down", "win.move-step(1)"}, {NULL}};
    static const char *const after_fields[][2] = {
        {"<Control>z", "win.undo-in-lesson"}, {"<Control><Shift>z|<Control>y", "win.redo-in-lesson"}, {NULL}};
    add_keys(self, GTK_SHORTCUT_SCOPE_GLOBAL, GTK_PHASE_CAPTURE, while_shown);
    add_keys(self, GTK_SHORTCUT_SCOPE_LOCAL, GTK_PHASE_CAPTURE, before_fields);
    add_keys(self, GTK_SHORTCUT_SCOPE_LOCAL, GTK_PHASE_BUBBLE, after_fields);
    GtkEventController *keys = gtk_event_controller_key_new();
    g_signal_connect(keys, "key-pressed", G_CALLBACK(stop_tool_keys), NULL);
    gtk_widget_add_controller(GTK_WIDGET(self), keys);
}

static void fdg_lesson_editor_class_init(FdgLessonEditorClass *class)
{
    USE_TEMPLATE("teach/lesson_editor");
    BIND_CHILD(FdgLessonEditor, draft_title);
    BIND_CHILD(FdgLessonEditor, draft_step_title);
    BIND_CHILD(FdgLessonEditor, draft_text);
    BIND_CHILD(FdgLessonEditor, draft_task);
    BIND_CHILD(FdgLessonEditor, editor_body);
    BIND_CHILD(FdgLessonEditor, editor_hint);
    BIND_CHILD(FdgLessonEditor, text_placeholder);
    BIND_CHILD(FdgLessonEditor, fold_editor);
    BIND_CHILD(FdgLessonEditor, step_scroller);
    BIND_CHILD(FdgLessonEditor, offers);
    BIND_CHILD(FdgLessonEditor, draft_file);
    BIND_CHILD(FdgLessonEditor, offer_summary);
    BIND_CALLBACK(show_body);
    BIND_CALLBACK(title_entered);
}

static void fdg_lesson_editor_init(FdgLessonEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    add_all_keys(self);
    for (Words which = 0; which < N_WORDS; which++) {
        g_signal_connect_object(holder_of(self, which), "changed", G_CALLBACK(typed), self,
                                G_CONNECT_SWAPPED);
        g_signal_connect_object(holder_of(self, which), "insert-text",
                                which == WORDS_TEXT ? G_CALLBACK(buffer_inserts) : G_CALLBACK(entry_inserts),
                                self, 0);
    }
}

GtkWidget *lesson_editor_new(FdgSession *session)
{
    FdgLessonEditor *self = g_object_new(FDG_TYPE_LESSON_EDITOR, NULL);
    self->session = session;
    self->draft = session_draft(session);
    /* Before the list, whose rows may have the focus, hears of it. */
    g_signal_connect_object(self->draft, "changed", G_CALLBACK(show_draft), self, G_CONNECT_SWAPPED);
    g_signal_connect_object(self->draft, "opened", G_CALLBACK(draft_opened), self, G_CONNECT_SWAPPED);
    self->steps = step_list_new(session);
    gtk_scrolled_window_set_child(self->step_scroller, self->steps);
    gtk_menu_button_set_popover(self->offers,
                                g_object_new(GTK_TYPE_POPOVER, "child", offer_checks_new(self->draft), NULL));
    return GTK_WIDGET(self);
}
