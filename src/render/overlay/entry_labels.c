#include "render/overlay/entry_labels.h"

#include "model/entry_words.h"
#include "render/basics/entry_style.h"

#include <glib/gi18n.h>

enum { MOST_LABELS_OF_AN_ENTRY = 4, MOST_TRIES = 40, CHARACTERS_OF_A_SHORT_LABEL = 12 };

bool has_own_conditions(const Scene *scene, const Problem *problem)
{
    for (int entry = 0; entry < problem->n_entries; entry++)
        if (entry_kind_is_boundary(problem->entries[entry]->kind) &&
            entry_shape(scene->shapes, entry)->is_held)
            return true;
    return false;
}

double entry_label_gap(const Canvas *canvas)
{
    return (PATTERN_REACH + 1.5) * canvas_line_width(canvas);
}

typedef struct {
    Labels *labels;
    const Surface *surface;
    const Problem *problem;
    const Traces *traces;
    const GArray *anchors;
} Labelling;

static bool put_beside(Labels *labels, Label label, Point place, Point outward)
{
    const double gap = entry_label_gap(labels->canvas);
    if (labels_put(labels, label, place, outward, gap))
        return true;
    label.is_upright = true;
    return fabs(outward.x) > 0.9 && labels_put(labels, label, place, outward, gap);
}

/* Inside the mesh a side's label lies along it and touches it, or it would read as a value of the cells. */
static bool put_against(Labels *labels, Label label, Point place, Point inward)
{
    label.is_upright = fabs(inward.x) > fabs(inward.y);
    return labels_put(labels, label, place, inward, 1.2 * canvas_line_width(labels->canvas));
}

/* From the best way to place a label to the last resort. */
typedef enum { OUTSIDE, INSIDE, OVER_MARKS, N_LIBERTIES } Liberty;

static bool put_by_line(const Labelling *labelling, Label label, int entry, Point place, Point outward,
                        Liberty liberty)
{
    if (liberty != INSIDE)
        return put_beside(labelling->labels, label, place, outward);
    const bool is_side =
        entry == NONE || (entry >= 0 && entry_kind_is_boundary(labelling->problem->entries[entry]->kind));
    const Point inward = {-outward.x, -outward.y};
    return is_side && labelling->surface->scene->flat->mesh->dim == 2
               ? put_against(labelling->labels, label, place, inward)
               : put_beside(labelling->labels, label, place, inward);
}

static bool put_at(const Labelling *labelling, Label label, const Anchor *anchor, Liberty liberty)
{
    Labels *labels = labelling->labels;
    const int dim = labelling->surface->scene->flat->mesh->dim;
    const Point outward = anchor->outward;
    label.may_cover_marks = liberty == OVER_MARKS;
    if (dim == 1) {
        const double row = 1.15 * label_height(labels->canvas);
        return labels_put(labels, label, anchor->place, (Point){0, -1}, 0.25 * row + liberty * row);
    }
    if (dim == 3 || (outward.x == 0 && outward.y == 0))
        return labels_put(labels, label, anchor->place, (Point){0, 0}, 0);
    return put_by_line(labelling, label, anchor->entry, anchor->place, outward, liberty);
}

/* At a spot on a side that has no label yet. `sides` has a bit for each that has. */
static bool put_at_a_spot(const Labelling *labelling, Label label, int entry, Liberty liberty, bool is_hidden,
                          guint *sides)
{
    for (guint i = 0, tries = 0, passed = 0; i < labelling->anchors->len && tries < MOST_TRIES; i++) {
        const Anchor *anchor = &g_array_index(labelling->anchors, Anchor, i);
        if (anchor->entry != entry || anchor->is_hidden != is_hidden || *sides & 1U << anchor->side)
            continue;
        /* The best spots lie close together, so after a few the search takes longer strides. */
        if (++passed <= tries / 8 * 2)
            continue;
        passed = 0;
        tries++;
        if (put_at(labelling, label, anchor, liberty)) {
            *sides |= 1U << anchor->side;
            return true;
        }
    }
    return false;
}

/* For what is too small to hold its label, or whose spots are out of the picture. */
static bool put_beside_a_trace(const Labelling *labelling, Label label, int entry, Liberty liberty)
{
    const Traces *all = labelling->traces;
    const Trace *longest = NULL;
    for (guint i = 0; i < all->traces->len; i++) {
        const Trace *trace = &g_array_index(all->traces, Trace, i);
        longest = trace->entry == entry && (!longest || trace->length > longest->length) ? trace : longest;
    }
    static const double parts[] = {0.5, 0.3, 0.7, 0.1, 0.9};
    label.may_cover_marks = liberty == OVER_MARKS;
    for (gsize k = 0; longest && k < G_N_ELEMENTS(parts); k++) {
        const Point *ends = trace_points(all, longest);
        double left = parts[k] * longest->length;
        for (guint i = 2; i < longest->count && left > point_distance(ends[0], ends[1]); i++, ends++)
            left -= point_distance(ends[0], ends[1]);
        const Point along = point_direction(ends[0], ends[1]);
        if (put_by_line(labelling, label, entry, point_moved(ends[0], along, left),
                        (Point){along.y, -along.x}, liberty))
            return true;
    }
    return false;
}

