#include "cli/report.h"

#include "base/number.h"
#include "cli/terminal.h"

#include <glib/gi18n.h>
#include <stdio.h>

static void add_warnings(JsonObject *report, const GPtrArray *warnings)
{
    for (guint i = 0; i < warnings->len; i++)
        json_array_add_string_element(json_object_get_array_member(report, "warnings"), warnings->pdata[i]);
}

JsonObject *report_mesh(const Mesh *mesh, const GPtrArray *warnings)
{
    JsonObject *report = json_object_new();
    json_object_set_int_member(report, "dim", mesh->dim);
    json_object_set_int_member(report, "cells", mesh->n_cells);
    json_object_set_int_member(report, "vertices", mesh->n_vertices);
    json_object_set_double_member(report, "measure", mesh->measure);
    json_object_set_double_member(report, "h", mesh->h);
    json_object_set_array_member(report, "warnings", json_array_new());
    add_warnings(report, warnings);
    return report;
}

JsonObject *report_solution(const Solution *solution, const GPtrArray *warnings)
{
    const Document *document = solution->document;
    const Norms *norms = &solution->norms;
    JsonObject *report = report_mesh(document->mesh, warnings);
    add_warnings(report, solution->warnings);
    json_object_set_int_member(report, "dg_cells", painting_count_dg(document->painting, document->mesh));
    json_object_set_int_member(report, "flat_elements", solution->flat->n_flat);
    json_object_set_int_member(report, "unknowns", solution->flat->n_unknowns);
    if (solution->penalty.is_uniform)
        json_object_set_double_member(report, "jmin", solution->penalty.j_min.low);
    if (document->penalty.temper_all)
        json_object_set_int_member(report, "softened_cells", solution->n_softened);
    json_object_set_double_member(report, "integral", norms->integral);
    json_object_set_double_member(report, "u_min", norms->u_min);
    json_object_set_double_member(report, "u_max", norms->u_max);
    json_object_set_double_member(report, "max_jump", norms->max_jump);
    json_object_set_double_member(report, "jump_l2", norms->jump_l2);
    if (norms->has_errors) {
        json_object_set_double_member(report, "l2_error", norms->l2_error);
        json_object_set_double_member(report, "h1_error", norms->h1_error);
    }
    json_object_set_double_member(report, "residual", solution->residual);
    if (solution->thick) {
        json_object_set_double_member(report, "beta", document->method.beta);
        json_object_set_double_member(report, "flat_distance", solution->flat_distance);
    }

    JsonObject *seconds = json_object_new();
    for (Phase phase = 0; phase < N_PHASES; phase++)
        json_object_set_double_member(seconds, phase_name(phase), solution->seconds[phase]);
    json_object_set_double_member(seconds, "total", solution_seconds(solution));
    json_object_set_object_member(report, "seconds", seconds);
    return report;
}

void report_print_json(JsonObject *report)
{
    terminal_clear_progress();
    g_autoptr(JsonNode) root = json_node_init_object(json_node_alloc(), report);
    g_autofree char *text = json_to_string(root, TRUE);
    puts(text);
}

static void print_line(const char *label, const char *value)
{
    const int label_width = 22;
    printf("%s%*s%s\n", label, (int)MAX(1, label_width - g_utf8_strlen(label, -1)), "", value);
}

void report_print_text(JsonObject *report)
{
    static const struct {
        const char *key, *label;
        int digits;
    } lines[] = {
        {"dim", N_("Dimension"), 10},
        {"cells", N_("Cells"), 10},
        {"vertices", N_("Vertices"), 10},
        {"measure", N_("Measure"), 6},
        {"h", N_("Largest diameter h"), 6},
        {"dg_cells", N_("DG cells"), 10},
        {"flat_elements", N_("Flat elements"), 10},
        {"unknowns", N_("Unknowns"), 10},
        {"jmin", N_("J_min"), 6},
        {"integral", N_("Integral of u_h"), 6},
        {"u_min", N_("Smallest u_h"), 6},
        {"u_max", N_("Largest u_h"), 6},
        {"max_jump", N_("Largest jump"), 6},
        {"jump_l2", N_("L² norm of the jumps"), 6},
        {"l2_error", N_("L² error"), 6},
        {"h1_error", N_("Broken H¹ error"), 6},
        {"residual", N_("Relative residual"), 2},
    };
    terminal_clear_progress();
    for (size_t i = 0; i < G_N_ELEMENTS(lines); i++)
        if (json_object_has_member(report, lines[i].key))
            print_line(
                _(lines[i].label),
                number_short(json_object_get_double_member(report, lines[i].key), lines[i].digits).text);
    if (json_object_has_member(report, "seconds")) {
        JsonObject *seconds = json_object_get_object_member(report, "seconds");
        print_line(_("Seconds"), number_short(json_object_get_double_member(seconds, "total"), 2).text);
    }

    fflush(stdout);
    JsonArray *warnings = json_object_get_array_member(report, "warnings");
    for (guint i = 0; i < json_array_get_length(warnings); i++)
        fprintf(stderr, _("Warning: %s\n"), json_array_get_string_element(warnings, i));
}
