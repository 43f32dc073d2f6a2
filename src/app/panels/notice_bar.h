/* A message that stays across the top of the window until it is closed. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

#define FDG_TYPE_NOTICE_BAR (fdg_notice_bar_get_type())
G_DECLARE_FINAL_TYPE(FdgNoticeBar, fdg_notice_bar, FDG, NOTICE_BAR, GtkBox)

/* `text` is plain. A notice joins one that is up; an error replaces it. */
void notice_bar_show(FdgNoticeBar *self, const char *text, bool is_error);
/* Adds a button to the message that is up. A click settles that offer and the earlier ones, and the message
 * stays while any is left. */
void notice_bar_offer(FdgNoticeBar *self, const char *label, const char *action);
void notice_bar_close(FdgNoticeBar *self);
