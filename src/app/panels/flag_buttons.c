#include "app/panels/flag_buttons.h"

#include "model/document_settings.h"

#include <string.h>

#define PREFIX "document:"

static const DocumentSetting *setting_of(GtkCheckButton *button)
{
    return document_setting_named(gtk_widget_get_name(GTK_WIDGET(button)) + strlen(PREFIX));
}

static FdgSession *session_of(GtkCheckButton *button)
{
    return g_object_get_data(G_OBJECT(button), "session");
}

static bool flag_of(GtkCheckButton *button)
{
    return document_get(session_document(session_of(button)), setting_of(button)) != 0;
}

static void show_flag(GtkCheckButton *button, Changes changes)
{
    if (changes & CHANGED_DOCUMENT)
        gtk_check_button_set_active(button, flag_of(button));
}

static void take_flag(GtkCheckButton *button)
{
    const bool is_active = gtk_check_button_get_active(button);
    if (is_active == flag_of(button))
        return;
    g_autoptr(Document) document = document_copy(session_document(session_of(button)));
    document_set(document, setting_of(button), is_active);
    session_edit(session_of(button), document, NULL, PACE_SETTLED);
}

void flag_buttons_bind(GtkWidget *root, FdgSession *session)
{
    if (g_str_has_prefix(gtk_widget_get_name(root), PREFIX)) {
        g_object_set_data(G_OBJECT(root), "session", session);
        session_watch(session, show_flag, GTK_CHECK_BUTTON(root));
        g_signal_connect(root, "toggled", G_CALLBACK(take_flag), NULL);
    }
    for (GtkWidget *child = gtk_widget_get_first_child(root); child;
         child = gtk_widget_get_next_sibling(child))
        flag_buttons_bind(child, session);
}
