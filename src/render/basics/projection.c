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

static double reach_along(Vec3 direction, Vec3 half)
{
    return fabs(direction.x) * half.x + fabs(direction.y) * half.y + fabs(direction.z) * half.z;
}

/* Fits the viewport from the present angles, but never larger than from the default ones, so that the
 * picture hardly breathes while it is turned. */
static double fitting_scale(const Projection *projection)
{
    const Vec3 half = stage_half_size(&projection->stage);
    Projection usual = *projection;
    if (projection->stage.kind != STAGE_PLAN)
        aim(&usual, camera_default().azimuth, camera_default().elevation);
    const double least = 1e-3;
    const double across =
        fmax(fmax(reach_along(projection->right, half), reach_along(usual.right, half)), least);
    const double upward = fmax(fmax(reach_along(projection->up, half), reach_along(usual.up, half)), least);
    return fmin(projection->viewport.width / (2 * across), projection->viewport.height / (2 * upward));
}

Projection projection_new(Stage stage, Camera camera, Rect viewport)
{
    Projection projection = {stage, viewport, vec3(1, 0, 0), vec3(0, 1, 0), vec3(0, 0, 1)};
    if (stage.kind != STAGE_PLAN)
        aim(&projection, camera.azimuth, camera.elevation);
    projection.scale = camera.zoom * fitting_scale(&projection);
    const Point centre = rect_centre(viewport);
    projection.origin =
        (Point){centre.x - camera.pan_x * projection.scale, centre.y + camera.pan_y * projection.scale};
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
    const Vec3 offset = vec3(point.x - projection->origin.x, projection->origin.y - point.y, 0);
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
