#include "app/widgets/fitting_label.h"

#include "app/widgets/controls.h"

enum { MOST_WORDINGS = 4 };

struct _FdgFittingLabel {
    GtkWidget parent_instance;
    GtkWidget *labels[MOST_WORDINGS];
    GtkWidget *gauge; /* never shown: as many lines as there is room for, with indices above and below */
    int n_wordings;
};

G_DEFINE_FINAL_TYPE(FdgFittingLabel, fdg_fitting_label, GTK_TYPE_WIDGET)

static int natural_size(GtkWidget *label, GtkOrientation orientation, int for_size)
{
    int size = 0;
    gtk_widget_measure(label, orientation, for_size, NULL, &size, NULL, NULL);
    return size;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, G_GNUC_UNUSED int for_size, int *minimum,
                    int *natural, G_GNUC_UNUSED int *minimum_baseline, G_GNUC_UNUSED int *natural_baseline)
{
    FdgFittingLabel *self = FDG_FITTING_LABEL(widget);
    const int wanted = gtk_widget_get_hexpand(widget) ? self->n_wordings - 1 : 0;
    *minimum = natural_size(self->gauge, orientation, -1);
    *natural = orientation == GTK_ORIENTATION_VERTICAL
                   ? *minimum
                   : MAX(*minimum, natural_size(self->labels[wanted], orientation, -1));
}

static bool fits(GtkWidget *label, int width)
{
    g_autoptr(PangoLayout) layout = pango_layout_copy(gtk_label_get_layout(GTK_LABEL(label)));
    pango_layout_set_width(layout, width * PANGO_SCALE);
    return !pango_layout_is_ellipsized(layout);
}

static void size_allocate(GtkWidget *widget, int width, int height, G_GNUC_UNUSED int baseline)
{
    FdgFittingLabel *self = FDG_FITTING_LABEL(widget);
    int chosen = 0;
    while (chosen + 1 < self->n_wordings && !fits(self->labels[chosen], width))
        chosen++;
    for (int i = 0; i < MOST_WORDINGS; i++)
        gtk_widget_set_child_visible(self->labels[i], i == chosen);
    /* A fallback font may make a line a little taller than the gauge's. */
    height = MAX(height, natural_size(self->labels[chosen], GTK_ORIENTATION_VERTICAL, width));
    gtk_widget_allocate(self->labels[chosen], width, height, -1, NULL);
}

static gboolean query_tooltip(GtkWidget *widget, G_GNUC_UNUSED int x, G_GNUC_UNUSED int y,
                              G_GNUC_UNUSED gboolean is_by_keyboard, GtkTooltip *tooltip)
{
    GtkWidget *longest = FDG_FITTING_LABEL(widget)->labels[0];
    gtk_tooltip_set_markup(tooltip, gtk_label_get_label(GTK_LABEL(longest)));
    return !fits(longest, gtk_widget_get_width(widget));
}

void fitting_label_set(FdgFittingLabel *self, const char *const *wordings)
{
    int count = 0;
    for (; count < MOST_WORDINGS && wordings[count]; count++)
        control_set_markup(GTK_LABEL(self->labels[count]), wordings[count]);
    if (count != self->n_wordings)
        gtk_widget_queue_resize(GTK_WIDGET(self));
    self->n_wordings = count;
}

static void dispose(GObject *object)
{
    while (gtk_widget_get_first_child(GTK_WIDGET(object)))
        gtk_widget_unparent(gtk_widget_get_first_child(GTK_WIDGET(object)));
    G_OBJECT_CLASS(fdg_fitting_label_parent_class)->dispose(object);
}

static void fdg_fitting_label_class_init(FdgFittingLabelClass *class)
{
    G_OBJECT_CLASS(class)->dispose = dispose;
    GTK_WIDGET_CLASS(class)->measure = measure;
    GTK_WIDGET_CLASS(class)->size_allocate = size_allocate;
    GTK_WIDGET_CLASS(class)->query_tooltip = query_tooltip;
}

static void fdg_fitting_label_init(FdgFittingLabel *self)
{
    self->n_wordings = 1;
    gtk_widget_set_has_tooltip(GTK_WIDGET(self), TRUE);
}

static GtkWidget *add_hidden(FdgFittingLabel *self, GtkWidget *label)
{
    gtk_widget_set_parent(label, GTK_WIDGET(self));
    gtk_widget_set_child_visible(label, FALSE);
    return label;
}

FdgFittingLabel *fitting_label_new(const char *name, int n_lines)
{
    FdgFittingLabel *self = g_object_new(FDG_TYPE_FITTING_LABEL, NULL);
    for (int i = 0; i < MOST_WORDINGS; i++)
        self->labels[i] =
            add_hidden(self, g_object_new(GTK_TYPE_LABEL, "name", name, "xalign", 0.0, "wrap", n_lines > 1,
                                          "lines", n_lines, "ellipsize", PANGO_ELLIPSIZE_END, NULL));
    g_autoptr(GString) lines = g_string_new("…<sub>0</sub><sup>0</sup>");
    for (int i = 1; i < n_lines; i++)
        g_string_append(lines, "\n…");
    self->gauge = add_hidden(self, gtk_label_new(NULL));
    control_set_markup(GTK_LABEL(self->gauge), lines->str);
    return self;
}
