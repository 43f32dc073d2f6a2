#include "base/atomic_file.h"
#include "io/project/json_layout.h"
#include "io/project/project_file.h"
#include "io/project/project_words.h"
#include "mesh/edit/fold.h"

#include <string.h>

static void write_problem(JsonLayout *out, const Problem *problem)
{
    json_layout_open(out, "problem", '{');
    for (ProblemField field = 0; field < N_PROBLEM_FIELDS; field++)
        json_layout_string(out, problem_field_name(field), problem->text[field]);
    json_layout_close(out, '}');
}

static void write_penalty(JsonLayout *out, Penalty penalty)
{
    json_layout_open(out, "penalty", '{');
    json_layout_string(out, "mode", penalty_mode_words[penalty.mode]);
    json_layout_number(out, "value", penalty.value);
    json_layout_flag(out, "temper_all", penalty.temper_all);
    json_layout_close(out, '}');
}

static void write_method(JsonLayout *out, Method method)
{
    json_layout_open(out, "method", '{');
    json_layout_string(out, "scheme", scheme_names[method.scheme]);
    json_layout_string(out, "solver", solver_names[method.solver]);
    json_layout_number(out, "beta", method.beta);
    json_layout_flag(out, "fill_holes", method.fill_holes);
    json_layout_close(out, '}');
}

static void write_setting(JsonLayout *out, const char *key, const ViewSetting *setting, double value)
{
    if (setting->kind == SETTING_FLAG)
        json_layout_flag(out, key, value != 0);
    else if (setting->kind == SETTING_CHOICE)
        json_layout_string(out, key, setting->choices[(int)value]);
    else /* A camera that has strayed must not make the file unreadable. */
        json_layout_number(out, key, fmin(fmax(value, setting->range.low), setting->range.high));
}

/* Writes the settings whose names start with `prefix`, which is empty or ends with a dot. */
static void write_settings(JsonLayout *out, const char *key, const View *view, const char *prefix)
{
    json_layout_open(out, key, '{');
    g_autoptr(GHashTable) written = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (const ViewSetting *setting = view_settings; setting->name; setting++) {
        if (!g_str_has_prefix(setting->name, prefix))
            continue;
        const char *rest = setting->name + strlen(prefix), *dot = strchr(rest, '.');
        if (!dot) {
            write_setting(out, rest, setting, view_get(view, setting));
            continue;
        }
        g_autofree char *inner_key = g_strndup(rest, dot - rest);
        g_autofree char *inner_prefix = g_strconcat(prefix, inner_key, ".", NULL);
        if (g_hash_table_add(written, g_strdup(inner_key)))
            write_settings(out, inner_key, view, inner_prefix);
    }
    json_layout_close(out, '}');
}

static void write_points(JsonLayout *out, const char *key, const Vec3 *points, int count, int dim)
{
    json_layout_open(out, key, '[');
    for (int i = 0; i < count; i++)
        json_layout_number_row(out, points[i].axis, dim);
    json_layout_close(out, ']');
}

static void write_outline(JsonLayout *out, const Outline *outline)
{
    json_layout_open(out, "outline", '{');
    json_layout_number(out, "mesh_size", outline->mesh_size);
    json_layout_open(out, "shapes", '[');
    for (int i = 0; i < outline->n_shapes; i++) {
        const Shape *shape = &outline->shapes[i];
        json_layout_open(out, NULL, '{');
        json_layout_string(out, "kind", shape_words[shape->kind]);
        write_points(out, "points", shape->points, shape->n_points, 2);
        json_layout_close(out, '}');
    }
    json_layout_close(out, ']');
    json_layout_close(out, '}');
}

static void write_mesh(JsonLayout *out, const Mesh *mesh)
{
    json_layout_open(out, "mesh", '{');
    json_layout_number(out, "dimension", mesh->dim);
    /* A mesh file may bring folds, with a warning. Unannounced, they would be taken for damage. */
    if (find_fold(mesh) != NONE)
        json_layout_flag(out, "has_folds", true);
    write_points(out, "vertices", mesh->points, mesh->n_vertices, mesh->dim);
    json_layout_open(out, "cells", '[');
    for (int cell = 0; cell < mesh->n_cells; cell++)
        json_layout_index_row(out, mesh_cell(mesh, cell), mesh->dim + 1);
    json_layout_close(out, ']');
    json_layout_close(out, '}');
}

