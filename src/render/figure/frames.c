#include "render/figure/frames.h"

#include "base/number.h"
#include "model/entries.h"
#include "model/front.h"
#include "render/plot/ticks.h"

#include <glib/gi18n.h>

/* Over all frames; a few hundred megabytes of solutions. */
enum { MOST_CELLS_KEPT = 1000 * 1000 };

struct Frames {
    const Animation *animation;
    const Document *document;
    View view;
    Subject **kept; /* [n_frames] NULL where not solved yet, or dropped */
    int latest;
};

void frame_clear(Frame *frame)
{
    subject_unref(frame->subject);
    g_free(frame->label);
    *frame = (Frame){0};
}

static View view_at(const Frames *frames, double value)
{
    View view = frames->view;
    if (frames->animation->varied == VARY_THICKNESS) {
        view.flat_style = value > 0 ? FLAT_THICKENED : FLAT_WALLS;
        view.thickness = value;
    } else if (frames->animation->varied == VARY_FRONT) {
        view.front.is_on = true;
        view.front.progress = value;
    }
    return view;
}

static const char *varied_parameter(const Frames *frames)
{
    return frames->document->problem->parameters[frames->animation->parameter].name;
}

static Document *document_at(const Frames *frames, const View *view, double value, GError **error)
{
    if (frames->animation->varied == VARY_THICKNESS)
        return document_ref(frames->document);
    if (frames->animation->varied == VARY_FRONT)
        return front_painted(frames->document, view->front);
    g_autoptr(Document) document = document_copy(frames->document);
    if (frames->animation->varied == VARY_P)
        document->penalty = penalty_at_exponent(document->penalty, document->mesh, value);
    else if (!document_set_parameter(document, varied_parameter(frames), value, RANGE_EMPTY, error))
        return NULL;
    return g_steal_pointer(&document);
}

static char *label_at(const Frames *frames, const View *view, double value)
{
    if (frames->animation->varied == VARY_THICKNESS)
        return g_strdup_printf(_("Drawn thickness %s"), number_pretty(value, 2).text);
    if (frames->animation->varied == VARY_FRONT)
        return g_strdup_printf(_("Radius %s"),
                               number_pretty(front_radius(view->front, frames->document->mesh), 3).text);
    if (frames->animation->varied == VARY_PARAMETER)
        return figure_parameter_markup(varied_parameter(frames), value);
    return g_strdup_printf("<i>p</i> = %s", number_pretty(value, 3).text);
}

static bool solve_frame(Frames *frames, int index, const View *view, Progress *progress, GError **error)
{
    const Animation *animation = frames->animation;
    const double value = animation_value(animation, index);
    g_autoptr(Document) document = document_at(frames, view, value, error);
    /* The solver's phases would flicker through the animation's own. */
    Progress silent = {progress ? progress->cancellable : NULL};
    frames->kept[index] = !document
                              ? NULL
                              : subject_new(animation->shows_mesh ? SUBJECT_MESH : SUBJECT_SOLUTION, document,
                                            view, frames->kept[frames->latest], &silent, error);
    if (!frames->kept[index]) {
        g_prefix_error(error, _("Frame %d: "), index + 1);
        return false;
    }
    if (frames->latest != index && (double)animation->n_frames * document->mesh->n_cells > MOST_CELLS_KEPT)
        g_clear_pointer(&frames->kept[frames->latest], subject_unref);
    frames->latest = index;
    return true;
}

bool frames_get(Frames *frames, int index, Frame *frame, Progress *progress, GError **error)
{
    const double value = animation_value(frames->animation, index);
    const View view = view_at(frames, value);
    if (!frames->kept[index] && !solve_frame(frames, index, &view, progress, error))
        return false;
    *frame = (Frame){subject_ref(frames->kept[index]), view, label_at(frames, &view, value)};
    return true;
}

/* What the frame would choose for itself. */
static Shown measure(const Frame *frame)
{
    View bare = frame->view;
    bare.flat_style = bare.flat_style == FLAT_WALLS && frame->subject->document->mesh->dim > 1
                          ? FLAT_HIDDEN
                          : bare.flat_style;
    g_autoptr(Drawable) drawable = subject_drawable(frame->subject, &bare);
    return drawable_measure(drawable, (Style){.font_size = 10}, (Rect){0, 0, 500, 500});
}

static bool lock_scales(Frames *frames, Progress *progress, GError **error)
{
    const int count = frames->animation->varied == VARY_THICKNESS ? 1 : frames->animation->n_frames;
    View *view = &frames->view;
    Range range = RANGE_EMPTY;
    double flux_scale = 0;
    for (int i = 0; i < count; i++) {
        g_auto(Frame) frame = {0};
        if (!progress_step(progress, _("Solving the frames"), (double)i / count, error) ||
            !frames_get(frames, i, &frame, progress, error))
            return false;
        Shown shown = measure(&frame);
        /* A graph's margin may reach below 0, where α would lose its logarithmic scale. */
        const Range own =
            view->field == FIELD_DIFFUSION ? diffusion_range(frame.subject->solution) : shown.values;
        range = i == 0 ? own : range_union(range, own, view->field == FIELD_IMBALANCE);
        flux_scale = fmax(flux_scale, shown.flux_scale);
        shown_clear(&shown);
    }
    if (!view->is_range_locked)
        view->locked_range =
            range_with_width(range, view->field == FIELD_SOLUTION || view->field == FIELD_ERROR);
    view->is_range_locked = true;
    view->flux_scale = flux_scale;
    return true;
}

Frames *frames_new(const Animation *animation, const Document *document, const View *view, Progress *progress,
                   GError **error)
{
    g_autoptr(Frames) frames = g_new0(Frames, 1);
    *frames = (Frames){animation, document, *view, g_new0(Subject *, animation->n_frames)};
    const bool has_its_scales = view->is_range_locked && (!view->show_flux || view->flux_scale > 0);
    if (!animation->shows_mesh && !has_its_scales && !lock_scales(frames, progress, error))
        return NULL;
    return g_steal_pointer(&frames);
}

void frames_free(Frames *frames)
{
    for (int i = 0; i < frames->animation->n_frames; i++)
        subject_unref(frames->kept[i]);
    g_free(frames->kept);
    g_free(frames);
}
