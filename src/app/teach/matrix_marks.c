#include "app/teach/matrix_marks.h"

#include "base/number.h"
#include "fem/shown_numbers.h"
#include "render/overlay/marks.h"
#include "render/scene/pick.h"

#include <glib/gi18n.h>

static Rect at_least(Rect square, double side)
{
    side = fmax(side, square.width);
    return (Rect){rect_centre(square).x - side / 2, rect_centre(square).y - side / 2, side, side};
}

void matrix_marks_on_matrix(const PickedEntry *picked, Numbering numbering, Canvas *canvas,
                            const Shown *shown)
{
    cairo_t *cr = canvas->cr;
    const int *row_of = picked->matrix->orderings[numbering].row_of;
    const Rect area = shown->plot_area;
    if (!(area.width > 0))
        return;
    const Rect square = matrix_picture_square(shown, row_of[picked->row], row_of[picked->column]);
    const Rect band = at_least(square, 2), frame = at_least(square, 8);
    const Palette palette = canvas_palette(canvas, COLOURS_AUTOMATIC);
    canvas_clip(canvas, area);
    cairo_rectangle(cr, area.x, band.y, area.width, band.height);
    cairo_rectangle(cr, band.x, area.y, band.width, area.height);
    cairo_set_source_rgba(cr, palette.ink.red, palette.ink.green, palette.ink.blue,
                          square.width > 20 ? 0.04 : 0.12);
    cairo_fill(cr);
    cairo_rectangle(cr, frame.x, frame.y, frame.width, frame.height);
    canvas_set_colour(canvas, palette.accent);
    cairo_set_line_width(cr, 2);
    cairo_stroke(cr);
}

/* A picked node is joined to all that its row couples it with; a picked entry joins its two nodes. */
void matrix_marks_on_mesh(const PickedEntry *picked, Canvas *canvas, const Shown *shown)
{
    const Matrix *matrix = picked->matrix;
    const Sparsity *pattern = matrix->system->pattern;
    const Vec3 *points = picked->points;
    if (!shown->scene || shown->scene->flat->mesh != matrix->solution->flat->mesh)
        return;
    g_autoptr(Marks) marks = marks_new();
    for (int i = pattern->start[picked->row]; i < pattern->start[picked->row + 1]; i++) {
        const int other = pattern->rows[i];
        if (matrix->origins[i] != ENTRY_ZERO && other != picked->row &&
            (picked->column == picked->row || picked->column == other))
            marks_add_line(marks, TONE_STANDING, points[picked->row], points[other]);
    }
    marks_add_dot(marks, TONE_PROPOSED, points[picked->column]);
    marks_add_dot(marks, TONE_PROPOSED, points[picked->row]);
    marks_draw(marks, canvas, &shown->surface.projection, MAX(shown->scene->flat->mesh->dim, 2));
}

int matrix_marks_node_at(const PickedEntry *picked, const Shown *shown, Point place)
{
    const FlatMesh *flat = picked->matrix->solution->flat;
    const int element = shown->scene && shown->scene->flat->painting == flat->painting
                            ? pick_at(&shown->surface, place).element
                            : NONE;
    int nearest = NONE;
    double least = INFINITY;
    for (int k = 0; element != NONE && k <= flat->mesh->dim; k++) {
        const int node = flat_mesh_element(flat, element)[k];
        const Point at = project_mesh_point(&shown->surface.projection, picked->points[node]);
        const double distance = hypot(at.x - place.x, at.y - place.y);
        if (node < flat->n_unknowns && distance < least) {
            nearest = node;
            least = distance;
        }
    }
    return nearest;
}

char *matrix_marks_words(const PickedEntry *picked)
{
    static const char *const origins[] = {
        [ENTRY_ZERO] = N_("no element adds to it"),
        [ENTRY_THICK] = N_("from cells"),
        [ENTRY_FLAT] = N_("from flat elements"),
        [ENTRY_BOTH] = N_("from cells and flat elements"),
    };
    const MatrixEntry entry = matrix_entry(picked->matrix, picked->row, picked->column);
    const FlatMesh *flat = picked->matrix->solution->flat;
    return g_markup_printf_escaped("<i>A</i>(%d, %d) = <b>%s</b>,  %s", shown_node_number(flat, picked->row),
                                   shown_node_number(flat, picked->column),
                                   number_pretty(entry.value + 0.0, 5).text, _(origins[entry.origin]));
}
