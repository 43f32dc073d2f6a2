#include "app/panels/panels.h"

#include "app/state/changes.h"
#include "app/widgets/controls.h"
#include "base/error.h"
#include "model/edit/pick_group.h"

#include <glib/gi18n.h>

enum { MOST_GROUPS_LISTED = 200 };

#define FDG_TYPE_PAINT_POPOVER (fdg_paint_popover_get_type())
G_DECLARE_FINAL_TYPE(FdgPaintPopover, fdg_paint_popover, FDG, PAINT_POPOVER, GtkPopover)

struct _FdgPaintPopover {
    GtkPopover parent_instance;
    GtkWidget *dg_where, *group_scroller;
    GtkLabel *dg_error;
    GtkBox *groups;
    FdgSession *session;
    MeshGroups *listed;
};

G_DEFINE_FINAL_TYPE(FdgPaintPopover, fdg_paint_popover, GTK_TYPE_POPOVER)

typedef struct {
    Change change;
    FdgPaintPopover *popover;
    char *where;
    bool *paints_the_same; /* filled in by the worker */
} FormulaChange;

static Document *apply_formula(const Change *change, const Document *document,
                               G_GNUC_UNUSED Progress *progress, GError **error)
{
    const FormulaChange *formula = (const FormulaChange *)change;
    g_autoptr(Document) changed = document_copy(document);
    if (!document_paint_dg(changed, formula->where, error))
        return NULL;
    *formula->paints_the_same = painting_equal(changed->painting, document->painting, document->mesh);
    return g_steal_pointer(&changed);
}

static void report_formula(const Change *change, const GError *error)
{
    const FormulaChange *formula = (const FormulaChange *)change;
    FdgPaintPopover *self = formula->popover;
    control_show_error(self->dg_where, self->dg_error, error ? error->message : NULL);
    if (!error)
        gtk_popover_popdown(GTK_POPOVER(self));
    if (!error && *formula->paints_the_same)
        session_show_message(self->session, MESSAGE_TOAST, _("The formula paints every cell as it was."));
}

static void clear_formula(Change *change)
{
    g_free(((FormulaChange *)change)->where);
    g_free(((FormulaChange *)change)->paints_the_same);
}

static void formula_typed(FdgPaintPopover *self, GtkWidget *entry)
{
    const char *text = gtk_editable_get_text(GTK_EDITABLE(entry));
    FormulaChange *formula = g_new0(FormulaChange, 1);
    *formula = (FormulaChange){{apply_formula, clear_formula, report_formula},
                               self,
                               g_strdup(*text ? text : "none"),
                               g_new0(bool, 1)};
    session_change(self->session, &formula->change);
}

/* By its name and number, since the mesh may have been refined when the change's turn comes. */
typedef struct {
    Change change;
    MeshGroups *listed; /* keeps `group` alive */
    const MeshGroup *group;
    bool is_on;
} GroupChange;

static Document *pick_group(const Change *change, const Document *document, G_GNUC_UNUSED Progress *progress,
                            GError **error)
{
    const GroupChange *pick = (const GroupChange *)change;
    for (int i = 0; i < document->groups->count; i++) {
        const MeshGroup *group = &document->groups->groups[i];
        if (group->kind == pick->group->kind && group->tag == pick->group->tag &&
            g_str_equal(group->name, pick->group->name)) {
            Document *changed = document_copy(document);
            document_pick_group(changed, group, pick->is_on);
            return changed;
        }
    }
    error_set(error, ERROR_MESH, _("The mesh no longer has the group “%s”."), pick->group->name);
    return NULL;
}

static void clear_pick(Change *change)
{
    mesh_groups_unref(((GroupChange *)change)->listed);
}

static void group_toggled(FdgPaintPopover *self, GtkCheckButton *button)
{
    GroupChange *pick = g_new0(GroupChange, 1);
    *pick = (GroupChange){{pick_group, clear_pick},
                          mesh_groups_ref(self->listed),
                          g_object_get_data(G_OBJECT(button), "group"),
                          gtk_check_button_get_active(button)};
    session_change(self->session, &pick->change);
}

static void list_groups(FdgPaintPopover *self, const Document *document)
{
    int count = 0;
    for (int i = 0; i < self->listed->count && count < MOST_GROUPS_LISTED; i++) {
        MeshGroup *group = &self->listed->groups[i];
        if (group->kind != GROUP_OF_CELLS)
            continue;
        if (count++ == 0)
            gtk_box_append(self->groups, g_object_new(GTK_TYPE_LABEL, "label", _("DG in the groups"),
                                                      "xalign", 0.0, "margin-top", 6, NULL));
        GtkWidget *name = g_object_new(GTK_TYPE_LABEL, "label", group->name, "ellipsize", PANGO_ELLIPSIZE_END,
                                       "max-width-chars", 24, NULL);
        GtkWidget *button = g_object_new(GTK_TYPE_CHECK_BUTTON, "child", name, "tooltip-text", group->name,
                                         "active", document_group_is_picked(document, group), NULL);
        g_object_set_data(G_OBJECT(button), "group", group);
        g_signal_connect_swapped(button, "toggled", G_CALLBACK(group_toggled), self);
        gtk_box_append(self->groups, button);
    }
}

static void shown(FdgPaintPopover *self)
{
    const Document *document = session_document(self->session);
    const Painting *painting = document->painting;
    control_set_text(GTK_EDITABLE(self->dg_where), painting->dg_formula ? painting->dg_formula : "");
    control_show_error(self->dg_where, self->dg_error, NULL);

    control_empty(self->groups);
    SHARED_SET(mesh_groups, &self->listed, document->groups);
    list_groups(self, document);
    controls_name_from_tooltips(GTK_WIDGET(self->groups));
    gtk_widget_set_visible(self->group_scroller,
                           gtk_widget_get_first_child(GTK_WIDGET(self->groups)) != NULL);
}

static void fdg_paint_popover_dispose(GObject *object)
{
    g_clear_pointer(&FDG_PAINT_POPOVER(object)->listed, mesh_groups_unref);
    G_OBJECT_CLASS(fdg_paint_popover_parent_class)->dispose(object);
}

static void fdg_paint_popover_class_init(FdgPaintPopoverClass *class)
{
    G_OBJECT_CLASS(class)->dispose = fdg_paint_popover_dispose;
    USE_TEMPLATE("paint_popover");
    BIND_CHILD(FdgPaintPopover, dg_where);
    BIND_CHILD(FdgPaintPopover, dg_error);
    BIND_CHILD(FdgPaintPopover, group_scroller);
    BIND_CHILD(FdgPaintPopover, groups);
    BIND_CALLBACK(shown);
    BIND_CALLBACK(formula_typed);
    BIND_CALLBACK(gtk_popover_popdown);
}

static void fdg_paint_popover_init(FdgPaintPopover *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *paint_popover_new(FdgSession *session)
{
    FdgPaintPopover *self = g_object_new(FDG_TYPE_PAINT_POPOVER, NULL);
    self->session = session;
    return GTK_WIDGET(self);
}
