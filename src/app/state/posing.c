#include "app/state/posing.h"

#include "app/state/changes.h"
#include "app/state/settings.h"
#include "base/error.h"
#include "model/entries.h"

#include <glib/gi18n.h>

typedef struct Posing Posing;

struct Posing {
    Change change;
    /* Changes a copy of the document. False without an error if there is nothing to do. */
    bool (*apply)(const Posing *self, Document *document, GError **error);
    Reply reply;
    Entry *old, *entry;
    MeshPart *picked;
    int step;
    bool is_insulated;
    Preset preset;
    char *name;
    double value;
    Range range;
};

static Document *make(const Change *change, const Document *document, G_GNUC_UNUSED Progress *progress,
                      GError **error)
{
    const Posing *posing = (const Posing *)change;
    g_autoptr(Document) changed = document_copy(document);
    return posing->apply(posing, changed, error) ? g_steal_pointer(&changed) : NULL;
}

static void clear(Change *change)
{
    Posing *posing = (Posing *)change;
    entry_unref(posing->old);
    entry_unref(posing->entry);
    mesh_part_unref(posing->picked);
    g_free(posing->name);
}

static void report(const Change *change, const GError *error)
{
    const Reply reply = ((const Posing *)change)->reply;
    reply.tell(reply.listener, error);
}

static void submit(FdgSession *session, const Posing *posing)
{
    Posing *copy = g_memdup2(posing, sizeof *posing);
    copy->change = (Change){make, clear, posing->reply.tell ? report : NULL,
                            .gesture = posing->change.gesture, .is_of_problem = true};
    session_collect_typing(session);
    session_change(session, &copy->change);
}

/* The last that reads the same, or else the last of its list in the same place; or NONE. */
static int find_entry(const Problem *problem, const Entry *entry)
{
    int found = NONE, best = 0;
    for (int i = 0; i < problem->n_entries; i++) {
        const Entry *other = problem->entries[i];
        const int likeness = (other == entry) + entries_read_alike(other, entry) +
                             (entry_list_of(other->kind) == entry_list_of(entry->kind) &&
                              g_str_equal(entry_where(other), entry_where(entry)));
        if (likeness > 0 && likeness >= best) {
            found = i;
            best = likeness;
        }
    }
    return found;
}

static void move_entry(Document *document, int from, int to)
{
    g_autoptr(Problem) moved = problem_with_entry_moved(document->problem, from, to);
    document_set_problem(document, moved);
}

/* For the entry that was just added to `before`. */
static void go_before_hidden_entries(Document *document, const Placement *before)
{
    const Placed *placed = document_placement(document)->entries;
    const int last = document->problem->n_entries - 1;
    for (int i = 0; i < last; i++)
        if (placed[i].n_held == 0 && before->entries[i].n_held > 0 &&
            placed[i].n_selected < placed[last].n_selected) {
            move_entry(document, last, i);
            return;
        }
}

static bool check_picked(const MeshPart *picked, const Document *document, GError **error)
{
    return !picked || picked->mesh == document->mesh ||
           fail(error, ERROR_MESH, _("The mesh was changed in the meantime. Try again."));
}

static bool set_entry(const Posing *posing, Document *document, GError **error)
{
    if (!check_picked(posing->picked, document, error))
        return false;
    g_autoptr(Placement) before = placement_ref(document_placement(document));
    const int found = posing->old ? find_entry(document->problem, posing->old) : NONE;
    const int index = found == NONE ? document->problem->n_entries : found;
    if (found != NONE && entries_read_alike(document->problem->entries[found], posing->entry))
        return false;
    EntryText text = entry_as_typed(posing->entry);
    g_autofree char *group =
        posing->picked ? document_pick_by_hand(document, text.kind, NULL, posing->picked->members) : NULL;
    if (group) {
        text.selection = SELECT_GROUP;
        text.text[PROBLEM_WHERE] = group;
    }
    if (!document_set_entry(document, index, &text, error))
        return false;
    const Placement *placement = document_placement(document);
    if (placement->fault && origin_of_error(placement->fault).entry == index)
        return placement_check(placement, error);
    if (found == NONE)
        go_before_hidden_entries(document, before);
    return true;
}

