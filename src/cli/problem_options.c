#include "cli/problem_options.h"

#include "base/error.h"
#include "cli/arguments.h"
#include "cli/terminal.h"
#include "io/input.h"
#include "model/edit/pick_group.h"
#include "model/edit/stitch.h"
#include "model/edit/weld.h"
#include "model/solve/auto_dg.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

enum { MAX_REFINEMENTS = 30 };

void problem_options_clear(ProblemOptions *options)
{
    for (int i = 0; i < MAX_DOCUMENT_SETTINGS; i++)
        g_free(options->texts[i]);
    penalty_options_clear(&options->penalty);
    g_free(options->refine);
    g_strfreev(options->dg_groups);
    g_strfreev(options->neumann_groups);
    for (EntryList list = 0; list < N_ENTRY_LISTS; list++)
        g_strfreev(options->entries[list]);
    g_strfreev(options->parameters);
}

static void add_repeated(GOptionGroup *group, const char *option, char ***texts, const char *help,
                         const char *value_name)
{
    arguments_add(group, (GOptionEntry){option, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, texts, help, value_name});
}

static void add_entry_options(ProblemOptions *options, GOptionGroup *group)
{
    static const char *const helps[N_ENTRY_LISTS] = {
        N_("A material, as in 'x>0.5: diffusion=10; source=0; reaction=1'; may be repeated"),
        N_("A condition: 'left: dirichlet=1', 'all: neumann=0' or 'top: robin=5; ambient=20'; may be "
           "repeated"),
        N_("A real jump on inner facets, as in 'x==0.5: conductance=4'; may be repeated"),
    };
    for (EntryList list = 0; list < N_ENTRY_LISTS; list++)
        add_repeated(group, entry_list_names[list], &options->entries[list], helps[list],
                     N_("'WHERE: DATA'"));
    add_repeated(group, "param", &options->parameters,
                 N_("A constant that formulas may use; may be repeated"), N_("NAME=VALUE"));
}

static const char *option_of(const DocumentSetting *setting)
{
    g_autofree char *name = g_strdelimit(g_strdup(setting->name), "_", '-');
    return g_intern_string(name);
}

static void add_setting(ProblemOptions *options, const DocumentSetting *setting, GOptionGroup *group)
{
    const ptrdiff_t i = setting - document_settings;
    const char *option = option_of(setting);
    if (setting->kind == SETTING_PENALTY)
        penalty_options_add(&options->penalty, group);
    else if (setting->value_name)
        arguments_add(
            group, (GOptionEntry)OPTION_TEXT(option, &options->texts[i], setting->help, setting->value_name));
    else
        arguments_add(group, (GOptionEntry)OPTION_FLAG(option, &options->flags[i], setting->help));

    if (g_str_equal(option, "dg"))
        add_repeated(group, "dg-group", &options->dg_groups,
                     N_("DG cells: a group of the mesh, by name or number; may be repeated"), N_("NAME"));
    else if (g_str_equal(option, "neumann"))
        add_repeated(group, "neumann-group", &options->neumann_groups,
                     N_("Neumann boundary: a group of the mesh; may be repeated"), N_("NAME"));
    else if (g_str_equal(option, "flux"))
        add_entry_options(options, group);
}

GOptionGroup *problem_options_group(ProblemOptions *options)
{
    GOptionGroup *group = g_option_group_new(NULL, NULL, NULL, NULL, NULL);
    for (const DocumentSetting *setting = document_settings; setting->name; setting++)
        if (!setting->is_last_in_help)
            add_setting(options, setting, group);
    arguments_add(group, (GOptionEntry)OPTION_WELD(&options->weld));
    arguments_add(group, (GOptionEntry)OPTION_STITCH(&options->stitch));
    arguments_add(group, (GOptionEntry)OPTION_TEXT("refine", &options->refine,
                                                   N_("Refine uniformly this many times first"), "K"));
    for (const DocumentSetting *setting = document_settings; setting->name; setting++)
        if (setting->is_last_in_help)
            add_setting(options, setting, group);
    return group;
}

const char *problem_options_text(const ProblemOptions *options, const char *name)
{
    return options->texts[document_setting_named(name) - document_settings];
}

void problem_options_assume(ProblemOptions *options, const char *name, const char *text)
{
    char **slot = &options->texts[document_setting_named(name) - document_settings];
    if (!*slot)
        *slot = g_strdup(text);
}

static bool override_members(const ProblemOptions *options, Document *document, GError **error)
{
    for (int i = 0; document_settings[i].name; i++) {
        const DocumentSetting *setting = &document_settings[i];
        if (setting->kind != SETTING_MEMBER)
            continue;
        const char *option = option_of(setting), *text = options->texts[i];
        double value = options->flags[i] ? 1 : document_get(document, setting);
        if (setting->is_checked_by_solve ? !argument_number(option, text, &value, error)
                                         : !argument_member(option, text, &setting->member, &value, error))
            return false;
        document_set(document, setting, value);
    }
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
    for (int i = 0; document_settings[i].name; i++) {
        const DocumentSetting *setting = &document_settings[i];
        const char *text = options->texts[i];
        if (setting->kind != SETTING_FORMULA || !text)
            continue;
        /* An empty value is more likely an unset shell variable than a wish for the default. */
        const bool is_dropped = g_str_equal(text, "none");
        G_GNUC_UNUSED g_autoptr(Formula) refused = text_is_blank(text) ? formula_parse(text, error) : NULL;
        if (text_is_blank(text) || !document_set_text(document, setting, is_dropped ? NULL : text, error))
            return blame_option(option_of(setting), text, error);
    }
    return true;
}

