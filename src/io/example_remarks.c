#include "io/example_remarks.h"

#include "io/examples.h"

#include <glib/gi18n.h>

typedef struct {
    const char *name, *text;
    void (*show)(Document *document, View *view); /* makes that visible; may be NULL */
} ExampleRemark;

static void loosen(Document *document, G_GNUC_UNUSED View *view)
{
    document->penalty.value = 1.5;
}

/* Beside an insulated side, a source that is only the default is taken for an oversight. */
static void name_source(Document *document, G_GNUC_UNUSED View *view)
{
    document_set_formula(document, PROBLEM_SOURCE, "1", NULL);
}

static void open_seam(G_GNUC_UNUSED Document *document, View *view)
{
    view->flat_style = FLAT_THICKENED;
    view->thickness = 0.6;
}

/* clang-format off */
static const ExampleRemark remarks[] = {
    {FIRST_EXAMPLE, N_("One code solves both halves: the FEM half is continuous, and the DG half jumps at its flat elements.")},
    {"1d", N_("Each jump is J_min times the slope there, so it is largest at the ends and vanishes in the middle."), loosen},
    {"two-triangles", N_("The two triangles share no node. Two flat ones, drawn open here, hold them together across the jump."), name_source},
    {"front", N_("The cells inside the circle are DG, and only there does the solution jump. Play lets the circle grow.")},
    {"outflow-layer", N_("Plain FEM oscillates in front of the right edge. Paint DG along that edge, and the surface calms.")},
    {"contact", N_("The flat elements of the contact carry a real jump: the heat flow divided by the conductance k.")},
    {"plate", N_("The right half conducts 4 times as well, so the same flux needs only a quarter of the slope.")},
    {"fin", N_("The fins cool toward their tips, and the cooled sides let out just what enters at the base.")},
    {"outflow-layer-1d", N_("Plain FEM zigzags up to 1.6. DG follows the true solution, and leaves the layer at x = 1 as a jump.")},
    /* xgettext:no-c-format */
    {"skew-step", N_("The true solution is a step from 0 to 1. DG has no limiter, and leaves that range by 18 %.")},
    {"rotating-flow", N_("With no diffusion at all, upwind DG carries the hill round a quarter circle and keeps its height.")},
    {"sharpness", N_("The L² rate is p − 2, so p = 4 is the mildest penalty that converges as fast as plain FEM.")},
    {"round-off", N_("A p above 4 gains no accuracy, and on fine meshes round-off sets in, first at p = 7.")},
    {"large", N_("On so fine a mesh every jump is below 10⁻⁶, and the DG solution looks continuous.")},
    {"two-tetrahedra", N_("The two tetrahedra share no node. Three flat ones, drawn open here, fill the prism between their faces."), name_source},
    {"3d-sharpness", N_("The L² rate is near p − 3. Below p = 5 the H¹ rate stalls: meshes this coarse leave the solution far from FEM’s.")},
    {"3d-round-off", N_("As p grows, the errors tend to those of plain FEM, the dashed line.")},
    {"finite-thickness", N_("The thin elements have the real width β = 0.03. Shrink β, and the solution tends to that of flat elements.")},
    {"schemes", N_("At p = 3 the jumps show, and the L² error is 7 times that of SIPG. At p = 4 the two nearly agree.")},
    {"hanging-nodes", N_("Every cell is FEM. Flat triangles, drawn open here, tie the 48 hanging nodes to the larger cells.")},
    {"seam", N_("The halves have 32 and 34 rows, so their nodes do not match. Flat triangles, drawn open here, join them."), open_seam},
};
/* clang-format on */

Project *example_open_to_show(const char *name, Progress *progress, GError **error)
{
    Project *project = example_open(name, progress, error);
    for (size_t i = 0; project && i < G_N_ELEMENTS(remarks); i++) {
        if (!g_str_equal(name, remarks[i].name))
            continue;
        project->remark = _(remarks[i].text);
        if (remarks[i].show)
            remarks[i].show(project->document, &project->view);
    }
    return project;
}
