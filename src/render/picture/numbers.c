#include "render/picture/numbers.h"

#include "fem/shown_numbers.h"
#include "fem/thick/thicken.h"
#include "render/overlay/prism_marks.h"
#include "render/scene/sight.h"

enum { MOST_NUMBERED_CELLS = 400, MOST_CELLS_WITH_HIDDEN_NUMBERS = 6 };

typedef struct {
    Labels *labels;
    const Surface *surface;
    const Vec3 *points; /* [n_nodes] */
    int *n_copies;      /* [n_vertices] */
    bool *is_numbered;  /* [n_nodes] */
    bool has_file_numbers;
} Numberer;

static int number_of_node(const Numberer *numberer, int node)
{
    return numberer->has_file_numbers ? node : shown_node_number(numberer->surface->scene->flat, node);
}

typedef struct {
    int cell;
    Vec3 centre;
    double size; /* in font sizes */
} NumberedCell;

/* Of NumberedCell: those that are drawn, and large enough. */
static GArray *cells_with_room(const Numberer *numberer)
{
    const Surface *surface = numberer->surface;
    const FlatMesh *flat = surface->scene->flat;
    const int dim = flat->mesh->dim;
    const double em = numberer->labels->canvas->style.font_size * projection_unit(&surface->projection);
    GArray *cells = g_array_new(FALSE, FALSE, sizeof(NumberedCell));
    for (int t = 0; t < surface->scene->n_triangles && cells->len < MOST_NUMBERED_CELLS; t++) {
        const int cell = surface->scene->elements[t];
        if (cell == NONE || flat_mesh_is_flat(flat, cell) ||
            (t > 0 && cell == surface->scene->elements[t - 1]))
            continue;
        Simplex simplex = {.n_corners = dim + 1};
        for (int k = 0; k <= dim; k++)
            simplex.corners[k] = numberer->points[flat_mesh_element(flat, cell)[k]];
        const NumberedCell own = {cell, simplex_centroid(&simplex),
                                  pow(factorial(dim) * simplex_measure(&simplex), 1.0 / dim) / em};
        if (own.size >= 2.2 &&
            rect_contains(surface->clip, project_mesh_point(&surface->projection, own.centre)))
            g_array_append_val(cells, own);
    }
    return cells;
}

static void draw_number(Canvas *canvas, Point place, const char *markup_tag, int number, Colour colour)
{
    g_autofree char *text = g_strdup_printf("<%s>%d</%s>", markup_tag, number, markup_tag);
    canvas_text(canvas, place, text, (TextStyle){colour, 0.85, 0.5, 0.5});
}

/* On a ground of its own, since lines run under it. */
static void put_number(const Numberer *numberer, int node, Point place, Point direction, bool is_hidden)
{
    const Palette *palette = &numberer->surface->palette;
    g_autofree char *text = g_strdup_printf("%d", number_of_node(numberer, node));
    const Label label = {text, is_hidden ? palette->faint_ink : palette->ink, .may_cover_marks = true,
                         .is_bold = !is_hidden};
    numberer->is_numbered[node] =
        labels_put(numberer->labels, label, place, direction, 5 * numberer->surface->line_width);
}

/* The only node of a vertex has its number next to it, and in 1D on it. Copies have theirs inside their first
 * cells. */
static void number_nodes_on_plan(const Numberer *numberer, const NumberedCell *cell)
{
    Canvas *canvas = numberer->labels->canvas;
    const Surface *surface = numberer->surface;
    const FlatMesh *flat = surface->scene->flat;
    const int dim = flat->mesh->dim;
    const Point centre = project_mesh_point(&surface->projection, cell->centre);
    for (int k = 0; k <= dim; k++) {
        const int node = flat_mesh_element(flat, cell->cell)[k];
        const Point corner = project_mesh_point(&surface->projection, numberer->points[node]);
        if (!numberer->is_numbered[node] && numberer->n_copies[flat->node_vertex[node]] == 1)
            put_number(numberer, node, corner, dim == 1 ? (Point){0, 0} : point_direction(corner, centre),
                       false);
        if (numberer->is_numbered[node])
            continue;
        const double way = fmin((dim == 1 ? 0.7 : 2) * canvas->style.font_size,
                                (dim == 1 ? 0.6 : 0.45) * point_distance(corner, centre));
        draw_number(canvas, point_moved(corner, point_direction(corner, centre), way), "b",
                    number_of_node(numberer, node), surface->palette.ink);
        numberer->is_numbered[node] = true;
    }
}

