/* Private to this folder. empty_window.c is the widget, each other file adds one family of actions to it, and
 * window.c puts them together. The signal "session-stopped" comes before the widgets are disposed of. */
#pragma once

#include "app/panels/notice_bar.h"
#include "app/state/project_files.h"
#include "app/teach/lesson_player.h"
#include "app/tools/toolbox.h"
#include "app/window/window.h"

typedef struct Files Files;

struct _FdgWindow {
    AdwApplicationWindow parent_instance;
    GtkWidget *header, *switcher, *notice_slot, *remark, *explore;
    AdwSplitButton *open;
    GtkMenuButton *examples;
    GtkLabel *document_title;
    AdwToastOverlay *toasts;
    AdwToast *last_toast; /* until it is dismissed */
    GtkOverlay *overlay;
    GtkBox *content;
    AdwBin *editor_slot;
    GtkStack *pages;
    FdgNoticeBar *notices;

    FdgSession *session;
    FdgToolbox *toolbox;
    FdgLessonPlayer *player;
    Files *files;
};

/* The head of a function for a GActionEntry. */
#define WINDOW_ACTION(name) \
    static void name(G_GNUC_UNUSED GSimpleAction *action, G_GNUC_UNUSED GVariant *parameter, gpointer window)

bool window_is_presenting(FdgWindow *window);
/* Whether the lesson that is playing is the one in the editor. */
bool window_plays_draft(FdgWindow *window);
void window_enable(FdgWindow *self, const char *action, bool is_enabled);
void window_set_state(FdgWindow *self, const char *action, GVariant *state);

Files *files_new(FdgWindow *window, const char *input);
/* Only after session_stop(). */
void files_free(Files *files);
ProjectFiles *files_projects(const Files *files);
/* Whether the window may close now. If not, the user is asked, and it may be closed later. */
bool files_allow_closing(Files *files);

void recent_files_attach(FdgWindow *window);
void recent_files_add(const char *path);

void edit_actions_add(FdgWindow *window);
void export_actions_add(FdgWindow *window);
/* Once there is a player. */
void lesson_actions_add(FdgWindow *window);
void lesson_editor_actions_add(FdgWindow *window);
void presentation_add(FdgWindow *window);
void help_add(FdgWindow *window);
void shortcuts_add(FdgWindow *window);
/* Gives the window these shortcuts, and keeps typed text away from them. */
void stray_typing_guard(FdgWindow *window, GtkEventController *shortcuts);
void teaching_add(FdgWindow *window);

/* The size and the style that the window had last time. */
void remembered_state_load(FdgWindow *window);
void remembered_state_save(FdgWindow *window);

/* Opens the chosen mesh through the action "win.open-input". */
void new_dialog_show(GtkWindow *parent);
