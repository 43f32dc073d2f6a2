/* One line of the mesh's named groups, each a click away from its data. */
#include "app/panels/problem_lists.h"

#include "app/panels/editor_popover.h"
#include "app/panels/entry_widgets.h"
#include "app/widgets/controls.h"

#include <glib/gi18n.h>

/* The side panel's least width, in pixels. */
enum { ROOM = 248, SPACING = 3 };

#define FDG_TYPE_GROUP_OFFERS (fdg_group_offers_get_type())
G_DECLARE_FINAL_TYPE(FdgGroupOffers, fdg_group_offers, FDG, GROUP_OFFERS, GtkBox)

struct _FdgGroupOffers {
    GtkBox parent_instance;
    FdgSession *session;
    FdgEntryEditor *editor;
    MeshGroups *groups;
    Placement *placement;
    bool has_exact;
    EntryKind kind_of_more; /* of the first group that found no room */
};

G_DEFINE_FINAL_TYPE(FdgGroupOffers, fdg_group_offers, GTK_TYPE_BOX)

static EntryKind kind_for(const MeshGroup *group, const Document *document)
{
    if (group->kind == GROUP_OF_CELLS)
        return ENTRY_REGION;
    for (int i = 0; i < group->n_members; i++)
        if (placement_is_boundary(document_placement(document), document->mesh, group->members[i]))
            return ENTRY_DIRICHLET;
    return ENTRY_CONTACT;
}

static bool is_on_offer(const Document *document, const MeshGroup *group)
{
    for (int i = 0; i < document->problem->n_entries; i++) {
        const Entry *entry = document->problem->entries[i];
        if (entry->selection == SELECT_GROUP && g_str_equal(entry_where(entry), group->name) &&
            (entry->kind == ENTRY_REGION) == (group->kind == GROUP_OF_CELLS))
            return false;
    }
    return !group->is_by_hand &&
           (group->kind == GROUP_OF_FACETS || group->n_members < document->mesh->n_cells);
}

static void open_editor(FdgGroupOffers *self, const Target *target)
{
    entry_editor_open(self->editor, target,
                      editor_popover_place_of(GTK_POPOVER(self->editor), GTK_WIDGET(self)));
}

static void chip_clicked(FdgGroupOffers *self, GtkWidget *chip)
{
    const Document *document = session_document(self->session);
    const MeshGroup *group = group_chip_group(chip);
    g_autoptr(MeshPart) part = mesh_part_of_group(document->mesh, group);
    open_editor(self, &(Target){part, kind_for(group, document), .group = group->name});
}

static void more_clicked(FdgGroupOffers *self)
{
    open_editor(self, &(Target){.kind = self->kind_of_more});
}

static int natural_width(GtkWidget *widget)
{
    int width = 0;
    gtk_widget_measure(widget, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL, NULL);
    return width + SPACING;
}

static GtkWidget *add_more_button(FdgGroupOffers *self)
{
    GtkWidget *more = g_object_new(GTK_TYPE_BUTTON, "name", "more_groups", "label", "…", "tooltip-text",
                                   _("More groups"), "valign", GTK_ALIGN_CENTER, NULL);
    gtk_widget_add_css_class(more, "chip");
    controls_name_from_tooltips(more);
    g_signal_connect_swapped(more, "clicked", G_CALLBACK(more_clicked), self);
    gtk_box_append(GTK_BOX(self), more);
    return more;
}

static void list_groups(FdgGroupOffers *self, const Document *document)
{
    g_autoptr(GPtrArray) offered = g_ptr_array_new();
    for (int i = 0; i < self->groups->count; i++)
        if (is_on_offer(document, &self->groups->groups[i]))
            g_ptr_array_add(offered, &self->groups->groups[i]);
    gtk_widget_set_visible(GTK_WIDGET(self), offered->len > 0);
    GtkWidget *last = g_object_new(GTK_TYPE_LABEL, "label", _("Groups"), "margin-end", 2, "css-classes",
                                   (const char *[]){"dim-label", "caption", NULL}, NULL);
    gtk_box_append(GTK_BOX(self), last);
    GtkWidget *more = add_more_button(self);
    int room = ROOM + SPACING - natural_width(last);
    for (guint i = 0; i < offered->len; i++) {
        GtkWidget *chip = group_chip_new(self->session, self->groups, offered->pdata[i]);
        g_signal_connect_swapped(chip, "clicked", G_CALLBACK(chip_clicked), self);
        gtk_box_insert_child_after(GTK_BOX(self), chip, last);
        last = chip;
        room -= natural_width(chip);
        if (i > 0 && room < (i + 1 < offered->len ? natural_width(more) : 0)) {
            gtk_box_remove(GTK_BOX(self), chip);
            self->kind_of_more = kind_for(offered->pdata[i], document);
            return;
        }
    }
    gtk_widget_set_visible(more, FALSE);
}

/* With an exact solution the data follow from it, and nothing needs to be given. */
static void refresh(FdgGroupOffers *self, G_GNUC_UNUSED Changes changes)
{
    const Document *document = session_document(self->session);
    const bool has_exact = document->problem->given[PROBLEM_EXACT] != NULL;
    if (document->groups == self->groups && document_placement(document) == self->placement &&
        has_exact == self->has_exact)
        return;
    SHARED_SET(mesh_groups, &self->groups, document->groups);
    SHARED_SET(placement, &self->placement, document_placement(document));
    self->has_exact = has_exact;
    control_empty(GTK_BOX(self));
    if (has_exact)
        gtk_widget_set_visible(GTK_WIDGET(self), FALSE);
    else
        list_groups(self, document);
}

static void fdg_group_offers_finalize(GObject *object)
{
    mesh_groups_unref(FDG_GROUP_OFFERS(object)->groups);
    placement_unref(FDG_GROUP_OFFERS(object)->placement);
    G_OBJECT_CLASS(fdg_group_offers_parent_class)->finalize(object);
}

static void fdg_group_offers_class_init(FdgGroupOffersClass *class)
{
    G_OBJECT_CLASS(class)->finalize = fdg_group_offers_finalize;
}

static void fdg_group_offers_init(FdgGroupOffers *self)
{
    gtk_box_set_spacing(GTK_BOX(self), SPACING);
}

GtkWidget *group_offers_new(FdgSession *session, FdgEntryEditor *editor)
{
    FdgGroupOffers *self = g_object_new(FDG_TYPE_GROUP_OFFERS, "name", "group_offers", NULL);
    self->session = session;
    self->editor = editor;
    session_watch(session, refresh, self);
    return GTK_WIDGET(self);
}
