#include "app/window/window_private.h"

#include "app/explore/explore_page.h"
#include "app/panels/panels.h"
#include "app/study/study_page.h"
#include "app/widgets/controls.h"
#include "app/widgets/fill_button.h"
#include "app/widgets/render_thread.h"
#include "config.h"
#include "io/examples.h"

#include <glib/gi18n.h>

static void toast_dismissed(FdgWindow *self, AdwToast *toast)
{
    if (toast == self->last_toast)
        self->last_toast = NULL;
}

static void message_sent(FdgWindow *self, MessageKind kind, const char *text)
{
    if (kind != MESSAGE_TOAST) {
        notice_bar_show(self->notices, text, kind == MESSAGE_ERROR);
        return;
    }
    g_autofree char *markup = g_markup_escape_text(text, -1);
    /* One that was pushed aside would come back when it is no longer true. */
    if (self->last_toast)
        adw_toast_dismiss(self->last_toast);
    AdwToast *toast = self->last_toast = adw_toast_new(markup);
    g_signal_connect_object(toast, "dismissed", G_CALLBACK(toast_dismissed), self, G_CONNECT_SWAPPED);
    adw_toast_set_timeout(toast, 3);
    adw_toast_set_priority(toast, ADW_TOAST_PRIORITY_HIGH);
    adw_toast_overlay_add_toast(self->toasts, toast);
}

static void refresh(FdgWindow *self, Changes changes)
{
    const Origin *origin = session_origin(self->session);
    g_autofree char *name =
        g_strconcat(session_is_modified(self->session) ? "•\u00a0" : "", origin->title, NULL);
    if (!g_str_equal(name, gtk_label_get_text(self->document_title))) {
        g_autofree char *title = g_strdup_printf("%s – FlatDG", name);
        control_set_label(self->document_title, name);
        gtk_window_set_title(GTK_WINDOW(self), title);
    }
    if (changes & CHANGED_PROJECT) {
        notice_bar_close(self->notices);
        panes_restore(GTK_WIDGET(self));
        gtk_stack_set_visible_child_name(self->pages, origin->study_exponents ? "study" : "explore");
    }
}

static void show_style(FdgWindow *self)
{
    window_set_state(self, "dark",
                     g_variant_new_boolean(adw_style_manager_get_dark(adw_style_manager_get_default())));
}

/* Where the choice is the desktop's own, the window goes on following the desktop. */
static void choose_style(G_GNUC_UNUSED GSimpleAction *action, GVariant *state, G_GNUC_UNUSED gpointer window)
{
    AdwStyleManager *theme = adw_style_manager_get_default();
    const gboolean is_dark = g_variant_get_boolean(state);
    adw_style_manager_set_color_scheme(theme, ADW_COLOR_SCHEME_DEFAULT);
    if (adw_style_manager_get_dark(theme) != is_dark)
        adw_style_manager_set_color_scheme(theme, is_dark ? ADW_COLOR_SCHEME_FORCE_DARK
                                                          : ADW_COLOR_SCHEME_FORCE_LIGHT);
}

WINDOW_ACTION(show_page)
{
    GtkStack *pages = FDG_WINDOW(window)->pages;
    GtkWidget *page = gtk_stack_get_child_by_name(pages, g_variant_get_string(parameter, NULL));
    if (page)
        gtk_stack_set_visible_child(pages, page);
}

WINDOW_ACTION(fill_window)
{
    panes_toggle_filling(window);
}

WINDOW_ACTION(show_about)
{
    g_autofree char *comments =
        g_strconcat(_("Put zero-thickness elements between the cells of a mesh, keep the Jacobian above "
                      "J_min, and a finite element code becomes a discontinuous Galerkin code."),
                    "\n\n", _("The method, TFEM-DG, is due to:"),
                    " J. Szotkowski, V. Kučera, C.-W. Shu, A. Quiriny, J. Lambrechts, N. Moës, J.-F. "
                    "Remacle, “DG = FEM + flat elements, Part I: Diffusion” (2026).",
                    NULL);
    adw_show_about_window(window, "application-name", "FlatDG", "application-icon", APP_ID, "version",
                          PACKAGE_VERSION, "developer-name", "DG = FEM + flat elements", "comments", comments,
                          "license-type", GTK_LICENSE_GPL_3_0, "debug-info",
                          render_thread_api() ? render_thread_api() : render_thread_trouble(), NULL);
}

