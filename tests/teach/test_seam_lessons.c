/* The lesson on seams. */
#include "model/edit/stitch.h"
#include "model/teach/inspection.h"
#include "teach/visit.h"

static bool warns_of_locking(void)
{
    g_autofree char *text = warnings_join(visit.solution->warnings, WARNING_PENALTY);
    return text && strstr(text, "locks");
}

/* The seam edges that start at a node of the other side, or else inside one of its edges. */
static int count_starts(const Seams *seams, bool is_shared)
{
    int count = 0;
    for (const SeamFacet *own = seams->facets; own < seams->facets + seams->count; own++) {
        const BoundaryEdge *across = &seams_facet(seams, own->pieces[0].facing)->edge;
        count += (across->length - boundary_edge_along(across, own->edge.origin) < 1e-12) == is_shared;
    }
    return count;
}

static double largest_on_seams(const Seams *seams)
{
    double largest = 0;
    for (const SeamFacet *own = seams->facets; own < seams->facets + seams->count; own++) {
        const int node =
            flat_mesh_node_at(flat(), flat()->mesh->facets[own->facet].cells[0], own->edge.start);
        largest = fmax(largest, fabs(visit.solution->values[node]));
    }
    return largest;
}

static void visit_wall(void)
{
    next_step();
    g_autoptr(Document) stitched = document_stitched(visit.solution->document, NULL);
    claim("so # nodes hang", count_starts(stitched->seams, false), 6);
    claim("at # there", largest_on_seams(stitched->seams), 6);
    claim("rises from # to", visit.solution->norms.u_max, 3);
    solve_as(stitched);
    claim("to #.", visit.solution->norms.u_max, 3);
    g_assert_cmpuint(visit.solution->warnings->len, ==, 0);
}

static void visit_cap(void)
{
    next_step();
    const ElementReport cap = inspect_element(visit.solution, visit.target);
    const double weights[] = {1, 1, -2};
    g_assert_cmpfloat(cap.true_j, ==, 0);
    for (int i = 0; i < 3; i++)
        for (int j = 0; j < 3; j++)
            assert_close(cap.matrix.entries[i][j], weights[i] * weights[j] * cap.matrix.entries[0][0], 1e-12);
    claim("falls from # to", visit.solution->norms.max_jump, 3);
    assert_says("Type 5");
    set_penalty(5);
    claim("to #.", visit.solution->norms.max_jump, 3);
}

static void test_hanging_nodes(void)
{
    open_lesson("11-hanging-nodes.lesson");
    visit_wall();
    visit_cap();

    next_step();
    claim("error is #.", l2_error(), 3);
    set_penalty(4);
    claim("falls to #.", l2_error(), 3);

    next_step();
    g_assert_true(warns_of_locking());
    claim("only # nodes", count_starts(flat_mesh_seams(flat()), true) / 2.0 + 1, 6);
    claim("error is #.", l2_error(), 3);
    g_assert_cmpfloat(largest_on_seams(flat_mesh_seams(flat())), <, 0.2 * exp(0.5));
    set_penalty(4);
    assert_close(largest_on_seams(flat_mesh_seams(flat())), exp(0.5), 0.01);

    next_step();
    g_assert_false(warns_of_locking());
    claim("the error is #.", l2_error(), 3);
    set_penalty(4);
    claim("larger: #.", l2_error(), 3);
    close_lesson();
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/lessons/hanging-nodes", test_hanging_nodes);
    return g_test_run();
}
