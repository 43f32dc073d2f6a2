#include "model/document_settings.h"

#include "model/entries.h"

#include <float.h>
#include <glib/gi18n.h>

/* clang-format off */
#define FLAG(path) NULL, SETTING_MEMBER, .member = {MEMBER_FLAG, offsetof(Document, path)}
#define NUMBER(path, letter, low, high) \
    letter, SETTING_MEMBER, .member = {MEMBER_NUMBER, offsetof(Document, path), {low, high}}
#define CHOICE(path, names) \
    N_("NAME"), SETTING_MEMBER, .member = {MEMBER_CHOICE, offsetof(Document, path), .choices = (names)}
#define FORMULA(which) N_("FORMULA"), SETTING_FORMULA, .field = (which)
#define REGION(function) N_("WHERE"), SETTING_REGION, .paint = (function)
/* clang-format on */

const DocumentSetting document_settings[] = {
    {"painting", "dg", N_("DG cells: all (default), none, auto, or where a formula is not 0"),
     REGION(document_paint_dg)},
    {"penalty", "mode", .kind = SETTING_PENALTY},
    {"penalty", "temper_all", N_("Apply the threshold to every cell"), FLAG(penalty.temper_all)},
    {"problem", "exact", N_("Exact solution: gives f, g, the flux and the errors"), FORMULA(PROBLEM_EXACT)},
    {"problem", "source", N_("Source f; the default is 1"), FORMULA(PROBLEM_SOURCE)},
    {"problem", "dirichlet", N_("Boundary value g; the default is 0"), FORMULA(PROBLEM_DIRICHLET)},
    {"problem", "diffusion", N_("Diffusion coefficient; the default is 1"), FORMULA(PROBLEM_DIFFUSION)},
    {"problem", "reaction", N_("Reaction coefficient c; the default is 0"), FORMULA(PROBLEM_REACTION)},
    {"problem", "velocity", N_("Velocity b, as in '1; 0.5'; the default is none"), N_("'BX; BY'"),
     SETTING_FORMULA, .field = PROBLEM_VELOCITY},
    {"method", "upwind", N_("With --velocity: 1 (default) is the upwind flux, 0 the central one"),
     NUMBER(method.upwind, "THETA", 0, 10)},
    {"painting", "neumann", N_("Neumann boundary: where a formula is not 0"), REGION(document_mark_neumann)},
    {"problem", "flux", N_("Flux on the Neumann boundary; the default is 0"), FORMULA(PROBLEM_FLUX)},
    {"method", "scheme", N_("tfem (default), trapezoid, bz, wopsip or sipg"),
     CHOICE(method.scheme, scheme_names)},
    {"method", "solver", N_("auto or direct"), CHOICE(method.solver, solver_names), .is_last_in_help = true},
    {"method", "beta", N_("Solve with thin elements of this real width in place of the flat ones"),
     NUMBER(method.beta, "B", 0, DBL_MAX), .is_checked_by_solve = true},
    {"method", "fill_holes", N_("With --beta: put triangles in the vertex holes"), FLAG(method.fill_holes)},
    {NULL},
};

G_STATIC_ASSERT(G_N_ELEMENTS(document_settings) <= MAX_DOCUMENT_SETTINGS);

const PenaltyModeNames penalty_modes[N_PENALTY_MODES] = {
    [PENALTY_EXPONENT] = {"exponent", "p", N_("Exponent p"), "p",
                          N_("J_min = L^d (h/L)^P; the default is d + 2"), "P"},
    [PENALTY_LOCAL_EXPONENT] = {"local_exponent", "local-p", N_("Local p"), "local",
                                N_("Use each facet's own diameter for h")},
    [PENALTY_FITTED] = {"fitted", "fitted-p", N_("Fitted p"), "fitted",
                        N_("Fit J_min to the cells beside each facet; best on your own mesh")},
    [PENALTY_JMIN] = {"jmin", "jmin", "J_min", "jmin", N_("J_min itself"), "J"},
    [PENALTY_D] = {"d", "penalty", N_("Penalty D"), "penalty", N_("The same penalty D on every facet"), "D"},
};

const DocumentSetting *document_setting_named(const char *name)
{
    for (const DocumentSetting *setting = document_settings; setting->name; setting++)
        if (g_str_equal(setting->name, name))
            return setting;
    return NULL;
}

const DocumentSetting *document_setting_of_field(ProblemField field)
{
    for (const DocumentSetting *setting = document_settings; setting->name; setting++)
        if (setting->kind == SETTING_FORMULA && setting->field == field)
            return setting;
    g_assert_not_reached();
}

double document_get(const Document *document, const DocumentSetting *setting)
{
    g_assert(setting->kind == SETTING_MEMBER);
    return member_get(&setting->member, document);
}

void document_set(Document *document, const DocumentSetting *setting, double value)
{
    g_assert(setting->kind == SETTING_MEMBER);
    member_set(&setting->member, document, value);
}

bool document_set_text(Document *document, const DocumentSetting *setting, const char *text, GError **error)
{
    if (setting->kind == SETTING_FORMULA)
        return document_set_formula(document, setting->field, text, error);
    g_assert(setting->kind == SETTING_REGION);
    return setting->paint(document, text, error);
}

bool document_members_equal(const Document *a, const Document *b)
{
    for (const DocumentSetting *setting = document_settings; setting->name; setting++)
        if (setting->kind == SETTING_MEMBER && document_get(a, setting) != document_get(b, setting))
            return false;
    return true;
}

bool method_equal(Method a, Method b)
{
    return document_members_equal(&(Document){.method = a}, &(Document){.method = b});
}

bool documents_differ_only_in_j_min(const Document *a, const Document *b)
{
    return a->mesh == b->mesh && a->painting == b->painting && a->problem == b->problem &&
           a->penalty.mode == b->penalty.mode && document_members_equal(a, b);
}
