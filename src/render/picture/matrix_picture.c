#include "render/picture/matrix_picture.h"

#include "render/canvas/give_way.h"
#include "render/canvas/panels.h"
#include "render/plot/axes.h"

#include <glib/gi18n.h>

typedef struct {
    Drawable drawable;
    Matrix *matrix;
    Numbering numbering;
    Camera camera;
} MatrixPicture;

/* The part of the matrix that is in sight, in square bins of entries. */
typedef struct {
    const Matrix *matrix;
    const Ordering *ordering;
    Shown shown;
    double pitch; /* of the entries, on the page */
    int bin_size; /* in entries */
    int first_row, first_column, n_bins;
    EntryOrigin *bins; /* [n_bins][n_bins] */
    bool has_numbers;
} Sight;

Camera matrix_picture_camera(Camera camera, int size)
{
    const double fewest_rows = 4;
    camera.zoom = fmax(fmin(camera.zoom, size / fewest_rows), 1);
    const double slack = (1 - 1 / camera.zoom) / 2;
    camera.pan_x = CLAMP(camera.pan_x, -slack, slack);
    camera.pan_y = CLAMP(camera.pan_y, -slack, slack);
    return camera;
}

Rect matrix_picture_square(const Shown *shown, int row, int column)
{
    const Rect area = shown->plot_area;
    const double pitch = area.width / (shown->plot_x.high - shown->plot_x.low);
    return (Rect){area.x + (column - shown->plot_x.low) * pitch, area.y + (row - shown->plot_y.low) * pitch,
                  pitch, pitch};
}

bool matrix_picture_pick(const Shown *shown, Point place, int *row, int *column)
{
    if (!(shown->plot_area.width > 0) ||
        !rect_contains(rect_inset(shown->plot_area, 0, 0, 0.01, 0.01), place))
        return false;
    const Rect first = matrix_picture_square(shown, 0, 0);
    *row = (int)((place.y - first.y) / first.height);
    *column = (int)((place.x - first.x) / first.width);
    return true;
}

static Sight sight_new(const MatrixPicture *picture, const Canvas *canvas, Rect square)
{
    const int size = picture->matrix->size;
    const Camera camera = matrix_picture_camera(picture->camera, size);
    const double span = size / camera.zoom, smallest_mark = 3.2 * canvas_line_width(canvas);
    const double left = fmax((0.5 + camera.pan_x) * size - span / 2, 0),
                 top = fmax((0.5 - camera.pan_y) * size - span / 2, 0);
    Sight sight = {picture->matrix,
                   &picture->matrix->orderings[picture->numbering],
                   {.plot_area = square,
                    .plot_x = {left, left + span},
                    .plot_y = {top, top + span},
                    .style = canvas->style},
                   square.width / span};
    sight.bin_size = (int)ceil(smallest_mark / sight.pitch);
    sight.first_row = (int)top / sight.bin_size * sight.bin_size;
    sight.first_column = (int)left / sight.bin_size * sight.bin_size;
    sight.n_bins = (int)(span / sight.bin_size) + 2;
    sight.has_numbers = sight.pitch >= 2.1 * canvas->style.font_size;
    sight.bins = g_new0(EntryOrigin, sight.n_bins * sight.n_bins);

    const Sparsity *pattern = sight.matrix->system->pattern;
    const int reach = sight.n_bins * sight.bin_size;
    for (int column = 0; column < MIN(reach, size - sight.first_column); column++) {
        const int node = sight.ordering->node_at[sight.first_column + column];
        for (int i = pattern->start[node]; i < pattern->start[node + 1]; i++) {
            const int row = sight.ordering->row_of[pattern->rows[i]] - sight.first_row;
            if (row >= 0 && row < reach)
                sight.bins[row / sight.bin_size * sight.n_bins + column / sight.bin_size] |=
                    sight.matrix->origins[i];
        }
    }
    return sight;
}

/* The two differ in lightness as well as in shape. Behind numbers both are paler. */
static Colour colour_of(const Canvas *canvas, EntryOrigin origin, bool is_behind_number)
{
    const Palette palette = canvas_palette(canvas, COLOURS_AUTOMATIC);
    if (origin == ENTRY_THICK)
        return colour_mix(palette.ground, palette.series[0], is_behind_number ? 0.22 : 0.5);
    return is_behind_number ? colour_mix(palette.ground, palette.parts[PART_FLAT], 0.5)
                            : colour_mix(palette.parts[PART_FLAT], palette.ink, 0.18);
}

static void trace_mark(Canvas *canvas, EntryOrigin origin, Point centre, double side)
{
    if (origin == ENTRY_THICK) {
        const double half = side / 2 - (side > 6 ? fmin(0.05 * side, 1.5) : 0);
        cairo_rectangle(canvas->cr, centre.x - half, centre.y - half, 2 * half, 2 * half);
        return;
    }
    const double half = side * (side > 6 ? 0.46 : 0.55);
    cairo_move_to(canvas->cr, centre.x - half, centre.y);
    cairo_line_to(canvas->cr, centre.x, centre.y - half);
    cairo_line_to(canvas->cr, centre.x + half, centre.y);
    cairo_line_to(canvas->cr, centre.x, centre.y + half);
    cairo_close_path(canvas->cr);
}

