#include "io/read/vtk_tags.h"

#include <math.h>

/* Patterns for the letters of an array's name, in lower case: “gmshphysical”, “materialid”. */
#define GROUP_WORDS "group|physical|entity|material|attribute|region|label|marker"
#define USUAL_NAME                                         \
    "^(cell|elem(ent)?|gmsh|medit|physical)?(" GROUP_WORDS \
    "|mat|ref)s?(ids?|index|no|num(ber)?|tags?|names?|types?)?$"
#define LIKELY_NAME GROUP_WORDS "|zone|block|domain|object|phase|tags?$|^part(id)?s?$"
#define NUMBERING_NAME "^vtk|^(global|pedigree|original|orig)(cell|elem(ent)?)?(ids?|index|num(ber)?)$"
#define INCIDENTAL_NAME "partition|^proc|rank$|colou?r|^(cell|elem(ent)?)(ids?|index|num(ber)?|types?)$"

static bool is_named(const char *name, const char *pattern)
{
    g_autoptr(GString) letters = g_string_new("");
    for (; *name; name++)
        if (g_ascii_isalpha(*name))
            g_string_append_c(letters, g_ascii_tolower(*name));
    return g_regex_match_simple(pattern, letters->str, 0, 0);
}

bool vtk_array_may_hold_tags(const char *name, VtkValues values)
{
    return !is_named(name, NUMBERING_NAME) &&
           (values != VTK_REALS || is_named(name, USUAL_NAME) || is_named(name, LIKELY_NAME));
}

VtkTags *vtk_tags_new(const char *array_name, VtkValues values)
{
    VtkTags *tags = g_new(VtkTags, 1);
    *tags = (VtkTags){g_strdup(array_name), values, g_array_new(FALSE, FALSE, sizeof(int)), .are_whole = true,
                      .tag_of_label = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL)};
    return tags;
}

void vtk_tags_free(VtkTags *tags)
{
    g_free(tags->array_name);
    g_array_unref(tags->tags);
    g_hash_table_unref(tags->tag_of_label);
    g_free(tags);
}

void vtk_tags_add_number(VtkTags *tags, double number)
{
    tags->are_whole = tags->are_whole && number == floor(number) && fabs(number) <= G_MAXINT;
    const int tag = tags->are_whole ? (int)number : VTK_NO_TAG;
    g_array_append_val(tags->tags, tag);
}

void vtk_tags_add_label(VtkTags *tags, Word label)
{
    g_autofree char *text = word_to_text(label);
    int tag = *text ? GPOINTER_TO_INT(g_hash_table_lookup(tags->tag_of_label, text)) : VTK_NO_TAG;
    if (tag == 0) {
        tag = (int)g_hash_table_size(tags->tag_of_label) + 1;
        g_hash_table_insert(tags->tag_of_label, g_steal_pointer(&text), GINT_TO_POINTER(tag));
    }
    g_array_append_val(tags->tags, tag);
}

static guint count_distinct(const GArray *tags)
{
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    for (guint i = 0; i < tags->len; i++)
        if (i == 0 || g_array_index(tags, int, i) != g_array_index(tags, int, i - 1))
            g_hash_table_add(seen, GINT_TO_POINTER(g_array_index(tags, int, i)));
    return g_hash_table_size(seen);
}

int vtk_tags_rank(const VtkTags *tags)
{
    if (!tags->are_whole)
        return 0;
    /* Cells that were split in two, or repeated as ghosts, share their number. */
    const guint few = 8, n_cells = tags->tags->len, n_distinct = count_distinct(tags->tags);
    const bool is_usual = is_named(tags->array_name, USUAL_NAME);
    const bool is_likely = is_usual || is_named(tags->array_name, LIKELY_NAME);
    const bool numbers_cells =
        n_distinct > few ? 2 * n_distinct >= n_cells : !is_likely && n_distinct == n_cells && n_cells > 2;
    if (numbers_cells)
        return is_likely ? 1 : 0;

    const bool merits[] = {
        /* in order of weight */
        is_usual,       !is_named(tags->array_name, INCIDENTAL_NAME),
        n_distinct > 1, tags->values != VTK_REALS,
        is_likely,      tags->values == VTK_INTEGERS,
    };
    int rank = 1;
    for (size_t i = 0; i < G_N_ELEMENTS(merits); i++)
        rank = 2 * rank + merits[i];
    return rank;
}
