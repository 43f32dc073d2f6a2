/* The line of parameters under a figure. */
#include "render/figure/figure.h"

#include "base/number.h"
#include "model/comparison.h"
#include "model/entries.h"
#include "model/entry_words.h"

#include <glib/gi18n.h>

/* Its spaces do not break, so a long line wraps between items. */
G_GNUC_PRINTF(2, 3) static void add_item(GString *line, const char *format, ...)
{
    g_autoptr(GString) item = g_string_new(NULL);
    va_list arguments;
    va_start(arguments, format);
    g_string_vprintf(item, format, arguments);
    va_end(arguments);
    g_string_replace(item, " ", "\u00a0", 0);
    g_string_replace(item, "…", "…\u2060", 0);
    g_string_append_printf(line, "%s%s", line->len > 0 ? PARAMETER_SEPARATOR : "", item->str);
}

static void add_range(GString *line, const char *name, Range range)
{
    const NumberText low = number_pretty(range.low, 3), high = number_pretty(range.high, 3);
    if (g_str_equal(low.text, high.text))
        add_item(line, "%s = %s", name, low.text);
    else
        add_item(line, "%s = %s…%s", name, low.text, high.text);
}

static void add_cells(GString *line, const Document *document)
{
    const int n_cells = document->mesh->n_cells, n_dg = painting_count_dg(document->painting, document->mesh);
    add_item(line, ngettext("%s cell", "%s cells", n_cells), number_count(n_cells).text);
    if (n_dg == 0 || n_dg == n_cells)
        add_item(line, "%s", n_dg == 0 ? _("all FEM") : _("all DG"));
    else
        add_item(line, "%s DG", number_count(n_dg).text);
    add_item(line, "<i>h</i> = %s", number_pretty(document->mesh->h, 3).text);
}

static void add_penalty(GString *line, const Solution *solution)
{
    const Penalty penalty = solution->document->penalty;
    if (penalty_is_exponent(penalty))
        add_item(line, penalty.mode == PENALTY_FITTED ? _("fitted <i>p</i> = %s") : "<i>p</i> = %s",
                 number_pretty(penalty.value, 3).text);
    add_range(line, J_MIN_MARKUP, solution->penalty.j_min);
    add_range(line, "<i>D</i>", solution->penalty.d);
}

char *figure_parameter_markup(const char *name, double value)
{
    return g_markup_printf_escaped("<i>%s</i> = %s", name, number_pretty(value, 6).text);
}

static void add_parameters(GString *line, const Document *document)
{
    for (int i = 0; i < document->problem->n_parameters; i++) {
        const FormulaConstant parameter = document->problem->parameters[i];
        g_autofree char *markup = figure_parameter_markup(parameter.name, parameter.value);
        if (document_uses_parameter(document, i))
            add_item(line, "%s", markup);
    }
}

static void add_formula(GString *line, const Problem *problem, ProblemField field)
{
    g_autofree char *text = text_shortened(problem->text[field], 24);
    g_autofree char *markup = g_markup_escape_text(text, -1);
    add_item(line, "<i>%s</i> = %s", problem_fields[field].symbol, markup);
}

static void add_velocity(GString *line, const Solution *solution)
{
    g_auto(GStrv) components = velocity_split(solution->document->problem->text[PROBLEM_VELOCITY]);
    for (char **component = components; *component; component++)
        g_strstrip(*component);
    g_autofree char *joined = g_strjoinv(", ", components), *text = text_shortened(joined, 24);
    g_autofree char *markup = g_markup_escape_text(text, -1);
    add_item(line, g_strv_length(components) > 1 ? "<i><b>b</b></i> = (%s)" : "<i>b</i> = %s", markup);
    if (solution->flat->n_flat > 0 && solution->document->method.upwind != 1)
        add_item(line, "<i>θ</i> = %s", number_pretty(solution->document->method.upwind, 3).text);
}

/* The terms that Poisson's equation does not have. */
static void add_terms(GString *line, const Solution *solution)
{
    const Problem *problem = solution->document->problem;
    bool regions_give_reaction = false;
    for (int i = 0; i < problem->n_entries; i++)
        regions_give_reaction = regions_give_reaction || problem->entries[i]->given[PROBLEM_REACTION];
    if (problem_has_convection(problem))
        add_velocity(line, solution);
    if (regions_give_reaction)
        add_item(line, "%s", _("<i>c</i> by region"));
    else if (problem->given[PROBLEM_REACTION] && !g_str_equal(problem->text[PROBLEM_REACTION], "0"))
        add_formula(line, problem, PROBLEM_REACTION);
}

char *figure_mesh_parameters(const Document *document)
{
    GString *line = g_string_new(NULL);
    add_parameters(line, document);
    add_cells(line, document);
    return g_string_free(line, FALSE);
}

char *figure_parameters(const Solution *solution)
{
    const Document *document = solution->document;
    GString *line = g_string_new(NULL);
    if (document->method.scheme != SCHEME_TFEM)
        add_item(line, "%s", scheme_title(document->method.scheme));
    add_parameters(line, document);
    add_terms(line, solution);
    add_cells(line, document);
    if ((flat_mesh_has_penalised_elements(solution->flat) || solution->n_softened > 0) &&
        cell_data_has_diffusion(solution->data->cells))
        add_penalty(line, solution);
    if (document->method.beta > 0)
        add_item(line, "<i>β</i> = %s", number_pretty(document->method.beta, 3).text);
    if (solution->norms.has_errors)
        add_item(line, "%s %s", _("L² error"), number_pretty(solution->norms.l2_error, 3).text);
    return g_string_free(line, FALSE);
}

char *figure_common_parameters(const GPtrArray *lines)
{
    GString *common = g_string_new(NULL);
    g_auto(GStrv) items = g_strsplit(lines->pdata[0], PARAMETER_SEPARATOR, -1);
    for (char **item = items; *item; item++) {
        bool is_in_all = true;
        for (guint i = 1; is_in_all && i < lines->len; i++) {
            g_auto(GStrv) others = g_strsplit(lines->pdata[i], PARAMETER_SEPARATOR, -1);
            is_in_all = g_strv_contains((const char *const *)others, *item);
        }
        if (is_in_all)
            add_item(common, "%s", *item);
    }
    return g_string_free(common, FALSE);
}
