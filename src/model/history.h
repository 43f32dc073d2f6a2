/* Undo and redo: a list of documents, which share their unchanged parts. */
#pragma once

#include "model/document.h"

/* The oldest steps are forgotten beyond this many, or when their meshes hold this many cells in all. */
enum { HISTORY_MAX_STEPS = 10000, HISTORY_MAX_CELLS = 10 * 1000 * 1000 };

typedef struct History History;

History *history_new(const Document *first);
void history_free(History *history);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(History, history_free)

const Document *history_current(const History *history);
/* Starts a new step, and drops what could be redone. */
void history_push(History *history, const Document *document);
/* Replaces the present step: a stroke pushes once and then amends. */
void history_amend(History *history, const Document *document);
/* Takes the present step back for good, as when a stroke is cancelled. */
void history_drop(History *history);

bool history_can_undo(const History *history);
bool history_can_redo(const History *history);
void history_undo(History *history);
void history_redo(History *history);
