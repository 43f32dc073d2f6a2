/* Undo and redo: a list of documents, which share their unchanged parts. */
#pragma once

#include "model/document.h"

/* The oldest steps are forgotten beyond this many, or when their meshes hold this many cells in all. */
enum { HISTORY_MAX_STEPS = 10000, HISTORY_MAX_CELLS = 10 * 1000 * 1000 };

typedef struct History History;

History *history_new(const Document *first);
History *history_copy(const History *history);
void history_free(History *history);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(History, history_free)

const Document *history_current(const History *history);
/* Starts a new step, and drops what could be redone. Documents with the same `gesture`, one after another,
 * replace each other in one step; NULL makes a step of its own. */
void history_record(History *history, const Document *document, gconstpointer gesture);
bool history_is_in_gesture(const History *history);
void history_end_gesture(History *history);
/* Takes the present step back for good if it is that of `gesture`, which is not NULL. */
void history_cancel_gesture(History *history, gconstpointer gesture);

bool history_can_undo(const History *history);
bool history_can_redo(const History *history);
void history_undo(History *history);
void history_redo(History *history);
