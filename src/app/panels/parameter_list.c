/* The problem's parameters, each with a slider that the solution follows. */
#include "app/panels/problem_lists.h"

#include "app/panels/formula_field.h"
#include "app/state/posing.h"
#include "app/widgets/controls.h"
#include "app/widgets/slider_gesture.h"
#include "base/number.h"

#include <glib/gi18n.h>

#define FDG_TYPE_PARAMETER_LIST (fdg_parameter_list_get_type())
G_DECLARE_FINAL_TYPE(FdgParameterList, fdg_parameter_list, FDG, PARAMETER_LIST, GtkBox)

typedef struct {
    FdgParameterList *list;
    int index;
    GtkWidget *line, *value, *slider, *options;
    GtkLabel *name, *error;
} Row;

struct _FdgParameterList {
    GtkBox parent_instance;
    FdgSession *session;
    FdgParameterEditor *editor;
    GtkSizeGroup *names;
    Row rows[PROBLEM_MAX_PARAMETERS];
    Problem *shown;
};

G_DEFINE_FINAL_TYPE(FdgParameterList, fdg_parameter_list, GTK_TYPE_BOX)

static bool is_logarithmic(Range range)
{
    return range.low > 0 && range.high / range.low > 100 * (1 - 1e-9);
}

static double position_of(double value, Range range)
{
    if (is_logarithmic(range))
        return (log(value) - log(range.low)) / (log(range.high) - log(range.low));
    return range_width(range) > 0 ? (value - range.low) / range_width(range) : 0;
}

/* With no more digits than the slider can tell apart. */
static double value_at(double position, Range range)
{
    if (position <= 0 || position >= 1 || !(range_width(range) > 0))
        return position >= 1 ? range.high : range.low;
    const double step = pow(10, floor(log10(range_width(range) / 100)));
    const NumberText text =
        is_logarithmic(range)
            ? number_short(exp((1 - position) * log(range.low) + position * log(range.high)), 3)
            : number_short(round((range.low + position * range_width(range)) / step) * step, 14);
    return fmin(fmax(g_ascii_strtod(text.text, NULL) + 0.0, range.low), range.high);
}

static void show_failure(gpointer data, const GError *error)
{
    const Row *row = data;
    control_show_error(row->value, row->error, error ? error->message : NULL);
}

/* A typed value widens the slider's range. If the solve has refused that value, the range goes back. */
static Range range_that_solved(const Row *row)
{
    const FdgParameterList *self = row->list;
    const Outcome *outcome = session_outcome(self->session);
    const Outcome *good = live_solver_last_good(session_solver(self->session));
    const FormulaConstant *parameter = &self->shown->parameters[row->index];
    const int index = outcome && outcome->error && good
                          ? problem_find_parameter(good->document->problem, parameter->name)
                          : NONE;
    const Range range = index == NONE ? RANGE_EMPTY : good->document->problem->ranges[index];
    return parameter->value < range.low || parameter->value > range.high ? range : RANGE_EMPTY;
}

static void set_value(Row *row, double value, gconstpointer gesture)
{
    FdgParameterList *self = row->list;
    const FormulaConstant *parameter = &self->shown->parameters[row->index];
    control_set_text(GTK_EDITABLE(row->value), number_exact(value).text);
    show_failure(row, NULL);
    if (value != parameter->value || session_has_waiting(self->session))
        session_set_parameter(self->session, parameter->name, value, range_that_solved(row), gesture,
                              (Reply){show_failure, row});
}

static gboolean slider_moved(Row *row, G_GNUC_UNUSED GtkScrollType scroll, double position)
{
    gtk_range_set_value(GTK_RANGE(row->slider), position);
    set_value(row, value_at(position, row->list->shown->ranges[row->index]), row->slider);
    return GDK_EVENT_STOP;
}

static void value_typed(Row *row)
{
    double value = 0;
    g_autoptr(GError) error = NULL;
    if (control_read_number(GTK_EDITABLE(row->value), &value, &error))
        set_value(row, value, NULL);
    else
        show_failure(row, error);
}

static void options_clicked(const Row *row)
{
    parameter_editor_open(row->list->editor, row->index, row->line);
}