static bool apply_each(Document *document,
                       bool (*apply)(Document *document, const char *text, GError **error), char **texts,
                       const char *option, GError **error)
{
    for (char **text = texts; text && *text; text++)
        if (!apply(document, *text, error))
            return blame_option(option, *text, error);
    return true;
}

bool problem_options_are_empty(const ProblemOptions *options)
{
    bool has_any = options->dg_groups || options->neumann_groups || options->parameters || options->weld ||
                   options->stitch || options->refine;
    for (int i = 0; i < MAX_DOCUMENT_SETTINGS; i++)
        has_any = has_any || options->texts[i] || options->flags[i];
    for (EntryList list = 0; list < N_ENTRY_LISTS; list++)
        has_any = has_any || options->entries[list];
    for (PenaltyMode mode = 0; mode < N_PENALTY_MODES; mode++)
        has_any = has_any || options->penalty.values[mode] || options->penalty.flags[mode];
    return !has_any;
}

bool problem_options_paints_automatically(const ProblemOptions *options)
{
    const char *where = problem_options_text(options, "dg");
    return where && g_ascii_strcasecmp(where, "auto") == 0;
}

static bool has_groups(const ProblemOptions *options, const DocumentSetting *region)
{
    return (g_str_equal(region->name, "dg") && options->dg_groups) ||
           (g_str_equal(region->name, "neumann") && options->neumann_groups);
}

/* Groups add to the formula, or stand alone; either replaces what the input had. */
static bool override_painting(const ProblemOptions *options, Document *document, GError **error)
{
    for (int i = 0; document_settings[i].name; i++) {
        const DocumentSetting *setting = &document_settings[i];
        const char *where = !options->texts[i] && has_groups(options, setting) ? "none" : options->texts[i];
        if (setting == document_setting_named("dg") && problem_options_paints_automatically(options))
            continue;
        if (setting->kind == SETTING_REGION && where && !document_set_text(document, setting, where, error))
            return blame_option(option_of(setting), where, error);
    }
    return apply_each(document, document_pick_named_group, options->dg_groups, "dg-group", error) &&
           apply_each(document, document_mark_neumann_group, options->neumann_groups, "neumann-group", error);
}

static bool override_parameters(const ProblemOptions *options, Document *document, GError **error)
{
    return apply_each(document, document_set_parameter_from_text, options->parameters, "param", error);
}

/* One may serve only to give a later one its value. */
static void warn_of_unused_parameters(const ProblemOptions *options, Project *project)
{
    const Problem *problem = project->document->problem;
    for (int i = 0; i < problem->n_parameters; i++) {
        bool is_given = false, is_used = document_uses_parameter(project->document, i);
        for (char **text = options->parameters; text && *text; text++) {
            g_auto(GStrv) parts = g_strsplit(*text, "=", 2);
            is_given = is_given || problem_find_parameter(problem, g_strstrip(parts[0])) == i;
            is_used = is_used || formula_mentions_constant(parts[1], problem_constants(problem), i);
        }
        if (is_given && !is_used)
            g_ptr_array_add(
                project->warnings,
                g_strdup_printf(_("No formula uses the parameter %s. Check its spelling and case."),
                                problem->parameters[i].name));
    }
}

/* They come after the input's own, and so win over those. */
static bool add_entries(const ProblemOptions *options, Document *document, GError **error)
{
    for (EntryList list = 0; list < N_ENTRY_LISTS; list++)
        for (char **text = options->entries[list]; text && *text; text++)
            if (!document_add_entry_from_text(document, list, *text, error))
                return blame_option(entry_list_names[list], *text, error);
    return true;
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
        !penalty_options_check(&options->penalty, error) || !override_members(options, &(Document){0}, error))
        return NULL;
    g_autoptr(Project) project = input_open(input, terminal_progress(), error);
    if (!project || (options->weld && !project_weld(project, error)) ||
        (options->stitch && !project_stitch(project, error)) || !refine(project, refinements, error))
        return NULL;

    g_autoptr(Document) document = document_copy(project->document);
    document->penalty = penalty_options_override(&options->penalty, document->penalty, document->mesh);
    if (!override_members(options, document, error) || !override_parameters(options, document, error) ||
        !override_formulas(options, document, error) || !override_painting(options, document, error) ||
        !add_entries(options, document, error))
        return NULL;
    if (problem_options_paints_automatically(options)) {
        g_autoptr(Document) painted = document_with_dg_where_needed(document, terminal_progress(), error);
        if (!painted ||
            !apply_each(painted, document_pick_named_group, options->dg_groups, "dg-group", error))
            return NULL;
        SHARED_SET(document, &document, painted);
    }
    if (document->penalty.temper_all)
        project_withdraw_warning(project, g_steal_pointer(&project->locking_warning));
    SHARED_SET(document, &project->document, document);
    warn_of_unused_parameters(options, project);
    return g_steal_pointer(&project);
}

void problem_options_warn_of_varied_penalty(const ProblemOptions *options, Project *project)
{
    const char *option = penalty_options_fixed_by(&options->penalty);
    if (option)
        g_ptr_array_add(
            project->warnings,
            g_strdup_printf(_("The value of --%s is not used, since the penalty is varied by p."), option));
}

bool check_output_spares_input(const char *output, const char *input, GError **error)
{
    GStatBuf written, read;
    if (g_stat(output, &written) != 0 || g_stat(input, &read) != 0 || written.st_dev != read.st_dev ||
        written.st_ino != read.st_ino)
        return true;
    return fail(error, ERROR_FILE, _("Writing “%s” would replace the input. Choose another name."), output);
}
