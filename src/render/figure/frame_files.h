/* Private to this folder: finished PNG frames, an array of GBytes, as numbered files or as one video. */
#pragma once

#include "base/progress.h"

/* front.png and 0 give front-001.png. */
char *frame_path(const char *path, int index);

/* All of them, or none: older frames of the same names then stay as they were. */
bool frame_files_write(const GPtrArray *frames, const char *path, GError **error);

bool path_is_video(const char *path);
/* GIF or MP4, by ffmpeg. */
bool video_write(const GPtrArray *frames, double frames_per_second, const char *path, Progress *progress,
                 GError **error);