static Point bin_centre(const Sight *sight, int bin)
{
    const Rect first = matrix_picture_square(&sight->shown, sight->first_row, sight->first_column);
    const int row = bin / sight->n_bins, column = bin % sight->n_bins;
    const double side = sight->bin_size * sight->pitch;
    return (Point){first.x + (column + 0.5) * side, first.y + (row + 0.5) * side};
}

static void draw_marks(Canvas *canvas, const Sight *sight, EntryOrigin origin)
{
    for (int bin = 0; bin < sight->n_bins * sight->n_bins; bin++)
        if (sight->bins[bin] & origin)
            trace_mark(canvas, origin, bin_centre(sight, bin), sight->bin_size * sight->pitch);
    canvas_set_colour(canvas, colour_of(canvas, origin, sight->has_numbers));
    cairo_fill(canvas->cr);
}

static void draw_numbers(Canvas *canvas, const Sight *sight)
{
    const int *node_at = sight->ordering->node_at;
    for (int bin = 0; bin < sight->n_bins * sight->n_bins; bin++) {
        if (sight->bins[bin] == ENTRY_ZERO)
            continue;
        const double value = matrix_entry(sight->matrix, node_at[sight->first_row + bin / sight->n_bins],
                                          node_at[sight->first_column + bin % sight->n_bins])
                                 .value;
        const NumberText number = number_pretty(value, 3);
        TextStyle text = {canvas_palette(canvas, COLOURS_AUTOMATIC).ink, 1, 0.5, 0.5};
        text.size = fmin(1, 0.88 * sight->pitch / canvas_text_size(canvas, number.text, text).x);
        canvas_text(canvas, bin_centre(sight, bin), number.text, text);
    }
}

static bool begins_block(const Sight *sight, int row)
{
    const Ordering *ordering = sight->ordering;
    return row > 0 && row < sight->matrix->size &&
           ordering->block_of[ordering->node_at[row]] != ordering->block_of[ordering->node_at[row - 1]];
}

static void draw_block_lines(Canvas *canvas, const Sight *sight)
{
    const Rect area = sight->shown.plot_area;
    for (int i = 0; i < sight->n_bins; i++) {
        const Rect at = matrix_picture_square(&sight->shown, sight->first_row + i, sight->first_column + i);
        if (begins_block(sight, sight->first_row + i))
            canvas_line(canvas, (Point){area.x, at.y}, (Point){area.x + area.width, at.y});
        if (begins_block(sight, sight->first_column + i))
            canvas_line(canvas, (Point){at.x, area.y}, (Point){at.x, area.y + area.height});
    }
    canvas_set_colour(canvas, canvas_palette(canvas, COLOURS_AUTOMATIC).grid);
    cairo_stroke(canvas->cr);
}

/* Ticks stand at the middle of round rows, and name the node of each. */
static void draw_axis(Canvas *canvas, const Sight *sight, bool is_rows, Rect bounds)
{
    const Rect area = sight->shown.plot_area;
    const Range range = is_rows ? sight->shown.plot_y : sight->shown.plot_x;
    /* A digit is about 0.6 em wide; the rest is the first digit and a gap. */
    const double label_width = (0.6 * floor(log10(sight->matrix->size)) + 1.3) * canvas->style.font_size;
    const double span = range.high - range.low;
    const bool names_all = sight->pitch >= label_width && span < MAX_TICKS;
    const int step =
        names_all ? 1 : (int)ceil(ticks_linear(range, fmin(area.width / label_width / 1.4, 8)).step);
    Ticks ticks = {0};
    for (int row = (int)range.low / step * step; row + 0.5 < range.high && ticks.count < MAX_TICKS;
         row += step)
        if (row + 0.5 > range.low) {
            ticks.values[ticks.count] = row + 0.5;
            ticks.labels[ticks.count++] =
                number_count(matrix_node_number(sight->matrix, sight->ordering->node_at[row]));
        }
    const Point end = is_rows ? (Point){area.x, area.y + area.height} : (Point){area.x + area.width, area.y};
    g_autoptr(GArray) taken = g_array_new(FALSE, FALSE, sizeof(Rect));
    axis_draw(canvas, &(Axis){{area.x, area.y},
                              end,
                              is_rows ? (Point){-1, 0} : (Point){0, -1},
                              range,
                              &ticks,
                              .hides_line = true,
                              .taken = taken,
                              .bounds = bounds});
}

static const char *key_label(const Matrix *matrix, int index)
{
    const bool is_tfem = matrix->solution->document->method.scheme == SCHEME_TFEM;
    return index == 0 ? _("Cell") : is_tfem ? _("Flat element") : _("Facet term");
}

static TextStyle key_style(const Canvas *canvas)
{
    return (TextStyle){canvas_palette(canvas, COLOURS_AUTOMATIC).ink, 0.92, .align_y = 0.5};
}

