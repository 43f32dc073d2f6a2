/* Posing a problem on a document's mesh: entries and parameters as users give them. All of these change a
 * document that is not shared yet, and leave it as it was if they fail. */
#pragma once

#include "model/document.h"

/* The three lists that users see. */
typedef enum { LIST_REGIONS, LIST_BOUNDARY, LIST_CONTACTS, N_ENTRY_LISTS } EntryList;

/* "region", "boundary" and "contact": the options, and the attributes of a lesson. */
extern const char *const entry_list_names[N_ENTRY_LISTS];

static inline EntryList entry_list_of(EntryKind kind)
{
    return kind == ENTRY_REGION ? LIST_REGIONS : kind == ENTRY_CONTACT ? LIST_CONTACTS : LIST_BOUNDARY;
}

/* Whether `where` names a group or is a formula. A word or a whole number that is neither is an unknown
 * group. */
bool document_read_selection(const Document *document, EntryKind kind, const char *where,
                             SelectionKind *selection, GError **error);

/* Replaces an entry, or with `index` = n_entries adds one. A selection that turns out empty is no failure
 * here: the placement has the fault, and the solve tells it. */
bool document_set_entry(Document *document, int index, const EntryText *text, GError **error);
/* With it goes a group that was picked by hand for it alone. */
void document_remove_entry(Document *document, int index);

/* Adds an entry from "WHERE: key=formula; key=formula". */
bool document_add_entry_from_text(Document *document, EntryList list, const char *text, GError **error);

/* Makes a group of hand-picked cells or facets, for entries of this kind, and returns its name: "Side 2".
 * With `name`, it replaces the members of that group instead; there must be some. */
char *document_pick_by_hand(Document *document, EntryKind kind, const char *name, const GArray *members);
/* The hand-picked group that the entry selects, or NULL. */
const MeshGroup *document_hand_picked_group(const Document *document, const Entry *entry);
/* A contact can be lost with its place still there: a new mesh need not follow it. It is then kept, as a
 * fault to tell. */
typedef enum { LOST_CONTACT_GOES, LOST_CONTACT_STAYS } LostContact;

/* Takes out the entries whose group `old` had and the document has lost, as when its cells were erased. */
void document_drop_lost_entries(Document *document, const Document *old, LostContact contact);

/* What --neumann does: replaces the Neumann marks by `where`, which is "all", "none" or a formula. Marks come
 * before all other conditions, and take the problem's own flux. */
bool document_mark_neumann(Document *document, const char *where, GError **error);
/* Adds a mark on the groups with that name, or else that number. */
bool document_mark_neumann_group(Document *document, const char *name, GError **error);

/* As problem_with_parameter(). DG cells that a formula chose with it are chosen again. */
bool document_set_parameter(Document *document, const char *name, double value, Range range, GError **error);
/* From "NAME=VALUE", where VALUE may be a constant formula. */
bool document_set_parameter_from_text(Document *document, const char *text, GError **error);
bool document_remove_parameter(Document *document, int index, GError **error);
bool document_uses_parameter(const Document *document, int index);
