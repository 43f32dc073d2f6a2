#include "app/widgets/fit_bin.h"

#include <math.h>
#include <stdbool.h>

/* Scales come in steps, so that numbers which change under a slider do not make the whole tremble. */
#define SCALE_STEP 0.04
/* A version that would have to be smaller than this gives way to the next. */
#define NEARLY_WHOLE 0.9

struct _FdgFitBin {
    GtkWidget parent_instance;
    double least, most;
    double most_share; /* of the window's height, or 0 */
};

G_DEFINE_FINAL_TYPE(FdgFitBin, fdg_fit_bin, GTK_TYPE_WIDGET)

static int natural_width(GtkWidget *child)
{
    int natural = 0;
    gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &natural, NULL, NULL);
    return natural;
}

static int least_height(GtkWidget *child, int width)
{
    int least = 0;
    gtk_widget_measure(child, GTK_ORIENTATION_VERTICAL, width, &least, NULL, NULL, NULL);
    return least;
}

static double scale_to_width(GtkWidget *child, int width)
{
    const double exact = (double)MAX(width, 1) / MAX(natural_width(child), 1);
    return exact < SCALE_STEP ? exact : SCALE_STEP * floor(exact / SCALE_STEP);
}

static int width_at(GtkWidget *child, int width, double scale)
{
    return MAX((int)(width / scale), natural_width(child));
}

static int height_at(GtkWidget *child, int width, double scale)
{
    return (int)ceil(scale * least_height(child, width_at(child, width, scale)));
}

static GtkWidget *version_for(GtkWidget *bin, int width)
{
    GtkWidget *child = gtk_widget_get_first_child(bin);
    while (child && gtk_widget_get_next_sibling(child) && scale_to_width(child, width) < NEARLY_WHOLE)
        child = gtk_widget_get_next_sibling(child);
    return child;
}

static void fdg_fit_bin_measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                                int *natural, G_GNUC_UNUSED int *minimum_baseline,
                                G_GNUC_UNUSED int *natural_baseline)
{
    const FdgFitBin *self = FDG_FIT_BIN(widget);
    GtkWidget *child = version_for(widget, for_size), *window = GTK_WIDGET(gtk_widget_get_root(widget));
    int height = 0;
    if (child && orientation == GTK_ORIENTATION_VERTICAL && for_size > 0)
        height = height_at(child, for_size, fmin(self->least, scale_to_width(child, for_size)));
    if (self->most_share > 0 && window)
        height = MIN(height, (int)(self->most_share * gtk_widget_get_height(window)));
    *minimum = *natural = height;
}

static void fdg_fit_bin_size_allocate(GtkWidget *widget, int width, int height, G_GNUC_UNUSED int baseline)
{
    const FdgFitBin *self = FDG_FIT_BIN(widget);
    GtkWidget *shown = version_for(widget, width);
    for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
         child = gtk_widget_get_next_sibling(child))
        gtk_widget_set_child_visible(child, child == shown);
    if (!shown)
        return;
    double scale = fmin(self->most, scale_to_width(shown, width));
    const double least = self->most_share > 0 ? SCALE_STEP : self->least;
    while (scale > least && height_at(shown, width, scale) > height)
        scale = fmax(scale - SCALE_STEP, least);
    const int child_width = width_at(shown, width, scale);
    gtk_widget_allocate(shown, child_width, least_height(shown, child_width), -1,
                        gsk_transform_scale(NULL, (float)scale, (float)scale));
}

static GtkSizeRequestMode fdg_fit_bin_get_request_mode(G_GNUC_UNUSED GtkWidget *widget)
{
    return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

void fdg_fit_bin_append(FdgFitBin *self, GtkWidget *version)
{
    gtk_widget_set_parent(version, GTK_WIDGET(self));
}

void fdg_fit_bin_empty(FdgFitBin *self)
{
    for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(self)));)
        gtk_widget_unparent(child);
}

void fdg_fit_bin_set_scales(FdgFitBin *self, double least, double most)
{
    self->least = least;
    self->most = most;
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

void fdg_fit_bin_limit_height(FdgFitBin *self, double share)
{
    self->most_share = share;
    gtk_widget_queue_resize(GTK_WIDGET(self));
}

static void fdg_fit_bin_dispose(GObject *object)
{
    fdg_fit_bin_empty(FDG_FIT_BIN(object));
    G_OBJECT_CLASS(fdg_fit_bin_parent_class)->dispose(object);
}

static void fdg_fit_bin_class_init(FdgFitBinClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
    G_OBJECT_CLASS(class)->dispose = fdg_fit_bin_dispose;
    widget_class->measure = fdg_fit_bin_measure;
    widget_class->size_allocate = fdg_fit_bin_size_allocate;
    widget_class->get_request_mode = fdg_fit_bin_get_request_mode;
}

static void fdg_fit_bin_init(FdgFitBin *self)
{
    self->least = self->most = 1;
}