static double key_width(const Canvas *canvas, const Matrix *matrix)
{
    return canvas_text_size(canvas, key_label(matrix, 0), key_style(canvas)).x +
           canvas_text_size(canvas, key_label(matrix, 1), key_style(canvas)).x + 4 * canvas->style.font_size;
}

static void draw_key(Canvas *canvas, Rect area, Rect square, const Matrix *matrix)
{
    const char *const labels[] = {key_label(matrix, 0), key_label(matrix, 1)};
    const double em = canvas->style.font_size, y = square.y + square.height + 1.3 * em;
    const TextStyle text = key_style(canvas);
    double x = rect_centre(area).x - key_width(canvas, matrix) / 2;
    for (int i = 0; i < 2; i++) {
        const EntryOrigin origin = i == 0 ? ENTRY_THICK : ENTRY_FLAT;
        trace_mark(canvas, origin, (Point){x + em / 2, y}, em);
        canvas_set_colour(canvas, colour_of(canvas, origin, false));
        cairo_fill(canvas->cr);
        canvas_text(canvas, (Point){x + 1.4 * em, y}, labels[i], text);
        x += canvas_text_size(canvas, labels[i], text).x + 2.6 * em;
    }
}

static Rect square_in(const Canvas *canvas, Rect area, int size)
{
    /* Room for the longest row number: 0.62 em a digit, and 1.7 em for the first one and the margins. */
    const double em = canvas->style.font_size, labels = (0.62 * floor(log10(size)) + 1.7) * em;
    const double bottom = (canvas->style.hides_legend ? 0.6 : 2.4) * em;
    area = canvas->style.hides_axes ? rect_inset(area, 0.6 * em, 0.6 * em, 0.6 * em, bottom)
                                    : rect_inset(area, labels, 2 * em, fmax(em, labels / 3), bottom);
    const double side = fmin(area.width, area.height);
    return (Rect){rect_centre(area).x - side / 2, rect_centre(area).y - side / 2, side, side};
}

static double data_area(const void *matrix, const Canvas *canvas, Rect area)
{
    const Rect square = square_in(canvas, area, ((const Matrix *)matrix)->size);
    return canvas->style.hides_legend || key_width(canvas, matrix) < area.width ? square.width * square.height
                                                                                : 0;
}

static void draw(const Drawable *drawable, Canvas *canvas, Rect area)
{
    const MatrixPicture *picture = (const MatrixPicture *)drawable;
    const Palette palette = canvas_palette(canvas, COLOURS_AUTOMATIC);
    if (picture->matrix->size == 0) {
        g_autoptr(Drawable) notice = notice_new(_("Every node is fixed, so the matrix is empty."));
        drawable_draw(notice, canvas, area);
        return;
    }
    area = rect_inset(area, 0, canvas->style.covered_corner.y, 0, 0);
    canvas->style = style_giving_way(canvas, area, data_area, picture->matrix);
    const Rect square = square_in(canvas, area, picture->matrix->size);
    if (!canvas->style.hides_legend)
        draw_key(canvas, area, square, picture->matrix);
    const Sight sight = sight_new(picture, canvas, square);
    if (!canvas->shown.scene && canvas->shown.plot_area.width == 0)
        canvas->shown = sight.shown;

    cairo_save(canvas->cr);
    canvas_clip(canvas, square);
    if (sight.pitch > 7 * canvas_line_width(canvas))
        draw_block_lines(canvas, &sight);
    draw_marks(canvas, &sight, ENTRY_THICK);
    draw_marks(canvas, &sight, ENTRY_FLAT);
    if (sight.has_numbers)
        draw_numbers(canvas, &sight);
    cairo_restore(canvas->cr);

    cairo_rectangle(canvas->cr, square.x, square.y, square.width, square.height);
    canvas_set_colour(canvas, palette.faint_ink);
    cairo_stroke(canvas->cr);
    /* By vertex the nodes are out of order, and a few of their numbers would only mislead. */
    const bool has_axes =
        !canvas->style.hides_axes && (picture->numbering == NUMBERED_BY_CELL || sight.has_numbers);
    for (int is_rows = 0; has_axes && is_rows < 2; is_rows++)
        draw_axis(canvas, &sight, is_rows, area);
    g_free(sight.bins);
}

static void clear(Drawable *drawable)
{
    matrix_unref(((MatrixPicture *)drawable)->matrix);
}

Drawable *matrix_picture_new(const Matrix *matrix, Numbering numbering, Camera camera)
{
    MatrixPicture *picture = g_atomic_rc_box_new0(MatrixPicture);
    *picture = (MatrixPicture){{draw, clear}, matrix_ref(matrix), numbering, camera};
    return &picture->drawable;
}

Drawable *view_of_matrix(const Solution *solution, const View *view)
{
    g_autoptr(Matrix) matrix =
        view->has_file_numbers ? matrix_new_as_in_files(solution) : matrix_new(solution);
    return matrix_picture_new(matrix, NUMBERED_BY_CELL, camera_default());
}
