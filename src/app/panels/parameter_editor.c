/* The popover that adds a parameter, sets its value and range, or removes it. */
#include "app/panels/problem_lists.h"

#include "app/panels/editor_popover.h"
#include "app/state/posing.h"
#include "app/widgets/controls.h"
#include "base/number.h"

#include <glib/gi18n.h>

struct _FdgParameterEditor {
    GtkPopover parent_instance;
    GtkWidget *parameter_name, *parameter_value, *parameter_low, *parameter_high, *remove_parameter;
    GtkLabel *parameter_error;
    FdgSession *session;
};

G_DEFINE_FINAL_TYPE(FdgParameterEditor, fdg_parameter_editor, GTK_TYPE_POPOVER)

static const char *text_of(GtkWidget *entry)
{
    return gtk_editable_get_text(GTK_EDITABLE(entry));
}

static bool is_new(const FdgParameterEditor *self)
{
    return gtk_widget_get_sensitive(self->parameter_name);
}

static void show_error(FdgParameterEditor *self, GtkWidget *culprit, const char *message)
{
    GtkWidget *const entries[] = {self->parameter_name, self->parameter_value, self->parameter_low,
                                  self->parameter_high};
    for (size_t i = 0; i < G_N_ELEMENTS(entries); i++)
        control_set_class(entries[i], "error", entries[i] == culprit);
    control_show_error(NULL, self->parameter_error, message);
    if (culprit)
        gtk_widget_grab_focus(culprit);
}

static void answered(gpointer listener, const GError *error)
{
    FdgParameterEditor *self = listener;
    if (!error)
        gtk_popover_popdown(GTK_POPOVER(self));
    else if (gtk_widget_get_visible(GTK_WIDGET(self)))
        show_error(self, NULL, error->message);
    else
        session_show_message(self->session, MESSAGE_ERROR, "%s", error->message);
}

static bool read_number(FdgParameterEditor *self, GtkWidget *entry, double *value)
{
    g_autoptr(GError) error = NULL;
    if (!control_read_number(GTK_EDITABLE(entry), value, &error))
        show_error(self, entry, error->message);
    return !error;
}

static void apply(FdgParameterEditor *self)
{
    g_autofree char *name = g_strstrip(g_strdup(text_of(self->parameter_name)));
    g_autoptr(GError) error = NULL;
    if (!formula_check_constant_name(name, &error)) {
        show_error(self, self->parameter_name, error->message);
        return;
    }
    if (is_new(self) && problem_find_parameter(session_document(self->session)->problem, name) != NONE) {
        show_error(self, self->parameter_name, _("There is a parameter of this name already."));
        return;
    }
    const bool has_range =
        !text_is_blank(text_of(self->parameter_low)) || !text_is_blank(text_of(self->parameter_high));
    double value = 0;
    Range range = RANGE_EMPTY;
    if (!read_number(self, self->parameter_value, &value) ||
        (has_range && (!read_number(self, self->parameter_low, &range.low) ||
                       !read_number(self, self->parameter_high, &range.high))))
        return;
    if (has_range && range.low >= range.high)
        show_error(self, self->parameter_high, _("The range must end above its start."));
    else
        session_set_parameter(self->session, name, value, range, NULL, (Reply){answered, self});
}

static void remove_clicked(FdgParameterEditor *self)
{
    session_remove_parameter(self->session, text_of(self->parameter_name), (Reply){answered, self});
}

static void type_in_popover(GtkPopover *popover, gunichar character)
{
    GtkWidget *value = FDG_PARAMETER_EDITOR(popover)->parameter_value;
    gtk_widget_grab_focus(value);
    entry_type(value, character);
}

void parameter_editor_open(FdgParameterEditor *self, int index, GtkWidget *anchor)
{
    const Problem *problem = session_document(self->session)->problem;
    const bool exists = index != NONE;
    control_set_text(GTK_EDITABLE(self->parameter_name), exists ? problem->parameters[index].name : "");
    control_set_text(GTK_EDITABLE(self->parameter_value),
                     number_exact(exists ? problem->parameters[index].value : 1).text);
    control_set_text(GTK_EDITABLE(self->parameter_low),
                     exists ? number_short(problem->ranges[index].low, 15).text : "");
    control_set_text(GTK_EDITABLE(self->parameter_high),
                     exists ? number_short(problem->ranges[index].high, 15).text : "");
    gtk_widget_set_sensitive(self->parameter_name, !exists);
    gtk_widget_set_visible(self->remove_parameter, exists);
    show_error(self, NULL, NULL);
    editor_popover_open(GTK_POPOVER(self), editor_popover_place_of(GTK_POPOVER(self), anchor));
    gtk_widget_grab_focus(exists ? self->parameter_low : self->parameter_name);
}

static void fdg_parameter_editor_class_init(FdgParameterEditorClass *class)
{
    USE_TEMPLATE("parameter_editor");
    BIND_CHILD(FdgParameterEditor, parameter_name);
    BIND_CHILD(FdgParameterEditor, parameter_value);
    BIND_CHILD(FdgParameterEditor, parameter_low);
    BIND_CHILD(FdgParameterEditor, parameter_high);
    BIND_CHILD(FdgParameterEditor, parameter_error);
    BIND_CHILD(FdgParameterEditor, remove_parameter);
    BIND_CALLBACK(apply);
    BIND_CALLBACK(remove_clicked);
}

static void fdg_parameter_editor_init(FdgParameterEditor *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    controls_name_from_tooltips(GTK_WIDGET(self));
}

FdgParameterEditor *parameter_editor_new(FdgSession *session, GtkWidget *parent)
{
    FdgParameterEditor *self = g_object_new(FDG_TYPE_PARAMETER_EDITOR, NULL);
    self->session = session;
    editor_popover_attach(GTK_POPOVER(self), parent, type_in_popover);
    return self;
}
