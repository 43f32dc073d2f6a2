/* A run of figures over p, the thickness, the front or a parameter, all on one range of values. */
#pragma once

#include "render/figure/figure.h"

enum { ANIMATION_MAX_FRAMES = 999, ANIMATION_MAX_PANELS = 36, ANIMATION_MAX_FPS = 50 };

typedef enum { VARY_P, VARY_THICKNESS, VARY_FRONT, VARY_PARAMETER } Varied;

typedef struct {
    Varied varied;
    double from, to; /* p, the thickness for the eye, the front's progress, or the parameter */
    int n_frames;
    double frames_per_second; /* GIF and MP4 */
    bool shows_mesh;          /* instead of the solution */
    bool is_grid;             /* all frames on one page; PDF and SVG always are */
    int parameter;            /* which of the problem's, with VARY_PARAMETER */
} Animation;

/* Over the range in which something happens on this mesh. */
Animation animation_default(Varied varied, const Mesh *mesh);
/* Over the range of its slider. */
Animation animation_of_parameter(const Problem *problem, int parameter);
/* From "p", "thickness", "front", or the name of a parameter, which may follow "param:". */
bool animation_from_name(const char *name, const Document *document, Animation *animation, GError **error);
/* The first three of those, else VARY_PARAMETER. */
Varied varied_from_name(const char *name);

/* What is varied, in one frame. A parameter goes up by equal factors if it is positive and spans a factor of
 * 100 or more; all else goes by equal steps. */
double animation_value(const Animation *animation, int frame);

/* Whether that file would be a grid of panels. */
bool animation_is_one_page(const Animation *animation, const char *path);

/* Whether ffmpeg is installed, which GIF and MP4 need. */
bool animation_can_write_video(void);

/* Instant: the extension, the limits, and whether the files can be written. */
bool animation_check(const Animation *animation, const FigureOptions *options, const char *path,
                     GError **error);

/* Solves and draws each frame, on any thread. "front.png" gives front-001.png and so on, unless it is a grid;
 * the other extensions are .pdf, .svg, .gif and .mp4. A failure or a cancel leaves no file. */
bool animation_write(const Animation *animation, const Document *document, const View *view,
                     const FigureOptions *options, const char *path, Progress *progress, GError **error);
