#include "base/error.h"
#include "base/number.h"
#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/figure_arguments.h"
#include "cli/report.h"
#include "cli/terminal.h"
#include "cli/warnings.h"
#include "fem/seam_locking.h"
#include "io/table/results.h"
#include "render/figure/series_plots.h"

#include <glib/gi18n.h>

enum { DEFAULT_COUNT = 25 };

/* Leaves FROM in --p, where it chooses the penalty's mode as in `solve`. */
static bool take_range(ProblemOptions *options, SweepRequest *request, GError **error)
{
    char **p = &options->penalty.values[PENALTY_EXPONENT];
    if (!*p)
        return true;
    g_auto(GStrv) words = g_strsplit(*p, ":", -1);
    double count = 0;
    if (g_strv_length(words) != 3 || !number_parse(words[0], &request->from) ||
        !number_parse(words[1], &request->to) || !number_parse(words[2], &count) || count != floor(count) ||
        count < 1 || count > SWEEP_MAX_COUNT)
        return fail(error, ERROR_USAGE,
                    _("--p takes FROM:TO:COUNT, as in 2.5:5:11, with a COUNT from 1 to %d, not “%s”."),
                    SWEEP_MAX_COUNT, *p);
    request->count = (int)count;
    g_free(*p);
    *p = g_strdup(words[0]);
    return true;
}

static void print_json(const Sweep *sweep, const Problem *problem, const GPtrArray *warnings)
{
    g_autoptr(JsonObject) report = report_rows(warnings, sweep->warning);
    for (const SweepRow *row = sweep->rows; row < sweep->rows + sweep->n_rows; row++) {
        JsonObject *object = report_summary(&row->summary, problem, warnings, true);
        report_set_number(object, "p", row->p);
        report_set_number(object, reference_distance_name(sweep->reference_kind)->key, row->distance);
        json_array_add_object_element(json_object_get_array_member(report, "rows"), object);
    }
    if (sweep->reference_kind == REFERENCE_FEM)
        json_object_set_object_member(report, "fem",
                                      report_summary(&sweep->reference, problem, warnings, false));
    report_print_json(report);
}

static void print_text(const Sweep *sweep, const GPtrArray *warnings)
{
    g_autoptr(Table) table = table_of_sweep(sweep);
    report_print_table(table, sweep->warning, warnings);
    const SweepRow *stiffest_soft = NULL;
    for (const SweepRow *row = sweep->rows; row < sweep->rows + sweep->n_rows; row++)
        if (summary_penalty_effect(&row->summary) > PENALTY_ERROR_SHOWS &&
            row->summary.round_off <= ROUND_OFF_SHOWS && (!stiffest_soft || row->p > stiffest_soft->p))
            stiffest_soft = row;
    const SweepRow *loosest_stiff = NULL;
    for (const SweepRow *row = sweep->rows; row < sweep->rows + sweep->n_rows; row++)
        if ((row->summary.fit.locking > LOCKING_SHOWS || row->summary.fit.oscillation > OSCILLATION_SHOWS) &&
            (!loosest_stiff || row->p < loosest_stiff->p))
            loosest_stiff = row;
    for (const SweepRow *row = sweep->rows; row < sweep->rows + sweep->n_rows; row++) {
        g_autofree char *place = g_strdup_printf(_("At p = %s: "), number_short(row->p, 6).text);
        report_print_row_warnings(place, &row->summary, row == stiffest_soft || row == loosest_stiff);
    }
}

static bool write_output(const Sweep *sweep, const Document *document, const FigureOptions *page,
                         const char *path, GError **error)
{
    if (!table_can_write(path)) {
        g_autoptr(Drawable) plot = sweep_plot(sweep, 0);
        g_autofree char *parameters = figure_mesh_parameters(document);
        return figure_write(&(Figure){plot, parameters}, page, path, terminal_progress(), error);
    }
    g_autoptr(Table) table = table_of_sweep(sweep);
    return table_write(table, path, error);
}

bool command_sweep(char **argv, GError **error)
{
    gboolean as_json = FALSE;
    g_auto(GStrv) outputs = NULL;
    g_auto(ProblemOptions) options = {0};
    g_auto(FigureArguments) figure = {0};
    const GOptionEntry entries[] = {
        OPTION_JSON(&as_json),
        OPTION_OUTPUTS(&outputs, N_("Write the results to this file; may be repeated")),
        G_OPTION_ENTRY_NULL,
    };
    g_autofree char *input =
        arguments_parse(argv, _("Vary J_min on one mesh. --p takes FROM:TO:COUNT, as in 2.5:5:11."), entries,
                        figure_arguments_for_plot(&figure, problem_options_group(&options)), error);
    SweepRequest request = {0};
    FigureOptions page = figure_options_default();
    if (!input || !take_range(&options, &request, error) ||
        !figure_arguments_check_results(&figure, &page, outputs, error))
        return false;
    g_autoptr(Project) project = problem_options_open(&options, input, error);
    if (!project)
        return false;

    const int d = project->document->mesh->dim;
    if (request.count == 0)
        request = (SweepRequest){.from = d - 1, .to = d + 5, .count = DEFAULT_COUNT};
    g_autoptr(Sweep) sweep = sweep_run(project->document, &request, terminal_progress(), error);
    if (!sweep)
        return false;
    for (char **path = outputs; path && *path; path++)
        if (!write_output(sweep, project->document, &page, *path, error))
            return false;
    problem_options_warn_of_varied_penalty(&options, project);
    warnings_append_texts(project->warnings, sweep->diagnosis->warnings);
    if (as_json)
        print_json(sweep, project->document->problem, project->warnings);
    else
        print_text(sweep, project->warnings);
    return true;
}
