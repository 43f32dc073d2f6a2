#include "model/view.h"

#include "fem/thick/thicken.h"

#include <float.h>
#include <stddef.h>
#include <string.h>

Camera camera_default(void)
{
    return (Camera){.azimuth = 32, .elevation = 28, .zoom = 1};
}

View view_default(void)
{
    return (View){
        .flat_style = FLAT_WALLS,
        .thickness = 0.25,
        .is_surface = true,
        .height_scale = 1,
        .show_mesh_lines = true,
        .show_axes = true,
        .show_velocity = true,
        .locked_range = {0, 1},
        .cut_axis = 1,
        .cut_position = 1,
        .front = {.centre_x = 0.5, .centre_y = 0.5, .progress = 0.4},
        .camera = camera_default(),
        .mesh_camera = camera_default(),
    };
}

static const char *const fields[N_FIELDS + 1] = {"solution", "error",     "gradient",
                                                 "jump",     "diffusion", "imbalance"};
static const char *const flat_styles[N_FLAT_STYLES + 1] = {"hidden", "walls", "thickened"};
static const char *const colour_maps[N_COLOUR_MAPS + 1] = {"automatic", "viridis",   "magma",
                                                           "cividis",   "diverging", "grey"};
static const char *const comparisons[N_COMPARISONS + 1] = {"nothing", "fem",    "exact", "trapezoid",
                                                           "bz",      "wopsip", "sipg"};
static const char *const axes[] = {"x", "y", "z", NULL};

/* clang-format off */
#define FLAG(name, path) {name, {MEMBER_FLAG, offsetof(View, path)}}
#define NUMBER(name, path, low, high) {name, {MEMBER_NUMBER, offsetof(View, path), {low, high}}}
#define CHOICE(name, path, names) {name, {MEMBER_CHOICE, offsetof(View, path), .choices = (names)}}
/* clang-format on */

const ViewSetting view_settings[] = {
    CHOICE("field", field, fields),
    CHOICE("colour_map", colour_map, colour_maps),
    CHOICE("flat_elements", flat_style, flat_styles),
    NUMBER("thickness", thickness, 0, THICKNESS_MAX),
    FLAG("surface", is_surface),
    NUMBER("height_scale", height_scale, 0.05, 4),
    FLAG("mesh_lines", show_mesh_lines),
    FLAG("contours", show_contours),
    FLAG("axes", show_axes),
    FLAG("numbers", show_numbers),
    FLAG("velocity", show_velocity),
    FLAG("flux.arrows", show_flux),
    NUMBER("flux.scale", flux_scale, 0, DBL_MAX),
    FLAG("flux.totals", show_flows),
    FLAG("range.locked", is_range_locked),
    NUMBER("range.low", locked_range.low, -DBL_MAX, DBL_MAX),
    NUMBER("range.high", locked_range.high, -DBL_MAX, DBL_MAX),
    CHOICE("cut.axis", cut_axis, axes),
    NUMBER("cut.position", cut_position, 0, 1),
    CHOICE("compare.with", comparison, comparisons),
    FLAG("compare.difference", show_difference),
    FLAG("front.on", front.is_on),
    NUMBER("front.x", front.centre_x, 0, 1),
    NUMBER("front.y", front.centre_y, 0, 1),
    NUMBER("front.progress", front.progress, 0, 1),
    NUMBER("camera.azimuth", camera.azimuth, -180, 180),
    NUMBER("camera.elevation", camera.elevation, -90, 90),
    NUMBER("camera.zoom", camera.zoom, CAMERA_MIN_ZOOM, CAMERA_MAX_ZOOM),
    NUMBER("camera.pan_x", camera.pan_x, -CAMERA_MAX_PAN, CAMERA_MAX_PAN),
    NUMBER("camera.pan_y", camera.pan_y, -CAMERA_MAX_PAN, CAMERA_MAX_PAN),
    NUMBER("mesh_camera.azimuth", mesh_camera.azimuth, -180, 180),
    NUMBER("mesh_camera.elevation", mesh_camera.elevation, -90, 90),
    NUMBER("mesh_camera.zoom", mesh_camera.zoom, CAMERA_MIN_ZOOM, CAMERA_MAX_ZOOM),
    NUMBER("mesh_camera.pan_x", mesh_camera.pan_x, -CAMERA_MAX_PAN, CAMERA_MAX_PAN),
    NUMBER("mesh_camera.pan_y", mesh_camera.pan_y, -CAMERA_MAX_PAN, CAMERA_MAX_PAN),
    FLAG("mesh_frame.held", mesh_frame.is_set),
    NUMBER("mesh_frame.low_x", mesh_frame.low.x, -MESH_MAX_COORDINATE, MESH_MAX_COORDINATE),
    NUMBER("mesh_frame.low_y", mesh_frame.low.y, -MESH_MAX_COORDINATE, MESH_MAX_COORDINATE),
    NUMBER("mesh_frame.high_x", mesh_frame.high.x, -MESH_MAX_COORDINATE, MESH_MAX_COORDINATE),
    NUMBER("mesh_frame.high_y", mesh_frame.high.y, -MESH_MAX_COORDINATE, MESH_MAX_COORDINATE),
    {NULL},
};

double view_get(const View *view, const ViewSetting *setting)
{
    return member_get(&setting->member, view);
}

void view_set(View *view, const ViewSetting *setting, double value)
{
    member_set(&setting->member, view, value);
}

const ViewSetting *view_setting_named(const char *name)
{
    for (const ViewSetting *setting = view_settings; setting->name; setting++)
        if (strcmp(setting->name, name) == 0)
            return setting;
    return NULL;
}

bool view_equal(const View *a, const View *b)
{
    for (const ViewSetting *setting = view_settings; setting->name; setting++)
        if (view_get(a, setting) != view_get(b, setting))
            return false;
    return true;
}

bool view_needs_exact(const View *view)
{
    return view->field == FIELD_ERROR ||
           (view->comparison == COMPARE_EXACT && field_is_of_a_function(view->field));
}
