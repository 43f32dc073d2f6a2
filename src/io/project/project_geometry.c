#include "io/project/project_geometry.h"

#include "io/project/project_words.h"
#include "mesh/edit/fold.h"
#include "mesh/edit/outline_curves.h"

#include <float.h>
#include <glib/gi18n.h>

/* Fills items [count] from a list of exactly that length. */
static bool split_row(JsonValue row, JsonValue *items, int count)
{
    JsonValue item = json_text_first(row, '[');
    int found = 0;
    for (; item.at && found < count; item = json_text_next(item))
        items[found++] = item;
    if (found == count && !item.at)
        return true;
    json_text_refuse(row, ngettext("Expected a list of %d number.", "Expected a list of %d numbers.", count),
                     count);
    return false;
}

/* The length of a list that will be held in memory, or 0 after a complaint. */
static int count_rows(JsonValue list)
{
    const gsize count = json_text_count(list);
    g_autoptr(GError) error = NULL;
    if (mesh_check_size((double)count, &error))
        return (int)count;
    json_text_refuse(list, "%s", error->message);
    return 0;
}

static Vec3 *read_points(JsonValue list, int dim, int *count)
{
    *count = count_rows(list);
    Vec3 *points = g_new0(Vec3, *count + 1), *point = points;
    JsonValue items[MAX_DIM];
    for (JsonValue row = json_text_first(list, '['); row.at && split_row(row, items, dim);
         row = json_text_next(row), point++)
        for (int k = 0; k < dim; k++)
            point->axis[k] = json_text_number(items[k], -MESH_MAX_COORDINATE, MESH_MAX_COORDINATE);
    return points;
}

static void read_vertex_row(JsonValue row, int n_vertices, int *vertices, int count)
{
    JsonValue items[MAX_CORNERS];
    if (split_row(row, items, count))
        for (int k = 0; k < count; k++)
            vertices[k] = json_text_integer(items[k], 0, n_vertices - 1);
}

static JsonValue row_of(JsonValue list, int place)
{
    JsonValue row = json_text_first(list, '[');
    for (; place > 0 && row.at; place--)
        row = json_text_next(row);
    return row;
}

static void check_vertices_used(const Mesh *mesh, JsonValue vertex_list)
{
    g_autofree bool *is_used = g_new0(bool, mesh->n_vertices + 1);
    for (int i = 0; i < mesh->n_cells * (mesh->dim + 1); i++)
        is_used[mesh->cells[i]] = true;
    for (int v = 0; v < mesh->n_vertices; v++)
        if (!is_used[v]) {
            json_text_refuse(row_of(vertex_list, v), _("No cell has vertex %d as a corner."), v);
            return;
        }
}

static void check_folds(const Mesh *mesh, JsonValue cell_list)
{
    const int facet = find_fold(mesh);
    if (facet == NONE)
        return;
    const int *cells = mesh->facets[facet].cells;
    json_text_refuse(row_of(cell_list, cells[1]), _("Cells %d and %d overlap."), cells[0], cells[1]);
}

Mesh *project_read_mesh(JsonValue object)
{
    json_text_allow_keys(object, KEYS("dimension", "has_folds", "stitched", "vertices", "cells"));
    const int dim = json_text_integer(json_text_required(object, "dimension"), 1, MAX_DIM);
    const JsonValue vertex_list = json_text_required(object, "vertices");
    const JsonValue cell_list = json_text_required(object, "cells");
    int n_vertices = 0;
    g_autofree Vec3 *points = read_points(vertex_list, dim, &n_vertices);
    const int n_cells = count_rows(cell_list);
    g_autofree int *cells = g_new0(int, (n_cells + 1) * (dim + 1));
    int *next = cells;
    for (JsonValue row = json_text_first(cell_list, '['); row.at; row = json_text_next(row), next += dim + 1)
        read_vertex_row(row, n_vertices, next, dim + 1);
    if (object.source->error)
        return NULL;

    g_autoptr(GError) error = NULL;
    g_autoptr(Mesh) mesh =
        mesh_new(dim, g_steal_pointer(&points), n_vertices, g_steal_pointer(&cells), n_cells, &error);
    if (!mesh) {
        json_text_refuse(object, "%s", error->message);
        return NULL;
    }
    check_vertices_used(mesh, vertex_list);
    if (!json_text_flag(json_text_optional(object, "has_folds")))
        check_folds(mesh, cell_list);
    return object.source->error ? NULL : g_steal_pointer(&mesh);
}

GArray *project_read_members(JsonValue list, GroupKind kind, const Mesh *mesh)
{
    GArray *members = g_array_new(FALSE, FALSE, sizeof(int));
    for (JsonValue item = json_text_first(list, '['); item.at; item = json_text_next(item)) {
        int member = NONE;
        if (kind == GROUP_OF_CELLS) {
            member = json_text_integer(item, 0, mesh->n_cells - 1);
        } else {
            int vertices[MAX_DIM] = {0};
            read_vertex_row(item, mesh->n_vertices, vertices, mesh->dim);
            member = mesh_find_facet(mesh, vertices);
        }
        if (member == NONE)
            json_text_refuse(item, _("The mesh has no facet with these vertices."));
        if (!list.source->error)
            g_array_append_val(members, member);
    }
    return members;
}

static void read_dg_cells(JsonValue value, Painting *painting, const Mesh *mesh)
{
    if (!value.at || *value.at == '"') {
        json_text_choice(value, KEYS("all"));
        return;
    }
    g_autoptr(GArray) cells = project_read_members(value, GROUP_OF_CELLS, mesh);
    for (int cell = 0; cell < mesh->n_cells; cell++)
        painting->is_dg[cell] = false;
    for (guint i = 0; i < cells->len; i++)
        painting->is_dg[g_array_index(cells, int, i)] = true;
}