static bool put_first(const Labelling *labelling, Label label, int entry, guint *sides)
{
    g_autofree char *shortened = text_shortened(label.text, CHARACTERS_OF_A_SHORT_LABEL);
    const char *const texts[] = {label.text, shortened};
    for (Liberty liberty = 0; liberty < N_LIBERTIES; liberty++)
        for (int i = 0; i < (liberty == OUTSIDE || g_str_equal(texts[0], texts[1]) ? 1 : 2); i++) {
            label.text = texts[i];
            if (put_at_a_spot(labelling, label, entry, liberty, false, sides))
                return true;
            if (put_beside_a_trace(labelling, label, entry, liberty)) {
                *sides = G_MAXUINT;
                return true;
            }
        }
    return false;
}

static Label label_of(const Labelling *labelling, int entry, const char *text)
{
    const Canvas *canvas = labelling->labels->canvas;
    return (Label){text, entry < 0 ? labelling->surface->palette.faint_ink
                                   : entry_style(labelling->problem, entry, canvas->style.is_dark).colour};
}

/* Every entry gets one label before any gets a second. What no entry selects comes last. */
static void draw_labels(const Labelling *labelling)
{
    const Problem *problem = labelling->problem;
    const Scene *scene = labelling->surface->scene;
    const int n = problem->n_entries + 2;
    g_autofree guint *sides = g_new0(guint, n);
    for (int round = 0; round < MOST_LABELS_OF_AN_ENTRY; round++)
        for (int i = 0; i < n; i++) {
            const int entry = i < problem->n_entries ? i : problem->n_entries - 1 - i;
            if (!entry_shape(scene->shapes, entry)->is_held ||
                (entry == NONE && !has_own_conditions(scene, problem)))
                continue;
            g_autofree char *text =
                entry == NO_REGION ? label_outside_regions(problem) : entry_label(problem, entry);
            const bool is_solid = scene->flat->mesh->dim == 3;
            /* On a solid, a further label needs a frame of its own. */
            const bool has_more_sides =
                !is_solid || (!is_region_or_outside(problem, entry) &&
                              entry_shape(scene->shapes, entry)->borders->len > (guint)round);
            if (round == 0) {
                put_first(labelling, label_of(labelling, entry, text), entry, &sides[i]);
            } else if (sides[i] != 0 && has_more_sides) {
                put_at_a_spot(labelling, label_of(labelling, entry, text), entry, OUTSIDE, false, &sides[i]);
            } else if (round == 1 && is_solid && entry >= 0 && sides[i] == 0) {
                g_autofree char *behind = g_strdup_printf(_("%s (behind)"), text);
                const Label label = label_of(labelling, entry, behind);
                if (put_at_a_spot(labelling, label, entry, OUTSIDE, true, &sides[i]) ||
                    put_at_a_spot(labelling, label, entry, OVER_MARKS, true, &sides[i]))
                    sides[i] = G_MAXUINT;
            }
        }
}

/* Points close enough that no label fits between them. */
static void add_marks(Labels *labels, const Point *line, guint count)
{
    const double step = 0.6 * label_height(labels->canvas);
    Point last = {INFINITY, INFINITY};
    for (guint i = 0; i + 1 < count; i++) {
        const int n = (int)ceil(point_distance(line[i], line[i + 1]) / step);
        for (int k = 0; k <= n && n > 0; k++) {
            const Point point = point_moved(
                line[i], (Point){line[i + 1].x - line[i].x, line[i + 1].y - line[i].y}, (double)k / n);
            if (point_distance(point, last) < step / 3)
                continue;
            g_array_append_val(labels->marks, point);
            last = point;
        }
    }
}

void entry_labels_draw(Labels *labels, const Surface *surface, const Problem *problem, const Traces *all)
{
    for (guint i = 0; i < all->traces->len; i++) {
        const Trace *trace = &g_array_index(all->traces, Trace, i);
        add_marks(labels, trace_points(all, trace), trace->count);
    }
    g_autoptr(GArray) anchors = anchors_new(surface);
    draw_labels(&(Labelling){labels, surface, problem, all, anchors});
}
