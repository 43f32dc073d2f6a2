#include "io/examples.h"

#include "base/error.h"
#include "io/example_problems.h"
#include "io/mesher/gmsh_mesher.h"
#include "mesh/refine_uniform.h"
#include "model/builtin_document.h"
#include "model/entries.h"
#include "model/front.h"
#include "model/presets.h"

#include <glib/gi18n.h>

typedef struct {
    const char *name, *title;
    ExampleSection section;
    const char *builtin; /* the mesh; or else: */
    Mesh *(*make_mesh)(Progress *progress, GError **error);
    const char *dg; /* NULL for all */
    Preset preset;
    double p; /* 0 for d + 2 */
    const char *study_exponents;
    int study_levels;
    void (*adjust)(Document *document, View *view); /* may be NULL */
} Example;

/* Gmsh would take twenty seconds for all 270,000 triangles, so it makes a sixteenth, and those are refined.
 */
static Mesh *large_square(Progress *progress, GError **error)
{
    const double size_for_17000_triangles = 1.0 / 85;
    g_autoptr(Mesh) coarse = gmsh_mesh_unit_box(2, size_for_17000_triangles, progress, error);
    g_autoptr(MeshChange) once = coarse ? refine_uniform(coarse, error) : NULL;
    g_autoptr(MeshChange) twice = once ? refine_uniform(once->mesh, error) : NULL;
    return twice ? mesh_ref(twice->mesh) : NULL;
}

static Mesh *unstructured_cube(Progress *progress, GError **error)
{
    return gmsh_mesh_unit_box(3, 0.25, progress, error);
}

static Mesh *two_tetrahedra(G_GNUC_UNUSED Progress *progress, GError **error)
{
    const Vec3 points[] = {vec3(0.7, 0, 0), vec3(0.7, 1, 0), vec3(0.7, 0.5, 0.85), vec3(0, 0.5, 0.3),
                           vec3(1.4, 0.5, 0.3)};
    const int cells[] = {0, 1, 2, 3, 0, 1, 2, 4};
    return mesh_new(3, g_memdup2(points, sizeof points), G_N_ELEMENTS(points), g_memdup2(cells, sizeof cells),
                    2, error);
}

static void with_parabola(Document *document, G_GNUC_UNUSED View *view)
{
    document_set_formula(document, PROBLEM_SOURCE, "4", NULL);
    document_set_formula(document, PROBLEM_DIRICHLET, "0", NULL);
    document_set_formula(document, PROBLEM_EXACT, "2x(1 − x)", NULL);
}

/* Of two cells, each has one unbroken Dirichlet facet or none, so the only flat elements lie between them. */
static void with_one_broken_facet(Document *document, View *view)
{
    const Mesh *mesh = document->mesh;
    g_autoptr(GArray) insulated = g_array_new(FALSE, FALSE, sizeof(int));
    bool is_anchored = false;
    for (int f = 0; f < mesh->n_facets; f++) {
        if (!mesh_facet_is_boundary(mesh, f))
            continue;
        if (is_anchored)
            g_array_append_val(insulated, f);
        else
            document->painting->facet_rule[f] = FACET_JOINED;
        is_anchored = true;
    }
    g_autofree char *name = document_pick_by_hand(document, ENTRY_NEUMANN, NULL, insulated);
    document_mark_neumann_group(document, name, NULL);
    document->penalty = (Penalty){PENALTY_D, 2};
    view->flat_style = FLAT_THICKENED;
    if (mesh->dim == 3) {
        view->thickness = 0.58;
        view->show_numbers = true;
        view->show_axes = false;
        view->camera = view->mesh_camera = (Camera){.azimuth = 48, .elevation = -24, .zoom = 1.15};
    }
}

/* The round-off in question is that of the direct solve. */
static void with_direct_solver(Document *document, G_GNUC_UNUSED View *view)
{
    document->method.solver = SOLVER_DIRECT;
}

static void with_cut(G_GNUC_UNUSED Document *document, View *view)
{
    view->cut_position = 0.75;
}

static void with_front(Document *document, View *view)
{
    view->front.is_on = true;
    g_autoptr(Document) painted = front_painted(document, view->front);
    document_set_painting(document, painted->painting);
}

static void with_real_width(Document *document, G_GNUC_UNUSED View *view)
{
    document->penalty = (Penalty){PENALTY_JMIN, 0.02};
    document->method.beta = 0.03;
}

static void with_sipg(G_GNUC_UNUSED Document *document, View *view)
{
    view->comparison = COMPARE_SIPG;
}

