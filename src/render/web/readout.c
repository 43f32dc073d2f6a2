#include "render/web/readout.h"

#include "base/number.h"
#include "model/comparison.h"
#include "model/entry_words.h"
#include "model/equation.h"
#include "model/solve/flow_balance.h"
#include "model/solve/flow_doubts.h"
#include "model/solve/penalty_words.h"
#include "model/solve/summary.h"
#include "render/web/html.h"

#include <glib/gi18n.h>

static void add_range(GString *html, const char *name, const char *key, Range range)
{
    const NumberText low = number_pretty(range.low, 3), high = number_pretty(range.high, 3);
    g_string_append_printf(html, "<span>%s = ", name);
    if (g_str_equal(low.text, high.text))
        html_number(html, key, range.low, low.text);
    else
        html_printf(html, "<b>%s…%s</b>", low.text, high.text);
    g_string_append(html, "</span> ");
}

void readout_penalty(GString *html, const Solution *solution)
{
    const Document *document = solution->document;
    const double p = penalty_exponent(document->penalty, document->mesh);
    add_range(html, J_MIN_MARKUP, "jmin", solution->penalty.j_min);
    if (penalty_is_exponent(document->penalty) ||
        !penalty_exponent_is_moot(document->penalty, document->mesh))
        add_range(html, "<i>p</i>", "p", (Range){p, p});
    add_range(html, "<i>D</i>", "penalty", solution->penalty.d);
}

typedef struct {
    const char *key, *title;
    double value;
    NumberText text;
    bool is_aside;
} Row;

static void add_row(GString *html, Row row)
{
    g_string_append(html, row.is_aside ? "<tr class=\"aside\">" : "<tr>");
    html_printf(html, "<th scope=\"row\">%s</th><td>", row.title);
    html_number(html, row.key, row.value, row.text.text);
    g_string_append(html, "</td></tr>\n");
}

static Row number_row(const char *key, const char *title, double value, int digits)
{
    return (Row){key, title, value, number_pretty(value, digits)};
}

/* With the same number of the solution that it is compared with, if there is one. */
static void add_pair(GString *html, Row row, int digits, const double *other, const View *view)
{
    add_row(html, number_row(row.key, row.title, row.value, digits));
    if (!other)
        return;
    g_autofree char *key = g_strconcat("other_", row.key, NULL);
    add_row(html,
            (Row){key, comparison_title(view->comparison), *other, number_pretty(*other, digits), true});
}

void readout_numbers(GString *html, const Subject *subject, const View *view, const LessonStep *step)
{
    const Solution *solution = subject->solution;
    const FlatMesh *flat = solution->flat;
    const Norms *norms = &solution->norms, *other = subject->other ? &subject->other->norms : NULL;
    if (norms->has_errors) {
        other = other && other->has_errors ? other : NULL;
        add_pair(html, (Row){"l2_error", _("L² error"), norms->l2_error}, 4, other ? &other->l2_error : NULL,
                 view);
        add_pair(html, (Row){"h1_error", _("Broken H¹ error"), norms->h1_error}, 4,
                 other ? &other->h1_error : NULL, view);
    } else {
        add_pair(html, (Row){"integral", _("Integral"), norms->integral}, 6, other ? &other->integral : NULL,
                 view);
    }
    add_row(html, number_row("max_jump", _("Largest jump"), norms->max_jump, 4));
    if (solution->peclet > 0 || (step && step->offers[OFFER_RANGE]))
        add_row(html, (Row){"u_max", _("Range"), norms->u_max,
                            number_range((Range){norms->u_min, norms->u_max}, 3)});
    g_autofree char *penalty_title = words_at_zero_width(_("Penalty error"), solution->document->method);
    if (solution->peclet > 0)
        add_row(html, number_row("peclet", _("Cell Péclet"), solution->peclet, 3));
    else if (!step && flat->n_flat > 0)
        add_row(html, (Row){"penalty_error", penalty_title, solution->penalty_error,
                            number_percent(solution->penalty_error)});
    if (solution->thick)
        add_row(html, number_row("flat_distance", _("Distance from flat"), solution->flat_distance, 3));
    if (step && step->offers[OFFER_FLOW])
        add_row(html, number_row("outflow", _("Total outflow"), solution_total_outflow(solution), 4));
    if (step && step->offers[OFFER_IMBALANCE])
        add_row(html, number_row("dg_imbalance", _("DG imbalance"),
                                 flat->n_flat > 0 ? solution->dg_imbalance : NAN, 1));
    if (!step || step->offers[OFFER_UNKNOWNS]) {
        add_row(html, (Row){"unknowns", _("Unknowns"), flat->n_unknowns, number_count(flat->n_unknowns)});
        add_row(html, (Row){"flat_elements", _("Flat elements"), flat->n_flat, number_count(flat->n_flat)});
    }
}

static void add_warnings(GString *html, const GPtrArray *warnings)
{
    for (guint i = 0; i < warnings->len; i++)
        html_paragraph(html, "warning", ((const Warning *)warnings->pdata[i])->text);
}

void readout_remarks(GString *html, const Subject *subject, const View *view, const Sweep *sweep)
{
    const Solution *solution = subject->solution;
    if (!solution) {
        g_autoptr(GPtrArray) warnings = warnings_new();
        diagnose_painting(subject->document, warnings);
        add_warnings(html, warnings);
        return;
    }
    const bool shows_solution = subject->kind == SUBJECT_SOLUTION;
    g_autofree char *meaning = shows_solution && solution->warnings->len == 0
                                   ? penalty_words(subject->document, solution, sweep)
                                   : NULL;
    html_paragraph(html, "regime", meaning);
    add_warnings(html, solution->warnings);
    add_warnings(html, solution->diagnosis->warnings);
    g_autofree char *on_flows = shows_solution && view->show_flows
                                    ? flow_doubts_words(flow_doubts(solution), solution->flat->mesh)
                                    : NULL;
    html_paragraph(html, "warning", on_flows);
    if (shows_solution && view_needs_exact(view) && !solution->norms.has_errors)
        html_paragraph(html, "warning",
                       _("This view needs a u that solves the problem, so u_h is drawn instead."));
}

void readout_problem(GString *html, const Document *document)
{
    const Problem *problem = document->problem;
    g_autofree char *equation = equation_markup(problem), *mesh = figure_mesh_parameters(document);
    g_string_append_printf(html, "<span>%s</span> ", equation);
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++)
        if (problem->text[field])
            html_printf(html, "<span><i>%s</i> = %s</span> ", problem_fields[field].symbol,
                        problem->text[field]);
    for (int i = 0; i < problem->n_entries; i++) {
        g_autofree char *label = entry_label(problem, i);
        html_printf(html, "<span>%s: %s</span> ", entry_where(problem->entries[i]), label);
    }
    if (document->method.scheme != SCHEME_TFEM)
        html_printf(html, "<span>%s</span> ", scheme_title(document->method.scheme));
    if (problem_has_convection(problem) && document->method.upwind != 1)
        html_printf(html, "<span><i>θ</i> = %s</span> ", number_pretty(document->method.upwind, 3).text);
    g_string_append_printf(html, "<span>%s</span>", mesh);
}
