#include "io/write/subsets.h"

#include "model/entries.h"

typedef struct {
    GArray *subsets;
    const Listing *listing;
    GHashTable *names;
} Builder;

/* MSH allows 127 bytes between double quotes. */
static char *plain_name(const char *text)
{
    const gsize most_bytes = 110;
    GString *name = g_string_new("");
    for (const char *at = text; *at && name->len < most_bytes; at = g_utf8_next_char(at)) {
        const gunichar letter = g_utf8_get_char(at);
        g_string_append_unichar(name, g_unichar_iscntrl(letter)         ? ' '
                                      : letter == '"' || letter == '\\' ? '\''
                                                                        : letter);
    }
    return g_string_free(name, FALSE);
}

static char *unique_name(Builder *builder, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *plain = plain_name(valid);
    char *name = g_strdup(plain);
    for (int copy = 2; !g_hash_table_add(builder->names, g_strdup(name)); copy++) {
        g_free(name);
        name = g_strdup_printf("%s (%d)", plain, copy);
    }
    return name;
}

static void add_subset(Builder *builder, const char *name, GArray *elements)
{
    if (elements->len == 0)
        return;
    const Subset subset = {FLAT_FIRST_SUBSET_TAG + (int)builder->subsets->len,
                           builder->listing->elements[g_array_index(elements, int, 0)].dim,
                           unique_name(builder, name), g_array_ref(elements)};
    g_array_append_val(builder->subsets, subset);
}

/* Cells are listed first, in their order. */
static void add_groups(Builder *builder)
{
    const Listing *listing = builder->listing;
    g_autofree int *element_of_facet = g_new0(int, listing->flat->mesh->n_facets);
    for (int i = listing->flat->n_elements; i < listing->count; i++)
        element_of_facet[listing->elements[i].facet] = i;
    for (int g = 0; g < listing->document->groups->count; g++) {
        const MeshGroup *group = &listing->document->groups->groups[g];
        if (group->is_by_hand || is_flat_group(group->tag, group->name))
            continue;
        g_autoptr(GArray) elements = g_array_sized_new(FALSE, FALSE, sizeof(int), group->n_members);
        for (int m = 0; m < group->n_members; m++)
            g_array_append_vals(
                elements,
                group->kind == GROUP_OF_CELLS ? &group->members[m] : &element_of_facet[group->members[m]], 1);
        add_subset(builder, group->name, elements);
    }
}

static bool holds_in(const Listing *listing, int entry, int element)
{
    const Placement *placement = listing->flat->painting->placement;
    if (listing->elements[element].group != FLAT_GROUP_THICK)
        return placement_facet_entry(placement, listing->elements[element].facet) == entry;
    const Material material = placement->materials[placement_material(placement, element)];
    return material.region == entry || material.diffusion == entry || material.source == entry ||
           material.reaction == entry;
}

/* Those from `begin` to before `end` where the entry holds. */
static void add_entry(Builder *builder, int entry, const char *name, int begin, int end)
{
    g_autoptr(GArray) elements = g_array_new(FALSE, FALSE, sizeof(int));
    for (int i = begin; i < end; i++)
        if (holds_in(builder->listing, entry, i))
            g_array_append_val(elements, i);
    add_subset(builder, name, elements);
}

static void add_entries(Builder *builder)
{
    const Listing *listing = builder->listing;
    const Problem *problem = listing->document->problem;
    const int n_cells = listing->flat->mesh->n_cells, n_elements = listing->flat->n_elements;
    int counts[N_ENTRY_LISTS] = {0};
    for (int i = 0; i < problem->n_entries; i++) {
        const Entry *entry = problem->entries[i];
        if (entry->is_neumann_mark)
            continue;
        const int number = ++counts[entry_list_of(entry->kind)];
        g_autofree char *name =
            g_strdup_printf("%s %d: %s", entry_kind_names[entry->kind], number, entry_where(entry));
        g_autofree char *flat_name = g_strconcat("flat ", name, NULL);
        if (entry->kind == ENTRY_REGION)
            add_entry(builder, i, name, 0, n_cells);
        else
            add_entry(builder, i, name, n_elements, listing->count);
        if (entry->kind == ENTRY_CONTACT)
            add_entry(builder, i, flat_name, n_cells, n_elements);
    }
}

static void subset_clear(void *subset)
{
    g_free(((Subset *)subset)->name);
    g_array_unref(((Subset *)subset)->elements);
}

GArray *subsets_new(const Listing *listing)
{
    GArray *subsets = g_array_new(FALSE, FALSE, sizeof(Subset));
    g_array_set_clear_func(subsets, subset_clear);
    g_autoptr(GHashTable) names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (FlatGroup group = FLAT_GROUP_THICK; group <= FLAT_GROUP_SEAM; group++)
        g_hash_table_add(names, g_strdup(flat_group_name(group)));
    Builder builder = {subsets, listing, names};
    add_groups(&builder);
    add_entries(&builder);
    return subsets;
}
