/* Changes of the problem's entries and parameters. Each takes its turn, and applies to the problem as it is
 * then: an entry is found again by what it says, and a parameter by its name. */
#pragma once

#include "app/state/session.h"
#include "model/presets.h"

/* Is told how a change went, with NULL after success. Without a function, a failure is told in the window. */
typedef struct {
    void (*tell)(gpointer listener, const GError *error);
    gpointer listener;
} Reply;

/* Puts `entry` in the place of `old`, or adds it if that is NULL. With `picked`, the entry selects those
 * cells or facets. It is refused if it selects nothing. A new entry comes last, unless it would there hide a
 * smaller one altogether. */
void session_set_entry(FdgSession *session, const Entry *old, const Entry *entry, const MeshPart *picked,
                       Reply reply);
/* Adds cells or facets to those that were picked by hand for the entry. */
void session_extend_entry(FdgSession *session, const Entry *entry, const MeshPart *picked);
void session_remove_entry(FdgSession *session, const Entry *entry);
/* Moves it past its neighbour in its list: `step` is −1 or 1. */
void session_move_entry(FdgSession *session, const Entry *entry, int step);

void session_insulate_rest(FdgSession *session, bool is_insulated);
void session_use_preset(FdgSession *session, Preset preset);

/* As document_set_parameter(); `gesture` is as for session_edit(). */
void session_set_parameter(FdgSession *session, const char *name, double value, Range range,
                           gconstpointer gesture, Reply reply);
void session_remove_parameter(FdgSession *session, const char *name, Reply reply);

/* The entry before or after this one in the list that the user sees, or NONE. */
int entry_neighbour(const Problem *problem, int index, int step);
