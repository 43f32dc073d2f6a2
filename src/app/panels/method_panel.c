#include "app/panels/panels.h"

#include "app/panels/flag_buttons.h"
#include "app/widgets/controls.h"
#include "app/widgets/slider_gesture.h"
#include "base/number.h"
#include "model/comparison.h"
#include "model/document_settings.h"

#include <glib/gi18n.h>

#define FDG_TYPE_METHOD_PANEL (fdg_method_panel_get_type())
G_DECLARE_FINAL_TYPE(FdgMethodPanel, fdg_method_panel, FDG, METHOD_PANEL, GtkBox)

struct _FdgMethodPanel {
    GtkBox parent_instance;
    GtkDropDown *scheme, *comparison;
    GtkWidget *difference, *beta, *fill_holes;
    GtkLabel *beta_label, *beta_note;
    FdgSession *session;
    Mesh *measured; /* the mesh that beta_limit belongs to; it is found only when needed */
    double beta_limit;
    bool is_showing;
};

G_DEFINE_FINAL_TYPE(FdgMethodPanel, fdg_method_panel, GTK_TYPE_BOX)

static double beta_limit(FdgMethodPanel *self, const Mesh *mesh)
{
    if (self->measured != mesh)
        self->beta_limit = finite_beta_limit(mesh);
    SHARED_SET(mesh, &self->measured, mesh);
    return self->beta_limit;
}

/* The slider is cubic in β, so that small values have room and 0 is on it. */
static void show_beta(FdgMethodPanel *self, const Document *document)
{
    const Mesh *mesh = document->mesh;
    const double beta = document->method.beta;
    const bool applies = mesh->dim < 3 && mesh->n_cells > 0 && document->method.scheme == SCHEME_TFEM &&
                         !document->seams && painting_count_dg(document->painting, mesh) == mesh->n_cells;
    g_autofree char *title = g_strdup_printf(_("Real width β = %s"), number_pretty(beta, 2).text);
    control_set_label(self->beta_label, title);
    gtk_range_set_value(GTK_RANGE(self->beta), beta > 0 ? fmin(cbrt(beta / beta_limit(self, mesh)), 1) : 0);
    gtk_widget_set_sensitive(self->beta, applies || beta > 0);
    gtk_widget_set_visible(self->beta, mesh->dim < 3 || beta > 0);
    gtk_widget_set_visible(GTK_WIDGET(self->beta_label), mesh->dim < 3 || beta > 0);
    gtk_widget_set_visible(GTK_WIDGET(self->beta_note), beta > 0 || (!applies && mesh->dim < 3));
    gtk_widget_set_visible(self->fill_holes, beta > 0 && mesh->dim == 2);
    control_set_label(self->beta_note, applies ? _("Unlike thickening for the eye, this changes the mesh "
                                                   "that is solved on, and so the solution.")
                                       : document->seams ? _("Needs a mesh without seams.")
                                                         : _("Needs TFEM-DG with all cells DG."));
}

static void refresh(FdgMethodPanel *self, Changes changes)
{
    const Document *document = session_document(self->session);
    gtk_widget_set_visible(self->difference, session_view(self->session)->comparison != COMPARE_NOTHING);
    if (!(changes & CHANGED_DOCUMENT))
        return;
    self->is_showing = true;
    gtk_drop_down_set_selected(self->scheme, document->method.scheme);
    show_beta(self, document);
    self->is_showing = false;
}

static void set_method(FdgMethodPanel *self, Method method, gconstpointer gesture)
{
    g_autoptr(Document) document = document_copy(session_document(self->session));
    if (method_equal(method, document->method))
        return;
    document->method = method;
    session_edit(self->session, document, gesture, gesture ? PACE_MOVING : PACE_SETTLED);
}

static void scheme_chosen(FdgMethodPanel *self)
{
    if (self->is_showing || !self->session)
        return;
    Method method = session_document(self->session)->method;
    method.scheme = gtk_drop_down_get_selected(self->scheme);
    method.beta = 0;
    set_method(self, method, NULL);
}

static gboolean beta_moved(FdgMethodPanel *self, G_GNUC_UNUSED GtkScrollType scroll, double position)
{
    const Document *document = session_document(self->session);
    const double limit = beta_limit(self, document->mesh), smallest_position = 0.02;
    Method method = document->method;
    const double beta = position < smallest_position ? 0 : limit * pow(fmin(position, 1), 3);
    method.beta = fmin(g_ascii_strtod(number_short(beta, 2).text, NULL), limit);
    set_method(self, method, self->beta);
    return GDK_EVENT_STOP;
}

static void fdg_method_panel_dispose(GObject *object)
{
    FDG_METHOD_PANEL(object)->is_showing = true;
    g_clear_pointer(&FDG_METHOD_PANEL(object)->measured, mesh_unref);
    G_OBJECT_CLASS(fdg_method_panel_parent_class)->dispose(object);
}

static void fdg_method_panel_class_init(FdgMethodPanelClass *class)
{
    G_OBJECT_CLASS(class)->dispose = fdg_method_panel_dispose;
    USE_TEMPLATE("method_panel");
    BIND_CHILD(FdgMethodPanel, scheme);
    BIND_CHILD(FdgMethodPanel, comparison);
    BIND_CHILD(FdgMethodPanel, difference);
    BIND_CHILD(FdgMethodPanel, beta);
    BIND_CHILD(FdgMethodPanel, beta_label);
    BIND_CHILD(FdgMethodPanel, beta_note);
    BIND_CHILD(FdgMethodPanel, fill_holes);
    BIND_CALLBACK(scheme_chosen);
    BIND_CALLBACK(beta_moved);
}

static void fdg_method_panel_init(FdgMethodPanel *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_autoptr(GtkStringList) schemes = gtk_string_list_new(NULL);
    g_autoptr(GtkStringList) comparisons = gtk_string_list_new(NULL);
    for (Scheme scheme = 0; scheme < N_SCHEMES; scheme++)
        gtk_string_list_append(schemes, scheme_title(scheme));
    for (Comparison comparison = 0; comparison < N_COMPARISONS; comparison++)
        gtk_string_list_append(comparisons, comparison_title(comparison));
    gtk_drop_down_set_model(self->scheme, G_LIST_MODEL(schemes));
    gtk_drop_down_set_model(self->comparison, G_LIST_MODEL(comparisons));
    control_let_shrink(self->scheme);
    control_let_shrink(self->comparison);
    gtk_range_set_range(GTK_RANGE(self->beta), 0, 1);
    gtk_range_set_increments(GTK_RANGE(self->beta), 0.04, 0.2);
}

GtkWidget *method_panel_new(FdgSession *session)
{
    FdgMethodPanel *self = g_object_new(FDG_TYPE_METHOD_PANEL, NULL);
    self->session = session;
    controls_bind_view(GTK_WIDGET(self), session);
    flag_buttons_bind(GTK_WIDGET(self), session);
    slider_gesture_attach(GTK_RANGE(self->beta), session);
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