/* clang-format off */
static const Example examples[] = {
    {FIRST_EXAMPLE, N_("Half FEM, half DG"), SECTION_FIRST_LOOK, "square:8", .dg = "x > 0.5", PRESET_BUMP, 3},
    {"1d", N_("Ten intervals"), SECTION_FIRST_LOOK, "interval:10", .adjust = with_parabola},
    {"two-triangles", N_("Two triangles and two flat ones"), SECTION_FIRST_LOOK, "square:1", .adjust = with_one_broken_facet},
    {"front", N_("Moving front"), SECTION_FIRST_LOOK, "square:16", .preset = PRESET_WAVE, 3, .adjust = with_front},
    {"outflow-layer", N_("Paint DG to calm an outflow layer"), SECTION_WHY_DG, "square:16", .dg = "none", .p = 2, .adjust = pose_outflow_layer},
    {"contact", N_("A real jump at a contact"), SECTION_WHY_DG, "square:8", .dg = "none", .adjust = pose_contact},
    {"plate", N_("A plate of two materials"), SECTION_HEAT, "square:12", .p = 6, .adjust = pose_plate},
    {"fin", N_("Cooling fins"), SECTION_HEAT, .make_mesh = heat_sink_mesh, .adjust = pose_heat_sink},
    {"outflow-layer-1d", N_("An outflow layer in 1D"), SECTION_CONVECTION, "interval:10", .adjust = pose_outflow_layer_1d},
    {"skew-step", N_("A skew step: DG overshoots"), SECTION_CONVECTION, "square:20", .adjust = pose_skew_step},
    {"rotating-flow", N_("A rotating flow"), SECTION_CONVECTION, "square:16", .adjust = pose_rotating_flow},
    {"sharpness", N_("Sharpness of p = 4"), SECTION_2D, "square:8", .preset = PRESET_WAVE, 0, "2.5, 2.8, 3, 3.5, 4", 5},
    {"round-off", N_("Round-off at large p"), SECTION_2D, "square:18", .preset = PRESET_WAVE, 7, "4, 5, 6, 7", 5, with_direct_solver},
    {"large", N_("800,000 unknowns"), SECTION_2D, .make_mesh = large_square, .preset = PRESET_WAVE},
    {"two-tetrahedra", N_("Two tetrahedra and three flat ones"), SECTION_3D, .make_mesh = two_tetrahedra, .adjust = with_one_broken_facet},
    {"3d-sharpness", N_("Sharpness of p = 5 in 3D"), SECTION_3D, .make_mesh = unstructured_cube, .preset = PRESET_WAVE, 0, "3.5, 3.8, 4, 4.5, 5", 3, with_cut},
    {"3d-round-off", N_("Large p in 3D"), SECTION_3D, .make_mesh = unstructured_cube, .preset = PRESET_WAVE, 10, "5, 6, 7, 10", 3, with_cut},
    {"finite-thickness", N_("Real width"), SECTION_VARIANTS, "square:4", .adjust = with_real_width},
    {"schemes", N_("Beside SIPG"), SECTION_VARIANTS, "square:12", .preset = PRESET_WAVE, 3, .adjust = with_sipg},
    {"hanging-nodes", N_("Hanging nodes"), SECTION_WHY_DG, .make_mesh = quadtree_mesh, .dg = "none", .adjust = pose_hanging_nodes},
    {"seam", N_("Meshes that do not match"), SECTION_WHY_DG, "blocks:32:34", .dg = "none", .adjust = pose_seam},
};
/* clang-format on */

int example_count(void)
{
    return G_N_ELEMENTS(examples);
}

const char *example_name(int index)
{
    return examples[index].name;
}

const char *example_title(int index)
{
    return _(examples[index].title);
}

ExampleSection example_section(int index)
{
    return examples[index].section;
}

const char *example_section_title(ExampleSection section)
{
    static const char *const titles[N_EXAMPLE_SECTIONS] = {
        [SECTION_WHY_DG] = N_("Why DG"),         [SECTION_HEAT] = N_("Heat Flow"),
        [SECTION_CONVECTION] = N_("Convection"), [SECTION_2D] = N_("The Paper in 2D"),
        [SECTION_3D] = N_("The Paper in 3D"),    [SECTION_VARIANTS] = N_("Variants"),
    };
    return titles[section] ? _(titles[section]) : NULL;
}

static Project *set_up(const Example *example, Progress *progress, GError **error)
{
    g_autoptr(Mesh) made = example->builtin ? NULL : example->make_mesh(progress, error);
    g_autoptr(Document) document = example->builtin ? builtin_document(example->builtin, error)
                                   : made           ? document_new(made)
                                                    : NULL;
    if (!document)
        return NULL;
    g_autoptr(Problem) problem = preset_problem(example->preset, document->mesh);
    document_set_problem(document, problem);
    if (example->dg)
        document_paint_dg(document, example->dg, NULL);
    if (example->p > 0)
        document->penalty.value = example->p;

    Project *project = project_new(document);
    if (example->adjust)
        example->adjust(document, &project->view);
    project->study_exponents = example->study_exponents;
    project->study_levels = example->study_levels;
    return project;
}

Project *example_open(const char *name, Progress *progress, GError **error)
{
    g_autoptr(GString) names = g_string_new(NULL);
    for (int i = 0; i < example_count(); i++) {
        if (g_str_equal(name, examples[i].name))
            return set_up(&examples[i], progress, error);
        g_string_append_printf(names, "%s%s", i > 0 ? ", " : "", examples[i].name);
    }
    error_set(error, ERROR_FILE, _("There is no example “%s”. These exist: %s."), name, names->str);
    return NULL;
}
