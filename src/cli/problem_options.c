#include "cli/problem_options.h"

#include "base/error.h"
#include "cli/arguments.h"
#include "cli/terminal.h"
#include "io/input.h"
#include "io/read/pick_group.h"
#include "io/read/weld.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

enum { MAX_REFINEMENTS = 30 };

void problem_options_clear(ProblemOptions *options)
{
    char *texts[] = {options->dg,     options->neumann, options->p,    options->jmin,  options->penalty,
                     options->scheme, options->solver,  options->beta, options->refine};
    for (size_t i = 0; i < G_N_ELEMENTS(texts); i++)
        g_free(texts[i]);
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++)
        g_free(options->formulas[field]);
    g_strfreev(options->dg_groups);
    g_strfreev(options->neumann_groups);
}

GOptionGroup *problem_options_group(ProblemOptions *options)
{
    char **formulas = options->formulas;
    const GOptionEntry entries[] = {
        OPTION_TEXT("dg", &options->dg, N_("DG cells: all (default), none, or where a formula is not 0"),
                    N_("WHERE")),
        {"dg-group", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options->dg_groups,
         N_("DG cells: a group of the mesh, by name or number; may be repeated"), N_("NAME")},
        OPTION_TEXT("p", &options->p, N_("J_min = L^d (h/L)^P; the default is d + 2"), "P"),
        OPTION_TEXT("jmin", &options->jmin, N_("J_min itself"), "J"),
        OPTION_TEXT("penalty", &options->penalty, N_("The same penalty D on every facet"), "D"),
        OPTION_FLAG("local", &options->is_local, N_("Use each facet's own diameter for h")),
        OPTION_FLAG("fitted", &options->is_fitted,
                    N_("Fit J_min to the cells beside each facet; best on your own mesh")),
        OPTION_FLAG("temper-all", &options->temper_all, N_("Apply the threshold to every cell")),
        OPTION_TEXT("exact", &formulas[PROBLEM_EXACT],
                    N_("Exact solution: gives f, g, the flux and the errors"), N_("FORMULA")),
        OPTION_TEXT("source", &formulas[PROBLEM_SOURCE], N_("Source f; the default is 1"), N_("FORMULA")),
        OPTION_TEXT("dirichlet", &formulas[PROBLEM_DIRICHLET], N_("Boundary value g; the default is 0"),
                    N_("FORMULA")),
        OPTION_TEXT("diffusion", &formulas[PROBLEM_DIFFUSION], N_("Diffusion coefficient; the default is 1"),
                    N_("FORMULA")),
        OPTION_TEXT("neumann", &options->neumann, N_("Neumann boundary: where a formula is not 0"),
                    N_("WHERE")),
        {"neumann-group", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options->neumann_groups,
         N_("Neumann boundary: a group of the mesh; may be repeated"), N_("NAME")},
        OPTION_TEXT("flux", &formulas[PROBLEM_FLUX], N_("Flux on the Neumann boundary; the default is 0"),
                    N_("FORMULA")),
        OPTION_TEXT("scheme", &options->scheme, N_("tfem (default), trapezoid, bz, wopsip or sipg"),
                    N_("NAME")),
        OPTION_TEXT("beta", &options->beta, N_("Solve with edge elements of this real thickness"), "B"),
        OPTION_FLAG("fill-holes", &options->fill_holes, N_("With --beta: put triangles in the vertex holes")),
        OPTION_WELD(&options->weld),
        OPTION_TEXT("refine", &options->refine, N_("Refine uniformly this many times first"), "K"),
        OPTION_TEXT("solver", &options->solver, N_("auto or direct"), N_("NAME")),
        G_OPTION_ENTRY_NULL,
    };
    GOptionGroup *group = g_option_group_new(NULL, NULL, NULL, NULL, NULL);
    g_option_group_add_entries(group, entries);
    return group;
}

static bool override_penalty(const ProblemOptions *options, Penalty *penalty, GError **error)
{
    if ((options->p != NULL) + (options->jmin != NULL) + (options->penalty != NULL) > 1)
        return fail(error, ERROR_USAGE, _("Give only one of --p, --jmin and --penalty."));
    if (options->is_local && options->is_fitted)
        return fail(error, ERROR_USAGE, _("Give only one of --local and --fitted."));
    if ((options->is_local || options->is_fitted) && (options->jmin || options->penalty))
        return fail(error, ERROR_USAGE, _("--%s goes with an exponent --p, not with --jmin or --penalty."),
                    options->is_local ? "local" : "fitted");

    if (options->jmin || options->penalty)
        penalty->mode = options->jmin ? PENALTY_JMIN : PENALTY_D;
    else if (options->is_local)
        penalty->mode = PENALTY_LOCAL_EXPONENT;
    else if (options->is_fitted)
        penalty->mode = PENALTY_FITTED;
    else if (options->p && !penalty_is_exponent(*penalty))
        penalty->mode = PENALTY_EXPONENT;
    penalty->temper_all = penalty->temper_all || options->temper_all;
    return argument_number("p", options->p, &penalty->value, error) &&
           argument_number("jmin", options->jmin, &penalty->value, error) &&
           argument_number("penalty", options->penalty, &penalty->value, error);
}

