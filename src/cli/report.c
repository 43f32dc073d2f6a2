#include "cli/report.h"

#include "base/number.h"
#include "cli/terminal.h"
#include "cli/warnings.h"

#include <glib/gi18n.h>
#include <stdio.h>

static void add_warnings(JsonObject *report, const GPtrArray *warnings)
{
    for (guint i = 0; i < warnings->len; i++)
        json_array_add_string_element(json_object_get_array_member(report, "warnings"), warnings->pdata[i]);
}

static JsonObject *report_geometry(const SolveSummary *summary, const GPtrArray *warnings)
{
    JsonObject *report = json_object_new();
    json_object_set_int_member(report, "dim", summary->dim);
    json_object_set_int_member(report, "cells", summary->n_cells);
    json_object_set_int_member(report, "vertices", summary->n_vertices);
    json_object_set_double_member(report, "measure", summary->measure);
    json_object_set_double_member(report, "h", summary->h);
    json_object_set_array_member(report, "warnings", json_array_new());
    add_warnings(report, warnings);
    return report;
}

JsonObject *report_mesh(const Mesh *mesh, const GPtrArray *warnings)
{
    return report_geometry(
        &(SolveSummary){mesh->dim, mesh->n_cells, mesh->n_vertices, mesh->measure, mesh->h}, warnings);
}

static JsonObject *report_seconds(const SolveSummary *summary)
{
    JsonObject *seconds = json_object_new();
    double total = 0;
    for (Phase phase = 0; phase < N_PHASES; phase++) {
        json_object_set_double_member(seconds, phase_name(phase), summary->seconds[phase]);
        total += summary->seconds[phase];
    }
    json_object_set_double_member(seconds, "total", total);
    return seconds;
}

static JsonArray *report_boundaries(const SolveSummary *summary, const Problem *problem)
{
    JsonArray *boundaries = json_array_new();
    for (int i = 0; i < problem->n_entries; i++) {
        const Entry *entry = problem->entries[i];
        if (!entry_kind_is_boundary(entry->kind) || entry->is_neumann_mark)
            continue;
        JsonObject *boundary = json_object_new();
        json_object_set_string_member(boundary, "where", entry_where(entry));
        json_object_set_string_member(boundary, "kind", entry_kind_names[entry->kind]);
        json_object_set_int_member(boundary, "facets", summary->n_held[i]);
        report_set_number(boundary, "outflow", summary->outflows.of_entry[i]);
        json_array_add_object_element(boundaries, boundary);
    }
    return boundaries;
}

/* Through the boundary that `boundaries` does not list. */
static double other_outflow(const SolveSummary *summary, const Problem *problem)
{
    double outflow = summary->outflows.of_rest;
    for (int i = 0; i < problem->n_entries; i++)
        outflow += problem->entries[i]->is_neumann_mark ? summary->outflows.of_entry[i] : 0;
    return outflow;
}

JsonObject *report_summary(const SolveSummary *summary, const Problem *problem, const GPtrArray *warnings,
                           bool tells_of_penalty)
{
    const Norms *norms = &summary->norms;
    JsonObject *report = report_geometry(summary, warnings);
    g_autoptr(GPtrArray) own_warnings = warnings_of_summary(summary, tells_of_penalty);
    add_warnings(report, own_warnings);
    json_object_set_int_member(report, "dg_cells", summary->n_dg_cells);
    json_object_set_int_member(report, "flat_elements", summary->n_flat);
    json_object_set_int_member(report, "unknowns", summary->n_unknowns);
    if (summary->n_dg_cells > 0 && summary->n_dg_cells < summary->n_cells)
        json_object_set_int_member(report, "all_dg_unknowns", (gint64)summary->n_cells * (summary->dim + 1));
    if (summary->peclet > 0) {
        report_set_number(report, "peclet", summary->peclet);
        report_set_number(report, "oscillation", summary->fit.oscillation);
        report_set_number(report, "looseness", summary->fit.looseness);
        report_set_number(report, "overshoot", summary->fit.overshoot);
    }
    if (summary->fit.locking > 0)
        report_set_number(report, "locking", summary->fit.locking);
    if (summary->penalty.is_uniform)
        json_object_set_double_member(report, "jmin", summary->penalty.j_min.low);
    if (summary->chosen_penalty.temper_all)
        json_object_set_int_member(report, "softened_cells", summary->n_softened);
    json_object_set_double_member(report, "integral", norms->integral);
    json_object_set_double_member(report, "u_min", norms->u_min);
    json_object_set_double_member(report, "u_max", norms->u_max);
    json_object_set_double_member(report, "max_jump", norms->max_jump);
    json_object_set_double_member(report, "jump_l2", norms->jump_l2);
    report_set_number(report, "penalty_error", summary->penalty_error);
    json_object_set_array_member(report, "boundaries", report_boundaries(summary, problem));
    report_set_number(report, "other_outflow", other_outflow(summary, problem));
    report_set_number(report, "dg_imbalance", summary->dg_imbalance);
    if (norms->has_errors || summary->exact_fails) {
        json_object_set_boolean_member(report, "exact_holds", norms->has_errors);
        json_object_set_double_member(report, "l2_error", norms->l2_error);
        json_object_set_double_member(report, "h1_error", norms->h1_error);
    }
    if (summary->method.beta > 0) {
        json_object_set_double_member(report, "beta", summary->method.beta);
        json_object_set_double_member(report, "flat_distance", summary->flat_distance);
    }
    json_object_set_double_member(report, "residual", summary->residual);
    if (summary->solved_by != SOLVED_SLIDER_MODEL)
        report_set_number(report, "round_off", summary->round_off);
    json_object_set_string_member(report, "solver", solved_by_name(summary->solved_by));
    if (summary->iterations > 0)
        json_object_set_int_member(report, "iterations", summary->iterations);
    json_object_set_object_member(report, "seconds", report_seconds(summary));
    return report;
}

