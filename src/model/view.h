/* How a solution is looked at. A view is saved with a project, but is no part of undo and never causes a
 * solve. */
#pragma once

#include "base/vec3.h"
#include "fem/penalty.h"
#include "model/member.h"

typedef enum {
    FIELD_SOLUTION,
    FIELD_ERROR,
    FIELD_GRADIENT,
    FIELD_JUMP,
    FIELD_DIFFUSION, /* each cell's mean of α */
    FIELD_IMBALANCE, /* the size of each cell's flux imbalance */
    N_FIELDS,
} Field;

/* Whether the field is taken from a function, and so can be taken from u or from a difference too. */
static inline bool field_is_of_a_function(Field field)
{
    return field != FIELD_DIFFUSION && field != FIELD_IMBALANCE;
}

typedef enum { FLAT_HIDDEN, FLAT_WALLS, FLAT_THICKENED, N_FLAT_STYLES } FlatStyle;

typedef enum {
    COLOURS_AUTOMATIC, /* diverging for errors and differences, else viridis */
    COLOURS_VIRIDIS,
    COLOURS_MAGMA,
    COLOURS_CIVIDIS,
    COLOURS_DIVERGING,
    COLOURS_GREY,
    N_COLOUR_MAPS,
} ColourMap;

/* What is shown beside the solution, or taken from it. */
typedef enum {
    COMPARE_NOTHING,
    COMPARE_FEM,
    COMPARE_EXACT,
    COMPARE_TRAPEZOID,
    COMPARE_BZ,
    COMPARE_WOPSIP,
    COMPARE_SIPG,
    N_COMPARISONS,
} Comparison;

typedef struct {
    double azimuth, elevation; /* in degrees */
    double zoom;               /* 1 fits the picture */
    double pan_x, pan_y;       /* in units of the mesh's extent */
} Camera;

#define CAMERA_MIN_ZOOM 0.02
#define CAMERA_MAX_ZOOM 1e4
#define CAMERA_MAX_PAN 1e3

/* A growing circle inside which cells are DG. */
typedef struct {
    bool is_on;
    double centre_x, centre_y; /* as parts of the bounding box */
    double progress;           /* 0: no cell is inside; 1: all are */
} Front;

/* What the mesh pane fits while the mesh is edited, so that the picture does not jump with each edit. */
typedef struct {
    bool is_set;
    Vec3 low, high;
} HeldFrame;

typedef struct {
    Field field;
    ColourMap colour_map;
    FlatStyle flat_style;
    double thickness;    /* for the eye, with FLAT_THICKENED */
    bool is_surface;     /* 2D: a height surface rather than a flat colour map */
    double height_scale; /* 1 is a pleasant height */
    bool show_mesh_lines, show_contours, show_axes;
    bool show_numbers;  /* of nodes and cells, in the mesh pane */
    bool show_velocity; /* b as arrows, in the mesh pane */
    bool show_flux;     /* −α grad u_h as arrows */
    double flux_scale;  /* the flux of an arrow of full length; 0 lets the picture choose */
    bool show_flows;    /* the total through each side */
    bool is_range_locked;
    Range locked_range;
    int cut_axis;        /* 3D: cells beyond the cut are left out */
    double cut_position; /* as a part of the bounding box; 1 leaves all in */
    Comparison comparison;
    bool show_difference;
    Front front;
    Camera camera;      /* on the solution */
    Camera mesh_camera; /* on the mesh; its angles count in 3D only */
    HeldFrame mesh_frame;
    bool has_file_numbers; /* and not those of shown_numbers.h. No setting: the command line turns it on */
} View;

View view_default(void);
Camera camera_default(void);
/* Without one, u_h alone is drawn. */
bool view_needs_exact(const View *view);

/* The settings of a view by name, for files and options. */
typedef struct {
    const char *name; /* a dot leads into a nested object: "camera.zoom" */
    Member member;    /* in View */
} ViewSetting;

/* Ends with a NULL name. */
extern const ViewSetting view_settings[];

/* Flags are 0 or 1, and choices their index. A value that is set must be in range. */
double view_get(const View *view, const ViewSetting *setting);
void view_set(View *view, const ViewSetting *setting, double value);
const ViewSetting *view_setting_named(const char *name);
bool view_equal(const View *a, const View *b);
