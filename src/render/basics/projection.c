#include "render/basics/projection.h"

Vec3 box_centre(Box box)
{
    return vec3_lerp(box.low, box.high, 0.5);
}

double box_extent(Box box)
{
    const Vec3 size = vec3_sub(box.high, box.low);
    const double extent = fmax(size.x, fmax(size.y, size.z));
    return extent > 0 ? extent : 1;
}

Vec3 stage_point(const Stage *stage, Vec3 mesh_point)
{
    return vec3_scale(vec3_sub(mesh_point, box_centre(stage->box)), 1 / box_extent(stage->box));
}

Vec3 stage_half_size(const Stage *stage)
{
    Vec3 half = stage_point(stage, stage->box.high);
    if (stage->kind == STAGE_SURFACE)
        half.z = stage->height / 2;
    return half;
}

static double radians(double degrees)
{
    return degrees * G_PI / 180;
}

static void aim(Projection *projection, double azimuth, double elevation)
{
    const double a = radians(azimuth), e = radians(elevation);
    projection->right = vec3(cos(a), sin(a), 0);
    projection->up = vec3(-sin(a) * sin(e), cos(a) * sin(e), cos(e));
    projection->toward = vec3_cross(projection->right, projection->up);
}

static Projection aimed(const Stage *stage, Camera camera)
{
    Projection projection = {*stage, .right = vec3(1, 0, 0), .up = vec3(0, 1, 0), .toward = vec3(0, 0, 1)};
    if (stage->kind != STAGE_PLAN)
        aim(&projection, camera.azimuth, camera.elevation);
    return projection;
}

/* Round the points as the camera sees them, in stage units with y upward. */
static Rect outline_from(const Stage *stage, Camera camera, const Vec3 *points, int count)
{
    const Projection view = aimed(stage, camera);
    const Vec3 centre = box_centre(stage->box);
    Point low = {INFINITY, INFINITY}, high = {-INFINITY, -INFINITY};
    for (int i = 0; i < count; i++) {
        const Vec3 offset = vec3_sub(points[i], centre);
        const Point seen = {vec3_dot(view.right, offset), vec3_dot(view.up, offset)};
        low = (Point){MIN(low.x, seen.x), MIN(low.y, seen.y)};
        high = (Point){MAX(high.x, seen.x), MAX(high.y, seen.y)};
    }
    const double extent = box_extent(stage->box), least = 2e-3;
    const double height = stage->kind == STAGE_SURFACE ? stage->height * view.up.z : 0;
    return (Rect){low.x / extent, low.y / extent - height / 2, fmax((high.x - low.x) / extent, least),
                  fmax((high.y - low.y) / extent + height, least)};
}

/* Never smaller than from the default angles, so that the picture does not swell while it is turned. */
void stage_fit(Stage *stage, Camera camera, const Vec3 *points, int count)
{
    const Rect own = outline_from(stage, camera, points, count);
    const Rect usual = outline_from(stage, camera_default(), points, count);
    const double wider = fmax(usual.width - own.width, 0) / 2,
                 higher = fmax(usual.height - own.height, 0) / 2;
    stage->outline = (Rect){own.x - wider, own.y - higher, own.width + 2 * wider, own.height + 2 * higher};
}

static Rect fitted_outline(Stage stage, Camera camera)
{
    if (stage.outline.width > 0)
        return stage.outline;
    Vec3 corners[8];
    for (int i = 0; i < 8; i++)
        for (int axis = 0; axis < 3; axis++)
            corners[i].axis[axis] = (i >> axis & 1 ? stage.box.high : stage.box.low).axis[axis];
    stage_fit(&stage, camera, corners, 8);
    return stage.outline;
}

Point stage_size(const Stage *stage, Camera camera)
{
    const Rect outline = fitted_outline(*stage, camera);
    return (Point){outline.width, outline.height};
}

Projection projection_new(Stage stage, Camera camera, Rect viewport)
{
    Projection projection = aimed(&stage, camera);
    projection.viewport = viewport;
    const Rect outline = fitted_outline(stage, camera);
    const double across = viewport.width / outline.width, upward = viewport.height / outline.height;
    projection.scale = camera.zoom * (stage.is_row ? ROW_SHARE * across : fmin(across, upward));
    if (stage.is_row) {
        projection.up.y = upward / projection.scale;
        camera.pan_y = 0;
    }
    const Point centre = rect_centre(viewport);
    /* The box is symmetric about the stage's centre, and gets no round-off here. */
    const Point middle = stage.outline.width > 0 ? rect_centre(outline) : (Point){0, 0};
    projection.origin = (Point){centre.x - (camera.pan_x + middle.x) * projection.scale,
                                centre.y + (camera.pan_y + middle.y) * projection.scale};
    return projection;
}

Vec3 project(const Projection *projection, Vec3 on_stage)
{
    return vec3(projection->origin.x + projection->scale * vec3_dot(projection->right, on_stage),
                projection->origin.y - projection->scale * vec3_dot(projection->up, on_stage),
                projection->scale * vec3_dot(projection->toward, on_stage));
}

Point project_mesh_point(const Projection *projection, Vec3 mesh_point)
{
    const Vec3 on_page = project(projection, stage_point(&projection->stage, mesh_point));
    return (Point){on_page.x, on_page.y};
}

double projection_unit(const Projection *projection)
{
    return box_extent(projection->stage.box) / projection->scale;
}

Vec3 unproject(const Projection *projection, Point point)
{
    const Vec3 offset =
        vec3(point.x - projection->origin.x,
             (projection->origin.y - point.y) / (projection->stage.is_row ? projection->up.y : 1), 0);
    return vec3_add(box_centre(projection->stage.box), vec3_scale(offset, projection_unit(projection)));
}

Camera camera_panned(Camera camera, const Projection *projection, double dx, double dy)
{
    camera.pan_x = CLAMP(camera.pan_x - dx / projection->scale, -CAMERA_MAX_PAN, CAMERA_MAX_PAN);
    camera.pan_y = CLAMP(camera.pan_y + dy / projection->scale, -CAMERA_MAX_PAN, CAMERA_MAX_PAN);
    return camera;
}

Camera camera_zoomed(Camera camera, const Projection *projection, double factor, Point fixed)
{
    const double zoom = CLAMP(camera.zoom * factor, CAMERA_MIN_ZOOM, CAMERA_MAX_ZOOM);
    const double shift = camera.zoom / zoom - 1;
    const Point centre = rect_centre(projection->viewport);
    camera.zoom = zoom;
    return camera_panned(camera, projection, shift * (fixed.x - centre.x), shift * (fixed.y - centre.y));
}

Camera camera_turned(Camera camera, StageKind kind, double dx, double dy)
{
    const double degrees_per_unit = 0.4;
    camera.azimuth = remainder(camera.azimuth - degrees_per_unit * dx, 360);
    camera.elevation =
        fmin(fmax(camera.elevation + degrees_per_unit * dy, kind == STAGE_SOLID ? -90 : 0), 90);
    return camera;
}