JsonObject *report_rows(const GPtrArray *warnings, const char *note)
{
    JsonObject *report = json_object_new();
    json_object_set_array_member(report, "rows", json_array_new());
    json_object_set_array_member(report, "warnings", json_array_new());
    add_warnings(report, warnings);
    if (note)
        json_array_add_string_element(json_object_get_array_member(report, "warnings"), note);
    return report;
}

void report_set_number(JsonObject *report, const char *key, double value)
{
    if (isfinite(value))
        json_object_set_double_member(report, key, value);
}

void report_print_json(JsonObject *report)
{
    terminal_clear_progress();
    g_autoptr(JsonNode) root = json_node_init_object(json_node_alloc(), report);
    g_autofree char *text = json_to_string(root, TRUE);
    /* JSON-GLib 1.6 puts ".0" after any number without a point, even 1e+18. A string's line ends with a
     * quote. */
    g_autoptr(GRegex) stray_point =
        g_regex_new("(e[+-][0-9]+)\\.0(?=,?$)", G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
    g_autofree char *valid = g_regex_replace(stray_point, text, -1, 0, "\\1", 0, NULL);
    puts(valid);
}

static void print_line(const char *label, const char *value)
{
    const int label_width = 22;
    printf("%s%*s%s\n", label, (int)MAX(1, label_width - g_utf8_strlen(label, -1)), "", value);
}

static void print_outflows(JsonObject *report)
{
    JsonArray *boundaries = json_object_get_array_member(report, "boundaries");
    for (guint i = 0; i < json_array_get_length(boundaries); i++) {
        JsonObject *boundary = json_array_get_object_element(boundaries, i);
        g_autofree char *label =
            g_strdup_printf(_("Outflow, %s"), json_object_get_string_member(boundary, "where"));
        print_line(
            label,
            number_short(json_object_get_double_member_with_default(boundary, "outflow", NAN), 6).text);
    }
    const double other = json_object_get_double_member_with_default(report, "other_outflow", NAN);
    if (json_array_get_length(boundaries) > 0 && other != 0)
        print_line(_("Outflow elsewhere"), number_short(other, 6).text);
    if (json_object_has_member(report, "flow_note"))
        printf("  %s\n", json_object_get_string_member(report, "flow_note"));
}

void report_print_text(JsonObject *report)
{
    static const struct {
        const char *key, *label;
        int digits;
        bool is_error;
    } lines[] = {
        {"dim", N_("Dimension"), 10},
        {"cells", N_("Cells"), 10},
        {"vertices", N_("Vertices"), 10},
        {"measure", N_("Measure"), 6},
        {"h", N_("Largest diameter h"), 6},
        {"dg_cells", N_("DG cells"), 10},
        {"flat_elements", N_("Flat elements"), 10},
        {"unknowns", N_("Unknowns"), 10},
        {"all_dg_unknowns", N_("Unknowns if all DG"), 10},
        {"peclet", N_("Cell Péclet number"), 3},
        {"jmin", N_("J_min"), 6},
        {"integral", N_("Integral of u_h"), 6},
        {"u_min", N_("Smallest u_h"), 6},
        {"u_max", N_("Largest u_h"), 6},
        {"max_jump", N_("Largest jump"), 6},
        {"jump_l2", N_("L² norm of the jumps"), 6},
        {"penalty_error", N_("Penalty error"), 3},
        {"l2_error", N_("L² error"), 6, true},
        {"h1_error", N_("Broken H¹ error"), 6, true},
        {"beta", N_("Real width β"), 6},
        {"flat_distance", N_("Distance from flat"), 6},
        {"residual", N_("Relative residual"), 2},
    };
    const bool exact_holds = json_object_get_boolean_member_with_default(report, "exact_holds", FALSE);
    const Method method = {.beta = json_object_get_double_member_with_default(report, "beta", 0)};
    terminal_clear_progress();
    for (size_t i = 0; i < G_N_ELEMENTS(lines); i++) {
        if (!json_object_has_member(report, lines[i].key) || (lines[i].is_error && !exact_holds))
            continue;
        g_autofree char *label = g_str_equal(lines[i].key, "penalty_error")
                                     ? words_at_zero_width(_(lines[i].label), method)
                                     : g_strdup(_(lines[i].label));
        print_line(label,
                   number_short(json_object_get_double_member(report, lines[i].key), lines[i].digits).text);
    }
    if (json_object_has_member(report, "seconds")) {
        print_outflows(report);
        print_line(_("Solver"), json_object_get_string_member(report, "solver"));
        JsonObject *seconds = json_object_get_object_member(report, "seconds");
        print_line(_("Seconds"), number_short(json_object_get_double_member(seconds, "total"), 2).text);
    }

    fflush(stdout);
    JsonArray *warnings = json_object_get_array_member(report, "warnings");
    for (guint i = 0; i < json_array_get_length(warnings); i++)
        fprintf(stderr, _("Warning: %s\n"), json_array_get_string_element(warnings, i));
}

void report_print_table(const Table *table, const char *note, const GPtrArray *warnings)
{
    terminal_clear_progress();
    g_autofree char *text = table_text(table);
    fputs(text, stdout);
    if (note)
        printf("\n%s\n", note);
    warnings_print("", warnings);
}

void report_print_row_warnings(const char *place, const SolveSummary *summary, bool tells_of_penalty)
{
    g_autoptr(GPtrArray) warnings = warnings_of_summary(summary, tells_of_penalty);
    warnings_print(place, warnings);
}