static void write_dg_cells(JsonLayout *out, const Painting *painting, const Mesh *mesh)
{
    g_autofree int *cells = g_new(int, mesh->n_cells + 1);
    int count = 0;
    for (int cell = 0; cell < mesh->n_cells; cell++)
        if (painting->is_dg[cell])
            cells[count++] = cell;
    if (count == mesh->n_cells)
        json_layout_string(out, "dg_cells", "all");
    else
        json_layout_indices(out, "dg_cells", cells, count);
}

static void write_ruled_facets(JsonLayout *out, const char *key, const Document *document, FacetRule rule)
{
    const Mesh *mesh = document->mesh;
    json_layout_open(out, key, '[');
    for (int facet = 0; facet < mesh->n_facets; facet++)
        if (document->painting->facet_rule[facet] == rule)
            json_layout_index_row(out, mesh->facets[facet].vertices, mesh->dim);
    json_layout_close(out, ']');
}

static void write_painting(JsonLayout *out, const Document *document)
{
    const Mesh *mesh = document->mesh;
    const Painting *painting = document->painting;
    json_layout_open(out, "painting", '{');
    json_layout_string(out, "dg_formula", painting->dg_formula);
    json_layout_string(out, "neumann_formula", painting->neumann_formula);
    write_dg_cells(out, painting, mesh);
    write_ruled_facets(out, "broken_facets", document, FACET_BROKEN);
    write_ruled_facets(out, "joined_facets", document, FACET_JOINED);
    json_layout_open(out, "neumann_facets", '[');
    for (int facet = 0; facet < mesh->n_facets; facet++)
        if (painting->is_neumann[facet])
            json_layout_index_row(out, mesh->facets[facet].vertices, mesh->dim);
    json_layout_close(out, ']');
    json_layout_close(out, '}');
}

static void write_group(JsonLayout *out, const MeshGroup *group, const Mesh *mesh)
{
    json_layout_open(out, NULL, '{');
    json_layout_string(out, "name", group->name);
    json_layout_number(out, "tag", group->tag);
    json_layout_string(out, "of", group_kind_words[group->kind]);
    if (group->kind == GROUP_OF_CELLS) {
        json_layout_indices(out, "members", group->members, group->n_members);
    } else {
        json_layout_open(out, "members", '[');
        for (int i = 0; i < group->n_members; i++)
            json_layout_index_row(out, mesh->facets[group->members[i]].vertices, mesh->dim);
        json_layout_close(out, ']');
    }
    json_layout_close(out, '}');
}

/* What a person may want to change comes before the long lists. */
GBytes *project_file_serialise(const Document *document, const View *view)
{
    JsonLayout out = {g_string_new(NULL)};
    json_layout_open(&out, NULL, '{');
    json_layout_string(&out, "format", PROJECT_FORMAT);
    json_layout_number(&out, "version", PROJECT_FILE_VERSION);
    write_problem(&out, document->problem);
    write_penalty(&out, document->penalty);
    write_method(&out, document->method);
    write_settings(&out, "view", view, "");
    if (document->outline)
        write_outline(&out, document->outline);
    write_mesh(&out, document->mesh);
    write_painting(&out, document);
    json_layout_open(&out, "groups", '[');
    for (int i = 0; i < document->groups->count; i++)
        write_group(&out, &document->groups->groups[i], document->mesh);
    json_layout_close(&out, ']');
    json_layout_close(&out, '}');
    return g_string_free_to_bytes(out.text);
}

bool project_file_write(const char *path, const Document *document, const View *view, GError **error)
{
    g_autoptr(GBytes) bytes = project_file_serialise(document, view);
    return atomic_file_write(path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error);
}
