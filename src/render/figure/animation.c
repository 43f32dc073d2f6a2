#include "render/figure/animation.h"

#include "base/atomic_file.h"
#include "base/error.h"
#include "base/memory.h"
#include "base/number.h"
#include "fem/thick/thicken.h"
#include "model/entries.h"
#include "render/figure/formats.h"
#include "render/figure/frame_files.h"
#include "render/figure/frames.h"
#include "render/figure/video.h"

#include <glib/gi18n.h>
#include <string.h>

#define LEAST_FRAMES_PER_SECOND 0.1

static Animation animation_over(Varied varied, Range range)
{
    return (Animation){varied, range.low, range.high, .n_frames = 24, .frames_per_second = 8};
}

Animation animation_default(Varied varied, const Mesh *mesh)
{
    const Range ranges[] = {[VARY_P] = {mesh->dim, mesh->dim + 2.5},
                            [VARY_THICKNESS] = {0, 0.5},
                            [VARY_FRONT] = {0.15, 0.9},
                            [VARY_PARAMETER] = {0, 1}};
    return animation_over(varied, ranges[varied]);
}

Animation animation_of_parameter(const Problem *problem, int parameter)
{
    Animation animation = animation_over(VARY_PARAMETER, problem->ranges[parameter]);
    animation.parameter = parameter;
    return animation;
}

static const char *const varied_names[VARY_PARAMETER] = {"p", "thickness", "front"};

Varied varied_from_name(const char *name)
{
    Varied varied = 0;
    while (varied < VARY_PARAMETER && !g_str_equal(name, varied_names[varied]))
        varied++;
    return varied;
}

static bool refuse_name(const char *name, const Problem *problem, GError **error)
{
    g_autoptr(GString) names = g_string_new("p, thickness, front");
    for (int i = 0; i < problem->n_parameters; i++) {
        const char *own = problem->parameters[i].name;
        g_string_append_printf(names, ", %s%s", varied_from_name(own) == VARY_PARAMETER ? "" : "param:", own);
    }
    return fail(
        error, ERROR_USAGE,
        _("There is no “%s” to vary. These can be varied: %s. Add a parameter with --param NAME=VALUE."),
        name, names->str);
}

bool animation_from_name(const char *name, const Document *document, Animation *animation, GError **error)
{
    const char *own = g_str_has_prefix(name, "param:") ? name + strlen("param:") : name;
    const int parameter =
        varied_from_name(name) == VARY_PARAMETER ? problem_find_parameter(document->problem, own) : NONE;
    if (parameter != NONE) {
        *animation = animation_of_parameter(document->problem, parameter);
        return document_uses_parameter(document, parameter) ||
               fail(error, ERROR_USAGE,
                    _("No formula uses the parameter %s, so all frames would be the same."), own);
    }
    g_autofree char *lower = g_ascii_strdown(name, -1);
    *animation = animation_default(varied_from_name(lower), document->mesh);
    return animation->varied != VARY_PARAMETER || refuse_name(name, document->problem, error);
}

bool animation_can_write_video(void)
{
    g_autofree char *program = g_find_program_in_path("ffmpeg");
    return program != NULL;
}

bool animation_is_one_page(const Animation *animation, const char *path)
{
    return !path_is_video(path) && (animation->is_grid || figure_format_of(path) != FIGURE_PNG);
}

static bool check_run(const Animation *animation, const char *path, GError **error)
{
    const int most_frames =
        animation_is_one_page(animation, path) ? ANIMATION_MAX_PANELS : ANIMATION_MAX_FRAMES;
    if (animation->n_frames < 1 || animation->n_frames > most_frames)
        return fail(error, ERROR_LIMIT, _("“%s” can have from 1 to %d frames, not %d."), path, most_frames,
                    animation->n_frames);
    const double highest = animation->varied == VARY_THICKNESS ? THICKNESS_MAX : 1;
    if ((animation->varied == VARY_THICKNESS || animation->varied == VARY_FRONT) &&
        !(fmin(animation->from, animation->to) >= 0 && fmax(animation->from, animation->to) <= highest))
        return fail(error, ERROR_LIMIT, _("This animation must begin and end between 0 and %s."),
                    number_short(highest, 3).text);
    if (!(animation->frames_per_second >= LEAST_FRAMES_PER_SECOND &&
          animation->frames_per_second <= ANIMATION_MAX_FPS))
        return fail(error, ERROR_LIMIT, _("There must be from %s to %d frames a second."),
                    number_short(LEAST_FRAMES_PER_SECOND, 3).text, ANIMATION_MAX_FPS);
    return true;
}

static bool check_video(const Animation *animation, const FigureOptions *options, const char *path,
                        GError **error)
{
    if (animation->is_grid)
        return fail(error, ERROR_USAGE, _("A grid is one still page. Write it as .png, .pdf or .svg."));
    if (!animation_can_write_video())
        return fail(error, ERROR_FILE,
                    _("GIF and MP4 need the program ffmpeg. Install it, or write PNG frames."));
    return figure_options_check(options, FIGURE_PNG, error) && atomic_file_check(path, error);
}

