#include "render/picture/picture_fit.h"

#include "render/canvas/give_way.h"
#include "render/overlay/entry_marks.h"
#include "render/overlay/flux_marks.h"
#include "render/overlay/velocity_marks.h"
#include "render/plot/axes.h"

static const Scene *scene_of(const PictureParts *parts, const Canvas *canvas, int index)
{
    return lazy_scene_get(parts->scenes[index], canvas->quality.is_draft);
}

static bool has_axes(const PictureParts *parts, const Canvas *canvas)
{
    return parts->view.show_axes && !canvas->style.hides_axes;
}

/* The room that what is drawn on the sides of a plan takes round it. A small picture cannot spare much. */
static double marks_margin(const PictureParts *parts, const Canvas *canvas, Rect area)
{
    if (parts->stage.kind != STAGE_PLAN)
        return 0;
    const double wanted = parts->problem
                              ? entry_marks_margin(canvas, scene_of(parts, canvas, 0), parts->problem)
                          : parts->flowing[0] && parts->view.show_flows ? flows_margin(canvas)
                                                                        : 0;
    const double side = fmax(fmin(area.width / parts->n_scenes, area.height),
                             fmin(area.width, area.height / parts->n_scenes));
    const bool has_room = parts->stage.is_row || side > 6 * wanted + 5 * canvas->style.font_size;
    return has_room ? wanted : fmin(wanted, PATTERN_REACH * canvas_line_width(canvas));
}

/* What is the same in every style that is tried. */
typedef struct {
    const PictureParts *parts;
    const Legend *legend;
    bool has_own_scales;
    Point bare_size; /* of the stage without its axes, from the default angles */
} Drawing;

static Margins margins_of(const PictureParts *parts, const Canvas *canvas, Rect area, Scale scale)
{
    const double em = canvas->style.font_size, marks = marks_margin(parts, canvas, area);
    const double edge = 0.4 * em, far_marks = fmax(marks - (has_axes(parts, canvas) ? 0.9 * em : 0), 0);
    Margins margins = has_axes(parts, canvas) ? axes_margins(canvas, &parts->stage, scale)
                                              : (Margins){edge, edge, edge, edge};
    margins = (Margins){margins.left + marks, margins.top + far_marks, margins.right + far_marks,
                        margins.bottom + marks};
    if (!parts->stage.is_row)
        return margins;
    if (parts->problem && parts->view.show_velocity && problem_has_convection(parts->problem))
        margins.top += (VELOCITY_ROW_HEIGHT - 0.4) * em;
    return gutter_margins(&canvas->style, margins);
}

/* With axes the box is drawn. Without, the camera fits the mesh itself. */
static Stage stage_without_axes(const PictureParts *parts, Stage stage, Camera camera)
{
    const Mesh *mesh = lazy_scene_recipe(parts->scenes[0])->document->mesh;
    if (stage.kind != STAGE_PLAN && mesh->n_vertices > 0)
        stage_fit(&stage, camera, mesh->points, mesh->n_vertices);
    return stage;
}

/* From the default angles and with a usual range of values: turning the picture and dragging a slider must
 * change neither the style nor the arrangement. */
static PictureContents usual_contents(const Drawing *drawing, const Canvas *canvas, Rect area)
{
    const PictureParts *parts = drawing->parts;
    const Scale usual = {{0, 1}};
    const double font_size =
        style_may_give_way(&canvas->style) ? canvas->style.least_font_size : canvas->style.font_size;
    return (PictureContents){
        parts->n_scenes,
        parts->titles,
        drawing->legend,
        parts->quantity,
        drawing->has_own_scales,
        {usual, usual},
        margins_of(parts, canvas, area, usual),
        has_axes(parts, canvas) ? stage_size(&parts->stage, camera_default()) : drawing->bare_size,
        parts->stage.is_row ? fmax(0.055 * area.width, 2.5 * font_size) : 0,
    };
}

static double data_area(const void *drawing, const Canvas *canvas, Rect area)
{
    const PictureContents contents = usual_contents(drawing, canvas, area);
    const PictureLayout layout =
        picture_lay_out(canvas, area, &contents, picture_arrange(canvas, area, &contents));
    return layout.fits ? layout.stage_size.x * layout.stage_size.y : 0;
}

