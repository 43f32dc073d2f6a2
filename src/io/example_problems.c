#include "io/example_problems.h"

#include "mesh/builtin.h"
#include "mesh/check/repeats.h"
#include "model/entries.h"

static void add(Document *document, EntryList list, const char *text)
{
    document_add_entry_from_text(document, list, text, NULL);
}

static void set(Document *document, ProblemField field, const char *text)
{
    document_set_formula(document, field, text, NULL);
}

static void hot_left_cold_right(Document *document)
{
    set(document, PROBLEM_SOURCE, "0");
    add(document, LIST_BOUNDARY, "all: insulated");
    add(document, LIST_BOUNDARY, "left: dirichlet=1");
    add(document, LIST_BOUNDARY, "right: dirichlet=0");
    document->penalty.mode = PENALTY_FITTED;
}

void pose_plate(Document *document, View *view)
{
    hot_left_cold_right(document);
    document_set_parameter(document, "k", 4, (Range){0.01, 100}, NULL);
    add(document, LIST_REGIONS, "x > 0.5: diffusion=k");
    view->show_flux = view->show_flows = true;
}

void pose_contact(Document *document, G_GNUC_UNUSED View *view)
{
    hot_left_cold_right(document);
    document_set_parameter(document, "k", 2, (Range){0.01, 100}, NULL);
    add(document, LIST_CONTACTS, "x == 0.5: conductance=k");
}

/* A base and three fins, cut out of the unit square. */
Mesh *heat_sink_mesh(G_GNUC_UNUSED Progress *progress, GError **error)
{
    const int divisions = 25;
    g_autoptr(Mesh) square = builtin_mesh(BUILTIN_SQUARE, divisions, error);
    if (!square)
        return NULL;
    int *cells = g_new0(int, 3 * square->n_cells), count = 0;
    for (int cell = 0; cell < square->n_cells; cell++) {
        const Vec3 centre = vec3_scale(mesh_cell_centroid(square, cell), divisions);
        for (int k = 0; k < 3 && (centre.y < 5 || (int)centre.x % 11 < 3); k++)
            cells[count++] = mesh_cell(square, cell)[k];
    }
    g_autofree int *vertex_of = g_new0(int, square->n_vertices);
    int n_vertices = 0;
    Vec3 *points =
        drop_unused_points(square->points, square->n_vertices, cells, count, vertex_of, &n_vertices);
    return mesh_new(2, points, n_vertices, cells, count / 3, error);
}

void pose_heat_sink(Document *document, View *view)
{
    set(document, PROBLEM_SOURCE, "0");
    document_set_parameter(document, "cooling", 0.3, (Range){0.01, 10}, NULL);
    add(document, LIST_BOUNDARY, "all: robin=cooling; ambient=20");
    add(document, LIST_BOUNDARY, "y == 0: dirichlet=100");
    document->penalty = penalty_fitted(document->mesh->dim);
    view->is_surface = false;
    view->colour_map = COLOURS_MAGMA;
    view->show_contours = view->show_flows = true;
    view->show_mesh_lines = false;
    view->flat_style = FLAT_HIDDEN;
}

void pose_outflow_layer(Document *document, View *view)
{
    document_set_parameter(document, "ε", 0.001, (Range){1e-6, 0.1}, NULL);
    set(document, PROBLEM_DIFFUSION, "ε");
    set(document, PROBLEM_VELOCITY, "1; 0");
    set(document, PROBLEM_SOURCE, "sin(πy)");
    view->camera = (Camera){.azimuth = 12, .elevation = 30, .zoom = 1};
}

void pose_outflow_layer_1d(Document *document, View *view)
{
    document_set_parameter(document, "ε", 0.01, (Range){1e-3, 1}, NULL);
    set(document, PROBLEM_DIFFUSION, "ε");
    set(document, PROBLEM_VELOCITY, "1");
    set(document, PROBLEM_SOURCE, "1");
    set(document, PROBLEM_DIRICHLET, "0");
    set(document, PROBLEM_EXACT, "x − (exp((x−1)/ε) − exp(−1/ε)) / (1 − exp(−1/ε))");
    document->penalty.value = 0.5;
    view->comparison = COMPARE_FEM;
}

void pose_skew_step(Document *document, View *view)
{
    set(document, PROBLEM_DIFFUSION, "0");
    set(document, PROBLEM_VELOCITY, "1; 0.5");
    set(document, PROBLEM_SOURCE, "0");
    add(document, LIST_BOUNDARY, "x == 0 && y > 0.25: dirichlet=1");
    add(document, LIST_BOUNDARY, "x == 1 || y == 1: insulated");
    view->camera = (Camera){.azimuth = 75, .elevation = 30, .zoom = 1};
    view->height_scale = 0.7;
}

void pose_rotating_flow(Document *document, View *view)
{
    set(document, PROBLEM_DIFFUSION, "0");
    set(document, PROBLEM_VELOCITY, "−y; x");
    set(document, PROBLEM_SOURCE, "0");
    set(document, PROBLEM_EXACT, "exp(−40(x² + y² − 0.4)²)");
    view->camera = (Camera){.azimuth = -30, .elevation = 45, .zoom = 1};
    view->height_scale = 0.5;
}