bool animation_check(const Animation *animation, const FigureOptions *options, const char *path,
                     GError **error)
{
    if (!path_is_video(path) && figure_format_of(path) == N_FIGURE_FORMATS)
        return refuse_extension(path, ".png, .pdf, .svg, .gif, .mp4", error);
    if (!check_run(animation, path, error))
        return false;
    if (path_is_video(path))
        return check_video(animation, options, path, error);
    if (animation_is_one_page(animation, path))
        return figure_check(options, path, error);
    for (int i = 0; i < animation->n_frames; i++) {
        g_autofree char *name = frame_path(path, i);
        if (!figure_check(options, name, error))
            return false;
    }
    return true;
}

static bool write_grid(Frames *frames, int count, const Figure *whole, const FigureOptions *options,
                       const char *path, Progress *progress, GError **error)
{
    g_autoptr(GArray) panels = g_array_new(FALSE, TRUE, sizeof(Frame));
    g_array_set_clear_func(g_array_set_size(panels, count), (GDestroyNotify)frame_clear);
    for (int i = 0; i < count; i++)
        if (!frames_get(frames, i, &g_array_index(panels, Frame, i), progress, error))
            return false;
    g_autoptr(Drawable) grid = frame_grid_new(&g_array_index(panels, Frame, 0), count);
    g_autoptr(GPtrArray) lines = g_ptr_array_new_with_free_func(g_free);
    for (int i = 0; i < count; i++)
        g_ptr_array_add(lines, subject_parameters(g_array_index(panels, Frame, i).subject));
    g_autofree char *parameters = figure_common_parameters(lines);
    return figure_write(&(Figure){grid, parameters, whole->document, whole->view}, options, path, progress,
                        error);
}

static GBytes *draw_frame(const Frame *frame, Varied varied, PagePainter *painter,
                          const FigureOptions *options, Progress *progress, GError **error)
{
    g_autoptr(Drawable) drawable = subject_drawable(frame->subject, &frame->view);
    g_autofree char *own = subject_parameters(frame->subject);
    const bool has_its_value =
        varied == VARY_PARAMETER || (varied == VARY_P && frame->subject->kind == SUBJECT_SOLUTION &&
                                     penalty_is_exponent(frame->subject->document->penalty));
    g_autofree char *parameters =
        has_its_value ? g_strdup(own) : g_strconcat(frame->label, PARAMETER_SEPARATOR, own, NULL);
    const Figure figure = {drawable, parameters, frame->subject->document, &frame->view, .is_frame = true};
    Progress silent = {progress ? progress->cancellable : NULL};
    return figure_render_with(painter, &figure, options, FIGURE_PNG, &silent, error);
}

/* They are held in memory until the last is done, so that even a kill leaves no part of the run. */
static GPtrArray *draw_frames(Frames *frames, const Animation *animation, const FigureOptions *options,
                              Progress *progress, GError **error)
{
    g_autoptr(GPtrArray) files = g_ptr_array_new_with_free_func((GDestroyNotify)g_bytes_unref);
    g_autoptr(PagePainter) painter = page_painter_new(FIGURE_PNG, false, progress);
    for (int i = 0; i < animation->n_frames; i++) {
        g_auto(Frame) frame = {0};
        if (!progress_step(progress, _("Drawing"), (double)i / animation->n_frames, error) ||
            !frames_get(frames, i, &frame, progress, error))
            return NULL;
        GBytes *file = draw_frame(&frame, animation->varied, painter, options, progress, error);
        if (!file)
            return NULL;
        g_ptr_array_add(files, file);
        if (i == 0 && !memory_check((double)g_bytes_get_size(file) * animation->n_frames, error))
            return NULL;
    }
    return g_steal_pointer(&files);
}

bool animation_write(const Animation *animation, const Document *document, const View *view,
                     const FigureOptions *options, const char *path, Progress *progress, GError **error)
{
    if (!animation_check(animation, options, path, error))
        return false;
    g_autoptr(Frames) frames = frames_new(animation, document, view, progress, error);
    if (!frames)
        return false;
    if (animation_is_one_page(animation, path))
        return write_grid(frames, animation->n_frames, &(Figure){.document = document, .view = view}, options,
                          path, progress, error);

    FigureOptions for_frames = *options;
    if (path_is_video(path)) {
        for_frames.embeds_project = false;
        if (options->background == BACKGROUND_TRANSPARENT)
            for_frames.background = BACKGROUND_WHITE;
    }
    g_autoptr(GPtrArray) files = draw_frames(frames, animation, &for_frames, progress, error);
    return files &&
           (path_is_video(path) ? video_write(files, animation->frames_per_second, path, progress, error)
                                : frame_files_write(files, path, error));
}
