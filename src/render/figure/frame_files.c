#include "render/figure/frame_files.h"

#include "base/atomic_file.h"
#include "base/error.h"
#include "base/number.h"
#include "io/read/file_bytes.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <string.h>

char *frame_path(const char *path, int index)
{
    const char *dot = strrchr(path, '.');
    return g_strdup_printf("%.*s-%03d%s", (int)(dot - path), path, index + 1, dot);
}

static void remove_frames(const char *path, guint count)
{
    for (guint i = 0; i < count; i++) {
        g_autofree char *name = frame_path(path, (int)i);
        g_unlink(name);
    }
}

bool frame_files_write(const GPtrArray *frames, const char *path, GError **error)
{
    g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func(g_free);
    for (guint i = 0; i < frames->len; i++)
        g_ptr_array_add(paths, frame_path(path, (int)i));
    return atomic_files_write(paths, frames, error);
}

bool path_is_video(const char *path)
{
    return path_has_suffix(path, ".gif") || path_has_suffix(path, ".mp4");
}

static bool run_ffmpeg(const char *folder, const char *output, double frames_per_second,
                       GCancellable *cancellable, GError **error)
{
    /* A GIF gets one palette for all frames. Players want an MP4 of even size, with halved colour. */
    const char *filter = path_has_suffix(output, ".gif")
                             ? "split[a][b];[a]palettegen[p];[b][p]paletteuse=dither=none"
                             : "crop=trunc(iw/2)*2:trunc(ih/2)*2:0:0,format=yuv420p";
    g_autoptr(GSubprocessLauncher) launcher =
        g_subprocess_launcher_new(G_SUBPROCESS_FLAGS_STDOUT_SILENCE | G_SUBPROCESS_FLAGS_STDERR_PIPE);
    g_subprocess_launcher_set_cwd(launcher, folder);
    g_autoptr(GSubprocess) ffmpeg = g_subprocess_launcher_spawn(
        launcher, error, "ffmpeg", "-nostdin", "-loglevel", "error", "-framerate",
        number_short(frames_per_second, 6).text, "-i", "frame-%03d.png", "-vf", filter, output, NULL);
    if (!ffmpeg)
        return false;
    g_autoptr(GBytes) remarks = NULL;
    if (!g_subprocess_communicate(ffmpeg, NULL, cancellable, NULL, &remarks, error)) {
        g_subprocess_force_exit(ffmpeg);
        g_subprocess_wait(ffmpeg, NULL, NULL);
        return false;
    }
    if (g_subprocess_get_successful(ffmpeg))
        return true;
    const gsize length = g_bytes_get_size(remarks);
    g_autofree char *said =
        g_utf8_make_valid(length > 0 ? g_bytes_get_data(remarks, NULL) : "", (gssize)length);
    return fail(error, ERROR_FILE, _("ffmpeg could not make the video: “%.*s”. Write PNG frames instead."),
                (int)strcspn(said, "\r\n"), said);
}

/* ffmpeg works in a folder of ours, on names of ours, so it never sees the user's path. */
bool video_write(const GPtrArray *frames, double frames_per_second, const char *path, Progress *progress,
                 GError **error)
{
    if (!progress_step(progress, _("Encoding"), 0, error))
        return false;
    g_autofree char *folder = g_dir_make_tmp("flatdg-XXXXXX", error);
    if (!folder)
        return false;
    const char *output = path_has_suffix(path, ".gif") ? "video.gif" : "video.mp4";
    g_autofree char *inputs = g_build_filename(folder, "frame.png", NULL);
    g_autofree char *video = g_build_filename(folder, output, NULL);
    g_autofree char *bytes = NULL;
    gsize length = 0;
    const bool is_made =
        frame_files_write(frames, inputs, error) &&
        run_ffmpeg(folder, output, frames_per_second, progress ? progress->cancellable : NULL, error) &&
        g_file_get_contents(video, &bytes, &length, error);
    remove_frames(inputs, frames->len);
    g_unlink(video);
    g_rmdir(folder);
    return is_made && atomic_file_write(path, bytes, length, error);
}