/* The fixed nodes beyond a broken boundary, where the node inside has its number. */
static void number_outer_nodes(const Numberer *numberer)
{
    const Surface *surface = numberer->surface;
    const FlatMesh *flat = surface->scene->flat;
    for (int i = 0; i < flat->n_broken; i++) {
        const BrokenFacet *broken = &flat->broken[i];
        for (int k = 0; mesh_facet_is_boundary(flat->mesh, broken->facet) && k < flat->mesh->dim; k++) {
            if (!numberer->is_numbered[broken->minus[k]] || numberer->is_numbered[broken->plus[k]])
                continue;
            const Vec3 normal = mesh_facet_normal(flat->mesh, broken->facet);
            const Point place = project_mesh_point(&surface->projection, numberer->points[broken->plus[k]]);
            put_number(numberer, broken->plus[k], place, (Point){normal.x, -normal.y}, false);
            if (!numberer->is_numbered[broken->plus[k]] && surface->scene->has_gaps)
                put_number(numberer, broken->plus[k], place, (Point){0, 0}, false);
        }
    }
}

/* Each number stands by a dot, toward its cell or away from a prism. Of a few cells the hidden nodes are
 * numbered too, faintly. */
static void number_nodes_of_solid(const Numberer *numberer, const GArray *cells)
{
    Canvas *canvas = numberer->labels->canvas;
    const Surface *surface = numberer->surface;
    const Projection *projection = &surface->projection;
    const FlatMesh *flat = surface->scene->flat;
    const guint count = 4 * cells->len;
    g_autofree Vec3 *places = g_new(Vec3, count + 1);
    for (guint i = 0; i < count; i++) {
        const int node = flat_mesh_element(flat, g_array_index(cells, NumberedCell, i / 4).cell)[i % 4];
        places[i] = project(projection, stage_point(&projection->stage, numberer->points[node]));
    }
    g_autofree bool *is_seen = sight_test(surface, places, count);
    for (int is_hidden = 0; is_hidden <= (flat->mesh->n_cells <= MOST_CELLS_WITH_HIDDEN_NUMBERS); is_hidden++)
        for (guint i = 0; i < count; i++) {
            const NumberedCell *cell = &g_array_index(cells, NumberedCell, i / 4);
            const int node = flat_mesh_element(flat, cell->cell)[i % 4];
            if (numberer->is_numbered[node] || is_seen[i] == is_hidden)
                continue;
            const Point place = {places[i].x, places[i].y};
            const Point way =
                has_one_prism(surface->scene)
                    ? point_direction(projection->origin, project_mesh_point(projection, cell->centre))
                    : point_direction(place, project_mesh_point(projection, cell->centre));
            const Point ways[] = {way, {way.y, -way.x}, {-way.y, way.x}, {-way.x, -way.y}};
            for (gsize k = 0; k < G_N_ELEMENTS(ways) && !numberer->is_numbered[node]; k++)
                put_number(numberer, node, place, ways[k], is_hidden);
            if (!numberer->is_numbered[node])
                continue;
            cairo_arc(canvas->cr, place.x, place.y, 2.6 * surface->line_width, 0, 2 * G_PI);
            canvas_set_colour(canvas, is_hidden ? surface->palette.faint_ink : surface->palette.ink);
            cairo_fill(canvas->cr);
        }
}

void numbers_draw(Labels *labels, const Surface *surface, const SceneRecipe *recipe, bool has_file_numbers)
{
    const FlatMesh *flat = surface->scene->flat;
    g_autofree Vec3 *thickened = recipe->thick ? NULL : thickened_points(flat, recipe->thickness);
    g_autofree bool *is_numbered = g_new0(bool, flat->n_nodes + 1);
    g_autofree int *n_copies = g_new0(int, flat->mesh->n_vertices + 1);
    for (int node = 0; node < flat->n_nodes; node++)
        n_copies[flat->node_vertex[node]]++;
    const Numberer numberer = {labels,   surface,     recipe->thick ? recipe->thick->mesh->points : thickened,
                               n_copies, is_numbered, has_file_numbers};
    g_autoptr(GArray) cells = cells_with_room(&numberer);
    if (flat->mesh->dim == 3) {
        number_nodes_of_solid(&numberer, cells);
        return;
    }
    for (guint i = 0; i < cells->len; i++) {
        const NumberedCell *cell = &g_array_index(cells, NumberedCell, i);
        draw_number(labels->canvas, project_mesh_point(&surface->projection, cell->centre), "i",
                    has_file_numbers ? cell->cell : shown_element_number(flat, cell->cell),
                    surface->palette.faint_ink);
        if (cell->size > 3.6)
            number_nodes_on_plan(&numberer, cell);
    }
    number_outer_nodes(&numberer);
}