void session_set_entry(FdgSession *session, const Entry *old, const Entry *entry, const MeshPart *picked,
                       Reply reply)
{
    submit(session, &(Posing){.apply = set_entry,
                              .reply = reply,
                              .old = entry_ref(old),
                              .entry = entry_ref(entry),
                              .picked = mesh_part_ref(picked)});
}

static bool extend_entry(const Posing *posing, Document *document, GError **error)
{
    const MeshGroup *group = document_hand_picked_group(document, posing->old);
    if (!check_picked(posing->picked, document, error) || !group)
        return false;
    g_autoptr(GArray) members = g_array_copy(posing->picked->members);
    g_array_append_vals(members, group->members, group->n_members);
    g_free(document_pick_by_hand(document, posing->old->kind, entry_where(posing->old), members));
    return true;
}

void session_extend_entry(FdgSession *session, const Entry *entry, const MeshPart *picked)
{
    submit(session,
           &(Posing){.apply = extend_entry, .old = entry_ref(entry), .picked = mesh_part_ref(picked)});
}

static bool remove_entry(const Posing *posing, Document *document, G_GNUC_UNUSED GError **error)
{
    const int index = find_entry(document->problem, posing->old);
    if (index != NONE)
        document_remove_entry(document, index);
    return index != NONE;
}

void session_remove_entry(FdgSession *session, const Entry *entry)
{
    submit(session, &(Posing){.apply = remove_entry, .old = entry_ref(entry)});
}

int entry_neighbour(const Problem *problem, int index, int step)
{
    for (int i = index + step; i >= 0 && i < problem->n_entries; i += step)
        if (entry_list_of(problem->entries[i]->kind) == entry_list_of(problem->entries[index]->kind) &&
            i != problem_insulated_rest(problem))
            return i;
    return NONE;
}

static bool step_entry(const Posing *posing, Document *document, G_GNUC_UNUSED GError **error)
{
    const int from = find_entry(document->problem, posing->old);
    const int to = from == NONE ? NONE : entry_neighbour(document->problem, from, posing->step);
    if (to != NONE)
        move_entry(document, from, to);
    return to != NONE;
}

void session_move_entry(FdgSession *session, const Entry *entry, int step)
{
    submit(session, &(Posing){.apply = step_entry, .old = entry_ref(entry), .step = step});
}

/* Takes over `problem`, which may be NULL. */
static bool take_problem(Document *document, Problem *problem)
{
    const bool is_new = problem && problem != document->problem;
    if (is_new)
        document_set_problem(document, problem);
    problem_unref(problem);
    return is_new;
}

static bool insulate_rest(const Posing *posing, Document *document, GError **error)
{
    return take_problem(document,
                        problem_with_rest_insulated(document->problem, posing->is_insulated, error));
}

void session_insulate_rest(FdgSession *session, bool is_insulated)
{
    submit(session, &(Posing){.apply = insulate_rest, .is_insulated = is_insulated});
}

static bool use_preset(const Posing *posing, Document *document, GError **error)
{
    return take_problem(document,
                        problem_with_preset(document->problem, posing->preset, document->mesh, error));
}

void session_use_preset(FdgSession *session, Preset preset)
{
    submit(session, &(Posing){.apply = use_preset, .preset = preset});
}

static bool set_parameter(const Posing *posing, Document *document, GError **error)
{
    return document_set_parameter(document, posing->name, posing->value, posing->range, error);
}

void session_set_parameter(FdgSession *session, const char *name, double value, Range range,
                           gconstpointer gesture, Reply reply)
{
    submit(session, &(Posing){.change.gesture = gesture,
                              .apply = set_parameter,
                              .reply = reply,
                              .name = g_strdup(name),
                              .value = value,
                              .range = range});
}

static bool remove_parameter(const Posing *posing, Document *document, GError **error)
{
    const int index = problem_find_parameter(document->problem, posing->name);
    return index != NONE && document_remove_parameter(document, index, error);
}

void session_remove_parameter(FdgSession *session, const char *name, Reply reply)
{
    submit(session, &(Posing){.apply = remove_parameter, .reply = reply, .name = g_strdup(name)});
}
