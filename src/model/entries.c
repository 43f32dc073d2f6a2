#include "model/entries.h"

#include "base/error.h"
#include "fem/coefficients.h"
#include "fem/selection.h"

#include <glib/gi18n.h>
#include <string.h>

static bool has_group(const Document *document, EntryKind kind, const char *name)
{
    g_autoptr(GPtrArray) found = selection_find_groups(kind, name, document->mesh, document->groups);
    /* The groups on a seam are those of a boundary. */
    return found->len > 0 ||
           (kind == ENTRY_CONTACT && document->seams && has_group(document, ENTRY_DIRICHLET, name));
}

/* As "left, right" does. */
static bool lists_groups(const Document *document, EntryKind kind, const char *where)
{
    g_auto(GStrv) names = g_regex_split_simple("\\s*[,;+&|]+\\s*|\\s+(?:and|or)\\s+", where, 0, 0);
    for (char **name = names; *name; name++)
        if (!has_group(document, kind, *name))
            return false;
    return g_strv_length(names) > 1;
}

bool document_read_selection(const Document *document, EntryKind kind, const char *where,
                             SelectionKind *selection, GError **error)
{
    *selection = has_group(document, kind, where) ? SELECT_GROUP : SELECT_BY_FORMULA;
    if (*selection == SELECT_GROUP)
        return true;
    if (text_is_blank(where))
        return fail(error, ERROR_FORMULA, _("Say where it holds: a group, “all”, or a formula."));
    g_autoptr(GError) cause = NULL;
    g_autoptr(Formula) formula = selection_formula_parse(where, problem_constants(document->problem), &cause);
    g_autofree char *valid = g_utf8_make_valid(where, -1);
    if (!formula && lists_groups(document, kind, valid))
        return fail(error, ERROR_FORMULA,
                    _("An entry takes one group. Give each group an entry of its own."));
    if (g_regex_match_simple(formula ? "^\\s*\\d+\\s*$" : "^[\\w\\s.#-]+$", valid, 0, 0))
        return selection_fail_unknown(kind, document->mesh, document->groups, error);
    if (!formula)
        g_propagate_error(error, g_steal_pointer(&cause));
    return formula != NULL;
}

const MeshGroup *document_hand_picked_group(const Document *document, const Entry *entry)
{
    for (int i = 0; entry->selection == SELECT_GROUP && i < document->groups->count; i++) {
        const MeshGroup *group = &document->groups->groups[i];
        if (group->is_by_hand && g_str_equal(group->name, entry_where(entry)))
            return group;
    }
    return NULL;
}

static bool is_selected(const Document *document, const MeshGroup *group)
{
    for (int i = 0; i < document->problem->n_entries; i++)
        if (document_hand_picked_group(document, document->problem->entries[i]) == group)
            return true;
    return false;
}

static void drop_unused_picks(Document *document)
{
    g_autoptr(MeshGroups) kept = mesh_groups_new();
    bool has_unused = false;
    for (int i = 0; i < document->groups->count && !has_unused; i++)
        has_unused =
            document->groups->groups[i].is_by_hand && !is_selected(document, &document->groups->groups[i]);
    for (int i = 0; has_unused && i < document->groups->count; i++) {
        const MeshGroup *group = &document->groups->groups[i];
        if (!group->is_by_hand || is_selected(document, group))
            mesh_groups_add_like(kept, group, group->members, group->n_members);
    }
    if (has_unused)
        document_set_groups(document, kept);
}

bool document_set_entry(Document *document, int index, const EntryText *text, GError **error)
{
    const bool replaces = index < document->problem->n_entries;
    g_autoptr(Problem) problem = problem_with_entry(document->problem, index, text, error);
    if (!problem)
        return false;
    document_set_problem(document, problem);
    if (replaces)
        drop_unused_picks(document);
    return true;
}

void document_remove_entry(Document *document, int index)
{
    g_autoptr(Problem) problem = problem_without_entry(document->problem, index);
    document_set_problem(document, problem);
    drop_unused_picks(document);
}

static bool is_lost(const Entry *entry, const Document *document, const Document *old, LostContact contact)
{
    if (entry->selection != SELECT_GROUP || has_group(document, entry->kind, entry_where(entry)) ||
        !has_group(old, entry->kind, entry_where(entry)))
        return false;
    return entry->kind != ENTRY_CONTACT || contact == LOST_CONTACT_GOES;
}

void document_drop_lost_entries(Document *document, const Document *old, LostContact contact)
{
    g_autoptr(Problem) problem = problem_ref(document->problem);
    for (int i = problem->n_entries - 1; i >= 0; i--)
        if (is_lost(problem->entries[i], document, old, contact)) {
            g_autoptr(Problem) fewer = problem_without_entry(problem, i);
            SHARED_SET(problem, &problem, fewer);
        }
    document_set_problem(document, problem);
    drop_unused_picks(document);
}

