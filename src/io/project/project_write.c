#include "base/atomic_file.h"
#include "io/project/json_layout.h"
#include "io/project/project_entries.h"
#include "io/project/project_file.h"
#include "io/project/project_words.h"
#include "mesh/edit/fold.h"
#include "model/document_settings.h"

#include <string.h>

static void write_member(JsonLayout *out, const char *key, const Member *member, double value)
{
    if (member->kind == MEMBER_FLAG)
        json_layout_flag(out, key, value != 0);
    else if (member->kind == MEMBER_CHOICE)
        json_layout_string(out, key, member->choices[(int)value]);
    else /* A camera that has strayed must not make the file unreadable. */
        json_layout_number(
            out, key, isnan(value) ? member->range.low : CLAMP(value, member->range.low, member->range.high));
}

static void write_section(JsonLayout *out, const char *section, const Document *document)
{
    json_layout_open(out, section, '{');
    for (const DocumentSetting *setting = document_settings; setting->name; setting++) {
        if (!g_str_equal(setting->section, section))
            continue;
        if (setting->kind == SETTING_PENALTY) {
            json_layout_string(out, setting->name, penalty_modes[document->penalty.mode].word);
            json_layout_number(out, "value", document->penalty.value);
        } else if (setting->kind == SETTING_FORMULA) {
            json_layout_string(out, setting->name, document->problem->text[setting->field]);
        } else {
            write_member(out, setting->name, &setting->member, document_get(document, setting));
        }
    }
    json_layout_close(out, '}');
}

/* Writes the settings whose names start with `prefix`, which is empty or ends with a dot. */
static void write_view(JsonLayout *out, const char *key, const View *view, const char *prefix)
{
    json_layout_open(out, key, '{');
    g_autoptr(GHashTable) written = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    for (const ViewSetting *setting = view_settings; setting->name; setting++) {
        if (!g_str_has_prefix(setting->name, prefix))
            continue;
        const char *rest = setting->name + strlen(prefix), *dot = strchr(rest, '.');
        if (!dot) {
            write_member(out, rest, &setting->member, view_get(view, setting));
            continue;
        }
        g_autofree char *inner_key = g_strndup(rest, dot - rest);
        g_autofree char *inner_prefix = g_strconcat(prefix, inner_key, ".", NULL);
        if (g_hash_table_add(written, g_strdup(inner_key)))
            write_view(out, inner_key, view, inner_prefix);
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
    json_layout_number(out, "last_number", outline->last_number);
    json_layout_open(out, "shapes", '[');
    for (int i = 0; i < outline->n_shapes; i++) {
        const Shape *shape = &outline->shapes[i];
        json_layout_open(out, NULL, '{');
        json_layout_string(out, "kind", shape_words[shape->kind]);
        json_layout_string(out, "role", role_words[shape->role == ROLE_HOLE]);
        json_layout_number(out, "number", shape->number);
        write_points(out, "points", shape->points, shape->n_points, 2);
        json_layout_close(out, '}');
    }
    json_layout_close(out, ']');
    json_layout_close(out, '}');
}

static void write_mesh(JsonLayout *out, const Mesh *mesh, bool is_stitched)
{
    json_layout_open(out, "mesh", '{');
    json_layout_number(out, "dimension", mesh->dim);
    /* A mesh file may bring folds, with a warning. Unannounced, they would be taken for damage. */
    if (find_fold(mesh) != NONE)
        json_layout_flag(out, "has_folds", true);
    if (is_stitched)
        json_layout_flag(out, "stitched", true);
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
    write_dg_cells(out, painting, mesh);
    write_ruled_facets(out, "broken_facets", document, FACET_BROKEN);
    write_ruled_facets(out, "joined_facets", document, FACET_JOINED);
    json_layout_close(out, '}');
}

static void write_group(JsonLayout *out, const MeshGroup *group, const Mesh *mesh)
{
    json_layout_open(out, NULL, '{');
    json_layout_string(out, "name", group->name);
    json_layout_number(out, "tag", group->tag);
    json_layout_string(out, "of", group_kind_words[group->kind]);
    if (group->is_by_hand)
        json_layout_flag(out, "by_hand", true);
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

static void write_groups(JsonLayout *out, const Document *document)
{
    json_layout_open(out, "groups", '[');
    for (int i = 0; i < document->groups->count; i++)
        write_group(out, &document->groups->groups[i], document->mesh);
    json_layout_close(out, ']');
}

static bool groups_equal(const MeshGroups *a, const MeshGroups *b)
{
    for (int i = 0; a != b && i < MIN(a->count, b->count); i++) {
        const MeshGroup *x = &a->groups[i], *y = &b->groups[i];
        if (x->kind != y->kind || x->tag != y->tag || x->is_by_hand != y->is_by_hand ||
            !g_str_equal(x->name, y->name) || x->n_members != y->n_members ||
            memcmp(x->members, y->members, x->n_members * sizeof *x->members) != 0)
            return false;
    }
    return a->count == b->count;
}

static JsonLayout begin_project(void)
{
    JsonLayout out = {g_string_new(NULL)};
    json_layout_open(&out, NULL, '{');
    json_layout_string(&out, "format", PROJECT_FORMAT);
    json_layout_number(&out, "version", PROJECT_FILE_VERSION);
    return out;
}

static GBytes *end_project(JsonLayout *out)
{
    json_layout_close(out, '}');
    return g_string_free_to_bytes(out->text);
}

GBytes *project_serialise_base(const Document *document)
{
    JsonLayout out = begin_project();
    write_mesh(&out, document->mesh, false);
    write_groups(&out, document);
    return end_project(&out);
}

/* What a person may want to change comes before the long lists. */
GBytes *project_serialise_on(const Document *base, const Document *document, const View *view)
{
    JsonLayout out = begin_project();
    for (const char *const *section = settings_sections; *section; section++)
        write_section(&out, *section, document);
    project_write_parameters(&out, document->problem);
    project_write_entries(&out, document->problem);
    write_view(&out, "view", view, "");
    if (document->outline)
        write_outline(&out, document->outline);
    if (!base) {
        write_mesh(&out, document->mesh, document->seams != NULL);
    } else if (document->seams) {
        json_layout_open(&out, "mesh", '{');
        json_layout_flag(&out, "stitched", true);
        json_layout_close(&out, '}');
    }
    write_painting(&out, document);
    if (!base || !groups_equal(base->groups, document->groups))
        write_groups(&out, document);
    return end_project(&out);
}

GBytes *project_file_serialise(const Document *document, const View *view)
{
    return project_serialise_on(NULL, document, view);
}

bool project_file_write(const char *path, const Document *document, const View *view, GError **error)
{
    g_autoptr(GBytes) bytes = project_file_serialise(document, view);
    return atomic_file_write(path, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error);
}