/* A surface that leaves room above and below grows into it, up to a limit. */
static double height_growth(const PictureParts *parts, const PictureLayout *layout, Rect corner)
{
    const double most = 1.25;
    Stage usual = parts->stage;
    usual.height /= parts->view.height_scale;
    const Point size = stage_size(&usual, camera_default());
    const Rect viewport = layout->viewports[0];
    const double covered = fmax(corner.y + corner.height - layout->shares[0].y, 0);
    const double spare = (viewport.height - 2 * covered) * size.x / viewport.width - size.y;
    return usual.kind == STAGE_SURFACE ? CLAMP(1 + 0.8 * spare / usual.height, 1, most) : 1;
}

/* What the stage leaves empty of its viewport, both where it lies now and where it would without panning. */
static Margins spare_room(const PictureParts *parts, const Canvas *canvas, const Projection *projection)
{
    const Camera camera = parts->camera;
    const Rect viewport = projection->viewport;
    if (canvas->style.keeps_keys_at_edge)
        return (Margins){0};
    const Point size = stage_size(&projection->stage, camera);
    const double labels =
        parts->stage.kind != STAGE_PLAN && parts->view.show_flows ? flows_margin(canvas) : 0;
    const double x = (viewport.width - projection->scale * size.x) / 2 - labels,
                 y = (viewport.height - projection->scale * size.y) / 2 - labels;
    const Point pan = {projection->scale * camera.pan_x, projection->scale * camera.pan_y};
    Margins spare = {x - fmax(pan.x, 0), y + fmin(pan.y, 0), x + fmin(pan.x, 0), y - fmax(pan.y, 0)};
    if (parts->stage.kind == STAGE_PLAN) {
        /* A mesh that is being edited may have outgrown its frame. */
        const Box box = scene_of(parts, canvas, 0)->box;
        const Point corner = project_mesh_point(projection, vec3(box.high.x, box.low.y, 0));
        spare.right = fmin(spare.right, viewport.x + viewport.width - corner.x);
        spare.bottom = fmin(spare.bottom, viewport.y + viewport.height - corner.y);
    }
    return (Margins){fmax(spare.left, 0), fmax(spare.top, 0), fmax(spare.right, 0), fmax(spare.bottom, 0)};
}

/* A zoomed plan stays off its axes, and a zoomed row ends where its graph does. */
static Rect clip_of(const PictureParts *parts, const Canvas *canvas, Rect area, Rect viewport, double margin)
{
    const double gap = 0.35 * canvas->style.font_size;
    if (parts->stage.kind != STAGE_PLAN || !has_axes(parts, canvas) ||
        (parts->stage.is_row && parts->camera.zoom <= 1))
        return area;
    return rect_intersection(
        area, parts->stage.is_row
                  ? rect_inset(viewport, -gap, -area.height, -gap, -area.height)
                  : rect_inset(viewport, -margin - gap, -area.height, -area.width, -margin - gap));
}

PictureFit picture_fit(Canvas *canvas, Rect area, const PictureParts *parts, const Legend *legend,
                       const Scale *scales, bool has_own_scales)
{
    const Stage bare = stage_without_axes(parts, parts->stage, camera_default());
    const Drawing drawing = {parts, legend, has_own_scales, stage_size(&bare, camera_default())};
    canvas->style = style_giving_way(canvas, area, data_area, &drawing);
    PictureContents contents = usual_contents(&drawing, canvas, area);
    PictureFit fit = {.arrangement = picture_arrange(canvas, area, &contents),
                      .stage = parts->stage,
                      .has_axes = has_axes(parts, canvas),
                      .marks_margin = marks_margin(parts, canvas, area),
                      .corner = canvas_covered_corner(canvas, area)};
    const PictureLayout usual = picture_lay_out(canvas, area, &contents, fit.arrangement);
    fit.stage.height *= height_growth(parts, &usual, fit.corner);
    if (!fit.has_axes)
        fit.stage = stage_without_axes(parts, fit.stage, parts->camera);

    for (int i = 0; i < parts->n_scenes; i++) {
        contents.scales[i] = scales[i];
        contents.margins.left = fmax(contents.margins.left, margins_of(parts, canvas, area, scales[i]).left);
    }
    fit.layout = picture_lay_out(canvas, area, &contents, fit.arrangement);
    const Projection first = projection_new(fit.stage, parts->camera, fit.layout.viewports[0]);
    picture_layout_close_up(&fit.layout, fit.arrangement, spare_room(parts, canvas, &first));
    for (int i = 0; i < parts->n_scenes; i++)
        fit.clips[i] =
            clip_of(parts, canvas, fit.layout.shares[i], fit.layout.viewports[i], fit.marks_margin);
    return fit;
}