static char *unused_name(const MeshGroups *groups, EntryKind kind)
{
    for (int number = 1;; number++) {
        g_autofree char *name = g_strdup_printf(kind == ENTRY_REGION    ? _("Region %d")
                                                : kind == ENTRY_CONTACT ? _("Contact %d")
                                                                        : _("Side %d"),
                                                number);
        bool is_taken = false;
        for (int i = 0; i < groups->count && !is_taken; i++)
            is_taken = g_str_equal(groups->groups[i].name, name);
        if (!is_taken)
            return g_steal_pointer(&name);
    }
}

char *document_pick_by_hand(Document *document, EntryKind kind, const char *name, const GArray *members)
{
    g_assert(members->len > 0);
    const MeshGroups *old = document->groups;
    MeshGroup picked = {kind == ENTRY_REGION ? GROUP_OF_CELLS : GROUP_OF_FACETS, 1,
                        name ? g_strdup(name) : unused_name(old, kind), .is_by_hand = true};
    g_autoptr(MeshGroups) groups = mesh_groups_new();
    for (int i = 0; i < old->count; i++) {
        const MeshGroup *group = &old->groups[i];
        if (group->is_by_hand && g_str_equal(group->name, picked.name))
            continue;
        mesh_groups_add_like(groups, group, group->members, group->n_members);
        picked.tag = MAX(picked.tag, MIN(group->tag, G_MAXINT - 1) + 1);
    }
    mesh_groups_add_like(groups, &picked, (const int *)members->data, (int)members->len);
    document_set_groups(document, groups);
    return picked.name;
}

static Problem *with_mark(const Problem *problem, SelectionKind selection, const char *where, GError **error)
{
    const EntryText mark = {ENTRY_NEUMANN, selection, {[PROBLEM_WHERE] = where}, .is_neumann_mark = true};
    g_autoptr(Problem) added = problem_with_entry(problem, problem->n_entries, &mark, error);
    return added ? problem_with_entry_moved(added, problem->n_entries, 0) : NULL;
}

bool document_mark_neumann(Document *document, const char *where, GError **error)
{
    g_autoptr(Formula) formula = selection_formula_parse(where, problem_constants(document->problem), error);
    const Mesh *mesh = document->mesh;
    for (int facet = 0; formula && facet < mesh->n_facets; facet++)
        if (mesh_facet_is_boundary(mesh, facet) &&
            !selection_test(formula, mesh_facet_centroid(mesh, facet), mesh, &(bool){false}, error))
            return false;
    if (!formula)
        return false;
    g_autoptr(Problem) unmarked = problem_ref(document->problem);
    for (int i = unmarked->n_entries - 1; i >= 0; i--)
        if (unmarked->entries[i]->is_neumann_mark) {
            g_autoptr(Problem) fewer = problem_without_entry(unmarked, i);
            SHARED_SET(problem, &unmarked, fewer);
        }
    g_autoptr(Problem) marked = formula_is_zero(formula)
                                    ? problem_ref(unmarked)
                                    : with_mark(unmarked, SELECT_BY_FORMULA, where, error);
    if (!marked)
        return false;
    document_set_problem(document, marked);
    drop_unused_picks(document);
    return true;
}

bool document_mark_neumann_group(Document *document, const char *name, GError **error)
{
    if (!has_group(document, ENTRY_NEUMANN, name))
        return selection_fail_unknown(ENTRY_NEUMANN, document->mesh, document->groups, error);
    g_autoptr(Problem) marked = with_mark(document->problem, SELECT_GROUP, name, error);
    if (marked)
        document_set_problem(document, marked);
    return marked != NULL;
}

static bool paints_with(const Document *document, int parameter)
{
    const char *where = document->painting->dg_formula;
    return where && formula_mentions_constant(where, problem_constants(document->problem), parameter);
}

bool document_uses_parameter(const Document *document, int index)
{
    return paints_with(document, index) || problem_uses_parameter(document->problem, index);
}

bool document_set_parameter(Document *document, const char *name, double value, Range range, GError **error)
{
    g_autoptr(Problem) problem = problem_with_parameter(document->problem, name, value, range, error);
    if (!problem)
        return false;
    g_autoptr(Document) changed = document_copy(document);
    SHARED_SET(problem, &changed->problem, problem);
    if (paints_with(changed, problem_find_parameter(problem, name))) {
        g_autoptr(Painting) painting = painting_copy(document->painting, document->mesh);
        if (!painting_set_dg_where(painting, document->mesh, painting->dg_formula, problem_constants(problem),
                                   error))
            return false;
        document_set_painting(document, painting);
    }
    document_set_problem(document, problem);
    return true;
}

bool document_remove_parameter(Document *document, int index, GError **error)
{
    if (document_uses_parameter(document, index))
        return fail(error, ERROR_FORMULA, _("A formula still uses %s. Change that first."),
                    document->problem->parameters[index].name);
    g_autoptr(Problem) problem = problem_without_parameter(document->problem, index);
    document_set_problem(document, problem);
    return true;
}