WINDOW_ACTION(close_window)
{
    gtk_window_close(window);
}

static GMenu *examples_menu(void)
{
    GMenu *menu = g_menu_new();
    g_autoptr(GMenu) submenus = g_menu_new();
    for (ExampleSection section = 0; section < N_EXAMPLE_SECTIONS; section++) {
        g_autoptr(GMenu) items = g_menu_new();
        for (int i = 0; i < example_count(); i++) {
            g_autofree char *action = g_strdup_printf("win.open-input(b'example:%s')", example_name(i));
            if (example_section(i) == section)
                g_menu_append(items, example_title(i), action);
        }
        if (section < SECTION_HEAT)
            g_menu_append_section(menu, example_section_title(section), G_MENU_MODEL(items));
        else
            g_menu_append_submenu(submenus, example_section_title(section), G_MENU_MODEL(items));
    }
    g_menu_append_section(menu, NULL, G_MENU_MODEL(submenus));
    return menu;
}

static gboolean close_requested(FdgWindow *self)
{
    if (!files_allow_closing(self->files))
        return GDK_EVENT_STOP;
    remembered_state_save(self);
    return GDK_EVENT_PROPAGATE;
}

static void session_stopped(FdgWindow *self)
{
    g_clear_pointer(&self->files, files_free);
}

static void add_actions_and_pages(FdgWindow *self)
{
    static const GActionEntry actions[] = {
        {"fill", fill_window},    {"dark", .state = "false", .change_state = choose_style},
        {"page", show_page, "s"}, {"about", show_about},
        {"close", close_window},
    };
    g_action_map_add_action_entries(G_ACTION_MAP(self), actions, G_N_ELEMENTS(actions), self);
    edit_actions_add(self);
    export_actions_add(self);
    help_add(self);
    shortcuts_add(self);

    self->notices = g_object_new(FDG_TYPE_NOTICE_BAR, NULL);
    adw_bin_set_child(ADW_BIN(self->notice_slot), GTK_WIDGET(self->notices));
    adw_bin_set_child(ADW_BIN(self->remark), remark_strip_new(self->session));
    gtk_overlay_add_overlay(self->overlay, busy_badge_new(self->session));
    self->explore = explore_page_new(self->session, self->toolbox);
    gtk_stack_add_titled(self->pages, self->explore, "explore", _("Explore"));
    gtk_stack_add_titled(self->pages, study_page_new(self->session), "study", _("Convergence"));
    g_autoptr(GMenu) examples = examples_menu();
    gtk_menu_button_set_menu_model(self->examples, G_MENU_MODEL(examples));
    teaching_add(self);
    presentation_add(self);
    controls_name_from_tooltips(GTK_WIDGET(self));

    g_signal_connect_object(adw_style_manager_get_default(), "notify::dark", G_CALLBACK(show_style), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->pages, "notify::visible-child", G_CALLBACK(panes_restore), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->session, "message", G_CALLBACK(message_sent), self, G_CONNECT_SWAPPED);
    session_watch(self->session, refresh, self);
}

FdgWindow *window_new(GtkApplication *application, const char *input)
{
    FdgWindow *self = g_object_new(FDG_TYPE_WINDOW, "application", application, NULL);
    add_actions_and_pages(self);
    remembered_state_load(self);
    show_style(self);
    self->files = files_new(self, input);
    g_signal_connect(self, "close-request", G_CALLBACK(close_requested), NULL);
    g_signal_connect(self, "session-stopped", G_CALLBACK(session_stopped), NULL);
    recent_files_attach(self);
    return self;
}
