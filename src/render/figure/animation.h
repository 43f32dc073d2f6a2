/* A run of figures over p, the thickness or the front, all on one range of values. */
#pragma once

#include "render/figure/figure.h"

enum { ANIMATION_MAX_FRAMES = 999, ANIMATION_MAX_PANELS = 36, ANIMATION_MAX_FPS = 50 };

typedef enum { VARY_P, VARY_THICKNESS, VARY_FRONT, N_VARIED } Varied;

/* As on the command line: "front". Ends with NULL. */
extern const char *const varied_names[N_VARIED + 1];

typedef struct {
    Varied varied;
    double from, to; /* p, the thickness for the eye, or the front's progress */
    int n_frames;
    double frames_per_second; /* GIF and MP4 */
    bool shows_mesh;          /* instead of the solution */
    bool is_grid;             /* all frames on one page; PDF and SVG always are */
} Animation;

/* Over the range in which something happens on this mesh. */
Animation animation_default(Varied varied, const Mesh *mesh);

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
