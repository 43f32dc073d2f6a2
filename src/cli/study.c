#include "base/error.h"
#include "base/number.h"
#include "cli/arguments.h"
#include "cli/commands.h"
#include "cli/figure_arguments.h"
#include "cli/report.h"
#include "cli/terminal.h"
#include "cli/warnings.h"
#include "io/table/results.h"
#include "render/figure/series_plots.h"

#include <glib/gi18n.h>
#include <string.h>

enum { DEFAULT_LEVELS = 4 };

static bool parse_exponents(const char *text, GArray *exponents, GError **error)
{
    g_auto(GStrv) words = g_strsplit(text, ",", -1);
    bool is_well = words[0] && g_strv_length(words) <= STUDY_MAX_EXPONENTS;
    for (char **word = words; is_well && *word; word++) {
        double p = 0;
        is_well = number_parse(*word, &p);
        g_array_append_val(exponents, p);
    }
    return is_well ||
           fail(error, ERROR_USAGE,
                _("--p takes up to %d exponents with commas between them, as in 2.5,3,4, not “%s”."),
                STUDY_MAX_EXPONENTS, text);
}

/* Leaves the first exponent in --p, where it chooses the penalty's mode as in `solve`. */
static bool take_exponents(ProblemOptions *options, GArray *exponents, GError **error)
{
    char *p = options->penalty.values[PENALTY_EXPONENT];
    if (!p)
        return true;
    if (!parse_exponents(p, exponents, error))
        return false;
    p[strcspn(p, ",")] = '\0';
    return true;
}

/* An example brings the exponents of its experiment; any other input has its own p, or holds its J_min or D.
 */
static bool default_exponents(const Project *project, GArray *exponents, GError **error)
{
    const Penalty own = project->document->penalty;
    if (!penalty_is_exponent(own))
        return true;
    if (project->study_exponents)
        return parse_exponents(project->study_exponents, exponents, error);
    g_array_append_val(exponents, own.value);
    return true;
}

static bool is_finest(const Study *study, const StudyRow *row)
{
    return row->level == study->n_levels - 1;
}

static JsonObject *report_row(const Study *study, const StudyRow *row, const Problem *problem,
                              const GPtrArray *warnings)
{
    JsonObject *report = report_summary(&row->summary, problem, warnings, is_finest(study, row));
    report_set_number(report, "p", row->p);
    json_object_set_int_member(report, "level", row->level);
    report_set_number(report, "l2_error", row->l2_error);
    report_set_number(report, "h1_error", row->h1_error);
    report_set_number(report, "l2_rate", row->l2_rate);
    report_set_number(report, "h1_rate", row->h1_rate);
    report_set_number(report, "expected_l2_rate", row->expected_l2_rate);
    report_set_number(report, "expected_h1_rate", row->expected_h1_rate);
    return report;
}

static void print_json(const Study *study, const Problem *problem, const GPtrArray *warnings)
{
    g_autoptr(JsonObject) report = report_rows(warnings, study->note);
    json_object_set_string_member(report, "reference", study->compares_with_finest ? "finest" : "exact");
    JsonArray *fem_rows = json_array_new();
    json_object_set_array_member(report, "fem_rows", fem_rows);
    for (const StudyRow *row = study->rows; row < study->rows + study->n_rows; row++)
        json_array_add_object_element(row->is_fem ? fem_rows : json_object_get_array_member(report, "rows"),
                                      report_row(study, row, problem, warnings));
    report_print_json(report);
}

static void print_text(const Study *study, const GPtrArray *warnings)
{
    g_autoptr(Table) table = table_of_study(study);
    report_print_table(table, study->note, warnings);
    for (const StudyRow *row = study->rows; row < study->rows + study->n_rows; row++) {
        g_autofree char *place = g_strdup_printf(
            _("At p = %s on level %d: "), row->is_fem ? "FEM" : number_short(row->p, 6).text, row->level);
        report_print_row_warnings(place, &row->summary, is_finest(study, row));
    }
}

static bool write_output(const Study *study, const FigureOptions *page, const char *path, GError **error)
{
    if (!table_can_write(path)) {
        g_autoptr(Drawable) plot = study_plot(study);
        g_autofree char *parameters = study_parameters(study);
        return figure_write(&(Figure){plot, parameters}, page, path, terminal_progress(), error);
    }
    g_autoptr(Table) table = table_of_study(study);
    return table_write(table, path, error);
}

bool command_study(char **argv, GError **error)
{
    gboolean as_json = FALSE, with_fem = FALSE;
    g_autofree char *levels = NULL;
    g_auto(GStrv) outputs = NULL;
    g_auto(ProblemOptions) options = {0};
    g_auto(FigureArguments) figure = {0};
    const GOptionEntry entries[] = {
        OPTION_TEXT("levels", &levels, N_("How many meshes, each with half the h; the default is 4"), "N"),
        OPTION_FLAG("fem", &with_fem, N_("Add the curve of plain FEM")),
        OPTION_JSON(&as_json),
        OPTION_OUTPUTS(&outputs, N_("Write the results to this file; may be repeated")),
        G_OPTION_ENTRY_NULL,
    };
    g_autofree char *input =
        arguments_parse(argv, _("Measure convergence on ever finer meshes. --p takes a list, as in 2.5,3,4."),
                        entries, figure_arguments_for_plot(&figure, problem_options_group(&options)), error);
    g_autoptr(GArray) exponents = g_array_new(FALSE, FALSE, sizeof(double));
    StudyRequest request = {.n_levels = DEFAULT_LEVELS, .with_fem = with_fem};
    FigureOptions page = figure_options_default();
    page.height = page.width / 2; /* two plots side by side */
    if (!input || !take_exponents(&options, exponents, error) ||
        !argument_integer("levels", levels, 1, STUDY_MAX_LEVELS, &request.n_levels, error) ||
        !figure_arguments_check_results(&figure, &page, outputs, error))
        return false;
    problem_options_assume(&options, "solver", solver_names[SOLVER_DIRECT]);
    g_autoptr(Project) project = problem_options_open(&options, input, error);
    if (!project ||
        (!options.penalty.values[PENALTY_EXPONENT] && !default_exponents(project, exponents, error)))
        return false;

    if (!levels && project->study_levels > 0)
        request.n_levels = project->study_levels;
    request.exponents = (const double *)exponents->data;
    request.n_exponents = (int)exponents->len;
    request.holds_penalty = exponents->len == 0;
    g_autoptr(Study) study = study_run(project->document, &request, terminal_progress(), error);
    if (!study)
        return false;
    for (char **path = outputs; path && *path; path++)
        if (!write_output(study, &page, *path, error))
            return false;
    warnings_append_texts(project->warnings, study->warnings);
    if (as_json)
        print_json(study, project->document->problem, project->warnings);
    else
        print_text(study, project->warnings);
    return true;
}