static bool override_method(const ProblemOptions *options, Method *method, GError **error)
{
    int scheme = method->scheme, solver = method->solver;
    if (!argument_choice("scheme", options->scheme, scheme_names, &scheme, error) ||
        !argument_choice("solver", options->solver, solver_names, &solver, error) ||
        !argument_number("beta", options->beta, &method->beta, error))
        return false;
    method->scheme = scheme;
    method->solver = solver;
    method->fill_holes = method->fill_holes || options->fill_holes;
    return true;
}

static bool blame_option(const char *option, const char *text, GError **error)
{
    const int longest_quote = 60;
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    const bool is_long = g_utf8_strlen(valid, -1) > longest_quote;
    g_autofree char *quote = is_long ? g_utf8_substring(valid, 0, longest_quote) : g_strdup(valid);
    g_prefix_error(error, "--%s “%s%s”: ", option, quote, is_long ? "…" : "");
    return false;
}

static bool override_formulas(const ProblemOptions *options, Document *document, GError **error)
{
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++) {
        const char *text = options->formulas[field];
        if (!text)
            continue;
        /* An empty value is more likely an unset shell variable than a wish for the default. */
        g_autoptr(Formula) formula = formula_parse(text, error);
        if (!formula || !document_set_formula(document, field, text, error))
            return blame_option(problem_field_name(field), text, error);
    }
    return true;
}

static bool pick_groups(Document *document, GroupKind kind, char **names, const char *option, GError **error)
{
    for (char **name = names; name && *name; name++)
        if (!document_pick_named_group(document, kind, *name, error))
            return blame_option(option, *name, error);
    return true;
}

/* Groups add to the formula, or stand alone; either replaces what the input had. */
static bool override_painting(const ProblemOptions *options, Document *document, GError **error)
{
    const char *dg = !options->dg && options->dg_groups ? "none" : options->dg;
    const char *neumann = !options->neumann && options->neumann_groups ? "none" : options->neumann;
    if (dg && !document_paint_dg(document, dg, error))
        return blame_option("dg", dg, error);
    if (neumann && !document_mark_neumann(document, neumann, error))
        return blame_option("neumann", neumann, error);
    return pick_groups(document, GROUP_OF_CELLS, options->dg_groups, "dg-group", error) &&
           pick_groups(document, GROUP_OF_FACETS, options->neumann_groups, "neumann-group", error);
}

static bool refine(Project *project, int times, GError **error)
{
    const Mesh *mesh = project->document->mesh;
    if (!mesh_check_size(ldexp(mesh->n_cells, times * mesh->dim), error))
        return false;
    for (int i = 0; i < times; i++) {
        g_autoptr(Document) fine = document_refined(project->document, error);
        if (!fine)
            return false;
        SHARED_SET(document, &project->document, fine);
    }
    return true;
}

Project *problem_options_open(const ProblemOptions *options, const char *input, GError **error)
{
    int refinements = 0;
    if (!argument_integer("refine", options->refine, 0, MAX_REFINEMENTS, &refinements, error) ||
        !override_penalty(options, &(Penalty){0}, error) || !override_method(options, &(Method){0}, error))
        return NULL;
    g_autoptr(Project) project = input_open(input, terminal_progress(), error);
    if (!project || (options->weld && !project_weld(project, error)) || !refine(project, refinements, error))
        return NULL;

    g_autoptr(Document) document = document_copy(project->document);
    if (options->is_local)
        document->penalty.value = penalty_exponent(document->penalty, document->mesh);
    else if (options->is_fitted && !penalty_is_exponent(document->penalty))
        document->penalty.value = penalty_fitted(document->mesh->dim).value;
    if (!override_penalty(options, &document->penalty, error) ||
        !override_method(options, &document->method, error) || !override_formulas(options, document, error) ||
        !override_painting(options, document, error))
        return NULL;
    SHARED_SET(document, &project->document, document);
    return g_steal_pointer(&project);
}

void problem_options_warn_of_varied_penalty(const ProblemOptions *options, Project *project)
{
    if (options->jmin || options->penalty)
        g_ptr_array_add(project->warnings,
                        g_strdup_printf(_("The value of --%s is not used, since the penalty is varied by p."),
                                        options->jmin ? "jmin" : "penalty"));
}

bool check_output_spares_input(const char *output, const char *input, GError **error)
{
    GStatBuf written, read;
    if (g_stat(output, &written) != 0 || g_stat(input, &read) != 0 || written.st_dev != read.st_dev ||
        written.st_ino != read.st_ino)
        return true;
    return fail(error, ERROR_FILE, _("Writing “%s” would replace the input. Choose another name."), output);
}