static void read_ruled_facets(JsonValue list, FacetRule rule, Painting *painting, const Mesh *mesh)
{
    g_autoptr(GArray) facets = project_read_members(list, GROUP_OF_FACETS, mesh);
    for (int i = 0; i < (int)facets->len && !list.source->error; i++) {
        FacetRule *slot = &painting->facet_rule[g_array_index(facets, int, i)];
        if (*slot != FACET_FOLLOWS_CELLS && *slot != rule)
            json_text_refuse(row_of(list, i), _("A facet cannot be both broken and joined."));
        *slot = rule;
    }
}

char *project_read_where(JsonValue value, const Document *document)
{
    char *text = json_text_string(value);
    g_autoptr(GError) error = NULL;
    g_autoptr(Formula) formula =
        text ? formula_parse_with(text, problem_constants(document->problem), &error) : NULL;
    if (text && !formula)
        json_text_refuse(value, "%s", error->message);
    return text;
}

void project_read_painting(JsonValue object, Document *document)
{
    const Mesh *mesh = document->mesh;
    g_autoptr(Painting) painting = painting_new(mesh, true);
    painting->dg_formula = project_read_where(json_text_optional(object, "dg_formula"), document);
    read_dg_cells(json_text_required(object, "dg_cells"), painting, mesh);
    read_ruled_facets(json_text_optional(object, "broken_facets"), FACET_BROKEN, painting, mesh);
    read_ruled_facets(json_text_optional(object, "joined_facets"), FACET_JOINED, painting, mesh);
    document_set_painting(document, painting);
}

void project_read_groups(JsonValue list, Document *document)
{
    g_autoptr(MeshGroups) groups = mesh_groups_new();
    for (JsonValue item = json_text_first(list, '['); item.at; item = json_text_next(item)) {
        json_text_allow_keys(item, KEYS("name", "tag", "of", "by_hand", "members"));
        g_autofree char *name = json_text_string(json_text_required(item, "name"));
        const int tag = json_text_integer(json_text_required(item, "tag"), G_MININT, G_MAXINT);
        const GroupKind kind = json_text_choice(json_text_required(item, "of"), group_kind_words);
        g_autoptr(GArray) members =
            project_read_members(json_text_required(item, "members"), kind, document->mesh);
        const MeshGroup group = {kind, tag, name,
                                 .is_by_hand = json_text_flag(json_text_optional(item, "by_hand"))};
        mesh_groups_add_like(groups, &group, (const int *)members->data, (int)members->len);
    }
    document_set_groups(document, groups);
}

/* Far from overflow, however many shapes are drawn later. */
enum { MAX_SHAPE_NUMBER = 1000 * 1000 * 1000 };

static Shape read_shape(JsonValue object, GHashTable *numbers)
{
    json_text_allow_keys(object, KEYS("kind", "role", "number", "points"));
    Shape shape = {json_text_choice(json_text_required(object, "kind"), shape_words)};
    const JsonValue role = json_text_optional(object, "role"), number = json_text_optional(object, "number");
    shape.role = role.at ? ROLE_MATERIAL + json_text_choice(role, role_words) : ROLE_AUTOMATIC;
    shape.number = number.at ? json_text_integer(number, 1, MAX_SHAPE_NUMBER) : 0;
    if (number.at && !g_hash_table_add(numbers, GINT_TO_POINTER(shape.number)))
        json_text_refuse(number, _("Two shapes have the number %d."), shape.number);
    shape.points = read_points(json_text_required(object, "points"), 2, &shape.n_points);
    if (shape.kind == SHAPE_POLYGON ? shape.n_points < 3 : shape.n_points != 2)
        json_text_refuse(object,
                         _("A polygon takes three points or more; a rectangle or a circle takes two."));
    return shape;
}

/* An outline beyond the limits is never meshed, and its nesting would take long to find. */
static void supply_roles_and_numbers(Outline *outline)
{
    const bool is_within_limits = outline_check_numbers(outline, NULL);
    for (int s = 0; s < outline->n_shapes; s++)
        outline->last_number = MAX(outline->last_number, outline->shapes[s].number);
    for (int s = 0; s < outline->n_shapes; s++) {
        Shape *shape = &outline->shapes[s];
        if (shape->number == 0)
            shape->number = ++outline->last_number;
        if (shape->role == ROLE_AUTOMATIC)
            shape->role = is_within_limits ? outline_role_by_nesting(outline, s) : ROLE_MATERIAL;
    }
}

void project_read_outline(JsonValue object, Document *document)
{
    if (!object.at)
        return;
    json_text_allow_keys(object, KEYS("mesh_size", "last_number", "shapes"));
    const JsonValue list = json_text_required(object, "shapes");
    const JsonValue last_number = json_text_optional(object, "last_number");
    g_autoptr(Outline) outline =
        outline_new(json_text_number(json_text_required(object, "mesh_size"), 0, DBL_MAX));
    outline->last_number = last_number.at ? json_text_integer(last_number, 0, MAX_SHAPE_NUMBER) : 0;
    outline->shapes = g_new(Shape, count_rows(list) + 1);
    g_autoptr(GHashTable) numbers = g_hash_table_new(NULL, NULL);
    for (JsonValue item = json_text_first(list, '['); item.at; item = json_text_next(item))
        outline->shapes[outline->n_shapes++] = read_shape(item, numbers);
    if (object.source->error)
        return;
    supply_roles_and_numbers(outline);
    document_set_outline(document, outline);
}
