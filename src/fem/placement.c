#include "fem/placement.h"

#include "fem/seam_selection.h"

#include <glib/gi18n.h>

static void placement_clear(Placement *placement)
{
    g_free(placement->entries);
    g_free(placement->materials);
    g_free(placement->cell_material);
    g_free(placement->facet_entry);
    seams_unref(placement->seams);
    g_clear_error(&placement->fault);
}

DEFINE_SHARED(Placement, placement)

Placement *placement_new_plain(void)
{
    Placement *placement = g_atomic_rc_box_new0(Placement);
    placement->n_materials = 1;
    placement->materials = g_memdup2(&(Material){NONE, NONE, NONE, NONE}, sizeof(Material));
    return placement;
}

/* Each material that the region covers becomes a new one there. */
static void place_region(Placement *placement, const Mesh *mesh, const Entry *region, int index,
                         const GArray *cells)
{
    const int n_old = placement->n_materials;
    g_autofree int *covered = g_new0(int, n_old);
    if (!placement->cell_material)
        placement->cell_material = g_new0(int, mesh->n_cells + 1);
    placement->materials = g_renew(Material, placement->materials, 2 * n_old);
    for (guint i = 0; i < cells->len; i++) {
        int *material = &placement->cell_material[g_array_index(cells, int, i)];
        if (*material >= n_old)
            continue;
        if (covered[*material] == 0) {
            const Material old = placement->materials[*material];
            covered[*material] = placement->n_materials++;
            placement->materials[covered[*material]] =
                (Material){index, region->given[PROBLEM_DIFFUSION] ? index : old.diffusion,
                           region->given[PROBLEM_SOURCE] ? index : old.source,
                           region->given[PROBLEM_REACTION] ? index : old.reaction};
        }
        *material = covered[*material];
    }
}

static guint hash_material(gconstpointer key)
{
    const Material *m = key;
    return (((guint)m->region * 257 + (guint)m->diffusion) * 257 + (guint)m->source) * 257 +
           (guint)m->reaction;
}

static gboolean is_same_material(gconstpointer first, gconstpointer second)
{
    const Material *a = first, *b = second;
    return a->region == b->region && a->diffusion == b->diffusion && a->source == b->source &&
           a->reaction == b->reaction;
}

/* Overlapping regions would double their number again and again. */
static void merge_equal_materials(Placement *placement, int n_cells)
{
    g_autoptr(GHashTable) known = g_hash_table_new(hash_material, is_same_material);
    g_autofree int *merged = g_new0(int, placement->n_materials);
    int count = 0;
    for (int i = 0; i < placement->n_materials; i++) {
        const Material *same = g_hash_table_lookup(known, &placement->materials[i]);
        merged[i] = same ? (int)(same - placement->materials) : count++;
        placement->materials[merged[i]] = placement->materials[i];
        g_hash_table_add(known, &placement->materials[merged[i]]);
    }
    for (int cell = 0; count < placement->n_materials && cell < n_cells; cell++)
        placement->cell_material[cell] = merged[placement->cell_material[cell]];
    placement->n_materials = count;
}

static void place_facets(Placement *placement, const Mesh *mesh, int index, const GArray *facets)
{
    if (!placement->facet_entry) {
        placement->facet_entry = g_new(gint16, mesh->n_facets + 1);
        for (int facet = 0; facet < mesh->n_facets; facet++)
            placement->facet_entry[facet] = NONE;
    }
    for (guint i = 0; i < facets->len; i++)
        placement->facet_entry[g_array_index(facets, int, i)] = (gint16)index;
}

static void count_held(Placement *placement, const Mesh *mesh)
{
    for (int facet = 0; placement->facet_entry && facet < mesh->n_facets; facet++)
        if (placement->facet_entry[facet] != NONE)
            placement->entries[placement->facet_entry[facet]].n_held++;
    for (int cell = 0; placement->cell_material && cell < mesh->n_cells; cell++) {
        const Material m = placement->materials[placement->cell_material[cell]];
        const int givers[] = {m.region, m.diffusion, m.source, m.reaction};
        for (int k = 0; k < (int)G_N_ELEMENTS(givers); k++) {
            int first = 0;
            while (givers[first] != givers[k])
                first++;
            if (first == k && givers[k] != NONE)
                placement->entries[givers[k]].n_held++;
        }
    }
}

static const char *emptiness(const Entry *entry)
{
    if (entry->kind == ENTRY_REGION)
        return _("It selects no cell. A formula is tested at the centroids of the cells.");
    if (entry->kind == ENTRY_CONTACT)
        return _("It selects no inner facet. A formula is tested at their centroids, so the mesh must follow "
                 "the contact.");
    return _(
        "It selects no boundary facet. A formula is tested at their centroids, which lie inside a curved "
        "side: leave enough room.");
}

Placement *placement_new(const Mesh *mesh, const MeshGroups *groups, const Seams *seams,
                         const Problem *problem)
{
    static const FacetKind kinds[N_ENTRY_KINDS] = {[ENTRY_DIRICHLET] = FACET_DIRICHLET,
                                                   [ENTRY_NEUMANN] = FACET_NEUMANN,
                                                   [ENTRY_ROBIN] = FACET_ROBIN,
                                                   [ENTRY_CONTACT] = FACET_CONTACT};
    Placement *placement = placement_new_plain();
    placement->seams = seams_ref(seams);
    placement->n_entries = problem->n_entries;
    placement->entries = g_new0(Placed, problem->n_entries + 1);
    for (int i = 0; i < problem->n_entries; i++) {
        const Entry *entry = problem->entries[i];
        g_autoptr(GError) cause = NULL;
        g_autoptr(GArray) members = seam_selection_members(entry, mesh, groups, seams, &cause);
        const int count = members ? (int)members->len : 0;
        placement->entries[i] = (Placed){kinds[entry->kind], count};
        if (cause && entry->selection == SELECT_GROUP && entry->kind == ENTRY_CONTACT)
            g_prefix_error(
                &cause, "%s ",
                _("The mesh does not follow this contact. A new mesh follows only the sides of shapes."));
        const bool may_be_empty = entry->is_neumann_mark && (members || entry->selection == SELECT_GROUP);
        if (count == 0 && !may_be_empty && !placement->fault)
            problem_fail(problem, (FormulaOrigin){i, PROBLEM_WHERE}, &placement->fault, "%s",
                         cause ? cause->message : emptiness(entry));
        if (count > 0 && entry->kind == ENTRY_REGION) {
            place_region(placement, mesh, entry, i, members);
            merge_equal_materials(placement, mesh->n_cells);
        } else if (count > 0) {
            place_facets(placement, mesh, i, members);
        }
    }
    count_held(placement, mesh);
    return placement;
}

Placement *placement_of_children(const Placement *placement, const int *parents, int n_cells)
{
    Placement *children = g_atomic_rc_box_new0(Placement);
    children->n_materials = placement->n_materials;
    children->materials = g_memdup2(placement->materials, placement->n_materials * sizeof(Material));
    children->cell_material = g_new(int, n_cells + 1);
    for (int cell = 0; cell < n_cells; cell++)
        children->cell_material[cell] = placement_material(placement, parents[cell]);
    return children;
}

bool placement_check(const Placement *placement, GError **error)
{
    if (placement->fault)
        g_propagate_error(error, g_error_copy(placement->fault));
    return !placement->fault;
}

bool placement_has(const Placement *placement, FacetKind kind)
{
    for (int i = 0; i < placement->n_entries; i++)
        if (placement->entries[i].kind == kind && placement->entries[i].n_held > 0)
            return true;
    return false;
}
