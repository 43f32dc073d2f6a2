/* Small things that many widgets need. */
#pragma once

#include "app/state/session.h"

#include "model/words_markup.h"

#include <adwaita.h>

#define RESOURCE_PATH "/org/flatdg/FlatDG"

/* In class_init, where `class` and `Self` are at hand. */
#define BIND_CHILD(Self, member) gtk_widget_class_bind_template_child(GTK_WIDGET_CLASS(class), Self, member)
#define BIND_CALLBACK(function) gtk_widget_class_bind_template_callback(GTK_WIDGET_CLASS(class), function)
#define USE_TEMPLATE(name) \
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class), RESOURCE_PATH "/ui/" name ".ui")

/* Ties each control under `root` that is named "view:SETTING" to that entry of view_settings, both ways. */
void controls_bind_view(GtkWidget *root, FdgSession *session);

/* Gives each control under `root` its tooltip as its accessible name. */
void controls_name_from_tooltips(GtkWidget *root);

/* Takes a decimal point or comma, and marks the field if it holds no number. */
bool control_read_number(GtkEditable *field, double *value, GError **error);

/* Shows `message` in `label` and marks `field`, which may be NULL; a NULL message clears both. */
void control_show_error(GtkWidget *field, GtkLabel *label, const char *message);

/* These leave alone a control that shows the value already, so that cursors and open lists stay. */
void control_set_text(GtkEditable *field, const char *text);
void control_set_label(GtkLabel *label, const char *text);
void control_set_markup(GtkLabel *label, const char *markup);
void control_set_class(GtkWidget *widget, const char *css_class, bool is_on);

/* Removes all its children. */
void control_empty(GtkBox *box);

/* Whether the keyboard's focus is on the widget or inside it. */
bool control_has_focus(GtkWidget *widget);

/* A drop-down list whose button may be narrower than its longest entry. */
void control_let_shrink(GtkDropDown *list);