static void make_row(FdgParameterList *self, int index)
{
    Row *row = &self->rows[index];
    *row = (Row){self,
                 index,
                 .line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4),
                 .value = g_object_new(GTK_TYPE_ENTRY, "width-chars", 5, "max-width-chars", 5, NULL),
                 .slider = gtk_scale_new_with_range(GTK_ORIENTATION_HORIZONTAL, 0, 1, 0.01),
                 .options = g_object_new(GTK_TYPE_BUTTON, "icon-name", "view-more-symbolic", "has-frame",
                                         FALSE, "tooltip-text", _("Change its range, or remove it"), NULL),
                 .name = g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                                      "max-width-chars", 8, "css-classes", (const char *[]){"variable", NULL},
                                      NULL),
                 .error = caption_new("error")};
    gtk_widget_set_hexpand(row->slider, TRUE);
    gtk_widget_set_visible(row->options, self->editor != NULL);
    gtk_widget_add_css_class(row->line, "parameter-row");
    gtk_range_set_round_digits(GTK_RANGE(row->slider), -1);
    gtk_size_group_add_widget(self->names, GTK_WIDGET(row->name));
    GtkWidget *const parts[] = {GTK_WIDGET(row->name), row->value, row->slider, row->options};
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++)
        gtk_box_append(GTK_BOX(row->line), parts[i]);
    gtk_box_append(GTK_BOX(self), row->line);
    gtk_box_append(GTK_BOX(self), GTK_WIDGET(row->error));
    slider_gesture_attach(GTK_RANGE(row->slider), self->session);
    g_signal_connect_swapped(row->slider, "change-value", G_CALLBACK(slider_moved), row);
    g_signal_connect_swapped(row->value, "activate", G_CALLBACK(value_typed), row);
    g_signal_connect_swapped(row->options, "clicked", G_CALLBACK(options_clicked), row);
}

static void name_row(const Row *row, const char *name)
{
    const struct {
        GtkWidget *widget;
        const char *id;
    } parts[] = {{row->value, "value"}, {row->slider, "slider"}, {row->options, "options"}};
    for (size_t i = 0; i < G_N_ELEMENTS(parts); i++) {
        g_autofree char *id = g_strdup_printf("%s:%s", parts[i].id, name);
        gtk_widget_set_name(parts[i].widget, id);
    }
    g_autofree char *tooltip = g_strdup_printf(_("The parameter %s"), name);
    gtk_widget_set_tooltip_text(row->value, tooltip);
    gtk_accessible_update_property(GTK_ACCESSIBLE(row->slider), GTK_ACCESSIBLE_PROPERTY_LABEL, tooltip, -1);
    controls_name_from_tooltips(row->line);
    gtk_label_set_text(row->name, name);
}

/* While changes wait their turn, the controls are ahead of the document. */
static void refresh(FdgParameterList *self, Changes changes)
{
    const Problem *problem = session_document(self->session)->problem;
    const bool is_ahead = session_has_waiting(self->session);
    const bool is_new = problem != self->shown;
    if (!is_new && !(changes & CHANGED_STATUS))
        return;
    SHARED_SET(problem, &self->shown, problem);
    for (int i = 0; i < problem->n_parameters; i++) {
        const Row *row = &self->rows[i];
        const FormulaConstant *parameter = &problem->parameters[i];
        if (!row->line)
            make_row(self, i);
        const bool is_other = !g_str_equal(gtk_label_get_text(row->name), parameter->name);
        if (is_other)
            name_row(row, parameter->name);
        if (is_ahead && !is_other)
            continue;
        gtk_range_set_value(GTK_RANGE(row->slider), position_of(parameter->value, problem->ranges[i]));
        if (is_new)
            show_failure(&self->rows[i], NULL);
        if (is_new || (!control_has_focus(row->value) && !gtk_widget_get_visible(GTK_WIDGET(row->error))))
            control_set_text(GTK_EDITABLE(row->value), number_exact(parameter->value).text);
    }
    for (int i = 0; i < PROBLEM_MAX_PARAMETERS && self->rows[i].line; i++) {
        gtk_widget_set_visible(self->rows[i].line, i < problem->n_parameters);
        if (i >= problem->n_parameters)
            show_failure(&self->rows[i], NULL);
    }
    gtk_widget_set_visible(GTK_WIDGET(self), problem->n_parameters > 0);
}

static void fdg_parameter_list_finalize(GObject *object)
{
    problem_unref(FDG_PARAMETER_LIST(object)->shown);
    g_object_unref(FDG_PARAMETER_LIST(object)->names);
    G_OBJECT_CLASS(fdg_parameter_list_parent_class)->finalize(object);
}

static void fdg_parameter_list_class_init(FdgParameterListClass *class)
{
    G_OBJECT_CLASS(class)->finalize = fdg_parameter_list_finalize;
}

static void fdg_parameter_list_init(FdgParameterList *self)
{
    self->names = gtk_size_group_new(GTK_SIZE_GROUP_HORIZONTAL);
}

GtkWidget *parameter_list_new(FdgSession *session, FdgParameterEditor *editor)
{
    FdgParameterList *self =
        g_object_new(FDG_TYPE_PARAMETER_LIST, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 3, NULL);
    self->session = session;
    self->editor = editor;
    if (editor)
        gtk_box_append(GTK_BOX(self), list_heading_new(_("Parameters")));
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
