/* Private to this folder: finished PNG frames, an array of GBytes, as a GIF or an MP4 made by ffmpeg. */
#pragma once

#include "base/progress.h"

bool path_is_video(const char *path);
bool video_write(const GPtrArray *frames, double frames_per_second, const char *path, Progress *progress,
                 GError **error);
