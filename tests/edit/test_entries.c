/* Regions, conditions and contacts live through edits, refinement and meshing again. */
#include "edit/documents.h"
#include "edit/shapes.h"
#include "fem/selection.h"
#include "model/edit/edit_document.h"

static Document *meshed(const Document *old, const Outline *outline)
{
    g_autoptr(MeshGroups) cells = NULL;
    g_autoptr(Mesh) mesh = gmsh_mesh_shapes(outline, &cells, NULL, NULL);
    return document_remeshed(old, outline, mesh, cells);
}

/* As a click does: on the cells or facets that the formula selects now. */
static void add_by_hand(Document *document, EntryList list, const char *text)
{
    const int index = document->problem->n_entries;
    test_add_entry(document, list, text);
    g_autoptr(Entry) entry = entry_ref(document->problem->entries[index]);
    g_autoptr(GArray) members = selection_members(entry, document->mesh, document->groups, NULL);
    g_autofree char *name = document_pick_by_hand(document, entry->kind, NULL, members);
    EntryText picked = entry_as_typed(entry);
    picked.selection = SELECT_GROUP;
    picked.text[PROBLEM_WHERE] = name;
    g_assert_true(document_set_entry(document, index, &picked, NULL));
}

static double measure_of(const Document *document, int entry)
{
    const Mesh *mesh = document->mesh;
    double sum = 0;
    for (int facet = 0; facet < mesh->n_facets; facet++)
        sum += placement_facet_entry(document_placement(document), facet) == entry
                   ? mesh_facet_measure(mesh, facet)
                   : 0;
    for (int cell = 0; cell < mesh->n_cells; cell++) {
        const Simplex simplex = mesh_cell_simplex(mesh, cell);
        sum += placement_region(document_placement(document), cell) == entry ? simplex_measure(&simplex) : 0;
    }
    return sum;
}

static void test_meshing_again(void)
{
    if (skip_without_gmsh())
        return;
    g_autoptr(Document) blank = test_document("square:1", "all");
    g_autoptr(Outline) outline =
        drawn(OUTLINE(0.1, RECTANGLE(0, 0, 1, 1), RECTANGLE(1, 0, 2, 1), hole(CIRCLE(0.3, 0.3, 0.15))));
    g_autoptr(Document) document = meshed(blank, outline);
    add_by_hand(document, LIST_BOUNDARY, "x == 2: dirichlet=1");
    add_by_hand(document, LIST_BOUNDARY, "y == 1 && x > 1: robin=1");
    add_by_hand(document, LIST_BOUNDARY, "hypot(x - 0.3, y - 0.3) < 0.2: neumann=1");
    add_by_hand(document, LIST_CONTACTS, "x == 1: conductance=1");
    test_add_entry(document, LIST_REGIONS, "Shape 2: diffusion=5");

    g_autoptr(Outline) longer = outline_with_point_moved(outline, (OutlineHandle){1, 1}, vec3(4, 1, 0));
    g_autoptr(Outline) moved = outline_with_point_moved(longer, (OutlineHandle){2, 0}, vec3(0.6, 0.7, 0));
    moved->mesh_size = 0.07;
    g_autoptr(Document) again = meshed(document, moved);
    g_autoptr(Document) refined = document_refined(again, NULL);
    const double measures[] = {1, 3, 0.3 * G_PI, 1, 3};
    for (int entry = 0; entry < 5; entry++)
        assert_close(measure_of(refined, entry), measures[entry], entry == 2 ? 5e-3 : 1e-12);

    g_autoptr(Outline) fewer = outline_without_shape(moved, 1);
    g_autoptr(Document) left = meshed(again, fewer);
    g_assert_cmpint(left->problem->n_entries, ==, 1);
    g_assert_true(placement_check(document_placement(left), NULL));
}

static void test_a_contact_that_the_new_mesh_misses_is_told(void)
{
    if (skip_without_gmsh())
        return;
    g_autoptr(Document) document = test_document("square:4", "none");
    add_by_hand(document, LIST_CONTACTS, "x == 0.5: conductance=1");
    g_autoptr(Outline) outline = drawn(OUTLINE(0.3, RECTANGLE(0, 0, 1, 1)));
    g_autoptr(Document) again = meshed(document, outline);
    assert_error_says(document_placement(again)->fault, "does not follow this contact");
}

static void edit(Document **document, Edit what)
{
    g_autoptr(CellIndex) index = cell_index_new((*document)->mesh);
    g_autoptr(Document) edited = document_edited(*document, index, &what, NULL);
    g_assert_nonnull(edited);
    SHARED_SET(document, document, edited);
}

static void test_edits(void)
{
    g_autoptr(Document) document = test_document("square:4", "all");
    add_by_hand(document, LIST_REGIONS, "x < 0.2 && y < 0.1: source=0");
    add_by_hand(document, LIST_BOUNDARY, "y == 1: insulated");
    test_add_entry(document, LIST_CONTACTS, "x == 0.5: conductance=1");
    test_add_entry(document, LIST_REGIONS, "x > 0.75: diffusion=2");
    edit(&document, (Edit){EDIT_ADD_VERTEX, .points = {{{0.49, 0.6}}}});
    edit(&document, (Edit){EDIT_ADD_VERTEX, .points = {{{0.76, 0.35}}}});
    edit(&document, (Edit){EDIT_SMOOTH});
    edit(&document, (Edit){EDIT_REFINE, .points = {{{0.4, 1}}, {{0.9, 0.5}}}, .radius = 0.1});
    const double measures[] = {1.0 / 32, 1, 1, 0.25};
    for (int entry = 0; entry < 4; entry++)
        assert_close(measure_of(document, entry), measures[entry], 1e-13);

    while (document->problem->n_entries == 4)
        edit(&document,
             (Edit){EDIT_DELETE_CELL,
                    .cell = document_hand_picked_group(document, document->problem->entries[0])->members[0]});
    g_assert_true(placement_check(document_placement(document), NULL));
    g_assert_cmpint(document->groups->count, ==, 1);
    document_remove_entry(document, 0);
    g_assert_cmpint(document->groups->count, ==, 0);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/entries/meshing-again", test_meshing_again);
    g_test_add_func("/entries/missed-contact", test_a_contact_that_the_new_mesh_misses_is_told);
    g_test_add_func("/entries/edits", test_edits);
    return g_test_run();
}
