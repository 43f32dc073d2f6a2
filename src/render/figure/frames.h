/* Private to this folder: the frames of an animation, solved, and with one range for all. */
#pragma once

#include "render/figure/animation.h"
#include "render/figure/subject.h"

typedef struct {
    Subject *subject;
    View view;
    char *label; /* markup: the value of what is varied */
} Frame;

void frame_clear(Frame *frame);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Frame, frame_clear)

typedef struct Frames Frames;

/* Solves every frame to find the range, unless the view has locked one. Borrows its arguments. */
Frames *frames_new(const Animation *animation, const Document *document, const View *view, Progress *progress,
                   GError **error);
void frames_free(Frames *frames);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Frames, frames_free)

/* Solves it again if the frames were too large to keep. */
bool frames_get(Frames *frames, int index, Frame *frame, Progress *progress, GError **error);

/* All frames as labelled panels, with one legend and one colour bar. */
Drawable *frame_grid_new(const Frame *frames, int count);
